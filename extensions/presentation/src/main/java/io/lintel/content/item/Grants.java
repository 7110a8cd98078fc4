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

    /** Gives each role in one group what that role had in another. */
    public Grants withGroupReplaced(String from, String to) {
        return withEach(holders -> holders.stream()
                .map(each -> each.endsWith(":" + from) ? each.substring(0, each.length() - from.length()) + to : each)
                .toList());
    }

    /** Without the rights of any role in this group. */
    public Grants withoutGroup(String group) {
        return withEach(holders ->
                holders.stream().filter(each -> !each.endsWith(":" + group)).toList());
    }

    private Grants withEach(UnaryOperator<List<String>> edit) {
        return new Grants(edit.apply(read), edit.apply(write), edit.apply(publish));
    }
}
