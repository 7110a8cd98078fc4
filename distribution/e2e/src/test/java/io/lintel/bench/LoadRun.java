package io.lintel.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.support.CheckoutPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** One timed run of {@code wrk}. */
record LoadRun(double pagesPerSecond, double p99Millis) {
    private static final int CONNECTIONS = 16;
    private static final int ROUNDS = 3;
    private static final String NEW_ADDRESSES = """
        local before, after, number = nil, nil, %d
        init = function()
          before, after = wrk.format(nil, wrk.path .. "?view=@"):match("^(.-)@(.*)$")
        end
        request = function()
          number = number + 1
          return before .. number .. after
        end
        """;
    private static final String REPORT = """
            done = function(summary, latency)
              local e = summary.errors
              io.write(string.format("RESULT %d %d %d %d %d\\n", summary.requests, summary.duration, summary.bytes,
                e.connect + e.read + e.write + e.status + e.timeout, latency:percentile(99)))
            end""";

    /** Fails unless the pages that were timed were whole and, where they have to be, rendered for each request. */
    static LoadRun of(BenchmarkTarget target, Duration length) throws IOException, InterruptedException {
        int size = target.wholeSize();
        long rendersBefore = target.renders();
        long[] result = wrk(target, length);
        long pages = result[0];
        assertThat(result[3]).as("failed requests").isZero();
        // A window that failed would be replaced by a placeholder, which is far smaller than its rows.
        assertThat(result[2] / pages)
                .as("mean bytes of a response, with its headers")
                .isBetween((long) size, size + 1000L);
        assertThat(target.renders() - rendersBefore).as("portlet calls").isGreaterThanOrEqualTo(pages * target.calls());
        target.wholeSize();
        return new LoadRun(pages * 1e6 / result[1], result[4] / 1000.0);
    }

    private static long[] wrk(BenchmarkTarget target, Duration length) throws IOException, InterruptedException {
        Path script = Files.writeString(
                CheckoutPaths.TARGET.resolve("report.lua"),
                (target.newAddresses() ? NEW_ADDRESSES.formatted(System.currentTimeMillis() % 100_000_000 * 1000) : "")
                        + REPORT);
        List<String> command = new ArrayList<>(List.of(
                "wrk",
                "-t1",
                "-c" + CONNECTIONS,
                "-d" + length.toSeconds() + "s",
                "--timeout",
                "10s",
                "-s",
                script.toString()));
        List<String> headers = target.headers();
        for (int i = 0; i < headers.size(); i += 2) {
            command.addAll(List.of("-H", headers.get(i) + ": " + headers.get(i + 1)));
        }
        command.add(target.server().url(target.path()));
        Process wrk = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(wrk.getInputStream().readAllBytes(), UTF_8);
        assertThat(wrk.waitFor()).as(output).isZero();
        return Arrays.stream(
                        output.substring(output.indexOf("RESULT ") + 7).strip().split(" "))
                .mapToLong(Long::parseLong)
                .toArray();
    }

    /** Warms the targets up, then times them in turns, so that a slow spell of the machine hits all alike. */
    static Map<BenchmarkTarget, LoadRounds> inTurns(Duration length, BenchmarkTarget... targets)
            throws IOException, InterruptedException {
        Map<BenchmarkTarget, LoadRounds> runs = new HashMap<>();
        warmUp(length, targets);
        for (int round = 0; round < ROUNDS; round++) {
            for (BenchmarkTarget target : targets) {
                runs.computeIfAbsent(target, unused -> new LoadRounds(new ArrayList<>()))
                        .runs()
                        .add(of(target, length));
            }
        }
        return runs;
    }

    static void warmUp(Duration length, BenchmarkTarget... targets) throws IOException, InterruptedException {
        for (BenchmarkTarget target : targets) {
            wrk(target, length);
        }
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
