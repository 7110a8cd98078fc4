package io.lintel.navigation.importer;

import java.util.Arrays;
import java.util.Optional;

/** What an import does to sites, pages and nodes that exist already. Every mode creates the missing ones. */
public enum ImportMode {
    /** Leaves them. */
    CONSERVE,
    /** Leaves them. */
    INSERT,
    /** Replaces them, unless an administrator has edited them. */
    MERGE,
    /** Replaces them, and deletes the nodes that a navigation fragment does not list below its parent. */
    OVERWRITE;

    /** In any letter case. */
    public static Optional<ImportMode> parse(String text) {
        return Arrays.stream(values())
                .filter(mode -> mode.name().equalsIgnoreCase(text.strip()))
                .findFirst();
    }
}
