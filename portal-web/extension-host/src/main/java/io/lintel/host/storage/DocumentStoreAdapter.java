package io.lintel.host.storage;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lintel.api.store.DocumentStore;
import io.lintel.rest.transfer.ExtensionTransactions;
import io.lintel.store.ConflictException;
import io.lintel.store.Database;
import io.lintel.store.DocumentId;
import io.lintel.store.RevisionEraser;
import io.lintel.store.StoredJson;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One kind of an extension's documents. After a change, only what it touched is read again. */
final class DocumentStoreAdapter<V> implements DocumentStore<V> {
    /** With more stale keys than this, and than half of all keys, one query for all is quicker. */
    private static final int MAX_SINGLE_READS = 50;

    private static final String VERSIONS = """
            select r.document, r.body, r.number, c.author, c.made_at
            from revision r join change_set c on c.id = r.change_set
            """;
    private static final String CURRENT = VERSIONS + """
            join head h on h.kind = r.kind and h.document = r.document and h.number = r.number
            where h.kind = ? and not h.deleted""";

    private final Database database;
    private final RevisionEraser eraser;
    private final ThreadChanges open;
    private final String kind;
    private final Class<V> type;
    private final ObjectMapper mapper = StoredJson.newExtensionMapper();
    private final Set<String> stale = ConcurrentHashMap.newKeySet();
    private final AtomicLong changes = new AtomicLong();

    private volatile @Nullable Snapshot<V> snapshot;

    /** @param changes how many had been announced before it was read */
    private record Snapshot<V>(Map<String, Version<V>> documents, long changes) {}

    DocumentStoreAdapter(Database database, ThreadChanges open, String kind, Class<V> type) {
        this.database = database;
        this.eraser = new RevisionEraser(database);
        this.open = open;
        this.kind = kind;
        this.type = type;
    }

    void forget(Set<DocumentId> changed) {
        List<String> keys = changed.stream()
                .filter(id -> id.kind().equals(kind))
                .map(DocumentId::key)
                .toList();
        if (!keys.isEmpty()) {
            stale.addAll(keys);
            changes.incrementAndGet();
        }
    }

    @Override
    public Map<String, Version<V>> all() {
        Snapshot<V> known = snapshot;
        // This thread's queries would see its own writes, which may yet be taken back.
        if (known != null && (known.changes == changes.get() || hasUncommittedWrites())) {
            return known.documents;
        }
        return refresh();
    }

    private boolean hasUncommittedWrites() {
        return open.current().stream()
                .flatMap(change -> change.keys().stream())
                .anyMatch(id -> id.kind().equals(kind));
    }

    private synchronized Map<String, Version<V>> refresh() {
        Snapshot<V> known = snapshot;
        long announced = changes.get();
        if (known != null && known.changes == announced) {
            return known.documents;
        }
        List<String> keys = List.copyOf(stale);
        keys.forEach(stale::remove);
        try {
            Map<String, Version<V>> documents = new HashMap<>();
            if (known == null || keys.size() > Math.max(MAX_SINGLE_READS, known.documents.size() / 2)) {
                select(CURRENT, kind).forEach(row -> documents.put(row.getKey(), row.getValue()));
            } else {
                documents.putAll(known.documents);
                for (String key : keys) {
                    documents.remove(key);
                    select(CURRENT + " and h.document = ?", kind, key)
                            .forEach(row -> documents.put(key, row.getValue()));
                }
            }
            var fresh = new Snapshot<>(Collections.unmodifiableMap(documents), announced);
            snapshot = fresh;
            return fresh.documents;
        } catch (RuntimeException e) {
            stale.addAll(keys);
            throw e;
        }
    }

    @Override
    public List<Version<V>> history(String key) {
        return !Database.canBeKey(key)
                ? List.of()
                : select(
                                VERSIONS
                                        + "where r.kind = ? and r.document = ? and r.body is not null order by r.number",
                                kind,
                                key)
                        .stream()
                        .map(Map.Entry::getValue)
                        .toList();
    }

    @Override
    public void put(String key, @Nullable V value, long base) {
        ThreadChanges.OpenChange change = openChange();
        if (!Database.canBeKey(key)) {
            throw new IllegalArgumentException("\"" + key + "\" cannot be the key of a document");
        }
        if (snapshot == null) {
            // Later reads of this change fall back on it.
            refresh();
        }
        var id = new DocumentId(kind, key);
        try {
            String body = value == null ? null : mapper.writeValueAsString(value);
            change.change().add(id, "", body, base);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("cannot store a " + type.getSimpleName(), e);
        } catch (ConflictException e) {
            throw new ConcurrentModificationException(e.getMessage(), e);
        }
        change.keys().add(id);
        change.listener().accept(new ExtensionTransactions.Written(id, base != NEW, value != null));
    }

    @Override
    public void eraseHistory(String key) {
        openChange().change().recordErasure();
        if (Database.canBeKey(key)) {
            eraser.eraseWithKey(new DocumentId(kind, key));
        }
    }

    private ThreadChanges.OpenChange openChange() {
        return open.current()
                .orElseThrow(() -> new IllegalStateException("documents are written inside Storage.change"));
    }

    private List<Map.Entry<String, Version<V>>> select(String sql, Object... values) {
        return database.read(handle -> handle.select(sql, values)
                .map((row, context) -> Map.entry(row.getString(1), version(row)))
                .list());
    }

    private Version<V> version(ResultSet row) throws SQLException {
        try {
            return new Version<>(
                    mapper.readValue(row.getString(2), type),
                    row.getLong(3),
                    row.getString(4),
                    row.getObject(5, OffsetDateTime.class).toInstant());
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("the stored " + kind + " " + row.getString(1) + " cannot be read", e);
        }
    }
}
