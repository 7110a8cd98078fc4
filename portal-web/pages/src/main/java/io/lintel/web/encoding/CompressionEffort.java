package io.lintel.web.encoding;

/** The more often a body will be sent, the more time its compression may take. */
public enum CompressionEffort {
    ONE_RESPONSE(2, 1),
    CACHED_PAGE(6, 6),
    STATIC_FILE(9, 19);

    private final int gzipLevel;
    private final int zstdLevel;

    CompressionEffort(int gzipLevel, int zstdLevel) {
        this.gzipLevel = gzipLevel;
        this.zstdLevel = zstdLevel;
    }

    int gzipLevel() {
        return gzipLevel;
    }

    int zstdLevel() {
        return zstdLevel;
    }
}
