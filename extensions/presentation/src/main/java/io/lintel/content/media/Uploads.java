package io.lintel.content.media;

import io.lintel.api.component.Settings;
import io.lintel.api.store.Blobs;
import io.lintel.api.store.Storage;
import io.lintel.content.item.Attachment;
import io.lintel.content.item.Rejection;
import java.io.IOException;
import java.io.InputStream;

/** Stores files, within the size limit, with smaller copies of pictures. Thread-safe. */
public final class Uploads {
    private static final int MEGABYTE = 1024 * 1024;

    private final Blobs blobs;
    private final int megabytes;

    /** Bytes that are stored, but not yet any document's. */
    public record Received(String blob, long size) {}

    public Uploads(Storage storage, Settings settings) {
        this.blobs = storage.blobs();
        this.megabytes = settings.number("content.upload.megabytes");
    }

    public long limit() {
        return (long) megabytes * MEGABYTE;
    }

    /** @throws Rejection if a file of this size is too large */
    public void admit(long size) {
        if (size > limit()) {
            throw Rejection.of(413, "too-large", megabytes);
        }
    }

    public Received receive(InputStream content) throws IOException {
        var counted = new Counted(content);
        return new Received(blobs.add(counted), counted.count);
    }

    public Attachment attach(Received file, String name, String declaredType) throws IOException {
        var plain = new Attachment(file.blob, file.size, MediaTypes.of(name, declaredType), null, null);
        return plain.mediaType().matches("image/(png|jpeg)") ? Thumbnails.add(plain, blobs) : plain;
    }

    private final class Counted extends InputStream {
        private final InputStream source;
        private long count;

        Counted(InputStream source) {
            this.source = source;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] target, int start, int length) throws IOException {
            int read = source.read(target, start, length);
            count += Math.max(0, read);
            admit(count);
            return read;
        }
    }
}
