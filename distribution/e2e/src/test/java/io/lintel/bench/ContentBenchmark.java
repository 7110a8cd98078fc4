package io.lintel.bench;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.TestSite;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;

/** Search, a news list and an article, among 100,000 documents. */
record ContentBenchmark(BenchmarkRun run) {
    private static final int HEAP_MEGABYTES = 512;

    void measure() throws Exception {
        try (RunningServer many = start("many-documents")) {
            var workload = new SearchWorkload(100_000);
            long began = System.nanoTime();
            workload.store(ApiClient.signedIn(many, "root"));
            run.row("Importing 100,000 articles", "%.0f s", (System.nanoTime() - began) / 1e9);
            search(many, workload);
            try (RunningServer few = start("few-documents")) {
                new SearchWorkload(1_000).store(ApiClient.signedIn(few, "root"));
                views(few, many);
            }
        }
    }

    private RunningServer start(String name) throws IOException {
        TestHome home = run.home(name);
        new TestAccounts().user("reader", "member:/platform/users").writeTo(home);
        String folder =
                "<preference><name>folderPath</name><value>" + SearchWorkload.OPEN_FOLDER + "</value></preference>";
        new TestSite("gazette")
                .page("news", TestSite.window("presentation/ContentListViewerPortlet", "Everyone", folder))
                .writeTo(home);
        return BenchmarkRun.start(home, "-Xmx" + HEAP_MEGABYTES + "m");
    }

    private void search(RunningServer server, SearchWorkload workload) {
        ApiClient reader = ApiClient.signedIn(server, "reader");
        long began = System.nanoTime();
        workload.awaitIndex(reader);
        run.row("Indexing them for search", "%.0f s", (System.nanoTime() - began) / 1e9);
        workload.milliseconds(reader, 300);
        double[] times = workload.milliseconds(reader, 500);
        run.row(
                "A search in them",
                "%.0f ms at the median, %.0f ms at the 99th percentile, %.0f ms for a word in all of them",
                times[250],
                times[495],
                workload.millisecondsForAll(reader));
    }

    /** Signed in and at new addresses, so that the viewers run each time. */
    private void views(RunningServer few, RunningServer many) throws Exception {
        BenchmarkTarget[] targets = Stream.of(few, many)
                .flatMap(server -> Stream.of(
                        BenchmarkTarget.showing(
                                server, "/portal/gazette/news", ".ContentViewer :is(h2, h3) a[href*=/news/a]", 10),
                        BenchmarkTarget.showing(
                                server, "/portal/gazette/news/a1", ".ContentViewer p:contains(newsletter)", 1)))
                .map(target -> target.signedIn().atNewAddresses())
                .toArray(BenchmarkTarget[]::new);
        LoadRun.warmUp(run.length().multipliedBy(2), targets);
        Map<BenchmarkTarget, LoadRounds> runs = LoadRun.inTurns(run.length(), targets);
        String among = " among them, in a " + HEAP_MEGABYTES + " MB heap";
        run.share("A news list" + among, runs.get(targets[2]), runs.get(targets[0]), "the rate among 1,000");
        run.share("An article" + among, runs.get(targets[3]), runs.get(targets[1]), "the rate among 1,000");
    }
}
