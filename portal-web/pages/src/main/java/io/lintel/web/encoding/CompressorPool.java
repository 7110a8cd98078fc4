package io.lintel.web.encoding;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a few compressors, since making one costs more than compressing a page, and one for each request thread would
 * take too much memory. Thread-safe.
 */
final class CompressorPool<C> {
    private final AtomicReferenceArray<@Nullable C> idle =
            new AtomicReferenceArray<>(2 * Runtime.getRuntime().availableProcessors());
    private final Supplier<C> factory;
    private final Consumer<C> disposal;

    CompressorPool(Supplier<C> factory, Consumer<C> disposal) {
        this.factory = factory;
        this.disposal = disposal;
    }

    /** The first idle one, whose memory is the likeliest to be in the processor's cache. */
    C take() {
        for (int i = 0; i < idle.length(); i++) {
            C found = idle.getAndSet(i, null);
            if (found != null) {
                return found;
            }
        }
        return factory.get();
    }

    void giveBack(C compressor) {
        for (int i = 0; i < idle.length(); i++) {
            if (idle.compareAndSet(i, null, compressor)) {
                return;
            }
        }
        disposal.accept(compressor);
    }
}
