package io.lintel.bench;

import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The rates of pages on a small portal. */
record PageBenchmark(BenchmarkRun run) {
    private static final String FLOOR = "the floor";

    void throughput() throws Exception {
        try (RunningServer server = BenchmarkRun.start(ReferenceWorkload.install(run.home("pages")))) {
            BenchmarkTarget floor = BenchmarkTarget.bareServlet(server);
            BenchmarkTarget visitor = BenchmarkTarget.page(server);
            BenchmarkTarget signedIn = visitor.signedIn();
            Map<String, BenchmarkTarget> pages = new LinkedHashMap<>();
            pages.put(
                    "The bundled home page, visitor, compressed",
                    BenchmarkTarget.showing(server, "/portal/classic", "h1", 1)
                            .accepting(BenchmarkTarget.BROWSER_ENCODINGS));
            pages.put(
                    "Eight uncached windows, visitor, compressed",
                    visitor.accepting(BenchmarkTarget.BROWSER_ENCODINGS));
            pages.put("The same, signed in, compressed", signedIn.accepting(BenchmarkTarget.BROWSER_ENCODINGS));
            pages.put("Visitor, with gzip only", visitor.accepting("gzip"));
            pages.put("Visitor, uncompressed", visitor);
            pages.put("Signed in, uncompressed", signedIn);
            pages.put("Signed in, uncompressed, each view at a new address", signedIn.atNewAddresses());
            LoadRun.warmUp(run.length(), visitor, signedIn, signedIn.atNewAddresses());
            Map<BenchmarkTarget, LoadRounds> runs = LoadRun.inTurns(
                    run.length(),
                    Stream.concat(Stream.of(floor), pages.values().stream()).toArray(BenchmarkTarget[]::new));

            run.row(
                    "Floor: the same rows from a bare servlet, uncompressed",
                    "%,.0f pages/s",
                    runs.get(floor).pagesPerSecond());
            pages.forEach((measure, page) -> run.share(measure, runs.get(page), runs.get(floor), FLOOR));
            run.row(
                    "99th percentile in each round, visitor, uncompressed",
                    "%s ms; the floor's is %s ms",
                    runs.get(visitor).p99Millis(),
                    runs.get(floor).p99Millis());
            run.row("Resident memory after that load", "%d MB", PageFootprint.residentMegabytes(server));
            run.row(
                    "The visitor's page",
                    "%,d bytes with zstd, %,d with gzip, %,d uncompressed",
                    visitor.accepting("zstd").wholeSize(),
                    visitor.accepting("gzip").wholeSize(),
                    visitor.wholeSize());
            footprint(server);
        }
    }

    private void footprint(RunningServer server) throws Exception {
        PortalClient root = server.signedIn("root");
        long sessions = PageFootprint.metric(root, "lintel_sessions");
        long statements = PageFootprint.metric(root, "lintel_sql_statements_total");
        LoadRun.of(BenchmarkTarget.page(server), Duration.ofSeconds(1));
        run.row(
                "SQL statements and new sessions in a second of visitors' views",
                "%d; %d",
                PageFootprint.metric(root, "lintel_sql_statements_total") - statements,
                PageFootprint.metric(root, "lintel_sessions") - sessions);
        run.row(
                "The classic site's CSS and JavaScript, compressed",
                "%.1f KB",
                PageFootprint.compressedAssets(server, "/portal/classic") / 1000.0);
    }

    /** The floor is timed under the same writes, which shows what they cost by themselves. */
    void changes() throws Exception {
        try (RunningServer server = BenchmarkRun.start(ReferenceWorkload.install(run.home("changes")))) {
            BenchmarkTarget floor = BenchmarkTarget.bareServlet(server);
            BenchmarkTarget page = BenchmarkTarget.page(server).signedIn();
            var changes = new SteadyChanges(server);
            LoadRun.warmUp(run.length().multipliedBy(4), page);
            LoadRun.warmUp(run.length(), floor);
            List<LoadRounds> all = Stream.generate(() -> new LoadRounds(new ArrayList<>()))
                    .limit(4)
                    .toList();
            for (int round = 0; round < 3; round++) {
                all.get(0).runs().add(LoadRun.of(page, run.length()));
                all.get(1).runs().add(changes.during(() -> LoadRun.of(page, run.length())));
                all.get(2).runs().add(LoadRun.of(floor, run.length()));
                all.get(3).runs().add(changes.during(() -> LoadRun.of(floor, run.length())));
            }
            run.row(
                    "Signed in, while another page or account changes ten times a second",
                    "%.0f%% of the quiet rate; the floor keeps %.0f%%",
                    all.get(1).percentOf(all.get(0)),
                    all.get(3).percentOf(all.get(2)));
        }
    }

    /** Both servers share the machine, so a remote window's cost is that of the two together. */
    void remote() throws Exception {
        TestHome offering = ReferenceWorkload.install(run.home("producer"))
                .write("conf/lintel.properties", "wsrp.producer.portlets=" + RemoteWindows.OFFERED);
        try (RunningServer producer = BenchmarkRun.start(offering);
                RunningServer consumer = BenchmarkRun.start(RemoteWindows.install(run.home("consumer")))) {
            BenchmarkTarget remote = RemoteWindows.connect(consumer, producer);
            BenchmarkTarget local = BenchmarkTarget.page(consumer);
            // Two servers compile their code on the same processors.
            LoadRun.warmUp(run.length().multipliedBy(3), remote);
            Map<BenchmarkTarget, LoadRounds> runs = LoadRun.inTurns(run.length(), local, remote);
            double remoteRate = runs.get(remote).pagesPerSecond();
            double localRate = runs.get(local).pagesPerSecond();
            run.row(
                    "Eight uncached windows over WSRP, with both servers on this machine",
                    "%,.0f pages/s, against %,.0f with local ones: %.3f ms a window, against %.3f ms",
                    remoteRate,
                    localRate,
                    1000 / (remoteRate * ReferenceWorkload.WINDOWS),
                    1000 / (localRate * ReferenceWorkload.WINDOWS));
        }
    }
}
