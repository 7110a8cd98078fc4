package io.lintel.bench;

import static io.lintel.e2e.support.RunningServer.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A portal with 10,000 pages, 1,000 groups and 100,000 users. */
final class LargePortalBenchmark {
    private static final int SESSIONS = 10_000;
    private static final int SESSIONS_HEAP_MEGABYTES = 160;

    private final BenchmarkRun run;
    private TestHome home;
    private List<String> remembered;

    LargePortalBenchmark(BenchmarkRun run) {
        this.run = run;
    }

    private TestHome home() throws Exception {
        if (home == null) {
            home = ReferenceWorkload.install(run.home("large"));
            try (RunningServer server = BenchmarkRun.start(home)) {
                importSeconds(server, "warmup", 1_000);
                double few = importSeconds(server, "thousand", 1_000);
                double many = importSeconds(server, "bench", 10_000);
                run.row("Import of 10,000 pages against 1,000", "%.1f times (%.2f s, %.2f s)", many / few, many, few);
            }
            remembered = SignedInSessions.add(home, 1_000, 100_000, SESSIONS);
        }
        return home;
    }

    /** The server's own figure, which leaves out the wait until it notices the files. */
    private static double importSeconds(RunningServer server, String site, int pages) throws IOException {
        int from = server.log().length();
        ReferenceWorkload.withPages(site, pages).writeTo(server.home());
        eventually(() -> assertThat(server.visitor()
                        .get("/portal/" + site + "/page" + (pages - 1))
                        .status())
                .isEqualTo(200));
        return Pattern.compile("Imported .* in (\\d+) ms")
                        .matcher(server.log().substring(from))
                        .results()
                        .mapToInt(found -> Integer.parseInt(found.group(1)))
                        .sum()
                / 1000.0;
    }

    void pages() throws Exception {
        try (RunningServer grown = BenchmarkRun.start(home());
                RunningServer server = BenchmarkRun.start(ReferenceWorkload.install(run.home("small")))) {
            BenchmarkTarget small = BenchmarkTarget.page(server);
            BenchmarkTarget large = BenchmarkTarget.page(grown);
            BenchmarkTarget wide =
                    BenchmarkTarget.rows(server, ReferenceWorkload.WIDE_PAGE, 10 * ReferenceWorkload.WINDOWS, true);
            LoadRun.warmUp(run.length().multipliedBy(2), small, large);
            Map<BenchmarkTarget, LoadRounds> runs = LoadRun.inTurns(run.length(), small, large, wide);
            run.share(
                    "With 10,000 pages and nodes (50 in the menu), 1,000 groups and 100,000 users",
                    runs.get(large),
                    runs.get(small),
                    "the small portal");
            run.row(
                    "A page of 80 windows against 8",
                    "%.1f times as long",
                    100 / runs.get(wide).percentOf(runs.get(small)));
        }
    }

    void sessions() throws Exception {
        try (RunningServer server = BenchmarkRun.start(home(), "-Xmx" + SESSIONS_HEAP_MEGABYTES + "m")) {
            PortalClient client = server.cookieless();
            List<String> sessions = remembered.parallelStream()
                    .map(cookie -> BenchmarkTarget.cookiesOf(client.get(ReferenceWorkload.PAGE, "Cookie", cookie)))
                    .toList();
            LoadRun load = LoadRun.of(BenchmarkTarget.page(server).withCookie(sessions.get(0)), run.length());
            long alive = sessions.parallelStream()
                    .filter(cookie -> client.get(ReferenceWorkload.PAGE, "Cookie", cookie)
                            .body()
                            .contains("/portal/logout"))
                    .count();
            assertThat(server.log()).doesNotContain("OutOfMemoryError");
            run.row(
                    "Signed-in sessions of different users, under load in a " + SESSIONS_HEAP_MEGABYTES + " MB heap",
                    "%,d, at %,.0f pages/s",
                    alive,
                    load.pagesPerSecond());
        }
    }
}
