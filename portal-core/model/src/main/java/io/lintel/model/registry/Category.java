package io.lintel.model.registry;

import io.lintel.model.permission.Permissions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A group of portlets in the page editor's palette. Its texts are raw. */
public record Category(String name, String label, String description, Permissions access, List<Entry> portlets) {

    /**
     * @param portlet {@code application/name}
     * @param icon a URL; empty for the portlet's own icon
     */
    public record Entry(String portlet, String label, String description, String icon, Permissions access) {}

    public Category {
        portlets = List.copyOf(portlets);
    }

    /** With the portlets of a later declaration of this category, which wins where both list one. */
    Category plus(Category later) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        Stream.concat(portlets.stream(), later.portlets.stream()).forEach(entry -> entries.put(entry.portlet(), entry));
        return new Category(name, label, description, access, List.copyOf(entries.values()));
    }
}
