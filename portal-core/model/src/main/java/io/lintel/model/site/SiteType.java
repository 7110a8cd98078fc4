package io.lintel.model.site;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Who owns a site. */
public enum SiteType {
    PORTAL,
    GROUP,
    USER;

    private final String label = name().toLowerCase(Locale.ROOT);

    /** In any letter case. */
    public static Optional<SiteType> parse(String text) {
        return Arrays.stream(values())
                .filter(type -> type.label.equalsIgnoreCase(text.strip()))
                .findFirst();
    }

    /** As descriptors, folders and page references spell it. */
    public String label() {
        return label;
    }

    /** The file that describes a site of this type. */
    public String siteFile() {
        return label + ".xml";
    }
}
