package io.lintel.content.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/** Chooses the content type of a text file, which does not say how it is encoded. */
final class PlainTextType {
    static final String UNLABELLED = "text/plain";

    private static final int SAMPLE_BYTES = 64 * 1024;
    private static final int REPLACEMENT = 0xFFFD;

    private PlainTextType() {}

    /**
     * Names UTF-8 if the text starts as that, a few stray bytes aside. Any other text gets no charset, because browsers
     * then detect the older encodings by themselves.
     */
    static String of(InputStream text) throws IOException {
        byte[] sample = text.readNBytes(SAMPLE_BYTES);
        String start = new String(sample, UTF_8);
        // The sample may end within a character.
        String whole = sample.length == SAMPLE_BYTES ? start.substring(0, start.length() - 1) : start;
        long faults = whole.chars().filter(c -> c == REPLACEMENT).count();
        long valid = whole.codePoints().filter(c -> c > 0x7F).count() - faults;
        return valid >= faults ? UNLABELLED + ";charset=UTF-8" : UNLABELLED;
    }
}
