package io.lintel.model.block;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/** Keeps the formatting of an editor's text. Classes and styles go too, since the site's skin decides how it looks. */
public final class SafeHtml {
    private static final Safelist ALLOWED = new Safelist() {
        @Override
        public boolean isSafeAttribute(String tag, Element element, Attribute attribute) {
            return super.isSafeAttribute(tag, element, attribute)
                    && switch (attribute.getKey()) {
                        case "href" -> SafeLinks.isLink(attribute.getValue());
                        case "src" -> SafeLinks.isPictureAddress(attribute.getValue());
                        case "target" -> attribute.getValue().equals("_blank");
                        default -> true;
                    };
        }
    }.addTags("p", "div", "br", "hr", "h1", "h2", "h3", "h4", "h5", "h6", "blockquote", "pre", "figure", "figcaption")
            .addTags("ul", "ol", "li", "dl", "dt", "dd", "a", "img", "span", "bdi", "abbr", "cite", "q", "code", "kbd")
            .addTags("b", "strong", "i", "em", "u", "s", "del", "ins", "mark", "small", "sub", "sup")
            .addTags("table", "caption", "thead", "tbody", "tfoot", "tr", "th", "td")
            .addAttributes(":all", "lang", "dir", "title")
            .addAttributes("a", "href", "target")
            .addAttributes("img", "src", "alt", "width", "height")
            .addAttributes("ol", "start")
            .addAttributes("th", "colspan", "rowspan", "scope")
            .addAttributes("td", "colspan", "rowspan");

    private SafeHtml() {}

    /** What {@link #clean} would take out, such as {@code <script>} and {@code onclick}. */
    public static Set<String> unsafeParts(String html) {
        Set<String> parts = new TreeSet<>();
        Element body = Jsoup.parseBodyFragment(html).body();
        for (Element element : body.children().select("*")) {
            if (ALLOWED.isSafeTag(element.normalName())) {
                element.attributes().asList().stream()
                        .filter(attribute -> !ALLOWED.isSafeAttribute(element.normalName(), element, attribute))
                        .forEach(attribute -> parts.add(attribute.getKey()));
            } else {
                parts.add("<" + element.normalName() + ">");
            }
        }
        return parts;
    }

    public static String clean(String html) {
        return cleaned(html).html();
    }

    /** @param links gives the address that a link's stored value leads to; empty to keep only the link's words */
    public static String forPage(String html, UnaryOperator<String> links) {
        Element body = cleaned(html);
        for (Element link : body.select("a[href]")) {
            String address = links.apply(link.attr("href"));
            if (address.isEmpty()) {
                link.unwrap();
            } else {
                link.attr("href", address);
            }
        }
        // Otherwise a screen reader would read out the address of a pasted picture.
        body.select("img:not([alt])").attr("alt", "");
        // The page keeps only its first main heading, and knows the others by this mark.
        body.select("h1").forEach(heading -> heading.clearAttributes().attr("data-page-heading", true));
        return body.html();
    }

    public static String plainText(String html) {
        return cleaned(html).text();
    }

    private static Element cleaned(String html) {
        Document document = new Cleaner(ALLOWED).clean(Jsoup.parseBodyFragment(html));
        document.outputSettings().prettyPrint(false);
        return document.body();
    }
}
