package io.lintel.model.descriptor;

import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.xml.XmlText;
import io.lintel.model.site.RedirectRule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Reads and writes a site's {@code portal-redirects}. */
final class RedirectMapper {
    private RedirectMapper() {}

    static RedirectRule read(RedirectXml xml, DescriptorReadContext context) {
        ProblemCollector problems = context.problems();
        context.refer(DescriptorReference.Kind.SITE, xml.site);
        return new RedirectRule(
                XmlText.required(xml.site, "redirect-site", xml, problems),
                XmlText.orElse(xml.name, ""),
                XmlText.toBoolean(xml.enabled, false, problems),
                xml.conditions.stream()
                        .map(condition -> condition(condition, problems))
                        .toList(),
                xml.mapping == null ? null : mapping(xml.mapping, context));
    }

    private static List<String> patterns(List<XmlText> elements, ProblemCollector problems) {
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

    private static RedirectRule.Condition condition(RedirectXml.ConditionXml xml, ProblemCollector problems) {
        if (!xml.device.isEmpty()) {
            problems.warning(
                    xml.line(), "this condition never holds, because the server cannot know a device's properties");
        }
        return new RedirectRule.Condition(
                XmlText.orElse(xml.name, ""),
                patterns(xml.userAgent.contains, problems),
                patterns(xml.userAgent.doesNotContain, problems),
                xml.device.stream()
                        .map(property -> new RedirectRule.DeviceProperty(
                                XmlText.required(property.name, "property-name", property, problems),
                                XmlText.orNull(property.greaterThan),
                                XmlText.orNull(property.lessThan),
                                XmlText.orNull(property.equalTo),
                                XmlText.orNull(property.matches)))
                        .toList());
    }

    private static RedirectRule.NodeMapping mapping(RedirectXml.MappingXml xml, DescriptorReadContext context) {
        Map<String, String> nodes = new HashMap<>();
        xml.nodes.forEach(node -> nodes.put(XmlText.orElse(node.from, ""), XmlText.orElse(node.to, "")));
        return new RedirectRule.NodeMapping(
                XmlText.toBoolean(xml.byName, true, context.problems()),
                context.choice(xml.unresolved, RedirectRule.Unresolved.NO_REDIRECT),
                nodes);
    }

    static void write(List<RedirectRule> redirects, XmlOutput out) {
        writeAll("portal-redirects", "portal-redirect", redirects, out, redirect -> {
            out.value("redirect-site", redirect.site());
            out.value("name", redirect.name());
            out.value("enabled", redirect.enabled());
            writeAll(
                    "conditions", "condition", redirect.conditions(), out, condition -> writeCondition(condition, out));
            RedirectRule.NodeMapping mapping = redirect.mapping();
            if (mapping != null) {
                out.element("node-mapping", () -> writeMapping(mapping, out));
            }
        });
    }

    private static void writeCondition(RedirectRule.Condition condition, XmlOutput out) {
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

    private static void writeMapping(RedirectRule.NodeMapping mapping, XmlOutput out) {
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
