package io.lintel.wsrp;

import io.lintel.api.store.Blobs;
import io.lintel.api.store.DocumentStore;
import io.lintel.api.store.Storage;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps documents in memory. Their times are long ago, and a second apart. */
public final class MemoryStorage implements Storage {
    private final Map<String, DocumentStore<?>> kinds = new HashMap<>();
    private long revision;

    @Override
    @SuppressWarnings("unchecked")
    public <V extends Record> DocumentStore<V> documents(String kind, Class<V> type) {
        return (DocumentStore<V>) kinds.computeIfAbsent(kind, unused -> new Documents<V>());
    }

    @Override
    public <R> R change(String author, Supplier<R> work) {
        return work.get();
    }

    @Override
    public Blobs blobs() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Path workFolder(String name) {
        throw new UnsupportedOperationException();
    }

    private final class Documents<V> implements DocumentStore<V> {
        private final Map<String, Version<V>> newest = new HashMap<>();
        private final Map<String, List<Version<V>>> histories = new HashMap<>();

        @Override
        public Map<String, Version<V>> all() {
            return Map.copyOf(newest);
        }

        @Override
        public List<Version<V>> history(String key) {
            return histories.computeIfAbsent(key, unused -> new ArrayList<>());
        }

        @Override
        public void put(String key, V value, long base) {
            if (base != (newest.containsKey(key) ? newest.get(key).revision() : NEW)) {
                throw new ConcurrentModificationException(key);
            }
            revision++;
            if (value == null) {
                newest.remove(key);
            } else {
                newest.put(key, new Version<>(value, revision, "", Instant.ofEpochSecond(revision)));
                history(key).add(newest.get(key));
            }
        }

        @Override
        public void eraseHistory(String key) {
            history(key).removeIf(version -> !version.equals(newest.get(key)));
        }
    }
}
