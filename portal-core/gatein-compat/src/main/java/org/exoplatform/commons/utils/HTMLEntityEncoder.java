package org.exoplatform.commons.utils;

import java.util.regex.Pattern;
import org.owasp.encoder.Encode;

/** Escapes text for HTML but keeps entities, because templates call it on strings that Lintel has escaped already. */
public final class HTMLEntityEncoder {
    private static final HTMLEntityEncoder INSTANCE = new HTMLEntityEncoder();
    private static final Pattern ESCAPED_ENTITY = Pattern.compile("&amp;(?=#\\d+;|#x\\p{XDigit}+;|\\p{Alnum}+;)");

    private HTMLEntityEncoder() {}

    public static HTMLEntityEncoder getInstance() {
        return INSTANCE;
    }

    public String encode(String text) {
        return ESCAPED_ENTITY.matcher(Encode.forHtml(text)).replaceAll("&");
    }

    public String encodeHTML(String text) {
        return encode(text);
    }

    public String encodeHTMLAttribute(String text) {
        return encode(text);
    }
}
