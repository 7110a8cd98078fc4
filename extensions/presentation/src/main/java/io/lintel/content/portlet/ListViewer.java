package io.lintel.content.portlet;

import io.lintel.api.component.Components;
import io.lintel.api.web.PageVisit;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.library.Folders;
import io.lintel.content.library.Shown;
import io.lintel.content.page.Addresses;
import io.lintel.content.page.ListSettings;
import io.lintel.content.page.Listing;
import io.lintel.content.page.Preferences;
import io.lintel.content.page.Viewers;
import io.lintel.content.type.Labels;
import io.lintel.content.type.ListTemplates;
import io.lintel.content.view.Feed;
import io.lintel.content.view.Pager;
import io.lintel.content.view.Scene;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import javax.portlet.PortletException;
import javax.portlet.PortletRequest;
import javax.portlet.PortletURL;
import javax.portlet.ResourceRequest;
import javax.portlet.ResourceResponse;
import javax.portlet.ResourceURL;
import org.owasp.encoder.Encode;

/** Lists a folder's published documents, or shows the one of them that the URL names. */
public final class ListViewer extends ViewerPortlet {
    private static final String PAGE = "page";

    /** A subfolder, for templates. */
    public record FolderLink(String title, String url, boolean current) {}

    @Override
    Set<String> settable() {
        return Set.of(
                "folderPath",
                "mode",
                "header",
                "formViewTemplatePath",
                "itemsPerPage",
                "orderBy",
                "orderType",
                "basePath",
                "showHeader",
                "showTitle",
                "showThumbnailsView",
                "showDateCreated",
                "showSummary",
                "showLink",
                "showReadmore",
                "showRssLink");
    }

    @Override
    void draw(Drawing drawing) throws IOException, PortletException {
        Scene scene = drawing.scene();
        ListSettings settings = settings(drawing.request());
        List<String> subpath = scene.visit().subpath();
        // A detail viewer on the same page shows the document by itself.
        Optional<Shown> named = subpath.isEmpty() || hasDetailViewer(scene)
                ? Optional.empty()
                : scene.addresses().inList(settings, subpath).flatMap(drawing::edition);
        drawing.write("<div class=\"ContentViewer\">");
        if (named.isPresent()) {
            drawDocument(drawing, settings, named.get());
        } else {
            drawList(drawing, settings);
        }
        drawing.write("</div>");
    }

    private static boolean hasDetailViewer(Scene scene) {
        return Viewers.of(scene.visit().page()).singles().stream()
                .anyMatch(single -> single.settings().contextual());
    }

    private static void drawDocument(Drawing drawing, ListSettings settings, Shown shown) throws IOException {
        PageVisit visit = drawing.scene().visit();
        var bar = new EditorBar(drawing);
        bar.offerEditing(shown);
        bar.draw();
        drawing.own(
                "back",
                Map.of(
                        "url",
                        visit.page().url(visit.languageInUrl()),
                        "label",
                        Encode.forHtml(title(drawing.scene(), settings))));
        drawing.document(shown, true, settings.show().date(), 1);
    }

    private static void drawList(Drawing drawing, ListSettings settings) throws IOException, PortletException {
        Scene scene = drawing.scene();
        Optional<String> folder = folder(scene, settings);
        List<Shown> all =
                Listing.of(scene.view(), settings, folder, scene.visit().language());
        ListTemplates.Template template =
                drawing.components().find(ListTemplates.class).orElseThrow().find(settings.template());
        List<FolderLink> folders = template.name().equals("Folders") ? folders(scene, settings) : List.of();
        boolean empty = all.isEmpty() && folders.isEmpty();
        if (scene.visit().user() != null
                && (settings.show().quickEdit()
                        || drawing.request().getPortletMode().equals(EditorBar.CONFIG))) {
            drawBar(drawing, settings, template, empty);
        }
        if (empty) {
            return;
        }
        Pager pager = Pager.of(
                drawing.request().getParameter(PAGE),
                all.size(),
                settings.pageSize(),
                number -> pageUrl(drawing, settings, number));
        Function<Shown, Optional<String>> urls = urls(scene, settings);
        String header =
                settings.show().header() ? Encode.forHtml(Labels.resolve(scene.visit(), settings.header())) : "";
        String feed = settings.show().feed() && !all.isEmpty() ? feedUrl(drawing, settings) : "";
        if (!header.isEmpty() || !feed.isEmpty()) {
            drawing.own(
                    "list-header", Map.of("header", header, "heading", "h" + settings.headingLevel(), "feed", feed));
        }
        drawing.firstOf(
                List.of(template.path(), ListTemplates.fallback()),
                Map.of(
                        "documents",
                        pager.slice(all).stream()
                                .map(shown -> drawing.view(shown, () -> urls.apply(shown)))
                                .toList(),
                        "folders",
                        folders,
                        "show",
                        settings.show(),
                        "header",
                        header,
                        "heading",
                        "h" + (settings.headingLevel() + (header.isEmpty() ? 0 : 1))));
        if (pager.last() > 1 && settings.show().pager()) {
            drawing.own("pager", Map.of("pager", pager, "label", Encode.forHtml(title(scene, settings))));
        }
    }

