package io.lintel.content.item;

import java.util.List;
import java.util.stream.Stream;

/** Compares lists of permission expressions, of which a user needs any one. */
public final class Readers {
    private static final String EVERYONE = "Everyone";
    private static final String SIGNED_IN = "*:/platform/users";
    private static final String GUESTS = ":/platform/guests";

    private Readers() {}

    /** Whether everyone who holds the expression is sure to be among the readers. */
    public static boolean include(List<String> readers, String expression) {
        if (readers.contains(EVERYONE) || readers.contains(expression)) {
            return true;
        }
        int colon = expression.indexOf(':');
        return colon > 0
                && (readers.contains("*" + expression.substring(colon))
                        || (readers.contains(SIGNED_IN) && !expression.endsWith(GUESTS)));
    }

    public static boolean includeAll(List<String> readers, List<String> others) {
        return others.stream().allMatch(expression -> include(readers, expression));
    }

    /**
     * Those who are among both. No list can say "in this group and in that one", so where the two have no group in
     * common the inner one counts.
     */
    public static List<String> common(List<String> outer, List<String> inner) {
        if (includeAll(inner, outer)) {
            return outer;
        }
        List<String> both = inBoth(outer, inner);
        return both.isEmpty() ? inner : both;
    }

    /** Only those who are sure to be among both, which may be nobody. */
    public static List<String> inBoth(List<String> outer, List<String> inner) {
        return Stream.concat(
                        inner.stream().filter(expression -> include(outer, expression)),
                        outer.stream().filter(expression -> include(inner, expression)))
                .distinct()
                .toList();
    }
}
