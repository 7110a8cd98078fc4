package io.lintel.model.descriptor;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Hands out the ids of one document. They depend only on its content, so they survive a re-import. */
public final class ItemIds {
    private static final int MAX_LENGTH = 64;
    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

    private final Set<String> reserved = new HashSet<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();

    /** Keeps a declared id from being derived for an item that comes earlier in the document. */
    public void reserve(String id) {
        reserved.add(id);
    }

    /** The id itself, or a numbered form of it for the second item that declares it. */
    public String declared(String id) {
        return taken.add(id) ? id : derived(id);
    }

    public String derived(String stem) {
        String id = stem;
        while (reserved.contains(id) || !taken.add(id)) {
            id = stem + "-" + lastNumber.merge(stem, 2, (last, first) -> last + 1);
        }
        return id;
    }

    /** {@code SiteMapPortlet} gives {@code site-map}. */
    public static String slug(String portletName) {
        String slug = WORD_START
                .matcher(portletName)
                .replaceAll("-")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-?portlet$|-$", "");
        slug = slug.isEmpty() || Character.isDigit(slug.charAt(0)) ? "window" + slug : slug;
        return slug.substring(0, Math.min(slug.length(), MAX_LENGTH / 2));
    }

    /** GateIn prefixes an id that starts with a digit, and style sheets rely on that. */
    static String forContainer(String declared) {
        return Character.isDigit(declared.charAt(0)) ? "gtn" + declared : declared;
    }

    /** A window's id goes into URLs. */
    static String forWindow(String declared) {
        String id = forContainer(declared.replaceAll("[^A-Za-z0-9_-]", "_"));
        return id.substring(0, Math.min(id.length(), MAX_LENGTH));
    }
}
