package io.lintel.web.encoding;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.util.Native;
import java.nio.ByteBuffer;
import org.slf4j.LoggerFactory;

/** Zstandard, through its native library. Where that cannot be loaded, browsers get gzip. */
final class ZstdCompressor {
    /** Browsers refuse a window above 8 MB (RFC 9659). No level up to 19 uses a larger one. */
    private static final int MAX_LEVEL = 19;

    /** Above either, a compressor grows to megabytes, and is not kept. */
    private static final int MAX_POOLED_LEVEL = 6;

    private static final int POOLED_BUFFER = 256 * 1024;

    private static final boolean AVAILABLE = load();
    private static final CompressorPool<ZstdCompressor> POOL =
            new CompressorPool<>(() -> new ZstdCompressor(POOLED_BUFFER), unused -> unused.context.close());

    private final ZstdCompressCtx context = new ZstdCompressCtx();

    /** With arrays the library would pin them, and hold up the garbage collector for as long as it works. */
    private final ByteBuffer input;

    private final ByteBuffer output;

    private ZstdCompressor(int capacity) {
        this.input = ByteBuffer.allocateDirect(capacity);
        this.output = ByteBuffer.allocateDirect((int) Zstd.compressBound(capacity));
    }

    private static boolean load() {
        try {
            Native.load();
            return true;
        } catch (LinkageError | RuntimeException e) {
            LoggerFactory.getLogger(ZstdCompressor.class)
                    .info("Pages are compressed with gzip, since zstd's library cannot be loaded: {}", e.toString());
            return false;
        }
    }

    static boolean isAvailable() {
        return AVAILABLE;
    }

    static byte[] compress(byte[] bytes, int length, int level) {
        boolean pooled = level <= MAX_POOLED_LEVEL && length <= POOLED_BUFFER;
        ZstdCompressor compressor = pooled ? POOL.take() : new ZstdCompressor(length);
        try {
            return compressor.run(bytes, length, Math.min(level, MAX_LEVEL));
        } finally {
            if (pooled) {
                POOL.giveBack(compressor);
            } else {
                compressor.context.close();
            }
        }
    }

    private byte[] run(byte[] bytes, int length, int level) {
        input.put(0, bytes, 0, length);
        byte[] result = new byte
                [context.setLevel(level).compressDirectByteBuffer(output, 0, output.capacity(), input, 0, length)];
        output.get(0, result);
        return result;
    }
}
