package io.lintel.content.jcr;

import io.lintel.content.item.Grants;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads who may do what from a node: Lintel's own properties, else eXo's {@code exo:permissions}. */
final class NodeGrants {
    private NodeGrants() {}

    static Optional<Grants> of(JcrNode node) {
        if (node.properties().containsKey(JcrNode.READ)) {
            return Optional.of(
                    new Grants(filled(node, JcrNode.READ), filled(node, JcrNode.WRITE), filled(node, JcrNode.PUBLISH)));
        }
        // Each is an identity and an action, which some exports join with a space and others list in turn.
        List<String> words = node.values("exo:permissions").stream()
                .flatMap(value -> Arrays.stream(value.strip().split("\\s+")))
                .toList();
        List<String> writers = holders(words, "set_property");
        return words.size() < 2 ? Optional.empty() : Optional.of(new Grants(holders(words, "read"), writers, writers));
    }

    private static List<String> filled(JcrNode node, String property) {
        return node.values(property).stream()
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** eXo's "any" reads as everyone, but is not trusted to write. Single users cannot be named. */
    private static List<String> holders(List<String> words, String action) {
        return IntStream.range(1, words.size())
                .filter(i -> words.get(i).equals(action))
                .mapToObj(i -> words.get(i - 1).equals("any") && action.equals("read") ? "Everyone" : words.get(i - 1))
                .filter(identity -> identity.equals("Everyone") || identity.contains(":/"))
                .distinct()
                .toList();
    }
}
