package io.lintel.web.compose;

import io.lintel.container.page.RenderedWindow;
import java.util.Collection;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives a page one {@code h1}. A window may print it. A window that marks its own with {@code data-page-heading} as the
 * first attribute gives way to any other, and gets an {@code h2}. If no window has one, the page's template prints it.
 */
final class PageHeading {
    private static final String MARK = " data-page-heading";
    private static final String MARKED = "<h1" + MARK;
    private static final Pattern MARKED_ELEMENT = Pattern.compile(MARKED + "(.*?)</h1>", Pattern.DOTALL);

    private boolean printed;

    /** The window whose first marked heading stays an {@code h1}. */
    private @Nullable RenderedWindow first;

    /** @param windows those on show, in the order of the document */
    PageHeading(Collection<RenderedWindow> windows) {
        for (RenderedWindow window : windows) {
            String markup = window.markup();
            for (int at = nextHeading(markup, 0); at >= 0; at = nextHeading(markup, at + 1)) {
                if (!markup.startsWith(MARKED, at)) {
                    printed = true;
                    first = null;
                    return;
                }
                if (!printed) {
                    printed = true;
                    first = window;
                }
            }
        }
    }

    /** A search that starts with the bracket would stop at every tag. */
    private static int nextHeading(String markup, int from) {
        for (int at = markup.indexOf('h', from + 1); at >= 0; at = markup.indexOf('h', at + 1)) {
            if (markup.charAt(at - 1) == '<' && markup.startsWith("h1", at)) {
                return at - 1;
            }
        }
        return -1;
    }

    boolean isPrintedByWindow() {
        return printed;
    }

    String markupOf(RenderedWindow window) {
        String markup = window.markup();
        int at = printed ? markup.indexOf(MARKED) : -1;
        int kept = at >= 0 && window.equals(first) ? at + MARKED.length() : 0;
        if (at < 0 || markup.indexOf(MARKED, kept) < 0) {
            return markup;
        }
        return markup.substring(0, kept)
                + MARKED_ELEMENT.matcher(markup.substring(kept)).replaceAll("<h2" + MARK + "$1</h2>");
    }
}
