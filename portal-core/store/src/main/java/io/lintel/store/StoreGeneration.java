package io.lintel.store;

import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A time during which nothing that is stored changes and no schedule comes due. What is derived from the store can be
 * cached for as long as the generation lasts that was current before the store was read. Thread-safe.
 */
public final class StoreGeneration {
    private final AtomicLong endMillis = new AtomicLong(Long.MAX_VALUE);

    StoreGeneration() {}

    public boolean isCurrent() {
        return System.currentTimeMillis() < endMillis.get();
    }

    /** For a reader of the store who has seen that something is scheduled for this time. */
    public void endAt(Instant time) {
        if (time.isBefore(Instant.ofEpochMilli(endMillis.get()))) {
            endMillis.accumulateAndGet(time.toEpochMilli(), Math::min);
        }
    }

    void end() {
        endMillis.set(Long.MIN_VALUE);
    }
}
