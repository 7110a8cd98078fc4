package io.lintel.bench;

import io.lintel.e2e.support.CheckoutPaths;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;

/** {@code ./dev bench [seconds [part]]}. The method is in the manual's page on performance. */
public final class PortalBenchmark {
    private interface Part {
        void measure() throws Exception;
    }

    private PortalBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = CheckoutPaths.TARGET.resolve("bench");
        FileUtils.deleteDirectory(folder.toFile());
        var run = new BenchmarkRun(
                Duration.ofSeconds(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10), folder);
        var pages = new PageBenchmark(run);
        var large = new LargePortalBenchmark(run);
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("pages", pages::throughput);
        parts.put("changes", pages::changes);
        parts.put("launch", new LaunchBenchmark(run)::measure);
        parts.put("large", large::pages);
        parts.put("sessions", large::sessions);
        parts.put("search", new ContentBenchmark(run)::measure);
        parts.put("remote", pages::remote);

        List<String> wanted = arguments.length < 2 || arguments[1].equals("all")
                ? List.copyOf(parts.keySet())
                : List.of(arguments[1].split(","));
        if (!parts.keySet().containsAll(wanted)) {
            throw new IllegalArgumentException("the parts are " + parts.keySet() + ", not " + wanted);
        }
        for (String name : wanted) {
            parts.get(name).measure();
        }
        System.out.printf(
                "%n%d cores, Java %s%n%n%s%n",
                Runtime.getRuntime().availableProcessors(), Runtime.version(), run.table());
        System.exit(0);
    }
}
