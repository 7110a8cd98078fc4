package io.lintel.content.item;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A document or folder as it is stored. The names of its components, and of the records in it, are the stored format.
 *
 * @param language the tag of the translation that stands in for missing ones; empty for a folder
 * @param grants a folder's own; null if it inherits them
 * @param formerPaths where it was before, so that viewers and links still find it
 */
public record Item(
        String path,
        String type,
        String language,
        Map<String, Translation> translations,
        @Nullable Grants grants,
        List<String> formerPaths,
        Instant created,
        @Nullable Deletion deletion) {
    public static final String FOLDER = "nt:folder";

    private static final int MAX_FORMER_PATHS = 20;

    /**
     * @param batch the key of what was deleted, which for the items of a folder is the folder's
     * @param grants those that held then, which may since have gone with their folder
     */
    public record Deletion(String author, Instant time, String batch, Grants grants) {}

    public Item {
        translations = Collections.unmodifiableMap(new TreeMap<>(translations));
        formerPaths = List.copyOf(formerPaths);
    }

    public static Item folder(String path, Instant now) {
        return new Item(path, FOLDER, "", Map.of(), null, List.of(), now, null);
    }

    public static Item document(String path, String type, String language, Edition first) {
        return new Item(
                path, type, language, Map.of(language, Translation.draft(first)), null, List.of(), first.time(), null);
    }

    public boolean holdsItems() {
        return type.equals(FOLDER);
    }

    public Translation original() {
        return requireNonNull(translations.get(language));
    }

    /** Whether readers see any translation now, or will. */
    public boolean reachesReaders(Instant now) {
        return translations.values().stream()
                .anyMatch(each ->
                        each.current(now).isPresent() || each.scheduled(now).isPresent());
    }

    public Item with(String tag, Translation translation) {
        Map<String, Translation> changed = new HashMap<>(translations);
        changed.put(tag, translation);
        return withTranslations(changed);
    }

    public Item withTranslations(Map<String, Translation> changed) {
        return new Item(path, type, language, changed, grants, formerPaths, created, deletion);
    }

    public Item unpublished() {
        Map<String, Translation> drafts = new HashMap<>();
        translations.forEach((tag, translation) -> drafts.put(tag, Translation.draft(translation.latest())));
        return withTranslations(drafts);
    }

    public Item withGrants(@Nullable Grants changed) {
        return new Item(path, type, language, translations, changed, formerPaths, created, deletion);
    }

    public Item withDeletion(@Nullable Deletion changed) {
        return new Item(path, type, language, translations, grants, formerPaths, created, changed);
    }

    public Item movedTo(String target) {
        List<String> former = Stream.concat(Stream.of(path), formerPaths.stream())
                .filter(each -> !each.equals(target))
                .distinct()
                .limit(MAX_FORMER_PATHS)
                .toList();
        return new Item(target, type, language, translations, grants, former, created, deletion);
    }
}
