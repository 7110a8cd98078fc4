package io.lintel.model.identity;

import java.util.Arrays;
import java.util.regex.Pattern;

/** Names end up in permission expressions, page references and URLs, so they cannot hold those separators. */
final class Names {
    private static final int MAX_LENGTH = 250;
    private static final Pattern SEGMENT = Pattern.compile("(?!\\s|\\.\\.?$)[^/\\\\:;,\\p{Cc}]+(?<!\\s)");

    private Names() {}

    static void check(String what, String name) {
        refuseUnless(SEGMENT.matcher(name).matches(), what, name);
    }

    static void checkGroup(String id) {
        refuseUnless(
                id.startsWith("/")
                        && Arrays.stream(id.substring(1).split("/", -1)).allMatch(SEGMENT.asMatchPredicate()),
                "group path such as /acme/sales",
                id);
    }

    private static void refuseUnless(boolean wellFormed, String what, String name) {
        if (!wellFormed || name.length() > MAX_LENGTH) {
            throw new IdentityException("\"" + name + "\" is not a " + what + ": a name has 1 to " + MAX_LENGTH
                    + " characters, none of / \\ : ; , and no space at either end");
        }
    }
}
