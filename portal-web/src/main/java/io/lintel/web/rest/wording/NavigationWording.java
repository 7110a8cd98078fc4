package io.lintel.web.rest.wording;

import io.lintel.navigation.tree.Navigation;
import io.lintel.navigation.tree.Node;
import io.lintel.navigation.tree.Trees;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.Text;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** Describes what became of a navigation's nodes. A subtree that comes, goes or moves is told by its top alone. */
final class NavigationWording {
    private NavigationWording() {}

    static void compare(Notes notes, Navigation before, Navigation after) {
        notes.compare(before, after, Text.of("field.priority"), Navigation::priority);
        Map<String, Node> gone = new LinkedHashMap<>();
        Map<String, Node> come = new LinkedHashMap<>();
        siblings(notes, "", before.nodes(), after.nodes(), gone, come);
        Map<Node, String> origins = new HashMap<>();
        Trees.byPath(before.nodes()).forEach((path, node) -> {
            if (gone.containsKey(path)) {
                origins.put(node, path);
            }
        });
        come.forEach((path, node) -> {
            String origin = origins.remove(node);
            notes.add(
                    origin == null
                            ? Text.of("change.added", name(path, node))
                            : Text.of("change.moved-to", Text.of("item.node", origin), path));
            gone.remove(origin);
        });
        gone.forEach((path, node) -> notes.add(Text.of("change.removed", name(path, node))));
    }

    private static void siblings(
            Notes notes,
            String prefix,
            List<Node> before,
            List<Node> after,
            Map<String, Node> gone,
            Map<String, Node> come) {
        Map<String, Node> earlier = new LinkedHashMap<>();
        before.forEach(node -> earlier.put(node.name(), node));
        if (Notes.reordered(
                List.copyOf(earlier.keySet()), after.stream().map(Node::name).toList())) {
            notes.add(Text.of(
                    "change.reordered",
                    prefix.isEmpty() ? Text.of("item.top-level") : Text.of("item.node", StringUtils.chop(prefix))));
        }
        for (Node node : after) {
            String path = prefix + node.name();
            Node old = earlier.remove(node.name());
            if (old == null) {
                come.put(path, node);
            } else if (!old.equals(node)) {
                details(notes.about(Text.of("item.node", path)), old, node);
                siblings(notes, path + "/", old.children(), node.children(), gone, come);
            }
        }
        earlier.forEach((name, node) -> gone.put(prefix + name, node));
    }

    private static void details(Notes about, Node old, Node node) {
        about.compare(old, node, Text.of("field.label"), each -> each.label().text());
        about.comparePairs(
                old.label().translations(),
                node.label().translations(),
                language -> Text.of("field.translation", language));
        about.compare(old, node, Text.of("field.page"), Node::page);
        about.compare(old, node, Text.of("field.visibility"), each -> Fields.label(each.visibility()));
        about.compare(old, node, Text.of("field.start"), Node::start);
        about.compare(old, node, Text.of("field.end"), Node::end);
    }

    private static Text name(String path, Node node) {
        long below = node.flatten().count() - 1;
        return below == 0 ? Text.of("item.node", path) : Text.of("item.subtree", path, below);
    }
}