    private static Optional<String> folder(Scene scene, ListSettings settings) {
        return chosenFolder(scene, settings)
                .map(ContentPaths::normal)
                .map(scene.view().tree()::follow)
                .or(() -> settings.folder(scene.view().tree()));
    }

    private static Optional<String> chosenFolder(Scene scene, ListSettings settings) {
        return Optional.ofNullable(settings.folderParameter()).flatMap(scene.visit()::parameter);
    }

    /** The portal's URLs keep only the windows' state, so the chosen folder is added. */
    private static String withFolder(String url, Scene scene, ListSettings settings) {
        return chosenFolder(scene, settings)
                .map(folder -> url + (url.contains("?") ? "&amp;" : "?")
                        + ContentPaths.encode(String.valueOf(settings.folderParameter())) + "="
                        + ContentPaths.encode(folder))
                .orElse(url);
    }

    private static String pageUrl(Drawing drawing, ListSettings settings, int number) {
        PortletURL url = drawing.response().createRenderURL();
        if (number > 1) {
            url.setParameter(PAGE, String.valueOf(number));
        }
        return withFolder(Urls.html(url), drawing.scene(), settings);
    }

    private static String feedUrl(Drawing drawing, ListSettings settings) {
        ResourceURL resource = drawing.response().createResourceURL();
        resource.setResourceID("feed");
        resource.setCacheability(ResourceURL.FULL);
        String url = withFolder(Urls.html(resource), drawing.scene(), settings);
        drawing.scene()
                .visit()
                .addToHead("<link rel=\"alternate\" type=\"" + Feed.MEDIA_TYPE + "\" title=\""
                        + Encode.forHtmlAttribute(title(drawing.scene(), settings)) + "\" href=\"" + url + "\">\n");
        return url;
    }

    private static Function<Shown, Optional<String>> urls(Scene scene, ListSettings settings) {
        if (!settings.linksToDocuments()) {
            return shown -> Optional.empty();
        }
        Addresses addresses = scene.addresses();
        Viewers own = Viewers.of(scene.visit().page());
        return shown -> addresses.fromList(shown.entry(), settings, own);
    }

    /** Each leads to the {@code basePath}, where a list that follows {@code folder-id} shows it. */
    private static List<FolderLink> folders(Scene scene, ListSettings settings) {
        PageVisit visit = scene.visit();
        String page = scene.addresses()
                .node(settings.basePath())
                .orElseGet(() -> visit.page().url(visit.languageInUrl()));
        return settings.folder(scene.view().tree()).stream()
                .flatMap(folder -> scene.view().folders().in(folder).stream())
                .filter(folder -> !ContentPaths.name(folder).equals(Folders.MEDIAS)
                        && scene.view().shows(folder))
                .map(folder -> new FolderLink(
                        Encode.forHtml(ContentPaths.name(folder)),
                        page + "?folder-id=" + ContentPaths.encode(folder),
                        visit.parameter("folder-id").equals(Optional.of(folder))))
                .toList();
    }

    private static String title(Scene scene, ListSettings settings) {
        return settings.header().isEmpty()
                ? scene.visit().page().title(scene.visit().language())
                : Labels.resolve(scene.visit(), settings.header());
    }

    private static void drawBar(Drawing drawing, ListSettings settings, ListTemplates.Template template, boolean empty)
            throws IOException, PortletException {
        var bar = new EditorBar(drawing);
        folder(drawing.scene(), settings).ifPresent(bar::offerAdding);
        if (empty) {
            bar.sayEmpty(settings.paths().isEmpty() ? "unset-list" : "list");
        }
        ListSettings.Switches show = settings.show();
        Map<String, String> values = new TreeMap<>(Map.of(
                "folderPath", settings.folder(drawing.scene().view().tree()).orElse(""),
                "header", show.header() ? Labels.resolve(drawing.scene().visit(), settings.header()) : "",
                "formViewTemplatePath", template.name(),
                "itemsPerPage", String.valueOf(settings.pageSize()),
                "orderBy", settings.order().by(),
                "orderType", settings.order().descending() ? "DESC" : "ASC",
                "basePath", settings.basePath()));
        Map.of(
                        "showTitle",
                        show.title(),
                        "showThumbnailsView",
                        show.image(),
                        "showDateCreated",
                        show.date(),
                        "showSummary",
                        show.summary(),
                        "showLink",
                        show.link(),
                        "showReadmore",
                        show.readMore(),
                        "showRssLink",
                        show.feed())
                .forEach((name, value) -> values.put(name, value.toString()));
        bar.offerSettings("list", values);
        bar.draw();
    }

    @Override
    public void serveResource(ResourceRequest request, ResourceResponse response) throws IOException {
        Scene scene = Drawing.scene(Components.of(getPortletContext()), request);
        ListSettings settings = settings(request);
        if (!settings.show().feed()) {
            response.setProperty(ResourceResponse.HTTP_STATUS_CODE, "404");
            return;
        }
        response.setContentType(Feed.MEDIA_TYPE);
        response.setCharacterEncoding("UTF-8");
        Feed.write(
                scene,
                title(scene, settings),
                Listing.of(
                        scene.view(),
                        settings,
                        folder(scene, settings),
                        scene.visit().language()),
                urls(scene, settings),
                response.getWriter());
    }

    private ListSettings settings(PortletRequest request) {
        return ListSettings.of(getPortletName(), Preferences.of(request));
    }
}
