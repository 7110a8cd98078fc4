package io.lintel.content.library;

import io.lintel.api.store.DocumentStore;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.DocumentTranslation;
import io.lintel.content.item.StoredItem;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** All content at one moment. It is replaced when anything is stored, or a schedule comes due. Thread-safe. */
public final class ContentTree {
    private static final int MAX_CACHED = 2_000;

    private final Instant time;
    private final Instant validUntil;
    private final NavigableMap<String, ContentEntry> sorted = new TreeMap<>();
    private final Map<String, ContentEntry> byPath = new HashMap<>();
    private final Map<String, ContentEntry> byFormerPath = new HashMap<>();
    private final Map<String, List<ContentEntry>> documents = new HashMap<>();
    private final Map<String, SortedSet<String>> subfolders = new HashMap<>();
    private final List<ContentEntry> deleted = new ArrayList<>();
    private final Map<Object, Object> cache = new ConcurrentHashMap<>();

    public ContentTree(Map<String, DocumentStore.Version<StoredItem>> stored, Instant time) {
        this.time = time;
        stored.entrySet().stream()
                .map(each -> new ContentEntry(
                        each.getKey(),
                        each.getValue().revision(),
                        each.getValue().value()))
                .sorted(Comparator.comparing(
                                (ContentEntry entry) -> entry.item().created())
                        .thenComparing(ContentEntry::key))
                .forEachOrdered(this::add);
        this.validUntil = byPath.values().stream()
                .flatMap(entry -> entry.item().translations().values().stream())
                .flatMap(DocumentTranslation::scheduledChanges)
                .filter(time::isBefore)
                .min(Comparator.naturalOrder())
                .orElse(Instant.MAX);
    }

    private void add(ContentEntry stored) {
        if (stored.item().deletion() != null) {
            deleted.add(stored);
            return;
        }
        // Two cluster nodes can create the same path at the same moment. The newer item then gets a numbered name.
        String path = ContentPaths.free(stored.path(), byPath::containsKey);
        ContentEntry entry = path.equals(stored.path())
                ? stored
                : new ContentEntry(
                        stored.key(), stored.revision(), stored.item().movedTo(path));
        byPath.put(path, entry);
        sorted.put(path, entry);
        entry.item().formerPaths().forEach(former -> byFormerPath.put(former, entry));
        if (!entry.item().holdsItems()) {
            documents
                    .computeIfAbsent(entry.folder(), folder -> new ArrayList<>())
                    .add(entry);
        }
        String folder = entry.item().holdsItems() ? path : entry.folder();
        while (!folder.isEmpty()
                && subfolders
                        .computeIfAbsent(ContentPaths.parent(folder), parent -> new TreeSet<>())
                        .add(folder)) {
            folder = ContentPaths.parent(folder);
        }
    }

    public Instant time() {
        return time;
    }

    /** When the next schedule comes due. */
    public Instant validUntil() {
        return validUntil;
    }

    boolean isValidAt(Instant now) {
        return now.isBefore(validUntil);
    }

    public Optional<ContentEntry> at(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    /** Where this path is now, if it or a folder above it has moved; else the path itself. */
    public String currentPath(String path) {
        for (String above = path; isUnused(above); above = ContentPaths.parent(above)) {
            ContentEntry moved = byFormerPath.get(above);
            if (moved != null && (above.equals(path) || moved.item().holdsItems())) {
                return ContentPaths.rebase(path, above, moved.path());
            }
        }
        return path;
    }

    private boolean isUnused(String path) {
        return !path.isEmpty()
                && path.length() <= ContentPaths.MAX_LENGTH
                && !byPath.containsKey(path)
                && !hasFolder(path);
    }

    /** The document that is at this path, or has moved from there. */
    public Optional<ContentEntry> document(String path) {
        return at(currentPath(path)).filter(entry -> !entry.item().holdsItems());
    }

    boolean hasFolder(String path) {
        return subfolders(ContentPaths.parent(path)).contains(path);
    }

    public List<ContentEntry> documentsIn(String folder) {
        return Collections.unmodifiableList(documents.getOrDefault(folder, List.of()));
    }

    SortedSet<String> subfolders(String folder) {
        return subfolders.getOrDefault(folder, Collections.emptySortedSet());
    }

    /** The items below the folder at any depth, sorted by path. */
    public Collection<ContentEntry> below(String folder) {
        return Collections.unmodifiableCollection(
                sorted.subMap(folder + "/", folder + (char) ('/' + 1)).values());
    }

    public List<ContentEntry> deleted() {
        return Collections.unmodifiableList(deleted);
    }

    /** The published edition for readers of this language. It does not check permissions. */
    public Optional<VisibleEdition> published(ContentEntry entry, Locale reader) {
        return VisibleEdition.languages(entry.item(), reader)
                .flatMap(tag -> published(entry, tag).stream())
                .findFirst();
    }

    public Optional<VisibleEdition> published(ContentEntry entry, String language) {
        return Optional.ofNullable(entry.item().translations().get(language))
                .flatMap(translation -> translation.current(time))
                .map(release -> new VisibleEdition(entry, language, release.edition(), release.from()));
    }

    /**
     * Computes a value and caches it for the life of this tree. Keys of one class must always map to one type of value.
     */
    @SuppressWarnings("unchecked")
    public <T> T cached(Object key, Supplier<T> compute) {
        Object value = cache.get(key);
        if (value == null) {
            value = compute.get();
            if (cache.size() < MAX_CACHED) {
                cache.put(key, value);
            }
        }
        return (T) value;
    }
}
