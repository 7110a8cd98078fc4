package io.lintel.web.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Writer;
import java.util.Arrays;

/**
 * What templates print, as a list of pieces in UTF-8. A template's own text is encoded once and only referred to, so a
 * page is copied a single time, when it is sent. For one thread.
 */
public final class Markup {
    private static final int TYPICAL_PIECES = 64;

    private byte[][] pieces;
    private int count;
    private char openPair;

    public Markup() {
        this(new byte[TYPICAL_PIECES][], 0);
    }

    private Markup(byte[][] pieces, int count) {
        this.pieces = pieces;
        this.count = count;
    }

    public Markup append(String text) {
        if (text.isEmpty()) {
            return this;
        }
        // A template that prints character by character splits a surrogate pair, whose halves have no encoding.
        String whole = openPair == 0 ? text : openPair + text;
        char last = whole.charAt(whole.length() - 1);
        openPair = Character.isHighSurrogate(last) ? last : 0;
        return append((openPair == 0 ? whole : whole.substring(0, whole.length() - 1)).getBytes(UTF_8));
    }

    /** @param encoded is kept, and so must never change */
    public Markup append(byte[] encoded) {
        makeRoom(1);
        pieces[count++] = encoded;
        return this;
    }

    public Markup append(Markup other) {
        makeRoom(other.count);
        System.arraycopy(other.pieces, 0, pieces, count, other.count);
        count += other.count;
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
    public Markup cut(int mark) {
        var rest = new Markup(Arrays.copyOfRange(pieces, mark, count), count - mark);
        count = mark;
        return rest;
    }

    public byte[] toBytes() {
        int size = 0;
        for (int i = 0; i < count; i++) {
            size += pieces[i].length;
        }
        byte[] bytes = new byte[size];
        int position = 0;
        for (int i = 0; i < count; i++) {
            System.arraycopy(pieces[i], 0, bytes, position, pieces[i].length);
            position += pieces[i].length;
        }
        return bytes;
    }

    @Override
    public String toString() {
        return new String(toBytes(), UTF_8);
    }

    Writer writer() {
        return new Writer() {
            @Override
            public void write(char[] text, int offset, int length) {
                Markup.this.append(new String(text, offset, length));
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
    }
}
