package io.lintel.content.jcr;

import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Item;
import io.lintel.content.item.Rejection;
import io.lintel.content.library.Changes;
import io.lintel.content.library.Entry;
import io.lintel.content.library.Library;
import io.lintel.content.library.View;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** A file that has been read, and can be stored. */
public final class ContentImport {
    private final Library library;
    private final List<Item> items;
    private final List<String> warnings;

    public enum Mode {
        /** Adds what is missing. */
        INSERT,
        /** Also replaces what is there. */
        MERGE,
        /** Also deletes what the file's folders do not have. */
        OVERWRITE
    }

    public record Outcome(int added, int replaced, int deleted, List<String> warnings) {}

    ContentImport(Library library, List<Item> items, List<String> warnings) {
        this.library = library;
        this.items = items;
        this.warnings = warnings;
    }

    ContentImport only(Predicate<String> path) {
        return new ContentImport(
                library, items.stream().filter(item -> path.test(item.path())).toList(), warnings);
    }

    /** What it replaces stays in the history, and what it deletes goes to the trash. */
    public Outcome store(Changes changes, String author, Mode mode) {
        View view = library.view(null);

        int added = 0;
        int replaced = 0;
        for (Item item : items) {
            Entry there = changes.at(item.path()).orElse(null);
            boolean folderThere =
                    there != null ? there.item().holdsItems() : view.folders().exists(item.path());
            if (changes.isTaken(item.path()) && folderThere != item.holdsItems()) {
                throw Rejection.of(409, "taken", item.path());
            }
            if (there == null && !(folderThere && item.grants() == null)) {
                changes.add(item);
                added++;
            } else if (there != null && mode != Mode.INSERT && !isSame(there.item(), item, mode)) {
                changes.replace(there, item);
                replaced++;
            }
        }
        return new Outcome(added, replaced, mode == Mode.OVERWRITE ? deleteOthers(changes, view, author) : 0, warnings);
    }

    /** A merge never opens a folder up just because the file does not speak of permissions. */
    private static boolean isSame(Item there, Item offered, Mode mode) {
        if (offered.holdsItems()) {
            return Objects.equals(there.grants(), offered.grants()) || (mode == Mode.MERGE && offered.grants() == null);
        }
        return there.equals(offered);
    }

    private int deleteOthers(Changes changes, View view, String author) {
        Set<String> kept = new HashSet<>();
        for (Item item : items) {
            for (String path = item.path(); !path.isEmpty(); path = ContentPaths.parent(path)) {
                kept.add(path);
            }
        }
        List<Entry> leaving = items.stream()
                .filter(Item::holdsItems)
                .flatMap(folder -> view.tree().below(folder.path()).stream())
                .filter(entry -> !kept.contains(entry.path()))
                .distinct()
                .toList();
        Map<String, Item.Deletion> byFolder = new HashMap<>();
        for (Entry entry : leaving) {
            Item.Deletion deletion = byFolder.getOrDefault(
                    entry.folder(),
                    new Item.Deletion(
                            author, Instant.now(), entry.key(), view.rights().grants(entry.path())));
            byFolder.put(entry.path(), deletion);
            changes.replace(entry, entry.item().withDeletion(deletion));
        }
        return leaving.size();
    }
}
