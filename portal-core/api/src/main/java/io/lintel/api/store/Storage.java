package io.lintel.api.store;

import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * The portal's database, for an extension's own documents and files. Both are in backups and are shared by all nodes.
 * Lintel implements it and may add methods to it. Thread-safe.
 */
public interface Storage {
    /**
     * @param kind such as {@code acme.order}: it has a dot, and is stored with every revision, so it can never change
     * @param type stored as JSON under its components' names
     */
    <V extends Record> DocumentStore<V> documents(String kind, Class<V> type);

    Blobs blobs();

    /**
     * Stores all that the work writes, as one entry of the audit log, or nothing if it throws. Inside another change it
     * is a part of that one.
     */
    <R> R change(String author, Supplier<R> work);

    /** A folder of this node, for what can be rebuilt from the database. It is not backed up. */
    Path workFolder(String name);
}
