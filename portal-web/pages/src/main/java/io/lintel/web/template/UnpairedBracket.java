package io.lintel.web.template;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A bracket without its partner. Groovy's parser blames whatever follows one, which in a template is generated code.
 *
 * @param line of the script
 */
record UnpairedBracket(char bracket, int line) {
    private static final String OPENING = "{([";
    private static final String CLOSING = "})]";

    /** Comments, strings and slashy strings, whose brackets do not count; then the brackets. */
    private static final Pattern TOKEN = Pattern.compile(String.join(
            "|",
            "//.*",
            "/\\*(?s:.*?)\\*/",
            "\"\"\"(?s:.*?)\"\"\"",
            "'''(?s:.*?)'''",
            "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"",
            "'(?:[^'\\\\\\n]++|\\\\.)*+'",
            "(?<=[(,=~]\\s?)/(?:[^/\\\\\\n]++|\\\\.)++/",
            "[{(\\[\\])}\"']"));

    /** The first one in a script that does not compile. A quote counts, if its line does not close it. */
    static Optional<UnpairedBracket> in(String code) {
        Deque<UnpairedBracket> open = new ArrayDeque<>();
        int line = 1;
        int counted = 0;
        for (Matcher token = TOKEN.matcher(code); token.find(); ) {
            for (; counted < token.start(); counted++) {
                line += code.charAt(counted) == '\n' ? 1 : 0;
            }
            if (token.group().length() > 1) {
                continue;
            }
            var found = new UnpairedBracket(token.group().charAt(0), line);
            int kind = CLOSING.indexOf(found.bracket);
            if (OPENING.indexOf(found.bracket) >= 0) {
                open.push(found);
            } else if (kind < 0 || open.stream().noneMatch(each -> each.bracket == OPENING.charAt(kind))) {
                return Optional.of(found);
            } else if (open.element().bracket == OPENING.charAt(kind)) {
                open.pop();
            } else {
                break;
            }
        }
        return Optional.ofNullable(open.peek());
    }

    String message() {
        int closes = CLOSING.indexOf(bracket);
        if (closes >= 0) {
            return "this " + bracket + " has no " + OPENING.charAt(closes) + " before it";
        }
        int opens = OPENING.indexOf(bracket);
        return "this " + bracket + " is never closed" + (opens < 0 ? "" : " with " + CLOSING.charAt(opens));
    }
}
