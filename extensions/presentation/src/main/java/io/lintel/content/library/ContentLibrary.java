package io.lintel.content.library;

import io.lintel.api.identity.Access;
import io.lintel.api.identity.User;
import io.lintel.api.site.Sites;
import io.lintel.api.store.DocumentStore;
import io.lintel.api.store.Storage;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.StoredItem;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The stored content. Reading it runs no SQL once warm. Thread-safe. */
public final class ContentLibrary {
    private final Storage storage;
    private final Sites sites;
    private final Access access;
    private final DocumentStore<StoredItem> items;
    private final Object writeLock = new Object();

    private volatile @Nullable CachedTree cached;

    private record CachedTree(Map<String, DocumentStore.Version<StoredItem>> stored, ContentTree tree) {}

    public ContentLibrary(Storage storage, Sites sites, Access access) {
        this.storage = storage;
        this.sites = sites;
        this.access = access;
        this.items = storage.documents("content.item", StoredItem.class);
    }

    public ContentTree tree() {
        CachedTree current = cached;
        return current != null && isCurrent(current) ? current.tree : rebuild();
    }

    @SuppressWarnings("ReferenceEquality") // The store promises the same instance until it changes.
    private boolean isCurrent(CachedTree current) {
        return current.stored == items.all() && current.tree.isValidAt(Instant.now());
    }

    private synchronized ContentTree rebuild() {
        CachedTree current = cached;
        if (current == null || !isCurrent(current)) {
            Map<String, DocumentStore.Version<StoredItem>> stored = items.all();
            current = new CachedTree(stored, new ContentTree(stored, Instant.now()));
            cached = current;
        }
        return current.tree;
    }

    /** The content as one user may see and change it. */
    public UserContentView view(@Nullable User user) {
        ContentTree tree = tree();
        return new UserContentView(tree, new FolderIndex(tree, sites), new FolderRights(tree, sites, access, user));
    }

    /** Runs a change under this node's write lock, so that a name that was found free stays free. */
    public <R> R change(String author, Function<ContentChange, R> work) {
        synchronized (writeLock) {
            return join(author, work);
        }
    }

    /**
     * Runs a change inside a transaction that the portal has already opened. It does not take the write lock, because
     * waiting for it there could deadlock.
     */
    public <R> R join(String author, Function<ContentChange, R> work) {
        return join(tree(), author, work);
    }

    /** As {@link #join}, but it sees what the open transaction has already done to the items that were in this folder. */
    public <R> R joinAsWritten(String folder, String author, Function<ContentChange, R> work) {
        Map<String, DocumentStore.Version<StoredItem>> stored = new HashMap<>(items.all());
        stored.replaceAll(
                (key, version) -> ContentPaths.isWithin(version.value().path(), folder)
                        ? writtenAfter(key, version.revision()).orElse(version)
                        : version);
        return join(new ContentTree(stored, Instant.now()), author, work);
    }

    private <R> R join(ContentTree tree, String author, Function<ContentChange, R> work) {
        return storage.change(author, () -> work.apply(new ContentChange(items, tree, new FolderIndex(tree, sites))));
    }

    /** The entry as the thread's open transaction has left it, which the tree shows only after the commit. */
    public ContentEntry asWritten(ContentEntry entry) {
        return writtenAfter(entry.key(), entry.revision())
                .map(last -> new ContentEntry(entry.key(), last.revision(), last.value()))
                .orElse(entry);
    }

    private Optional<DocumentStore.Version<StoredItem>> writtenAfter(String key, long revision) {
        return items.history(key).stream().reduce((earlier, later) -> later).filter(last -> last.revision() > revision);
    }

    public List<DocumentStore.Version<StoredItem>> history(ContentEntry entry) {
        return items.history(entry.key());
    }
}
