package io.lintel.content.library;

import io.lintel.api.store.DocumentStore;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Item;
import io.lintel.content.item.Rejection;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** The writes of one change. It keeps the tree sound, and leaves permissions to its caller. */
public final class Changes {
    private final DocumentStore<Item> store;
    private final Tree tree;
    private final Folders folders;
    private final Map<String, Entry> written = new HashMap<>();

    Changes(DocumentStore<Item> store, Tree tree, Folders folders) {
        this.store = store;
        this.tree = tree;
        this.folders = folders;
    }

    /** As this change has left it. */
    public Optional<Entry> at(String path) {
        return Optional.ofNullable(written.get(path)).or(() -> tree.at(path));
    }

    public boolean isTaken(String path) {
        return at(path).isPresent() || folders.exists(path);
    }

    public Entry add(Item item) {
        makeRoom(item.path());
        // The key names the first path, so that the audit log is readable.
        return write(
                item.path() + "#"
                        + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt()),
                item,
                DocumentStore.NEW);
    }

    /** Saving what is there already adds no revision. */
    public Entry replace(Entry entry, Item item) {
        if (item.equals(entry.item())) {
            return entry;
        }
        if (item.deletion() == null) {
            makeRoom(item.path());
        }
        return write(entry.key(), item, entry.revision());
    }

    /** The stored item of a folder, which a standard one gets only when it is needed. */
    public Entry folder(String path) {
        return at(path).orElseGet(() -> add(Item.folder(path, Instant.now())));
    }

    /** Stores the folders above, so that they stay when they are emptied. */
    private void makeRoom(String path) {
        if (!ContentPaths.isPath(path)) {
            throw Rejection.invalid(
                    "name",
                    path.length() > ContentPaths.MAX_LENGTH ? "long-path" : "bad-name",
                    ContentPaths.MAX_LENGTH);
        }
        String parent = ContentPaths.parent(path);
        if (!folders.isStandard(parent) && !folder(parent).item().holdsItems()) {
            throw Rejection.invalid("name", "not-a-folder", parent);
        }
    }

    private Entry write(String key, Item item, long base) {
        store.put(key, item, base);
        var entry = new Entry(key, base + 1, item);
        if (item.deletion() == null) {
            written.put(item.path(), entry);
        }
        return entry;
    }
}
