package io.lintel.content.rest;

import io.lintel.api.site.PortalSite;
import io.lintel.api.web.Call;
import io.lintel.api.web.Route;
import io.lintel.api.web.RouteProvider;
import io.lintel.content.edit.Arranging;
import io.lintel.content.edit.Documents;
import io.lintel.content.edit.Publishing;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Item;
import io.lintel.content.item.Rejection;
import io.lintel.content.library.Entry;
import io.lintel.content.library.Library;
import io.lintel.content.library.Shown;
import io.lintel.content.library.View;
import io.lintel.content.type.DocumentTypes;
import java.io.IOException;
import java.text.Collator;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads, writes and publishes documents. */
public final class ItemRoutes implements RouteProvider {
    private static final String ITEM = Calls.API + "/items/{path*}";
    private static final String PUBLICATION = Calls.API + "/publication/{path*}";

    private final Library library;
    private final DocumentTypes types;

    /**
     * @param name made from the title if it is omitted
     * @param language the site's if it is omitted
     */
    public record NewContent(
            @Nullable String type,
            @Nullable String name,
            @Nullable String language,
            @Nullable Map<String, String> fields) {}

    public record ContentDraft(
            @Nullable String language, @Nullable Map<String, String> fields) {}

    public record ContentRelease(
            @Nullable String language,
            @Nullable Instant from,
            @Nullable Instant until) {}

    public record ContentItems(List<ContentItem> items, int total, int offset, int limit) {}

    public ItemRoutes(Library library, DocumentTypes types) {
        this.library = library;
        this.types = types;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Calls.route(
                                "GET",
                                ITEM,
                                "Reads a document or folder",
                                call -> ContentItem.send(call, library, Calls.path(call)))
                        .openToVisitors()
                        .giving(200, ContentItem.class),
                Calls.route("POST", ITEM, "Adds a folder, or a document as a draft, to this folder", this::create)
                        .taking(NewContent.class)
                        .giving(201, ContentItem.class),
                Calls.route("PUT", ITEM, "Saves the draft of one translation", this::save)
                        .taking(ContentDraft.class)
                        .giving(200, ContentItem.class),
                Calls.route(
                                "DELETE",
                                ITEM,
                                "Moves it to the trash, or with language removes one translation",
                                this::delete)
                        .withParameters("language"),
                Calls.route(
                                "GET",
                                Calls.API + "/children/{path*}",
                                "Lists a folder, or with q what matches at any depth",
                                this::children)
                        .openToVisitors()
                        .withParameters("q", "offset", "limit")
                        .giving(200, ContentItems.class),
                Calls.route("PUT", PUBLICATION, "Publishes or schedules the draft", this::publish)
                        .taking(ContentRelease.class)
                        .giving(200, ContentItem.class),
                Calls.route("DELETE", PUBLICATION, "Unpublishes one translation, or all", this::unpublish)
                        .withParameters("language")
                        .giving(200, ContentItem.class));
    }

    static String languageOf(Library library, String folder) {
        List<Locale> known = library.sites().languages();
        return ContentPaths.siteOf(folder)
                .flatMap(library.sites()::find)
                .map(PortalSite::language)
                .filter(known::contains)
                .orElse(known.get(0))
                .toLanguageTag();
    }

    private ContentItem create(Call call) throws IOException {
        NewContent given = call.json(NewContent.class);
        String folder = Calls.destination(call, library);
        String type = Calls.required(given.type, "type");
        Entry made = type.equals(Item.FOLDER)
                ? new Arranging(library, Calls.user(call)).createFolder(folder, Calls.required(given.name, "name"))
                : documents(call)
                        .create(
                                folder,
                                given.name,
                                type,
                                given.language != null ? given.language : languageOf(library, folder),
                                given.fields == null ? Map.of() : given.fields);
        call.setHeader("Location", Calls.API + "/items" + ContentPaths.encode(made.path()));
        return ContentItem.send(call, library, made.path());
    }

    private ContentItem save(Call call) throws IOException {
        ContentDraft given = call.json(ContentDraft.class);
        return ContentItem.send(
                call,
                library,
                documents(call)
                        .save(Calls.exactTarget(call), given.language, Calls.required(given.fields, "fields"))
                        .path());
    }

    private @Nullable Object delete(Call call) {
        call.parameter("language")
                .ifPresentOrElse(
                        language -> documents(call).removeTranslation(Calls.target(call), language),
                        () -> new Arranging(library, Calls.user(call)).delete(Calls.target(call)));
        return null;
    }

    private ContentItem publish(Call call) throws IOException {
        ContentRelease given = call.json(ContentRelease.class);
        return ContentItem.send(
                call,
                library,
                new Publishing(library, types, Calls.user(call))
                        .publish(Calls.target(call), given.language, given.from, given.until)
                        .path());
    }

    private ContentItem unpublish(Call call) {
        return ContentItem.send(
                call,
                library,
                new Publishing(library, types, Calls.user(call))
                        .unpublish(
                                Calls.target(call), call.parameter("language").orElse(null))
                        .path());
    }

    /** Folders come first, and then documents by title. */
    private ContentItems children(Call call) {
        View view = library.view(call.user());
        String folder = view.tree().follow(Calls.path(call));
        if (!view.folders().exists(folder)
                || !(view.shows(folder) || view.folders().below(folder).anyMatch(view.rights()::mayWrite))) {
            throw Rejection.notFound(Calls.path(call));
        }
        Locale language = call.language();
        String query = call.parameter("q").orElse("").strip().toLowerCase(language);
        Stream<Supplier<ContentItem>> folders = (query.isEmpty()
                        ? view.folders().in(folder).stream()
                        : view.folders().below(folder))
                .filter(path -> ContentPaths.name(path).toLowerCase(language).contains(query) && view.shows(path))
                .map(path -> () -> ContentItem.folder(view, path));
        Stream<Supplier<ContentItem>> documents = (query.isEmpty()
                        ? view.tree().documentsIn(folder)
                        : view.tree().below(folder))
                .stream()
                        .filter(entry -> !entry.item().holdsItems())
                        .flatMap(entry -> view.draft(entry, language).or(() -> view.read(entry, language)).stream())
                        .filter(shown -> (shown.title() + "\n" + shown.entry().name())
                                .toLowerCase(language)
                                .contains(query))
                        .sorted(Comparator.comparing(Shown::title, Collator.getInstance(language)))
                        .map(shown -> () -> ContentItem.document(view, shown.entry(), language, null));
        Calls.Slice<ContentItem> slice =
                Calls.slice(call, Stream.concat(folders, documents).toList(), Supplier::get);
        return new ContentItems(slice.items(), slice.total(), slice.offset(), slice.limit());
    }

    private Documents documents(Call call) {
        return new Documents(library, types, Calls.user(call));
    }
}
