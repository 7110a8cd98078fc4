package io.lintel.content.rest;

import io.lintel.api.site.PortalSite;
import io.lintel.api.web.Call;
import io.lintel.api.web.Route;
import io.lintel.api.web.RouteProvider;
import io.lintel.content.edit.Documents;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Rejection;
import io.lintel.content.library.Library;
import io.lintel.content.library.View;
import io.lintel.content.media.Uploads;
import io.lintel.content.page.Viewers;
import io.lintel.content.type.DocumentType;
import io.lintel.content.type.DocumentTypes;
import io.lintel.content.type.Field;
import io.lintel.content.type.ListTemplates;
import io.lintel.content.type.TypeTemplates;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.owasp.encoder.Encode;

/** What an editor chooses from: types, templates, languages, folders and pages. */
public final class CatalogRoutes implements RouteProvider {
    private final Library library;
    private final DocumentTypes types;
    private final TypeTemplates templates;
    private final ListTemplates lists;
    private final Uploads uploads;

    public record ContentField(
            String name, String label, String kind, boolean required, String initial, List<String> choices) {}

    /** @param dialog HTML in which an element with {@code data-field} is the place of that field's control */
    public record ContentType(
            String name,
            String label,
            boolean offered,
            boolean translatable,
            List<ContentField> fields,
            @Nullable String dialog) {}

    public record ContentChoice(String name, String label) {}

    public record ContentSite(String name, String label, String language) {}

    /** @param uploadLimit in bytes */
    public record ContentCatalog(
            List<ContentType> types,
            List<ContentChoice> listTemplates,
            List<ContentChoice> languages,
            List<ContentSite> sites,
            long uploadLimit) {}

    public record ContentFolders(List<ContentItem> items) {}

    /** @param detail whether it shows whichever document its URL names */
    public record ContentPage(String path, String title, String url, boolean detail) {}

    public record ContentPages(List<ContentPage> items) {}

    /** A dialog template's {@code form}. */
    public static final class Form {
        public String field(String name) {
            return "<div data-field=\"" + Encode.forHtmlAttribute(name) + "\"></div>";
        }
    }

    public CatalogRoutes(
            Library library, DocumentTypes types, TypeTemplates templates, ListTemplates lists, Uploads uploads) {
        this.library = library;
        this.types = types;
        this.templates = templates;
        this.lists = lists;
        this.uploads = uploads;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Calls.route(
                                "GET",
                                Calls.API + "/catalog",
                                "Gives the document types, list templates, languages and upload limit",
                                this::catalog)
                        .giving(200, ContentCatalog.class),
                Calls.route(
                                "GET",
                                Calls.API + "/types/{path*}",
                                "Gives the type of a document, also one that is no longer declared",
                                this::typeOf)
                        .giving(200, ContentType.class),
                Calls.route(
                                "GET",
                                Calls.API + "/folders",
                                "Lists every folder that the caller can use, each before those in it",
                                this::folders)
                        .giving(200, ContentFolders.class),
                Calls.route(
                                "GET",
                                Calls.API + "/pages/{site}",
                                "Lists the pages that a document can link to",
                                this::pages)
                        .giving(200, ContentPages.class));
    }

    private ContentCatalog catalog(Call call) {
        return new ContentCatalog(
                types.all().stream().map(type -> describe(call, type)).toList(),
                lists.offered().stream()
                        .map(template -> new ContentChoice(template.name(), template.label(call)))
                        .toList(),
                library.sites().languages().stream()
                        .map(language ->
                                new ContentChoice(language.toLanguageTag(), language.getDisplayName(call.language())))
                        .toList(),
                library.sites().names().stream()
                        .flatMap(name -> visible(call, name).stream())
                        .map(site -> new ContentSite(
                                site.name(),
                                site.label(call.language()),
                                site.language().toLanguageTag()))
                        .toList(),
                uploads.limit());
    }

    private ContentType typeOf(Call call) {
        return describe(
                call,
                types.of(Documents.writable(library.view(call.user()), Calls.path(call))
                        .item()));
    }

    private ContentType describe(Call call, DocumentType type) {
        return new ContentType(
                type.name(),
                templates.label(type.name(), call),
                templates.isOffered(type.name()) && !type.name().equals(DocumentType.FILE),
                type.isTranslatable(),
                type.fields().stream().map(field -> describe(call, field)).toList(),
                templates
                        .dialog(type.name())
                        .map(template -> dialog(call, template))
                        .orElse(null));
    }

    private static ContentField describe(Call call, Field field) {
        return new ContentField(
                field.name(),
                field.label(call),
                field.kind().code(),
                field.required(),
                field.initial(),
                field.choices());
    }

    /** A template that fails, such as one written for eXo's own classes, gives way to the generated form. */
    private @Nullable String dialog(Call call, String template) {
        try {
            return call.render(template, Map.of("form", new Form()));
        } catch (RuntimeException failure) {
            templates.noteFailure(template, failure);
            return null;
        }
    }

    private ContentFolders folders(Call call) {
        View view = library.view(call.user());
        return new ContentFolders(view.folders()
                .below(ContentPaths.ROOT)
                .filter(path -> !path.equals(ContentPaths.SITES) && view.shows(path))
                .map(path -> ContentItem.folder(view, path))
                .toList());
    }

    private ContentPages pages(Call call) {
        PortalSite site =
                visible(call, call.variable("site")).orElseThrow(() -> Rejection.notFound(call.variable("site")));
        return new ContentPages(site.pages().stream()
                .filter(page -> page.isVisibleTo(call.user()))
                .map(page -> new ContentPage(
                        page.path(),
                        page.title(call.language()),
                        page.url(null),
                        Viewers.of(page).showsAnyDocument(call.user())))
                .toList());
    }

    private Optional<PortalSite> visible(Call call, String site) {
        return library.sites().find(site).filter(found -> found.isVisibleTo(call.user()));
    }
}
