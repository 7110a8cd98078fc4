package io.lintel.content.page;

import io.lintel.content.item.ContentPaths;
import io.lintel.content.library.Tree;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a list shows.
 *
 * @param paths its folder; in a hand-picked list, its documents. Empty if none has been chosen
 * @param basePath the node whose page shows a document; empty for the list's own
 * @param folderParameter the query parameter that may name another folder; null if none may
 */
public record ListSettings(
        List<String> paths,
        boolean handPicked,
        Order order,
        String header,
        String template,
        int pageSize,
        String basePath,
        @Nullable String folderParameter,
        int headingLevel,
        Switches show) {
    public static final String PORTLET = "ContentListViewerPortlet";
    public static final String CONTEXTUAL_PORTLET = "ParameterizedContentListViewerPortlet";

    public record Order(String by, boolean descending) {}

    /** Templates know it as {@code show}. */
    public record Switches(
            boolean header,
            boolean title,
            boolean image,
            boolean date,
            boolean summary,
            boolean link,
            boolean readMore,
            boolean feed,
            boolean pager,
            boolean quickEdit) {}

    public static ListSettings of(String portlet, Preferences given) {
        boolean contextual = given.filled(
                        "contextualFolder", portlet.equals(CONTEXTUAL_PORTLET) ? "contextualEnable" : "")
                .equals("contextualEnable");
        return new ListSettings(
                Arrays.stream(given.text("folderPath", "").split(";", -1))
                        .map(ContentPaths::normal)
                        .filter(path -> !path.isEmpty())
                        .toList(),
                given.text("mode", "").equals("ManualViewerMode"),
                new Order(
                        given.filled("orderBy", "publication:liveDate"),
                        !given.text("orderType", "").equalsIgnoreCase("ASC")),
                given.text("header", ""),
                given.text("formViewTemplatePath", ""),
                given.number("itemsPerPage", 1, 500, 10),
                given.text("basePath", "detail").replaceAll("^/+|/+$", ""),
                contextual ? given.filled("showClvBy", "folder-id") : null,
                given.number("headingLevel", 1, 5, 2),
                new Switches(
                        given.flag("showHeader", true),
                        given.flag("showTitle", true),
                        given.flag("showThumbnailsView", true),
                        given.flag("showDateCreated", true),
                        given.flag("showSummary", true),
                        given.flag("showLink", true),
                        given.flag("showReadmore", true),
                        given.flag("showRssLink", true),
                        !given.text("paginatorTemplatePath", "").contains("Empty"),
                        given.flag("showQuickEditButton", true)));
    }

    public Optional<String> folder(Tree tree) {
        return handPicked ? Optional.empty() : paths.stream().findFirst().map(tree::follow);
    }

    public boolean linksToDocuments() {
        return show.link || show.readMore;
    }
}
