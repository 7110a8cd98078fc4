package io.lintel.content.portlet;

import io.lintel.api.portal.PortalView;
import io.lintel.api.web.PageVisit;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.page.Preferences;
import io.lintel.content.search.Search;
import io.lintel.content.view.Pager;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.portlet.GenericPortlet;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;
import org.owasp.encoder.Encode;

/** A search field, and below it what was found on this site. The words are in the URL as {@code q}. */
public final class SearchPortlet extends GenericPortlet {
    @Override
    protected String getTitle(RenderRequest request) {
        return PortalView.of(request).text("content.search");
    }

    @Override
    protected void doView(RenderRequest request, RenderResponse response) throws IOException {
        Drawing drawing = Drawing.of(getPortletContext(), request, response);
        PageVisit visit = drawing.scene().visit();
        Preferences preferences = Preferences.of(request);
        String query = visit.parameter("q")
                .or(() -> visit.parameter("keyword"))
                .orElse("")
                .strip();
        String own = visit.page().url(visit.languageInUrl());
        // A window that only asks, such as one in the site's layout, names the page that answers.
        Optional<String> elsewhere = drawing.scene()
                .addresses()
                .node(preferences.text("resultPage", ""))
                .filter(url -> !url.equals(own));
        List<Search.Hit> hits = elsewhere.isPresent()
                ? List.of()
                : drawing.components()
                        .find(Search.class)
                        .orElseThrow()
                        .find(query, List.of(visit.site()), visit, visit.languageInUrl());
        Pager pager = Pager.of(
                visit.parameter("page").orElse(null),
                hits.size(),
                preferences.number("itemsPerPage", 1, 100, 10),
                number -> own + "?q=" + ContentPaths.encode(query) + "&amp;page=" + number);
        drawing.own(
                "search",
                Map.of(
                        "action", elsewhere.orElse(own),
                        "query", elsewhere.isPresent() ? "" : Encode.forHtml(query),
                        "total", hits.size(),
                        "hits",
                                pager.slice(hits).stream()
                                        .map(hit -> Map.of(
                                                "title",
                                                Encode.forHtml(hit.title()),
                                                "url",
                                                hit.url(),
                                                "snippet",
                                                hit.snippet().get()))
                                        .toList()));
        if (pager.last() > 1) {
            drawing.own(
                    "pager",
                    Map.of("pager", pager, "label", PortalView.of(request).text("content.search")));
        }
    }
}
