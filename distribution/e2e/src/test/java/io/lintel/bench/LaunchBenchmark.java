package io.lintel.bench;

import static io.lintel.e2e.support.RunningServer.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.support.CheckoutPaths;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import java.time.Duration;
import java.util.Arrays;

/** How soon a server that has just been started answers, and how soon it is fast. */
record LaunchBenchmark(BenchmarkRun run) {
    private static final int WARMING_SECONDS = 30;

    void measure() throws Exception {
        TestHome home = ReferenceWorkload.install(run.home("launch"));
        // Untimed, so that the home exists and this process's own client is warm.
        try (RunningServer server = BenchmarkRun.start(home)) {
            BenchmarkTarget.page(server).wholeSize();
        }
        // The launcher makes its class archive in the background, which would take a core from the timed starts.
        eventually(() -> assertThat(CheckoutPaths.DISTRIBUTION.resolve("cache")).isDirectoryContaining("glob:**.jsa"));
        double[] seconds = new double[3];
        for (int i = 0; i < seconds.length; i++) {
            long began = System.nanoTime();
            try (RunningServer server = BenchmarkRun.start(home)) {
                BenchmarkTarget.page(server).wholeSize();
                seconds[i] = (System.nanoTime() - began) / 1e9;
            }
        }
        run.row("Launch to first page, on an existing home", "%.1f s", LoadRun.median(Arrays.stream(seconds)));
        try (RunningServer server = BenchmarkRun.start(home)) {
            warming(BenchmarkTarget.page(server));
        }
    }

    private void warming(BenchmarkTarget page) throws Exception {
        double[] rates = new double[WARMING_SECONDS];
        for (int second = 0; second < rates.length; second++) {
            rates[second] = LoadRun.of(page, Duration.ofSeconds(1)).pagesPerSecond();
        }
        double warm = LoadRun.median(Arrays.stream(rates, rates.length - 5, rates.length));
        run.row(
                "Under load from launch, until 80% of the warm rate",
                "%d s, from %,.0f pages/s in the first second",
                Arrays.stream(rates).takeWhile(rate -> rate < 0.8 * warm).count(),
                rates[0]);
    }
}
