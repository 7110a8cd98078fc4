package io.lintel.content.library;

import io.lintel.api.store.DocumentStore;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Item;
import io.lintel.content.item.Translation;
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
public final class Tree {
    private static final int MAX_REMEMBERED = 2_000;

    private final Instant time;
    private final Instant validUntil;
    private final NavigableMap<String, Entry> sorted = new TreeMap<>();
    private final Map<String, Entry> byPath = new HashMap<>();
    private final Map<String, Entry> byFormerPath = new HashMap<>();
    private final Map<String, List<Entry>> documents = new HashMap<>();
    private final Map<String, SortedSet<String>> subfolders = new HashMap<>();
    private final List<Entry> deleted = new ArrayList<>();
    private final Map<Object, Object> remembered = new ConcurrentHashMap<>();

    public Tree(Map<String, DocumentStore.Version<Item>> stored, Instant time) {
        this.time = time;
        stored.entrySet().stream()
                .map(each -> new Entry(
                        each.getKey(),
                        each.getValue().revision(),
                        each.getValue().value()))
                .sorted(Comparator.comparing((Entry entry) -> entry.item().created())
                        .thenComparing(Entry::key))
                .forEachOrdered(this::add);
        this.validUntil = byPath.values().stream()
                .flatMap(entry -> entry.item().translations().values().stream())
                .flatMap(Translation::turningPoints)
                .filter(time::isBefore)
                .min(Comparator.naturalOrder())
                .orElse(Instant.MAX);
    }

    private void add(Entry stored) {
        if (stored.item().deletion() != null) {
            deleted.add(stored);
            return;
        }
        // Two nodes can give away one name at the same moment. The younger item then shows under another.
        String path = ContentPaths.free(stored.path(), byPath::containsKey);
        Entry entry = path.equals(stored.path())
                ? stored
                : new Entry(stored.key(), stored.revision(), stored.item().movedTo(path));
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

    boolean isValidAt(Instant now) {
        return now.isBefore(validUntil);
    }

    public Optional<Entry> at(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    /** Where this path is now, if it or a folder above it has moved; else the path itself. */
    public String follow(String path) {
        for (String above = path; isVacant(above); above = ContentPaths.parent(above)) {
            Entry moved = byFormerPath.get(above);
            if (moved != null && (above.equals(path) || moved.item().holdsItems())) {
                return ContentPaths.rebase(path, above, moved.path());
            }
        }
        return path;
    }

    private boolean isVacant(String path) {
        return !path.isEmpty()
                && path.length() <= ContentPaths.MAX_LENGTH
                && !byPath.containsKey(path)
                && !hasFolder(path);
    }

    /** The document that is at this path, or has moved from there. */
    public Optional<Entry> document(String path) {
        return at(follow(path)).filter(entry -> !entry.item().holdsItems());
    }

    boolean hasFolder(String path) {
        return subfolders(ContentPaths.parent(path)).contains(path);
    }

    public List<Entry> documentsIn(String folder) {
        return Collections.unmodifiableList(documents.getOrDefault(folder, List.of()));
    }

    SortedSet<String> subfolders(String folder) {
        return subfolders.getOrDefault(folder, Collections.emptySortedSet());
    }

    /** At any depth, by path. */
    public Collection<Entry> below(String folder) {
        return Collections.unmodifiableCollection(
                sorted.subMap(folder + "/", folder + (char) ('/' + 1)).values());
    }

    public List<Entry> deleted() {
        return Collections.unmodifiableList(deleted);
    }

    /** What readers of this language see. It does not ask who they are. */
    public Optional<Shown> published(Entry entry, Locale reader) {
        return Shown.languages(entry.item(), reader)
                .flatMap(tag -> published(entry, tag).stream())
                .findFirst();
    }

    public Optional<Shown> published(Entry entry, String language) {
        return Optional.ofNullable(entry.item().translations().get(language))
                .flatMap(translation -> translation.current(time))
                .map(release -> new Shown(entry, language, release.edition(), release.from()));
    }

    /** Works something out once for this tree. A key's class must always go with one type of value. */
    @SuppressWarnings("unchecked")
    public <T> T remember(Object key, Supplier<T> work) {
        Object known = remembered.get(key);
        if (known == null) {
            known = work.get();
            if (remembered.size() < MAX_REMEMBERED) {
                remembered.put(key, known);
            }
        }
        return (T) known;
    }
}
