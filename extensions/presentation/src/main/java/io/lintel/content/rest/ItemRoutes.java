package io.lintel.content.rest;

import io.lintel.api.identity.UserStore;
import io.lintel.api.site.PortalSite;
import io.lintel.api.site.Sites;
import io.lintel.api.web.Call;
import io.lintel.api.web.Route;
import io.lintel.api.web.RouteProvider;
import io.lintel.content.edit.DocumentPublisher;
import io.lintel.content.edit.DraftEditor;
import io.lintel.content.edit.FieldInput;
import io.lintel.content.edit.FolderEditor;
import io.lintel.content.edit.LinkedFiles;
import io.lintel.content.item.ContentException;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.StoredItem;
import io.lintel.content.library.ContentEntry;
import io.lintel.content.library.ContentLibrary;
import io.lintel.content.library.FieldValueStore;
import io.lintel.content.library.UserContentView;
import io.lintel.content.library.VisibleEdition;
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
    private static final String ITEM = RouteSupport.API + "/items/{path*}";
    private static final String PUBLICATION = RouteSupport.API + "/publication/{path*}";

    private final ContentLibrary library;
    private final ItemResponder responder;
    private final FieldValueStore fieldValues;
    private final Sites sites;
    private final DocumentTypes types;
    private final LinkedFiles linkedFiles;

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

    public ItemRoutes(
            ContentLibrary library, FieldValueStore fieldValues, Sites sites, DocumentTypes types, UserStore users) {
        this.library = library;
        this.responder = new ItemResponder(library, fieldValues);
        this.fieldValues = fieldValues;
        this.sites = sites;
        this.types = types;
        this.linkedFiles = new LinkedFiles(library, fieldValues, types, users);
    }

    @Override
    public List<Route> routes() {
        return List.of(
                RouteSupport.route(
                                "GET",
                                ITEM,
                                "Reads a document or folder",
                                call -> responder.send(call, RouteSupport.path(call)))
                        .openToVisitors()
                        .giving(200, ContentItem.class),
                RouteSupport.route(
                                "POST", ITEM, "Adds a folder, or a document as a draft, to this folder", this::create)
                        .taking(NewContent.class)
                        .giving(201, ContentItem.class),
                RouteSupport.route("PUT", ITEM, "Saves the draft of one translation", this::save)
                        .taking(ContentDraft.class)
                        .giving(200, ContentItem.class),
                RouteSupport.route(
                                "DELETE",
                                ITEM,
                                "Moves it to the trash, or with language removes one translation",
                                this::delete)
                        .withParameters("language"),
                RouteSupport.route(
                                "GET",
                                RouteSupport.API + "/children/{path*}",
                                "Lists a folder, or with q what matches at any depth",
                                this::children)
                        .openToVisitors()
                        .withParameters("q", "offset", "limit")
                        .giving(200, ContentItems.class),
                RouteSupport.route("PUT", PUBLICATION, "Publishes or schedules the draft", this::publish)
                        .taking(ContentRelease.class)
                        .giving(200, ContentItem.class),
                RouteSupport.route("DELETE", PUBLICATION, "Unpublishes one translation, or all", this::unpublish)
                        .withParameters("language")
                        .giving(200, ContentItem.class));
    }

    static String languageOf(Sites sites, String folder) {
        List<Locale> known = sites.languages();
        return ContentPaths.siteOf(folder)
                .flatMap(sites::find)
                .map(PortalSite::language)
                .filter(known::contains)
                .orElse(known.get(0))
                .toLanguageTag();
    }

    private ContentItem create(Call call) throws IOException {
        NewContent given = call.json(NewContent.class);
        String folder = RouteSupport.destination(call, library);
        String type = RouteSupport.required(given.type, "type");
        ContentEntry created = type.equals(StoredItem.FOLDER)
                ? new FolderEditor(library, RouteSupport.user(call))
                        .createFolder(folder, RouteSupport.required(given.name, "name"))
                : draftEditor(call)
                        .create(
                                folder,
                                given.name,
                                type,
                                given.language != null ? given.language : languageOf(sites, folder),
                                given.fields == null ? Map.of() : given.fields);
        reportRemovals(call, created, given.fields);
        call.setHeader("Location", RouteSupport.API + "/items" + ContentPaths.encode(created.path()));
        return responder.send(call, created.path());
    }

    private ContentItem save(Call call) throws IOException {
        ContentDraft given = call.json(ContentDraft.class);
        ContentEntry saved = draftEditor(call)
                .save(RouteSupport.exactTarget(call), given.language, RouteSupport.required(given.fields, "fields"));
        reportRemovals(call, saved, given.fields);
        return responder.send(call, saved.path());
    }

    private void reportRemovals(Call call, ContentEntry stored, @Nullable Map<String, String> fields) {
        List<String> removed = fields == null || stored.item().holdsItems()
                ? List.of()
                : FieldInput.removedFrom(types.of(stored.item()), fields);
        if (!removed.isEmpty()) {
            call.setHeader("Lintel-Removed", String.join(", ", removed));
        }
    }

    private @Nullable Object delete(Call call) {
        call.parameter("language")
                .ifPresentOrElse(
                        language -> draftEditor(call).removeTranslation(RouteSupport.target(call), language),
                        () -> new FolderEditor(library, RouteSupport.user(call)).delete(RouteSupport.target(call)));
        return null;
    }

    private ContentItem publish(Call call) throws IOException {
        ContentRelease given = call.json(ContentRelease.class);
        var publisher = new DocumentPublisher(library, linkedFiles, RouteSupport.user(call));
        ContentEntry published = publisher.publish(RouteSupport.target(call), given.language, given.from, given.until);
        return responder
                .send(call, published.path())
                .withWithheldFiles(publisher.withheldFiles(published, given.language, given.from));
    }

    private ContentItem unpublish(Call call) {
        return responder.send(
                call,
                new DocumentPublisher(library, linkedFiles, RouteSupport.user(call))
                        .unpublish(
                                RouteSupport.target(call),
                                call.parameter("language").orElse(null))
                        .path());
    }

    /** Folders come first, and then documents by title. */
    private ContentItems children(Call call) {
        UserContentView view = library.view(call.user());
        String folder = view.tree().currentPath(RouteSupport.path(call));
        if (!view.folders().exists(folder)
                || !(view.isFolderVisible(folder)
                        || view.folders().below(folder).anyMatch(view.rights()::mayWrite))) {
            throw ContentException.notFound(RouteSupport.path(call));
        }
        Locale language = call.language();
        String query = call.parameter("q").orElse("").strip().toLowerCase(language);
        Stream<Supplier<ContentItem>> folders = (query.isEmpty()
                        ? view.folders().subfolders(folder).stream()
                        : view.folders().below(folder))
                .filter(path ->
                        ContentPaths.name(path).toLowerCase(language).contains(query) && view.isFolderVisible(path))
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
                        .sorted(Comparator.comparing(VisibleEdition::title, Collator.getInstance(language)))
                        .map(shown -> () -> ContentItem.document(view, shown.entry(), language, null));
        RouteSupport.Slice<ContentItem> slice =
                RouteSupport.slice(call, Stream.concat(folders, documents).toList(), Supplier::get);
        return new ContentItems(slice.items(), slice.total(), slice.offset(), slice.limit());
    }

    private DraftEditor draftEditor(Call call) {
        return new DraftEditor(library, fieldValues, sites, types, RouteSupport.user(call));
    }
}
