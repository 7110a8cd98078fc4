package io.lintel.bench;

import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the parts of one benchmark share: the length of a timed run, the servers' homes, and the table of results. */
final class BenchmarkRun {
    private final Duration length;
    private final Path folder;
    private final List<String> table = new ArrayList<>();

    BenchmarkRun(Duration length, Path folder) {
        this.length = length;
        this.folder = folder;
    }

    Duration length() {
        return length;
    }

    TestHome home(String name) throws IOException {
        return TestHome.in(folder.resolve(name));
    }

    /** With the launcher's defaults, unless options for Java are given. */
    static RunningServer start(TestHome home, String... javaOptions) throws IOException {
        return new RunningServer(
                home,
                Map.of("LINTEL_ADMIN_PASSWORD", TestAccounts.PASSWORD, "JAVA_OPTS", String.join(" ", javaOptions)));
    }

    void row(String measure, String result, Object... figures) {
        String row = "| %s | %s |".formatted(measure, String.format(Locale.ROOT, result, figures));
        System.err.println(row);
        table.add(row);
    }

    void share(String measure, LoadRounds run, LoadRounds base, String baseName) {
        row(measure, "%,.0f pages/s, %.0f%% of %s", run.pagesPerSecond(), run.percentOf(base), baseName);
    }

    String table() {
        return "| Measure | Result |\n|---|---|\n" + String.join("\n", table);
    }
}
