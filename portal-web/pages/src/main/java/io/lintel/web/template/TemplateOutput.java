package io.lintel.web.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Writer;
import java.util.Arrays;
import java.util.List;

/**
 * What templates print, as a list of pieces that are only referred to. They are copied a single time: as UTF-8 when a
 * page is sent, or as text into a portlet's response. For one thread.
 */
public final class TemplateOutput {
    private static final int TYPICAL_PIECES = 64;

    /** Each a {@link String} or a {@link Fixed}. */
    private Object[] pieces;

    private int count;
    private char openPair;

    /** Text that many pages print, and that is therefore encoded once. */
    public static final class Fixed {
        private final String text;
        private final byte[] encoded;

        public Fixed(String text) {
            this.text = text;
            this.encoded = text.getBytes(UTF_8);
        }
    }

    /** The first {@code length} of the bytes. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Utf8(byte[] bytes, int length) {}

    public TemplateOutput() {
        this(new Object[TYPICAL_PIECES], 0);
    }

    private TemplateOutput(Object[] pieces, int count) {
        this.pieces = pieces;
        this.count = count;
    }

    public TemplateOutput append(String text) {
        if (text.isEmpty()) {
            return this;
        }
        // A template that prints character by character splits a surrogate pair, whose halves have no encoding.
        String whole = openPair == 0 ? text : openPair + text;
        char last = whole.charAt(whole.length() - 1);
        openPair = Character.isHighSurrogate(last) ? last : 0;
        return add(openPair == 0 ? whole : whole.substring(0, whole.length() - 1));
    }

    public TemplateOutput append(Fixed text) {
        return add(text);
    }

    public TemplateOutput append(TemplateOutput other) {
        makeRoom(other.count);
        System.arraycopy(other.pieces, 0, pieces, count, other.count);
        count += other.count;
        return this;
    }

    private TemplateOutput add(Object piece) {
        makeRoom(1);
        pieces[count++] = piece;
        return this;
    }

    private void makeRoom(int more) {
        if (count + more > pieces.length) {
            pieces = Arrays.copyOf(pieces, Math.max(count + more, pieces.length * 3));
        }
    }

    /** The present end, to {@link #cut} at later. */
    public int mark() {
        return count;
    }

    /** Takes out everything that was printed since the mark. */
    public TemplateOutput cut(int mark) {
        var rest = new TemplateOutput(Arrays.copyOfRange(pieces, mark, count), count - mark);
        count = mark;
        return rest;
    }

    /** @param reusableBuffer holds the result, if it is large enough */
    public Utf8 toBytes(byte[] reusableBuffer) {
        byte[][] encoded = new byte[count][];
        int size = 0;
        for (int i = 0; i < count; i++) {
            encoded[i] = pieces[i] instanceof Fixed fixed ? fixed.encoded : ((String) pieces[i]).getBytes(UTF_8);
            size += encoded[i].length;
        }
        byte[] bytes = size <= reusableBuffer.length ? reusableBuffer : new byte[size];
        int position = 0;
        for (byte[] piece : encoded) {
            System.arraycopy(piece, 0, bytes, position, piece.length);
            position += piece.length;
        }
        return new Utf8(bytes, size);
    }

    /** Each printed string is there as the same instance. */
    public List<String> pieces() {
        String[] texts = new String[count];
        for (int i = 0; i < count; i++) {
            texts[i] = pieces[i] instanceof Fixed fixed ? fixed.text : (String) pieces[i];
        }
        return Arrays.asList(texts);
    }

    @Override
    public String toString() {
        return String.join("", pieces());
    }

    public Writer writer() {
        return new Writer() {
            @Override
            public void write(char[] text, int offset, int length) {
                TemplateOutput.this.append(new String(text, offset, length));
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
    }
}
