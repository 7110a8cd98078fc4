package io.lintel.content.page;

import io.lintel.content.item.ContentPaths;

/**
 * What a single viewer shows.
 *
 * @param path empty if none has been chosen
 * @param contextual whether the URL may name another document
 */
public record SingleSettings(
        String path,
        boolean contextual,
        String parameter,
        boolean showTitle,
        boolean showDate,
        boolean showPrint,
        boolean quickEdit,
        int headingLevel) {
    public static final String PORTLET = "SingleContentViewer";
    public static final String DETAIL_PORTLET = "ParameterizedContentViewerPortlet";

    public static SingleSettings of(String portlet, Preferences given) {
        return new SingleSettings(
                ContentPaths.normal(given.text("nodeIdentifier", "")),
                given.flag("ContextEnable", portlet.equals(DETAIL_PORTLET)),
                given.filled("ParameterName", "content-id"),
                given.flag("ShowTitle", given.flag("showTitle", true)),
                given.flag("ShowDate", given.flag("showDateCreated", false)),
                given.flag("ShowOptionBar", false) && given.flag("ShowPrintAction", true),
                given.flag("ShowQuickEdit", true),
                given.number("headingLevel", 1, 5, 2));
    }
}
