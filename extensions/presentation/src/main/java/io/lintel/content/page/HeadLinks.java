package io.lintel.content.page;

import io.lintel.api.web.PageVisit;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.library.ContentEntry;
import io.lintel.content.library.ContentTree;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.owasp.encoder.Encode;

/** Tells search engines the one address of a page, and its addresses in other languages. */
final class HeadLinks {
    /** The origin is the client's to choose, so the cache is emptied when it is full. */
    private static final int MAX_CACHED = 500;

    private final Map<Key, String> ofPages = new ConcurrentHashMap<>();

    private record Key(String origin, String url, List<Locale> languages) {}

    /** @param document the one that the URL names, if any */
    String of(PageVisit visit, List<Locale> languages, Optional<ContentEntry> document, ContentTree tree) {
        if (!visit.subpath().isEmpty()) {
            return write(visit, languages, document, tree);
        }
        if (ofPages.size() >= MAX_CACHED) {
            ofPages.clear();
        }
        var key = new Key(visit.origin(), visit.page().url(visit.languageInUrl()), languages);
        String known = ofPages.get(key);
        return known != null ? known : ofPages.computeIfAbsent(key, unused -> write(visit, languages, document, tree));
    }

    private static String write(
            PageVisit visit, List<Locale> languages, Optional<ContentEntry> document, ContentTree tree) {
        String rest = visit.subpath().isEmpty() ? "" : "/" + ContentPaths.encode(String.join("/", visit.subpath()));
        String origin = Encode.forHtmlAttribute(visit.origin());
        var html = new StringBuilder(512);
        link(html, "rel=\"canonical\"", origin, visit.page().url(visit.languageInUrl()), rest);
        if (languages.size() > 1) {
            for (Locale language : languages) {
                String tag = language.toLanguageTag();
                if (document.isEmpty() || tree.published(document.get(), tag).isPresent()) {
                    link(
                            html,
                            "rel=\"alternate\" hreflang=\"" + tag + '"',
                            origin,
                            visit.page().url(language),
                            rest);
                }
            }
            link(
                    html,
                    "rel=\"alternate\" hreflang=\"x-default\"",
                    origin,
                    visit.page().url(null),
                    rest);
        }
        return html.toString();
    }

    private static void link(StringBuilder html, String attributes, String origin, String page, String rest) {
        html.append("<link ")
                .append(attributes)
                .append(" href=\"")
                .append(origin)
                .append(page)
                .append(rest)
                .append("\">\n");
    }
}
