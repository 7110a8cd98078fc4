package io.lintel.model.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Set;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;

/** Rows in memory, kept true on every node: whoever changes them says so in the same transaction. Thread-safe. */
public final class StoreCache<V> {
    /** No key holds this character, as {@link Database#canBeKey} has it. */
    private static final String EVERYTHING = "\0";

    private final Database database;
    private final String name;
    private final int size;
    private final Function<String, V> loader;
    private volatile Cache<String, V> entries;

    /**
     * @param name the same on every node, and for no other cache
     * @param loader never returns null
     */
    public StoreCache(Database database, String name, int size, Function<String, V> loader) {
        this.database = database;
        this.name = name;
        this.size = size;
        this.loader = loader;
        this.entries = empty(size);
        database.subscribe(name, keys -> keys.forEach(this::forget), () -> forget(EVERYTHING));
    }

    /** A transaction reads for itself: it must see the latest rows and its own, which no other thread may. */
    public V get(String key) {
        if (database.isWriting()) {
            return loader.apply(key);
        }
        V cached = entries.getIfPresent(key);
        return cached != null ? cached : entries.get(key, loader);
    }

    /** Once the transaction has committed, every node reads this key anew. */
    public void changed(Handle transaction, String key) {
        database.announce(transaction, name, Set.of(key));
    }

    public void allChanged(Handle transaction) {
        changed(transaction, EVERYTHING);
    }

    /** On this node alone, for a key that another is known to have changed a moment ago. */
    public void forget(String key) {
        // Invalidating a key waits for its load, but invalidating all would let a load under way outlive it.
        if (key.equals(EVERYTHING)) {
            entries = empty(size);
        } else {
            entries.invalidate(key);
        }
    }

    private static <V> Cache<String, V> empty(int size) {
        return Caffeine.newBuilder().maximumSize(size).executor(Runnable::run).build();
    }
}
