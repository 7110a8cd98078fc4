package io.lintel.web.encoding;

import java.io.IOException;
import java.util.Arrays;
import javax.servlet.ServletResponseWrapper;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** The forms in which a body can be sent. */
public enum ContentEncoding {
    IDENTITY("identity"),
    GZIP("gzip"),
    ZSTD("zstd");

    /** Below this, the headers weigh more than compression could save. */
    private static final int MIN_BYTES = 256;

    private final String token;

    ContentEncoding(String token) {
        this.token = token;
    }

    /** The best form for a body of this size that the client accepts. */
    public static ContentEncoding choose(HttpServletRequest request, HttpServletResponse response, int bytes) {
        // An extension's filter that has wrapped the response may want to read the text. Tomcat compresses its result.
        return bytes < MIN_BYTES || response instanceof ServletResponseWrapper
                ? IDENTITY
                : acceptedBy(request.getHeader("Accept-Encoding"));
    }

    static ContentEncoding acceptedBy(@Nullable String header) {
        if (header == null) {
            return IDENTITY;
        }
        if (ZSTD.isNamedIn(header) && ZstdCompressor.isAvailable()) {
            return ZSTD;
        }
        return GZIP.isNamedIn(header) ? GZIP : IDENTITY;
    }

    /** A weight of zero refuses an encoding. Other weights are only wishes, and the cheaper encoding goes first. */
    private boolean isNamedIn(String header) {
        for (String entry : header.split(",", -1)) {
            int weight = entry.indexOf(';');
            if ((weight < 0 ? entry : entry.substring(0, weight)).strip().equalsIgnoreCase(token)) {
                return weight < 0 || entry.chars().skip(weight).anyMatch(each -> each >= '1' && each <= '9');
            }
        }
        return false;
    }

    byte[] encode(byte[] bytes, int length, CompressionEffort effort) {
        return switch (this) {
            case IDENTITY -> length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
            case GZIP -> GzipCompressor.compress(bytes, length, effort.gzipLevel());
            case ZSTD -> ZstdCompressor.compress(bytes, length, effort.zstdLevel());
        };
    }

    /** Compresses the first {@code length} bytes for this one response, and sends them. */
    public void send(HttpServletResponse response, byte[] bytes, int length) throws IOException {
        if (this == IDENTITY) {
            sendEncoded(response, bytes, length);
        } else {
            byte[] encoded = encode(bytes, length, CompressionEffort.ONE_RESPONSE);
            sendEncoded(response, encoded, encoded.length);
        }
    }

    void sendEncoded(HttpServletResponse response, byte[] encoded, int length) throws IOException {
        if (this != IDENTITY) {
            response.setHeader("Content-Encoding", token);
        }
        response.setContentLength(length);
        response.getOutputStream().write(encoded, 0, length);
    }
}
