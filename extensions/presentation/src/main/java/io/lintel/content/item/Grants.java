package io.lintel.content.item;

import java.util.List;
import java.util.function.UnaryOperator;

/** Who may do what in a folder, as lists of permission expressions. Each right includes those before it. */
public record Grants(List<String> read, List<String> write, List<String> publish) {
    public static final Grants NOBODY = new Grants(List.of(), List.of(), List.of());

    public Grants {
        read = List.copyOf(read);
        write = List.copyOf(write);
        publish = List.copyOf(publish);
    }

    /** Without any right for those who are not among these readers. */
    public Grants limitedTo(List<String> readers) {
        return withEach(holders -> Readers.inBoth(readers, holders));
    }

    private Grants withEach(UnaryOperator<List<String>> edit) {
        return new Grants(edit.apply(read), edit.apply(write), edit.apply(publish));
    }
}
