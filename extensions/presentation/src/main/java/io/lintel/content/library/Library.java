package io.lintel.content.library;

import io.lintel.api.identity.Access;
import io.lintel.api.identity.User;
import io.lintel.api.site.Sites;
import io.lintel.api.store.Blobs;
import io.lintel.api.store.DocumentStore;
import io.lintel.api.store.Storage;
import io.lintel.content.item.Item;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The stored content. Reading it runs no SQL once warm. Thread-safe. */
public final class Library {
    private final Storage storage;
    private final Sites sites;
    private final Access access;
    private final DocumentStore<Item> items;
    private final Texts texts;
    private final Object writing = new Object();

    private volatile @Nullable Known known;

    private record Known(Map<String, DocumentStore.Version<Item>> stored, Tree tree) {}

    public Library(Storage storage, Sites sites, Access access) {
        this.storage = storage;
        this.sites = sites;
        this.access = access;
        this.items = storage.documents("content.item", Item.class);
        this.texts = new Texts(storage.blobs());
    }

    public Tree tree() {
        Known current = known;
        return current != null && isCurrent(current) ? current.tree : rebuild();
    }

    @SuppressWarnings("ReferenceEquality") // The store promises the same instance until it changes.
    private boolean isCurrent(Known current) {
        return current.stored == items.all() && current.tree.isValidAt(Instant.now());
    }

    private synchronized Tree rebuild() {
        Known current = known;
        if (current == null || !isCurrent(current)) {
            Map<String, DocumentStore.Version<Item>> stored = items.all();
            current = new Known(stored, new Tree(stored, Instant.now()));
            known = current;
        }
        return current.tree;
    }

    /** The content as one user may see and change it. */
    public View view(@Nullable User user) {
        Tree tree = tree();
        return new View(tree, new Folders(tree, sites), new Rights(tree, sites, access, user));
    }

    /** One at a time on this node, so that a name that was found free stays free. */
    public <R> R change(String author, Function<Changes, R> work) {
        synchronized (writing) {
            return join(author, work);
        }
    }

    /** For a change that the portal has already opened: waiting for the lock there would invite a deadlock. */
    public <R> R join(String author, Function<Changes, R> work) {
        Tree tree = tree();
        return storage.change(author, () -> work.apply(new Changes(items, tree, new Folders(tree, sites))));
    }

    public List<DocumentStore.Version<Item>> history(Entry entry) {
        return items.history(entry.key());
    }

    public Texts texts() {
        return texts;
    }

    public Blobs blobs() {
        return storage.blobs();
    }

    public Sites sites() {
        return sites;
    }
}
