package io.lintel.content.page;

import io.lintel.api.web.PageContributor;
import io.lintel.api.web.PageVisit;
import io.lintel.content.html.PlainText;
import io.lintel.content.item.Edition;
import io.lintel.content.library.Folders;
import io.lintel.content.library.Library;
import io.lintel.content.library.Shown;
import io.lintel.content.library.View;
import java.util.Optional;
import java.util.stream.Stream;
import org.owasp.encoder.Encode;

/** What content adds to every page: documents' own URLs, global style sheets, and links for search engines. */
public final class ContentContributor implements PageContributor {
    private static final int DESCRIPTION_LENGTH = 200;

    private final Library library;

    public ContentContributor(Library library) {
        this.library = library;
    }

    @Override
    public void contribute(PageVisit visit) {
        View view = library.view(visit.user());
        Optional<Shown> named = visit.subpath().isEmpty() ? Optional.empty() : named(visit, view);
        named.ifPresent(shown -> {
            visit.acceptSubpath();
            describe(visit, shown);
        });
        if (visit.isPortalPage() && Folders.hasContent(visit.site())) {
            GlobalSheets.addTo(visit, library, view);
            // A document named in the query, as eXo does it, would otherwise be called the same as the bare page.
            if (visit.page().isVisibleTo(null) && visit.parameter("content-id").isEmpty()) {
                visit.addToHead(HeadLinks.of(visit, library.sites().languages(), named.map(Shown::entry), view.tree()));
            }
        }
    }

    private static Optional<Shown> named(PageVisit visit, View view) {
        Viewers viewers = Viewers.of(visit.page());
        Addresses addresses = Addresses.of(view, visit);
        return Stream.concat(
                        viewers.showsAnyDocument(visit.user())
                                ? addresses.detail(visit.subpath()).stream()
                                : Stream.empty(),
                        viewers.listsFor(visit.user())
                                .flatMap(list -> addresses.inList(list, visit.subpath()).stream()))
                .flatMap(entry -> view.readOrDraft(entry.path(), visit.language()).stream())
                .findFirst();
    }

    private void describe(PageVisit visit, Shown shown) {
        visit.setTitle(shown.title());
        String summary = library.texts().words(shown.edition(), Edition.SUMMARY);
        if (!summary.isEmpty()) {
            visit.addToHead("<meta name=\"description\" content=\""
                    + Encode.forHtmlAttribute(PlainText.excerpt(summary, DESCRIPTION_LENGTH)) + "\">\n");
        }
    }
}
