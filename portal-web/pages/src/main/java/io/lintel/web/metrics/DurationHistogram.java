package io.lintel.web.metrics;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** How long calls took, as a histogram. Cheap enough for every request. Thread-safe. */
public final class DurationHistogram {
    private static final long[] BOUNDS = LongStream.of(1, 5, 25, 100, 250, 1_000, 2_500, 10_000)
            .map(TimeUnit.MILLISECONDS::toNanos)
            .toArray();

    private static final int BUCKETS = BOUNDS.length + 1;
    private static final int TOTAL = BUCKETS;
    private static final int LONGEST = BUCKETS + 1;

    /** In one array, since separate counters would each miss the processor's cache. */
    private final AtomicLongArray counters = new AtomicLongArray(BUCKETS + 2);

    public void add(long nanos) {
        int bucket = 0;
        while (bucket < BOUNDS.length && nanos > BOUNDS[bucket]) {
            bucket++;
        }
        counters.incrementAndGet(bucket);
        counters.addAndGet(TOTAL, nanos);
        if (nanos > counters.get(LONGEST)) {
            counters.accumulateAndGet(LONGEST, nanos, Math::max);
        }
    }

    /** The most that a call in each bucket took, in seconds. */
    public static double[] bounds() {
        return DoubleStream.concat(
                        LongStream.of(BOUNDS).mapToDouble(nanos -> nanos / 1e9),
                        DoubleStream.of(Double.POSITIVE_INFINITY))
                .toArray();
    }

    public long[] counts() {
        return IntStream.range(0, BUCKETS).mapToLong(counters::get).toArray();
    }

    public long count() {
        return LongStream.of(counts()).sum();
    }

    public double totalSeconds() {
        return counters.get(TOTAL) / 1e9;
    }

    public double longestSeconds() {
        return counters.get(LONGEST) / 1e9;
    }
}
