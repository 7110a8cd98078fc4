package io.lintel.skin.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A response body that is ready to send. Its arrays are shared between requests and must not be changed. */
public final class StaticAsset {
    public static final String CSS = "text/css;charset=UTF-8";
    public static final String JAVASCRIPT = "text/javascript;charset=UTF-8";

    private final String contentType;
    private final byte[] bytes;
    private final String hash;
    private final boolean immutable;

    private StaticAsset(String contentType, byte[] bytes, String hash, boolean immutable) {
        this.contentType = contentType;
        this.bytes = bytes;

        this.hash = hash;
        this.immutable = immutable;
    }

    public static StaticAsset of(String contentType, byte[] bytes) {
        return new StaticAsset(contentType, bytes, hashOf(bytes), false);
    }

    public static StaticAsset of(String contentType, String text) {
        return of(contentType, text.getBytes(UTF_8));
    }

    /** Sixteen hexadecimal digits that change when the bytes do. */
    public static String hashOf(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 8);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JRE has SHA-256", e);
        }
    }

    public String contentType() {
        return contentType;
    }

    public byte[] bytes() {
        return bytes;
    }

    public String hash() {
        return hash;
    }

    /** The header's value. It is weak, because it stands for the plain and the compressed form alike. */
    public String etag() {
        return "W/\"" + hash + "\"";
    }

    /** Whether the URL that was asked for names this very content, so that it may be cached for ever. */
    public boolean isImmutable() {
        return immutable;
    }

    public StaticAsset asImmutable() {
        return new StaticAsset(contentType, bytes, hash, true);
    }

    /** This asset for a URL that holds {@code version}: immutable if that version is its hash. */
    public StaticAsset forVersion(String version) {
        return version.equals(hash) ? asImmutable() : this;
    }
}
