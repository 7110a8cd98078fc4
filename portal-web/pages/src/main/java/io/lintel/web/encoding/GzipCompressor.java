package io.lintel.web.encoding;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes RFC 1952's format with deflaters that are used again, which {@code GZIPOutputStream} cannot. */
final class GzipCompressor {
    /** The signature, the method "deflate", no flags, no time, and an unknown system. */
    private static final byte[] HEADER = {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, (byte) 0xff};

    private static final int TRAILER_LENGTH = 8;
    private static final Map<Integer, CompressorPool<Deflater>> POOLS = new ConcurrentHashMap<>();

    private GzipCompressor() {}

    static byte[] compress(byte[] bytes, int length, int level) {
        CompressorPool<Deflater> pool = POOLS.computeIfAbsent(
                level, wanted -> new CompressorPool<>(() -> new Deflater(wanted, true), Deflater::end));
        Deflater deflater = pool.take();
        deflater.setInput(bytes, 0, length);
        deflater.finish();
        byte[] out = Arrays.copyOf(HEADER, length / 4 + 64);
        int end = HEADER.length;
        while (true) {
            end += deflater.deflate(out, end, out.length - end);
            if (deflater.finished()) {
                break;
            }
            out = Arrays.copyOf(out, 2 * out.length);
        }
        deflater.reset();
        pool.giveBack(deflater);

        var checksum = new CRC32();
        checksum.update(bytes, 0, length);
        return ByteBuffer.wrap(Arrays.copyOf(out, end + TRAILER_LENGTH))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(end, (int) checksum.getValue())
                .putInt(end + Integer.BYTES, length)
                .array();
    }
}
