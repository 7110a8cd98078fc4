package io.lintel.navigation.importer;

import io.lintel.navigation.descriptor.NavigationDescriptor;
import io.lintel.navigation.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Merges a fragment of a navigation into a tree. Paths here are empty or end with a slash. */
final class NodeMerge {
    private final NodeJudge judge;

    NodeMerge(NodeJudge judge) {
        this.judge = judge;
    }

    List<Node> apply(List<Node> stored, NavigationDescriptor.Fragment fragment) {
        return descend(stored, "", fragment.parent(), fragment.nodes());
    }

    /** Drops released nodes. One that still has children stays as a bare node, as if they had been imported alone. */
    static List<Node> prune(List<Node> nodes, String path, Ledger ledger) {
        List<Node> kept = new ArrayList<>();
        for (Node node : nodes) {
            List<Node> children = prune(node.children(), below(path, node.name()), ledger);
            String item = item(path, node.name());
            if (!ledger.releases(item, alone(node))) {
                kept.add(node.withChildren(children));
            } else if (!children.isEmpty()) {
                ledger.wroteFiller(item, Node.bare(node.name()));
                kept.add(Node.bare(node.name()).withChildren(children));
            }
        }
        return kept;
    }

    private List<Node> descend(List<Node> stored, String path, List<String> toParent, List<Node> offered) {
        if (toParent.isEmpty()) {
            return merge(stored, path, offered);
        }
        String name = toParent.get(0);
        Map<String, Node> siblings = byName(stored);
        Node step = siblings.get(name);
        if (step == null) {
            step = Node.bare(name);
            judge.madeFiller(item(path, name), step);
        }
        siblings.put(
                name,
                step.withChildren(
                        descend(step.children(), below(path, name), toParent.subList(1, toParent.size()), offered)));
        return List.copyOf(siblings.values());
    }

    private List<Node> merge(List<Node> stored, String path, List<Node> offered) {
        Map<String, Node> result = byName(stored);
        Map<String, Node> offers = byName(offered);
        List<String> storedOrder = List.copyOf(result.keySet());
        List<String> offeredOrder = List.copyOf(offers.keySet());
        for (Node offer : offers.values()) {
            Node current = result.get(offer.name());
            Node chosen = judge.accepts(item(path, offer.name()), alone(offer), current == null ? null : alone(current))
                    ? offer
                    : current;
            if (chosen != null) {
                List<Node> children = current == null ? List.of() : current.children();
                result.put(
                        offer.name(),
                        chosen.withChildren(merge(children, below(path, offer.name()), offer.children())));
            }
        }
        for (Node node : stored) {
            if (!offers.containsKey(node.name())) {
                result.compute(node.name(), (name, same) -> afterEviction(node, path));
            }
        }
        List<String> order = judge.leads() && isInEarlierOrder(storedOrder, path)
                ? SiblingOrder.followingFile(storedOrder, offeredOrder)
                : SiblingOrder.keepingStored(storedOrder, offeredOrder);
        return order.stream().map(result::get).filter(Objects::nonNull).toList();
    }

    private @Nullable Node afterEviction(Node node, String path) {
        List<Node> children = merge(node.children(), below(path, node.name()), List.of());
        return children.isEmpty() && judge.evicts(item(path, node.name())) ? null : node.withChildren(children);
    }

    /** False once an administrator has moved these nodes. */
    private boolean isInEarlierOrder(List<String> names, String path) {
        int[] positions = names.stream()
                .flatMapToInt(name -> judge.earlierPosition(item(path, name)).stream())
                .toArray();
        return IntStream.range(1, positions.length).allMatch(i -> positions[i - 1] < positions[i]);
    }

    /** Of two siblings with one name, the later one takes the place and the children of the earlier. */
    private static Map<String, Node> byName(List<Node> nodes) {
        Map<String, Node> byName = new LinkedHashMap<>();
        for (Node node : nodes) {
            byName.merge(
                    node.name(),
                    node,
                    (earlier, later) ->
                            later.withChildren(Stream.concat(earlier.children().stream(), later.children().stream())
                                    .toList()));
        }
        return byName;
    }

    private static Node alone(Node node) {
        return node.withChildren(List.of());
    }

    private static String below(String path, String name) {
        return path + name + "/";
    }

    private static String item(String path, String name) {
        return "node " + path + name;
    }
}
