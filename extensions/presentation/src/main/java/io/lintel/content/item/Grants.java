package io.lintel.content.item;

import java.util.List;

/** Who may do what in a folder, as lists of permission expressions. Each right includes those before it. */
public record Grants(List<String> read, List<String> write, List<String> publish) {
    public static final Grants NOBODY = new Grants(List.of(), List.of(), List.of());

    public Grants {
        read = List.copyOf(read);
        write = List.copyOf(write);
        publish = List.copyOf(publish);
    }
}
