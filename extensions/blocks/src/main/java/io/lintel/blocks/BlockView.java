package io.lintel.blocks;

import io.lintel.api.portal.PortalView;
import io.lintel.api.web.PageVisit;
import io.lintel.api.web.Picture;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A block, or one entry of its list, as a template sees it. Whatever it returns is safe to print. In a preview its
 * elements say which preference they show, so that the editor can type into them, and empty ones are printed too.
 */
public final class BlockView {
    private static final Pattern WORD = Pattern.compile("[a-z0-9-]{1,40}");
    private static final Pattern FOCUS = Pattern.compile("(\\d{1,3}) (\\d{1,3})");
    private static final Pattern EMPTY_HTML = Pattern.compile("(?:\\s|</?p>|<br>)*+");
    private static final String UNSET = " data-unset";

    private final BlockContent content;
    private final PageVisit visit;
    private final PortalView portal;
    /** For an entry, its list's name and a dot. */
    private final String prefix;

    private final int index;

    BlockView(BlockContent content, PageVisit visit, PortalView portal) {
        this(content, visit, portal, "", 0);
    }

    private BlockView(BlockContent content, PageVisit visit, PortalView portal, String prefix, int index) {
        this.content = content;
        this.visit = visit;
        this.portal = portal;
        this.prefix = prefix;
        this.index = index;
    }

    public boolean isPreview() {
        return visit.isPreview();
    }

    /** Whether any of these fields has something to show. */
    public boolean has(String... fields) {
        return Arrays.stream(fields)
                .anyMatch(field -> !EMPTY_HTML.matcher(textOf(field).value()).matches());
    }

    /** Whether to print a part: only an editor needs one that is empty. */
    public boolean shows(boolean filled) {
        return filled || isPreview();
    }

    /** The attribute that hides an empty part until the editor selects its block. */
    public String unset(boolean filled) {
        return filled ? "" : UNSET;
    }

    /** The value of a choice; empty unless it is a plain word. */
    public String choice(String field) {
        String value = content.value(prefix + field, index);
        return WORD.matcher(value).matches() ? value : "";
    }

    /** The entries of a list, without those whose named fields are all empty. An editor gets these too. */
    public List<BlockView> entries(String list, String... fields) {
        return IntStream.range(0, content.entryCount(list))
                .mapToObj(position -> new BlockView(content, visit, portal, list + ".", position))
                .filter(entry -> shows(entry.has(fields)))
                .toList();
    }

    /** The entries of a list of links, without those that lead to a page which is unpublished or gone. */
    public List<BlockView> linkEntries(String list) {
        return entries(list, "title").stream()
                .filter(entry -> shows(!entry.hasWithheldLink()))
                .toList();
    }

    private boolean hasWithheldLink() {
        String link = content.value(prefix + "link", index);
        return !link.isBlank() && visit.link(link).isEmpty();
    }

    /** A field's plain text, with no element around it. */
    public String value(String field) {
        return portal.escape(textOf(field).value());
    }

    /** An element with a field's plain text. */
    public String text(String tag, String cssClass, String field) {
        return element(tag, cssClass, field, "text", value(field));
    }

    /** @param fallback HTML-safe text to show while the field is empty */
    public String text(String tag, String cssClass, String field, String fallback) {
        return element(tag, cssClass, field, "text", has(field) ? value(field) : fallback);
    }

    /** An element with a field's formatted text. */
    public String html(String cssClass, String field) {
        return element(
                "div",
                cssClass,
                field,
                "html",
                has(field) ? visit.html(textOf(field).value()) : "");
    }

    private String element(String tag, String cssClass, String field, String kind, String markup) {
        if (!shows(!markup.isEmpty())) {
            return "";
        }
        // Text that is not translated keeps its own direction and pronunciation.
        String language = textOf(field).untranslated()
                ? " lang=\"" + visit.site().language().toLanguageTag() + "\" dir=\"auto\""
                : "";
        return "<" + tag + (cssClass.isEmpty() ? "" : " class=\"" + cssClass + "\"") + language
                + editorAttributes(kind, field) + unset(!markup.isEmpty()) + ">" + markup + "</" + tag + ">";
    }

    /** The attribute {@code href} after a space; empty if the field has no safe link. */
    public String href(String field) {
        return visit.link(content.value(prefix + field, index))
                .map(url -> " href=\"" + portal.escape(url) + "\"")
                .orElse("");
    }

    /** One of the icons that this extension brings; empty if the field names none. */
    public String icon(String field) {
        String name = choice(field);
        return name.isEmpty()
                ? ""
                : "<span class=\"lintel-emblem\"><span class=\"lintel-icon\" style=\"--lintel-icon:url(/blocks/icons/"
                        + name + ".svg)\"></span></span>";
    }

    /**
     * A picture in its frame.
     *
     * @param sizes how wide it is shown, as the attribute of that name says it
     * @param urgent whether it is likely to be on the first screen
     */
    public String picture(String field, String sizes, boolean urgent) {
        Optional<Picture> picture = visit.picture(content.value(prefix + field, index));
        return shows(picture.isPresent())
                ? "<div class=\"block-picture\"" + editorAttributes("picture", field) + unset(picture.isPresent()) + ">"
                        + picture.map(found -> image(field, found, sizes, urgent))
                                .orElse("") + "</div>"
                : "";
    }

    private String image(String field, Picture picture, String sizes, boolean urgent) {
        var image = new StringBuilder("<img src=\"" + portal.escape(picture.url()) + "\"");
        if (!picture.srcset().isEmpty()) {
            // A browser measures a lazy picture itself, and so allows for the column that it is in.
            image.append(" srcset=\"" + portal.escape(picture.srcset()) + "\" sizes=\"" + (urgent ? "" : "auto, ")
                    + sizes + "\"");
        }
        if (picture.width() > 0) {
            image.append(" width=\"" + picture.width() + "\" height=\"" + picture.height() + "\"");
        }
        var focus = FOCUS.matcher(content.value(prefix + field + ".focus", index));
        if (focus.matches()) {
            image.append(focus.replaceFirst(" style=\"object-position:$1% $2%\""));
        }
        return image.append(" alt=\"" + value(field + ".alt") + "\"")
                .append(urgent ? " fetchpriority=\"high\">" : " loading=\"lazy\">")
                .toString();
    }

    private String editorAttributes(String kind, String field) {
        return isPreview()
                ? " data-" + kind + "=\"" + prefix + field + "\""
                        + (prefix.isEmpty() ? "" : " data-index=\"" + index + "\"")
                : "";
    }

    private BlockContent.Text textOf(String field) {
        return content.text(prefix + field, index);
    }
}
