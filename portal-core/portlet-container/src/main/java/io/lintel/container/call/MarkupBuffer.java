package io.lintel.container.call;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** A window's markup, written as text or as UTF-8. For one thread. */
final class MarkupBuffer {
    /** A portlet that writes in an endless loop must fail before the server runs out of memory. */
    private static final int MAX_LENGTH = 8 * 1024 * 1024;

    private final StringBuilder text = new StringBuilder(0);
    private @Nullable PrintWriter writer;
    private @Nullable Bytes bytes;

    PrintWriter writer() {
        if (bytes != null) {
            throw new IllegalStateException("getPortletOutputStream has been called already");
        }
        if (writer == null) {
            text.ensureCapacity(2048);
            writer = new Printer();
        }
        return writer;
    }

    OutputStream stream() {
        if (writer != null) {
            throw new IllegalStateException("getWriter has been called already");
        }
        if (bytes == null) {
            bytes = new Bytes();
        }
        return bytes;
    }

    boolean isEmpty() {
        return text.isEmpty() && (bytes == null || bytes.size() == 0);
    }

    void clear() {
        text.setLength(0);
        if (bytes != null) {
            bytes.reset();
        }
    }

    @Override
    public String toString() {
        return bytes != null ? bytes.toString(UTF_8) : text.toString();
    }

    private static void requireRoom(int used, int more) {
        if (more > MAX_LENGTH - used) {
            throw new IllegalStateException("a window's markup is limited to " + MAX_LENGTH + " characters");
        }
    }

    private final class Characters extends Writer {
        @Override
        public void write(char[] more, int offset, int length) {
            requireRoom(text.length(), length);
            text.append(more, offset, length);
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    private final class Printer extends PrintWriter {
        Printer() {
            super(new Characters());
        }

        /** Nearly all markup comes this way, so it skips the lock and the copy. */
        @Override
        public void write(String more) {
            requireRoom(text.length(), more.length());
            text.append(more);
        }

        /** A forward closes the writer, but filters may still add to the markup. */
        @Override
        public void close() {}
    }

    private static final class Bytes extends ByteArrayOutputStream {
        @Override
        public synchronized void write(int octet) {
            requireRoom(count, 1);
            super.write(octet);
        }

        @Override
        public synchronized void write(byte[] more, int offset, int length) {
            requireRoom(count, length);
            super.write(more, offset, length);
        }
    }
}
