package io.lintel.container.url;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.container.parameter.FormParser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.owasp.encoder.Encode;

/**
 * Makes forms with the method GET work on portlet URLs. A browser replaces the query of such a form's action with the
 * form's fields, so the query is repeated as hidden fields.
 */
public final class GetFormRewriter {
    private static final String FORM = "form";
    private static final Pattern URL =
            Pattern.compile("(?:(?:https?:)?//[^/?#]*)?([^?#]*)\\?([^#]+).*", Pattern.DOTALL);
    private static final Pattern UP_TO_TARGET =
            Pattern.compile("(?:^|&)(?:" + QueryGrammar.ACTION + "|" + QueryGrammar.RESOURCE + ")=[^&]*");

    private GetFormRewriter() {}

    /** @param path that of the page; forms that lead elsewhere are left alone */
    public static String complete(String markup, String path) {
        if (!mayHaveGetForm(markup, 'f') && !mayHaveGetForm(markup, 'F')) {
            return markup;
        }
        var completed = new StringBuilder();
        int copied = 0;
        // What the open form gets at its end; null outside of forms. A browser ignores a form within another.
        String closing = null;
        for (HtmlTag tag = HtmlTag.first(markup, 0); tag != null; tag = tag.next(markup)) {
            if (closing == null && tag.name().equals(FORM)) {
                String query = lostQuery(tag, path);
                // The form's fields must follow the window that they are for, but precede an action's own parameters.
                Matcher target = UP_TO_TARGET.matcher(query);
                int split = target.find() ? target.end() : query.length();
                addFields(query.substring(0, split), completed.append(markup, copied, tag.end()));
                closing = query.substring(split);
                copied = tag.end();
            } else if (closing != null && tag.name().equals("/" + FORM)) {
                addFields(closing, completed.append(markup, copied, tag.start()));
                closing = null;
                copied = tag.start();
            }
        }
        addFields(closing == null ? "" : closing, completed.append(markup, copied, markup.length()));
        return completed.toString();
    }

    /** Spares most markup the tokenizer. A search that starts with the bracket would stop at every other tag. */
    private static boolean mayHaveGetForm(String markup, char letter) {
        for (int at = markup.indexOf(letter, 1); at >= 0; at = markup.indexOf(letter, at + 1)) {
            if (markup.charAt(at - 1) == '<' && HtmlTag.isNamed(markup, at, FORM) && !isPost(markup, at)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPost(String markup, int name) {
        // The usual way to begin such a form needs no tokenizer, as the first of two attributes counts.
        if (markup.startsWith(" method=\"post\"", name + FORM.length())) {
            return true;
        }
        @Nullable HtmlTag form = HtmlTag.read(markup, name - 1);
        return form != null && !isGet(form);
    }

    private static boolean isGet(HtmlTag form) {
        String method = form.attribute("method");
        return !method.equalsIgnoreCase("post") && !method.equalsIgnoreCase("dialog");
    }

    /** Empty if the form loses nothing that is this page's. */
    private static String lostQuery(HtmlTag form, String path) {
        Matcher action = URL.matcher(form.attribute("action").strip());
        return isGet(form) && action.matches() && action.group(1).equals(path)
                ? action.group(2).replace("&amp;", "&")
                : "";
    }

    private static void addFields(String query, StringBuilder out) {
        FormParser.parse(
                query,
                UTF_8,
                (name, value) -> out.append("<input type=\"hidden\" name=\"")
                        .append(Encode.forHtmlAttribute(name))
                        .append("\" value=\"")
                        .append(Encode.forHtmlAttribute(value == null ? "" : value))
                        .append("\">"));
    }
}
