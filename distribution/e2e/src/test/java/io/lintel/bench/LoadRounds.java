package io.lintel.bench;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One target's runs, one for each round. */
record LoadRounds(List<LoadRun> runs) {
    double pagesPerSecond() {
        return LoadRun.median(runs.stream().mapToDouble(LoadRun::pagesPerSecond));
    }

    /** The median of the rounds' own shares. */
    double percentOf(LoadRounds base) {
        return LoadRun.median(IntStream.range(0, runs.size())
                .mapToDouble(round -> 100
                        * runs.get(round).pagesPerSecond()
                        / base.runs.get(round).pagesPerSecond()));
    }

    String p99Millis() {
        return runs.stream()
                .map(run -> String.format(Locale.ROOT, "%.1f", run.p99Millis()))
                .collect(Collectors.joining(", "));
    }
}
