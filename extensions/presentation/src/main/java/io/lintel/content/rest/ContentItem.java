package io.lintel.content.rest;

import io.lintel.content.edit.ItemPathValidator;
import io.lintel.content.item.AttachedFile;
import io.lintel.content.item.ContentException;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.DocumentEdition;
import io.lintel.content.item.DocumentTranslation;
import io.lintel.content.item.FileUrls;
import io.lintel.content.item.Grants;
import io.lintel.content.item.ShippedValues;
import io.lintel.content.item.StoredItem;
import io.lintel.content.library.ContentEntry;
import io.lintel.content.library.FieldValueStore;
import io.lintel.content.library.UserContentView;
import io.lintel.content.library.VisibleEdition;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A document or folder in the API. Those who may only read get what is published, and nothing about its drafts.
 *
 * @param may {@code read}, {@code write}, {@code publish} or {@code manage}; each includes those before it
 * @param permissions a folder's, for those who may write; {@code inherited} says whether they are its own
 * @param mediaFolder where the pictures of its documents belong
 * @param withheldFiles only in the answer to publishing: the paths of the files that it names and readers will not get
 */
public record ContentItem(
        String path,
        String name,
        String type,
        String title,
        String may,
        @Nullable Long revision,
        @Nullable String language,
        @Nullable Map<String, ContentTranslation> translations,
        @Nullable ContentFile file,
        @Nullable Grants permissions,
        @Nullable Boolean inherited,
        @Nullable Boolean standard,
        @Nullable String mediaFolder,
        @Nullable List<String> withheldFiles) {

    /**
     * @param fields in a list of items, only the short ones
     * @param published the date that readers are shown, while they see it
     */
    public record ContentTranslation(
            String status,
            Map<String, String> fields,
            @Nullable String author,
            Instant time,
            @Nullable Instant published,
            @Nullable Instant scheduled,
            @Nullable Instant until,
            DocumentTranslation.@Nullable Review review) {}

    public record ContentFile(String url, long size, String mediaType, boolean image) {}

    static ContentItem folder(UserContentView view, String path) {
        boolean writes = view.rights().mayWrite(path);
        Optional<ContentEntry> stored = view.tree().at(path);
        return new ContentItem(
                path,
                ContentPaths.name(path),
                StoredItem.FOLDER,
                ContentPaths.name(path),
                view.rights().levelIn(path).code(),
                writes ? stored.map(ContentEntry::revision).orElse(0L) : null,
                null,
                null,
                null,
                writes ? view.rights().grants(path) : null,
                writes ? stored.map(entry -> entry.item().grants()).isEmpty() : null,
                view.folders().isStandard(path),
                writes ? ItemPathValidator.mediaFolderFor(view, path) : null,
                null);
    }

    /** @param fieldValues null leaves the long fields out */
    static ContentItem document(
            UserContentView view, ContentEntry entry, Locale language, @Nullable FieldValueStore fieldValues) {
        boolean writes = view.rights().mayWrite(entry.folder());
        VisibleEdition shown = (writes ? view.draft(entry, language) : view.read(entry, language))
                .orElseThrow(() -> ContentException.notFound(entry.path()));
        Map<String, ContentTranslation> translations = new TreeMap<>();
        entry.item().translations().forEach((tag, translation) -> {
            if (writes) {
                translations.put(tag, forEditors(translation, view.tree().time(), fieldValues));
            } else {
                view.tree()
                        .published(entry, tag)
                        .ifPresent(live -> translations.put(
                                tag,
                                new ContentTranslation(
                                        "published",
                                        fields(live.edition(), fieldValues),
                                        null,
                                        live.edition().time(),
                                        live.date(),
                                        null,
                                        null,
                                        null)));
            }
        });
        AttachedFile file = shown.edition().file();
        return new ContentItem(
                entry.path(),
                entry.name(),
                entry.item().type(),
                shown.title(),
                view.rights().levelIn(entry.folder()).code(),
                writes ? entry.revision() : null,
                writes ? entry.item().language() : shown.language(),
                translations,
                file == null
                        ? null
                        : new ContentFile(
                                FileUrls.of(entry.path()), file.size(), file.mediaType(), file.showsAsImage()),
                null,
                null,
                null,
                writes ? ItemPathValidator.mediaFolderFor(view, entry.folder()) : null,
                null);
    }

    ContentItem withWithheldFiles(List<String> paths) {
        return new ContentItem(
                path,
                name,
                type,
                title,
                may,
                revision,
                language,
                translations,
                file,
                permissions,
                inherited,
                standard,
                mediaFolder,
                paths);
    }

    private static ContentTranslation forEditors(
            DocumentTranslation translation, Instant now, @Nullable FieldValueStore fieldValues) {
        DocumentEdition latest = translation.latest();
        return new ContentTranslation(
                translation.status(now).code(),
                fields(latest, fieldValues),
                latest.author(),
                latest.time(),
                translation.current(now).map(DocumentTranslation.Release::from).orElse(null),
                translation
                        .scheduled(now)
                        .map(DocumentTranslation.Release::from)
                        .orElse(null),
                translation
                        .scheduled(now)
                        .or(() -> translation.current(now))
                        .map(DocumentTranslation.Release::until)
                        .orElse(null),
                translation.review());
    }

    private static Map<String, String> fields(DocumentEdition edition, @Nullable FieldValueStore fieldValues) {
        Map<String, String> fields = new TreeMap<>();
        edition.values()
                .forEach(
                        (name, value) -> Optional.ofNullable(fieldValues != null ? fieldValues.of(value) : value.text())
                                .filter(text -> !ShippedValues.includes(name))
                                .ifPresent(text -> fields.put(name, text)));
        return fields;
    }
}
