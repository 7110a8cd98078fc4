package io.lintel.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * Remembers, for all nodes, who has uploaded what. A receipt is kept among the reservations of blobs, so that
 * {@link BlobCollector} removes it after a day. It is a hash, and so names nobody. Thread-safe.
 */
public final class UploadReceipts {
    /** No blob's name starts so, which keeps an upload from passing for a receipt. */
    private static final String PREFIX = "upload-";

    private static final int NAME_LENGTH = 64;

    private final Database database;

    public UploadReceipts(Database database) {
        this.database = database;
    }

    public void add(String user, String upload) {
        database.execute(handle -> BlobCollector.reserve(handle, nameOf(user, upload)));
    }

    public boolean has(String user, String upload) {
        String name = nameOf(user, upload);
        return database.read(handle -> handle.select("select count(*) > 0 from pending_blob where name = ?", name)
                .mapTo(boolean.class)
                .one());
    }

    private static String nameOf(String user, String upload) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest((user + "\n" + upload).getBytes(UTF_8));
            return (PREFIX + HexFormat.of().formatHex(hash)).substring(0, NAME_LENGTH);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
