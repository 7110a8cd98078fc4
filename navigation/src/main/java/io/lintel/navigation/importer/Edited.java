package io.lintel.navigation.importer;

import io.lintel.model.store.Authorship;
import io.lintel.model.store.Change;
import io.lintel.model.store.Documents;
import io.lintel.model.store.Stored;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A document while an import works on it. However many sources touch it, it gets one revision, credited to the last. */
final class Edited<K, V> {
    private final Documents<K, V> store;
    private final K key;
    private final @Nullable Stored<V> stored;
    private @Nullable V value;
    private @Nullable Authorship by;

    Edited(Documents<K, V> store, K key, @Nullable Stored<V> stored) {
        this.store = store;
        this.key = key;
        this.stored = stored;
        this.value = stored == null ? null : stored.value();
    }

    @Nullable
    V value() {
        return value;
    }

    /** @param changed null to delete the document */
    void set(@Nullable V changed, Authorship author) {
        if (!Objects.equals(changed, value)) {
            value = changed;
            by = author;
        }
    }

    boolean save(Change change) {
        if (by == null || Objects.equals(value, stored == null ? null : stored.value())) {
            return false;
        }
        change.continueAs(by);
        if (value == null) {
            store.delete(change, key, Stored.base(stored));
        } else {
            store.put(change, value, Stored.base(stored));
        }
        return true;
    }
}
