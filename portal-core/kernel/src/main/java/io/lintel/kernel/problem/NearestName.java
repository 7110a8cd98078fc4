package io.lintel.kernel.problem;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the known name that a misspelt one most likely stands for. */
public final class NearestName {
    private NearestName() {}

    /** Empty when no known name is close enough to be a likely typing error. */
    public static Optional<String> among(Collection<String> known, String name) {
        int tolerance = Math.min(4, Math.max(2, name.length() / 4));
        var distance = new DamerauLevenshteinDistance(tolerance);
        String wanted = name.toLowerCase(Locale.ROOT);
        String nearest = null;
        int best = tolerance + 1;
        for (String candidate : new TreeSet<>(known)) {
            int edits = distance.apply(wanted, candidate.toLowerCase(Locale.ROOT));
            if (edits >= 0 && edits < best && edits < name.length()) {
                nearest = candidate;
                best = edits;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The end of a message: {@code ; did you mean "title"?}, or nothing. */
    public static String hint(Collection<String> known, String name) {
        return hint(among(known, name));
    }

    /** The same, for a name that was found in another way. */
    public static String hint(Optional<String> nearest) {
        return nearest.map(name -> "; did you mean \"" + name + "\"?").orElse("");
    }
}
