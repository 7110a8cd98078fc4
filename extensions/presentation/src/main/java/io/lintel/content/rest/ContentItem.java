package io.lintel.content.rest;

import io.lintel.api.web.Call;
import io.lintel.content.edit.Places;
import io.lintel.content.item.Attachment;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Edition;
import io.lintel.content.item.FileUrls;
import io.lintel.content.item.Grants;
import io.lintel.content.item.Item;
import io.lintel.content.item.Rejection;
import io.lintel.content.item.Translation;
import io.lintel.content.library.Entry;
import io.lintel.content.library.Library;
import io.lintel.content.library.Shown;
import io.lintel.content.library.Texts;
import io.lintel.content.library.View;
import java.time.Instant;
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
        @Nullable String mediaFolder) {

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
            @Nullable Instant until) {}

    public record ContentFile(String url, long size, String mediaType, boolean image) {}

    static ContentItem folder(View view, String path) {
        boolean writes = view.rights().mayWrite(path);
        Optional<Entry> stored = view.tree().at(path);
        return new ContentItem(
                path,
                ContentPaths.name(path),
                Item.FOLDER,
                ContentPaths.name(path),
                view.rights().in(path).code(),
                writes ? stored.map(Entry::revision).orElse(0L) : null,
                null,
                null,
                null,
                writes ? view.rights().grants(path) : null,
                writes ? stored.map(entry -> entry.item().grants()).isEmpty() : null,
                view.folders().isStandard(path),
                writes ? Places.forMedia(view, path) : null);
    }

    /** @param texts null leaves the long fields out */
    static ContentItem document(View view, Entry entry, Locale language, @Nullable Texts texts) {
        boolean writes = view.rights().mayWrite(entry.folder());
        Shown shown = (writes ? view.draft(entry, language) : view.read(entry, language))
                .orElseThrow(() -> Rejection.notFound(entry.path()));
        Map<String, ContentTranslation> translations = new TreeMap<>();
        entry.item().translations().forEach((tag, translation) -> {
            if (writes) {
                translations.put(tag, forEditors(translation, view.tree().time(), texts));
            } else {
                view.tree()
                        .published(entry, tag)
                        .ifPresent(live -> translations.put(
                                tag,
                                new ContentTranslation(
                                        "published",
                                        fields(live.edition(), texts),
                                        null,
                                        live.edition().time(),
                                        live.date(),
                                        null,
                                        null)));
            }
        });
        Attachment file = shown.edition().file();
        return new ContentItem(
                entry.path(),
                entry.name(),
                entry.item().type(),
                shown.title(),
                view.rights().in(entry.folder()).code(),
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
                writes ? Places.forMedia(view, entry.folder()) : null);
    }

    /** The answer to a request for one item, with its {@code ETag}. */
    static ContentItem send(Call call, Library library, String wanted) {
        View view = library.view(call.user());
        String path = view.tree().follow(wanted);
        ContentItem item = view.folders().exists(path) && view.shows(path)
                ? folder(view, path)
                : document(
                        view,
                        view.readOrDraft(wanted, call.language())
                                .orElseThrow(() -> Rejection.notFound(wanted))
                                .entry(),
                        call.language(),
                        library.texts());
        if (item.revision != null) {
            call.setHeader("ETag", "\"" + item.revision + "\"");
        }
        return item;
    }

    private static ContentTranslation forEditors(Translation translation, Instant now, @Nullable Texts texts) {
        Edition latest = translation.latest();
        return new ContentTranslation(
                translation.status(now).code(),
                fields(latest, texts),
                latest.author(),
                latest.time(),
                translation.current(now).map(Translation.Release::from).orElse(null),
                translation.scheduled(now).map(Translation.Release::from).orElse(null),
                translation
                        .scheduled(now)
                        .or(() -> translation.current(now))
                        .map(Translation.Release::until)
                        .orElse(null));
    }

    private static Map<String, String> fields(Edition edition, @Nullable Texts texts) {
        Map<String, String> fields = new TreeMap<>();
        edition.values()
                .forEach((name, value) -> Optional.ofNullable(texts != null ? texts.of(value) : value.text())
                        .ifPresent(text -> fields.put(name, text)));
        return fields;
    }
}
