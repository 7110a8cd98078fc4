package io.lintel.wsrp.protocol;

import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Undoes the {@code Content-Encoding} of a SOAP message. */
public final class MessageEncoding {
    private MessageEncoding() {}

    /** Reads a stream to its end, or refuses it for its size. */
    public interface LimitedReader {
        byte[] read(InputStream in, String subject) throws IOException;
    }

    /** @param encoding the header's value; empty if there is none */
    public static byte[] decode(byte[] message, String encoding, LimitedReader reader) throws WsrpException {
        return switch (encoding.strip().toLowerCase(Locale.ROOT)) {
            case "gzip", "x-gzip" -> unpack(message, reader);
            case "br", "compress", "deflate", "zstd" ->
                throw WsrpFault.OPERATION_FAILED.because(
                        "the message is packed with " + encoding + ", and only gzip is read");
            // Some senders put their character set in this header.
            default -> message;
        };
    }

    private static byte[] unpack(byte[] message, LimitedReader reader) throws WsrpException {
        try (InputStream unpacked = new GzipStream(message)) {
            return reader.read(unpacked, "the unpacked message");
        } catch (WsrpException tooLarge) {
            throw tooLarge;
        } catch (IOException e) {
            throw WsrpFault.OPERATION_FAILED.because(
                    "the message is not valid gzip" + (e.getMessage() == null ? "" : ": " + e.getMessage()));
        }
    }

    /** Java 17 calls {@code read} from within itself for each empty member, so a long row of them would overflow the stack. */
    private static final class GzipStream extends GZIPInputStream {
        private static final int MAX_DEPTH = 100;

        private int depth;

        GzipStream(byte[] packed) throws IOException {
            super(new ByteArrayInputStream(packed), 8192);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (++depth > MAX_DEPTH) {
                throw new ZipException("it has too many empty members");
            }
            try {
                return super.read(buffer, offset, length);
            } finally {
                depth--;
            }
        }
    }
}
