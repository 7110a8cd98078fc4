package io.lintel.web.document;

import java.util.List;

/**
 * What goes into the document's template. Everything is HTML.
 *
 * @param kind {@code page}, {@code login} or {@code error}
 * @param portlets those on the page, whose style sheets and scripts it needs
 * @param modules further script modules that it needs
 * @param head what the portlets add to the head
 */
public record Document(
        String kind, String title, String body, List<String> portlets, List<String> modules, String head) {

    /** A page with no portlets. */
    public static Document plain(String kind, String title, String body) {
        return new Document(kind, title, body, List.of(), List.of(), "");
    }
}
