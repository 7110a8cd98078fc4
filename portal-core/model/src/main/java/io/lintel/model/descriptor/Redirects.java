package io.lintel.model.descriptor;

import io.lintel.kernel.problem.Problems;
import io.lintel.kernel.xml.XmlText;
import io.lintel.model.site.Redirect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Reads and writes a site's {@code portal-redirects}. */
final class Redirects {
    private Redirects() {}

    static Redirect read(RedirectXml xml, Reading reading) {
        Problems problems = reading.problems();
        return new Redirect(
                XmlText.required(xml.site, "redirect-site", xml, problems),
                XmlText.orElse(xml.name, ""),
                XmlText.toBoolean(xml.enabled, false, problems),
                xml.conditions.stream()
                        .map(condition -> condition(condition, problems))
                        .toList(),
                xml.mapping == null ? null : mapping(xml.mapping, reading));
    }

    private static List<String> patterns(List<XmlText> elements, Problems problems) {
        for (XmlText element : elements) {
            try {
                Pattern.compile(element.text());
            } catch (PatternSyntaxException e) {
                problems.warning(
                        element.line(),
                        "\"" + element.text() + "\" is no regular expression, and matches no browser: "
                                + e.getDescription());
            }
        }
        return elements.stream().map(XmlText::text).toList();
    }

    private static Redirect.Condition condition(RedirectXml.ConditionXml xml, Problems problems) {
        if (!xml.device.isEmpty()) {
            problems.warning(
                    xml.line(), "this condition never holds, because the server cannot know a device's properties");
        }
        return new Redirect.Condition(
                XmlText.orElse(xml.name, ""),
                patterns(xml.userAgent.contains, problems),
                patterns(xml.userAgent.doesNotContain, problems),
                xml.device.stream()
                        .map(property -> new Redirect.DeviceProperty(
                                XmlText.required(property.name, "property-name", property, problems),
                                XmlText.orNull(property.greaterThan),
                                XmlText.orNull(property.lessThan),
                                XmlText.orNull(property.equalTo),
                                XmlText.orNull(property.matches)))
                        .toList());
    }

    private static Redirect.NodeMapping mapping(RedirectXml.MappingXml xml, Reading reading) {
        Map<String, String> nodes = new HashMap<>();
        xml.nodes.forEach(node -> nodes.put(XmlText.orElse(node.from, ""), XmlText.orElse(node.to, "")));
        return new Redirect.NodeMapping(
                XmlText.toBoolean(xml.byName, true, reading.problems()),
                reading.choice(xml.unresolved, Redirect.Unresolved.NO_REDIRECT),
                nodes);
    }

    static void write(List<Redirect> redirects, XmlOutput out) {
        writeAll("portal-redirects", "portal-redirect", redirects, out, redirect -> {
            out.value("redirect-site", redirect.site());
            out.value("name", redirect.name());
            out.value("enabled", redirect.enabled());
            writeAll(
                    "conditions", "condition", redirect.conditions(), out, condition -> writeCondition(condition, out));
            Redirect.NodeMapping mapping = redirect.mapping();
            if (mapping != null) {
                out.element("node-mapping", () -> writeMapping(mapping, out));
            }
        });
    }

    private static void writeCondition(Redirect.Condition condition, XmlOutput out) {
        out.value("name", condition.name());
        out.element("user-agent", () -> {
            condition.contains().forEach(pattern -> out.value("contains", pattern));
            condition.doesNotContain().forEach(pattern -> out.value("does-not-contain", pattern));
        });
        writeAll("device-properties", "device-property", condition.device(), out, property -> {
            out.value("property-name", property.name());
            out.value("greater-than", property.greaterThan());
            out.value("less-than", property.lessThan());
            out.value("equals", property.equalTo());
            out.value("matches", property.matches());
        });
    }

    private static void writeMapping(Redirect.NodeMapping mapping, XmlOutput out) {
        out.value("use-node-name-matching", mapping.byName());
        out.value("unresolved-nodes", mapping.unresolved());
        new TreeMap<>(mapping.nodes())
                .forEach((from, to) -> out.element("node-map", () -> {
                    out.value("origin-node", from);
                    out.value("redirect-node", to);
                }));
    }

    private static <T> void writeAll(String wrapper, String name, List<T> items, XmlOutput out, Consumer<T> content) {
        if (!items.isEmpty()) {
            out.element(wrapper, () -> items.forEach(item -> out.element(name, () -> content.accept(item))));
        }
    }
}
