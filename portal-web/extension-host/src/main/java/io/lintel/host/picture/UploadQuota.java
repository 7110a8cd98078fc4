package io.lintel.host.picture;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** Anyone can have a dashboard, so what each user uploads to theirs in a day is limited, on each node. Thread-safe. */
final class UploadQuota {
    static final int MEGABYTES = 50;

    private static final long BYTES = MEGABYTES * 1024L * 1024;
    private static final int PIXELS_PER_BYTE = 8;

    private final LoadingCache<String, AtomicLong> remaining = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofDays(1))
            .executor(Runnable::run)
            .build(user -> new AtomicLong(BYTES));

    /** A blank picture is a small file, but takes as long to scale as a photograph of its size. */
    static long cost(int bytes, long pixels) {
        return Math.max(bytes, pixels / PIXELS_PER_BYTE);
    }

    /** @return false if the user has less left, and nothing was taken */
    boolean take(String user, long bytes) {
        return remaining.get(user).getAndUpdate(left -> left < bytes ? left : left - bytes) >= bytes;
    }
}
