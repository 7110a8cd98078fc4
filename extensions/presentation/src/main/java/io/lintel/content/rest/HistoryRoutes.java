package io.lintel.content.rest;

import io.lintel.api.store.DocumentStore;
import io.lintel.api.web.Call;
import io.lintel.api.web.Route;
import io.lintel.api.web.RouteProvider;
import io.lintel.content.edit.Comparison;
import io.lintel.content.edit.Documents;
import io.lintel.content.item.Attachment;
import io.lintel.content.item.Edition;
import io.lintel.content.item.Item;
import io.lintel.content.item.Rejection;
import io.lintel.content.item.Translation;
import io.lintel.content.library.Entry;
import io.lintel.content.library.Library;
import io.lintel.content.library.Texts;
import io.lintel.content.type.DocumentTypes;
import io.lintel.content.type.Field;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A document's versions, for those who may write it. */
public final class HistoryRoutes implements RouteProvider {
    private static final String HISTORY = Calls.API + "/history/{path*}";

    private final Library library;
    private final DocumentTypes types;

    /** @param language null if it concerns the whole document */
    public record ContentEvent(String action, @Nullable String language) {}

    public record ContentVersion(long revision, String author, Instant time, List<ContentEvent> events) {}

    public record ContentHistory(List<ContentVersion> items, int total, int offset, int limit) {}

    public record ContentRevert(
            @Nullable Long revision, @Nullable String language) {}

    public record FieldComparison(String field, String label, List<Comparison.Passage> passages) {}

    /** Only the fields that differ. */
    public record ContentComparison(List<FieldComparison> fields) {}

    public HistoryRoutes(Library library, DocumentTypes types) {
        this.library = library;
        this.types = types;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Calls.route("GET", HISTORY, "Lists a document's versions, newest first", this::history)
                        .withParameters("offset", "limit")
                        .giving(200, ContentHistory.class),
                Calls.route("POST", HISTORY, "Makes an earlier version the draft", this::revert)
                        .taking(ContentRevert.class)
                        .giving(200, ContentItem.class),
                Calls.route(
                                "GET",
                                Calls.API + "/comparison/{path*}",
                                "Compares two versions, word by word",
                                this::compare)
                        .withParameters("from", "to", "language")
                        .giving(200, ContentComparison.class));
    }

    private ContentHistory history(Call call) {
        List<ContentVersion> versions = new ArrayList<>();
        Item before = null;
        for (DocumentStore.Version<Item> version : library.history(entry(call))) {
            versions.add(new ContentVersion(
                    version.revision(), version.author(), version.time(), events(before, version.value())));
            before = version.value();
        }
        Collections.reverse(versions);
        Calls.Slice<ContentVersion> slice = Calls.slice(call, versions, version -> version);
        return new ContentHistory(slice.items(), slice.total(), slice.offset(), slice.limit());
    }

    private static List<ContentEvent> events(@Nullable Item before, Item after) {
        List<ContentEvent> events = new ArrayList<>();
        if (before != null && !Objects.equals(before.deletion(), after.deletion())) {
            events.add(new ContentEvent(after.deletion() == null ? "restored" : "deleted", null));
        } else if (before != null && !before.path().equals(after.path())) {
            events.add(new ContentEvent("moved", null));
        }
        Map<String, Translation> old = before == null ? Map.of() : before.translations();
        old.keySet().stream()
                .filter(tag -> !after.translations().containsKey(tag))
                .forEach(tag -> events.add(new ContentEvent("removed", tag)));
        after.translations().forEach((tag, now) -> {
            Translation was = old.getOrDefault(tag, Translation.draft(now.latest()));
            if (!old.containsKey(tag) || !was.latest().equals(now.latest())) {
                events.add(new ContentEvent(old.containsKey(tag) ? "edited" : "created", tag));
            }
            if (!Objects.equals(was.live(), now.live()) || !Objects.equals(was.next(), now.next())) {
                events.add(new ContentEvent(
                        now.next() != null ? "scheduled" : now.live() != null ? "published" : "unpublished", tag));
            }
        });
        return events;
    }

    private ContentItem revert(Call call) throws IOException {
        ContentRevert given = call.json(ContentRevert.class);
        Entry entry = new Documents(library, types, Calls.user(call))
                .revert(Calls.target(call), given.language, Calls.required(given.revision, "revision"));
        return ContentItem.send(call, library, entry.path());
    }

    private ContentComparison compare(Call call) {
        Entry entry = entry(call);
        String language = call.parameter("language").orElse(entry.item().language());
        List<DocumentStore.Version<Item>> history = library.history(entry);
        long from = Calls.number(call, "from").orElseThrow(() -> Rejection.invalid("from", "required"));
        long to = Calls.number(call, "to").map(Integer::longValue).orElse(entry.revision());
        Edition before = Documents.editionAt(history, from, language)
                .orElseThrow(() -> Rejection.invalid("from", "no-version", from));
        Edition after =
                Documents.editionAt(history, to, language).orElseThrow(() -> Rejection.invalid("to", "no-version", to));
        List<FieldComparison> fields = new ArrayList<>();
        for (Field field : types.of(entry.item()).fields()) {
            if (!Objects.equals(
                    before.values().get(field.name()), after.values().get(field.name()))) {
                fields.add(new FieldComparison(field.name(), field.label(call), passages(before, after, field.name())));
            }
        }
        if (!Objects.equals(before.file(), after.file())) {
            fields.add(new FieldComparison(
                    "file",
                    call.text("content.type.nt_file").orElse("file"),
                    List.of(
                            new Comparison.Passage("removed", facts(before)),
                            new Comparison.Passage("added", facts(after)))));
        }
        return new ContentComparison(fields);
    }

    /** The words, or if only their formatting differs, the markup. */
    private List<Comparison.Passage> passages(Edition before, Edition after, String field) {
        Texts texts = library.texts();
        String old = texts.words(before, field);
        String fresh = texts.words(after, field);
        return old.equals(fresh)
                ? Comparison.of(texts.of(before, field), texts.of(after, field))
                : Comparison.of(old, fresh);
    }

    private static String facts(Edition edition) {
        Attachment file = edition.file();
        return file == null ? "" : file.mediaType() + ", " + file.size() + " B";
    }

    private Entry entry(Call call) {
        return Documents.writable(library.view(call.user()), Calls.path(call));
    }
}
