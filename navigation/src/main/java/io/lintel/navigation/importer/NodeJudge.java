package io.lintel.navigation.importer;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The decisions that merging nodes needs. The defaults are those of an import that keeps no ledger. */
interface NodeJudge {
    /** @param current null if the item is not stored */
    boolean accepts(String item, Object offered, @Nullable Object current);

    /** Whether a stored item goes because this file does not list it. */
    boolean evicts(String item);

    /** Whether this is the file that defines the site, so that its order of nodes counts. */
    boolean leads();

    default void madeFiller(String item, Object value) {}

    /** Where the previous version of the file had the item. */
    default OptionalInt earlierPosition(String item) {
        return OptionalInt.empty();
    }
}
