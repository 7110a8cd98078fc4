package io.lintel.content.jcr;

import io.lintel.content.item.ContentException;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.ShippedValues;
import io.lintel.content.item.StoredItem;
import io.lintel.content.library.ContentChange;
import io.lintel.content.library.ContentEntry;
import io.lintel.content.library.ContentLibrary;
import io.lintel.content.library.UserContentView;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** The items read from an import file, ready to be stored. */
public final class ContentImport {
    private final ContentLibrary library;
    private final List<StoredItem> items;
    private final List<String> warnings;
    private final boolean shipped;

    public enum Mode {
        /** Adds what is missing. */
        INSERT,
        /** Also replaces what is there. */
        MERGE,
        /** Also deletes what the file's folders do not have. */
        OVERWRITE
    }

    public record Outcome(int added, int replaced, int deleted, List<String> warnings) {}

    /** @param shipped whether the file is a deployed extension's. No other file adds or removes a script */
    ContentImport(ContentLibrary library, List<StoredItem> items, List<String> warnings, boolean shipped) {
        this.shipped = shipped;
        this.library = library;
        this.items = items;
        this.warnings = warnings;
    }

    ContentImport only(Predicate<String> path) {
        return new ContentImport(
                library, items.stream().filter(item -> path.test(item.path())).toList(), warnings, shipped);
    }

    /** What it replaces stays in the history, and what it deletes goes to the trash. */
    public Outcome store(ContentChange change, String author, Mode mode) {
        UserContentView view = library.view(null);

        int added = 0;
        int replaced = 0;
        for (StoredItem read : items) {
            ContentEntry existing = change.at(read.path()).orElse(null);
            StoredItem item = existing == null || shipped ? read : ShippedValues.keptFrom(existing.item(), read);
            boolean folderExists = existing != null ? existing.item().holdsItems() : change.isTaken(item.path());
            if (change.isTaken(item.path()) && folderExists != item.holdsItems()) {
                throw ContentException.of(409, "taken", item.path());
            }
            if (existing == null && !(folderExists && item.grants() == null)) {
                change.add(item);
                added++;
            } else if (existing != null && mode != Mode.INSERT && !isSame(existing.item(), item, mode)) {
                change.replace(existing, item);
                replaced++;
            }
        }
        return new Outcome(added, replaced, mode == Mode.OVERWRITE ? deleteOthers(change, view, author) : 0, warnings);
    }

    /** When merging, a folder keeps its permissions if the file gives it none. */
    private static boolean isSame(StoredItem existing, StoredItem imported, Mode mode) {
        if (imported.holdsItems()) {
            return Objects.equals(existing.grants(), imported.grants())
                    || (mode == Mode.MERGE && imported.grants() == null);
        }
        return existing.equals(imported);
    }

    private int deleteOthers(ContentChange change, UserContentView view, String author) {
        Set<String> kept = new HashSet<>();
        for (StoredItem item : items) {
            for (String path = item.path(); !path.isEmpty(); path = ContentPaths.parent(path)) {
                kept.add(path);
            }
        }
        List<ContentEntry> obsolete = items.stream()
                .filter(StoredItem::holdsItems)
                .flatMap(folder -> view.tree().below(folder.path()).stream())
                .filter(entry -> !kept.contains(entry.path()))
                .distinct()
                .toList();
        Map<String, StoredItem.Deletion> byFolder = new HashMap<>();
        for (ContentEntry entry : obsolete) {
            StoredItem.Deletion deletion = byFolder.getOrDefault(
                    entry.folder(),
                    new StoredItem.Deletion(
                            author, Instant.now(), entry.key(), view.rights().grants(entry.path())));
            byFolder.put(entry.path(), deletion);
            change.replace(entry, entry.item().withDeletion(deletion));
        }
        return obsolete.size();
    }
}
