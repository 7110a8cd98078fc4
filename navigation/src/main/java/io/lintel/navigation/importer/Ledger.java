package io.lintel.navigation.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lintel.model.store.Json;
import io.lintel.model.store.Sha256;
import io.lintel.navigation.importer.ImportSource.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The importer's memory of one part of one site: what each source declared, and what was last written for each item.
 * An item that differs from what was written has been edited by someone since. Sources stay in it when they are
 * undeployed, so that deploying them again unchanged does nothing.
 */
final class Ledger {
    private final Map<String, Applied> applied;
    private final List<ImportConflict> conflicts;
    private final Map<String, Map<String, Declaration>> declared;
    private final Map<String, Written> written;

    /** The small half, which is enough to see that nothing has changed. */
    record Summary(Map<String, Applied> applied, List<ImportConflict> conflicts) {
        static final Summary EMPTY = new Summary(Map.of(), List.of());

        List<String> sourcesOf(Kind kind) {
            return applied.entrySet().stream()
                    .filter(entry -> entry.getValue().kind == kind)
                    .map(Map.Entry::getKey)
                    .toList();
        }
    }

    record Items(Map<String, Map<String, Declaration>> declared, Map<String, Written> written) {}

    record Applied(String origin, Kind kind, String fingerprint) {}

    /** @param position of the item in its file */
    record Declaration(String hash, int position) {}

    record Written(String source, Kind kind, String hash) {}

    Ledger(Summary summary, Items items) {
        applied = new HashMap<>(summary.applied);
        conflicts = new ArrayList<>(summary.conflicts);
        declared = new HashMap<>(items.declared);
        written = new HashMap<>(items.written);
    }

    static Ledger empty() {
        return new Ledger(Summary.EMPTY, new Items(Map.of(), Map.of()));
    }

    static String hash(Object value) {
        return hashOfJson(Json.write(value));
    }

    private static String hashOfJson(String json) {
        return Sha256.hex(json.getBytes(UTF_8)).substring(0, 20);
    }

    Summary summary() {
        return new Summary(applied, conflicts);
    }

    Items items() {
        return new Items(declared, written);
    }

    Map<String, Declaration> declaredBy(String source) {
        return declared.getOrDefault(source, Map.of());
    }

    @Nullable
    Written written(String item) {
        return written.get(item);
    }

    void wrote(String item, Written entry) {
        written.put(item, entry);
    }

    /** Notes an item made only because others need it. No source declares it, so it is abandoned from the start. */
    void wroteFiller(String item, Object value) {
        written.put(item, new Written("", Kind.BUNDLED, hash(value)));
    }

    void forget(String item) {
        written.remove(item);
    }

    /** @param settled the items whose earlier conflicts no longer stand */
    void applied(
            String source,
            Applied entry,
            Map<String, Declaration> items,
            Set<String> settled,
            List<ImportConflict> found) {
        applied.put(source, entry);
        declared.put(source, items);
        conflicts.removeIf(conflict -> conflict.origin().equals(entry.origin) && settled.contains(conflict.item()));
        conflicts.addAll(found);
    }

    void settle(ImportConflict conflict, boolean tookOffer) {
        conflicts.remove(conflict);
        applied.forEach((source, entry) -> {
            if (tookOffer
                    && entry.origin.equals(conflict.origin())
                    && declaredBy(source).containsKey(conflict.item())) {
                wrote(conflict.item(), new Written(source, entry.kind, hashOfJson(conflict.offer())));
            }
        });
    }

    void withdraw(String source) {
        Applied entry = applied.remove(source);
        declared.remove(source);
        conflicts.removeIf(conflict -> entry != null && conflict.origin().equals(entry.origin));
    }

    /** Whether the item came from the home or a bundled site, which no longer declares it. Extensions' items stay. */
    boolean isAbandoned(String item) {
        Written entry = written.get(item);
        return entry != null
                && entry.kind != Kind.EXTENSION
                && !declaredBy(entry.source).containsKey(item);
    }

    boolean declaresAbandonedItem(String source) {
        return declaredBy(source).keySet().stream().anyMatch(this::isAbandoned);
    }

    /** Forgets an abandoned item, and says whether it should go: it should unless it has been edited. */
    boolean releases(String item, Object current) {
        return isAbandoned(item) && requireNonNull(written.remove(item)).hash.equals(hash(current));
    }
}
