package io.lintel.model.site;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;

/** Names a site. A group's name is its path, and gets a leading slash if it lacks one. */
public record SiteKey(SiteType type, String name) {
    public static final String SEPARATOR = "::";
    /** The longest name of a site, page or node that can be stored. */
    public static final int MAX_NAME_LENGTH = 250;

    public SiteKey {
        name = type == SiteType.GROUP && !name.startsWith("/") ? "/" + name : name;
    }

    public static SiteKey portal(String name) {
        return new SiteKey(SiteType.PORTAL, name);
    }

    public static SiteKey group(String path) {
        return new SiteKey(SiteType.GROUP, path);
    }

    public static SiteKey user(String name) {
        return new SiteKey(SiteType.USER, name);
    }

    /** @throws IllegalArgumentException unless the text is {@code type::name} */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static SiteKey parse(String text) {
        int separator = text.indexOf(SEPARATOR);
        String name = separator < 0
                ? ""
                : text.substring(separator + SEPARATOR.length()).strip();
        return SiteType.parse(name.isEmpty() ? "" : text.substring(0, separator))
                .map(type -> new SiteKey(type, name))
                .orElseThrow(() -> new IllegalArgumentException("\"" + text + "\" does not name a site"));
    }

    /** {@code portal::classic}. */
    @JsonValue
    @Override
    public String toString() {
        return type.label() + SEPARATOR + name;
    }
}
