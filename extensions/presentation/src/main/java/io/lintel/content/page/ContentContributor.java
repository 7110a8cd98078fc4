package io.lintel.content.page;

import io.lintel.api.site.SitePage;
import io.lintel.api.site.Sites;
import io.lintel.api.web.PageContributor;
import io.lintel.api.web.PageVisit;
import io.lintel.content.html.HtmlTextExtractor;
import io.lintel.content.item.DocumentEdition;
import io.lintel.content.library.ContentLibrary;
import io.lintel.content.library.FieldValueStore;
import io.lintel.content.library.FolderIndex;
import io.lintel.content.library.UserContentView;
import io.lintel.content.library.VisibleEdition;
import java.util.Optional;
import java.util.stream.Stream;
import org.owasp.encoder.Encode;

/** What content adds to every page: documents' own URLs, global style sheets, and links for search engines. */
public final class ContentContributor implements PageContributor {
    private static final int DESCRIPTION_LENGTH = 200;

    private final ContentLibrary library;
    private final FieldValueStore fieldValues;
    private final Sites sites;
    private final HeadLinks headLinks = new HeadLinks();

    public ContentContributor(ContentLibrary library, FieldValueStore fieldValues, Sites sites) {
        this.library = library;
        this.fieldValues = fieldValues;
        this.sites = sites;
    }

    @Override
    public boolean isCacheable() {
        return true;
    }

    @Override
    public void contribute(PageVisit visit) {
        UserContentView view = library.view(visit.user());
        visit.expireAt(view.tree().validUntil());
        Optional<VisibleEdition> requested = visit.subpath().isEmpty() ? Optional.empty() : documentInUrl(visit, view);
        requested.ifPresent(shown -> {
            visit.acceptSubpath();
            describe(visit, shown);
            listThatOpensAlone(visit, view).ifPresent(visit::showOnly);
        });
        if (visit.site().property("searchPage").filter(page -> !page.isEmpty()).isPresent()) {
            // The site's header has a search field.
            visit.addToHead("<script defer src=\"/portal/js/lintel-search.js\"></script>\n");
        }
        if (visit.isPortalPage() && FolderIndex.hasContent(visit.site())) {
            GlobalSheets.addTo(visit, fieldValues, view);
            // A page that shows a document named in the query, as eXo does, must not get the bare page's canonical URL.
            if (visit.page().isVisibleTo(null) && visit.parameter("content-id").isEmpty()) {
                visit.addToHead(headLinks.of(
                        visit,
                        sites.languages().stream().filter(visit.site()::offers).toList(),
                        requested.map(VisibleEdition::entry),
                        view.tree()));
            }
        }
    }

    private static Optional<VisibleEdition> documentInUrl(PageVisit visit, UserContentView view) {
        PageViewers viewers = PageViewers.of(visit.page());
        DocumentUrls documentUrls = DocumentUrls.of(view, visit);
        return Stream.concat(
                        viewers.showsAnyDocument(visit.user())
                                ? documentUrls.detail(visit.subpath()).stream()
                                : Stream.empty(),
                        viewers.listsFor(visit.user())
                                .flatMap(list -> documentUrls.inList(list, visit.subpath()).stream()))
                .flatMap(entry -> view.readOrDraft(entry.path(), visit.language()).stream())
                .findFirst();
    }

    private static Optional<SitePage.Window> listThatOpensAlone(PageVisit visit, UserContentView view) {
        PageViewers viewers = PageViewers.of(visit.page());
        DocumentUrls documentUrls = DocumentUrls.of(view, visit);
        return viewers.lists().stream()
                .filter(list -> !viewers.hasDetailViewer() && list.window().isVisibleTo(visit.user()))
                .filter(list ->
                        documentUrls.inList(list.settings(), visit.subpath()).isPresent())
                .map(PageViewers.ViewerWindow::window)
                .findFirst()
                .filter(viewers::opensAlone);
    }

    private void describe(PageVisit visit, VisibleEdition shown) {
        visit.setTitle(shown.title());
        String summary = fieldValues.plainText(shown.edition(), DocumentEdition.SUMMARY);
        if (!summary.isEmpty()) {
            visit.addToHead("<meta name=\"description\" content=\""
                    + Encode.forHtmlAttribute(HtmlTextExtractor.excerpt(summary, DESCRIPTION_LENGTH)) + "\">\n");
        }
    }
}
