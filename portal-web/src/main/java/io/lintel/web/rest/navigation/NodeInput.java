package io.lintel.web.rest.navigation;

import io.lintel.model.page.PageKey;
import io.lintel.navigation.tree.Label;
import io.lintel.navigation.tree.Node;
import io.lintel.navigation.tree.Visibility;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.Text;
import io.lintel.web.rest.navigation.NavigationJson.NodeJson;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Validates the nodes of a request. */
final class NodeInput {
    private static final int MAX_DEPTH = 40;

    private final Call call;

    NodeInput(Call call) {
        this.call = call;
    }

    List<Node> siblings(Fields parent, String field, @Nullable List<NodeJson> nodes, int depth) {
        if (depth == MAX_DEPTH) {
            parent.reject(field, Text.of("too-deep", MAX_DEPTH));
        }
        Set<String> names = new HashSet<>();
        return parent.each(field, nodes, (fields, json) -> {
            Node node = node(fields, json, depth);
            if (!names.add(node.name()) && !node.name().isEmpty()) {
                fields.reject("name", Text.of("taken", node.name()));
            }
            return node;
        });
    }

    private Node node(Fields fields, NodeJson json, int depth) {
        Instant start = fields.time("start", json.start());
        Instant end = fields.time("end", json.end());
        if (start != null && end != null && end.isBefore(start)) {
            fields.reject("end", Text.of("ends-before-start", start));
        }
        return new Node(
                fields.name("name", json.name()),
                new Label(fields.optional("label", json.label(), Fields.LINE), translations(fields, json.labels())),
                fields.optional("icon", json.icon(), Fields.LINE),
                fields.choice("visibility", json.visibility(), Visibility.DISPLAYED),
                start,
                end,
                page(fields, json.page()),
                fields.pairs("properties", json.properties()),
                siblings(fields, "children", json.children(), depth + 1));
    }

    private static Map<String, String> translations(Fields fields, @Nullable Map<String, String> labels) {
        Map<String, String> byTag = new HashMap<>();
        fields.pairs("labels", labels).forEach((code, text) -> {
            if (!code.matches("[A-Za-z]{2}([-_][A-Za-z]{2})?")) {
                fields.at("labels").reject(code, Text.of("bad-language", code));
            } else if (!text.isEmpty()) {
                byTag.put(Locale.forLanguageTag(code.replace('_', '-')).toLanguageTag(), text);
            }
        });
        return byTag;
    }

    /** A node shows its page outside that page's own site, so whoever points it there must be let into both. */
    private @Nullable PageKey page(Fields fields, @Nullable String reference) {
        if (reference == null || reference.isBlank()) {
            return null;
        }
        try {
            PageKey key = PageKey.parse(reference);
            if (call.store().pages().find(key).filter(call::maySee).isEmpty()) {
                fields.reject("page", Text.of("not-found", key.toString()));
            }
            return key;
        } catch (IllegalArgumentException e) {
            fields.reject("page", Text.of("bad-key", reference));
            return null;
        }
    }
}
