package io.lintel.navigation.descriptor;

import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.xml.XmlText;
import io.lintel.model.descriptor.DescriptorReadContext;
import io.lintel.model.descriptor.DescriptorReference;
import io.lintel.model.descriptor.PropertiesXml;
import io.lintel.model.page.PageKey;
import io.lintel.navigation.descriptor.NavigationXml.NodeXml;
import io.lintel.navigation.tree.NavigationNode;
import io.lintel.navigation.tree.NodeLabel;
import io.lintel.navigation.tree.Visibility;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code node} elements. */
final class NodeReader {
    private static final Pattern LANGUAGE = Pattern.compile("[A-Za-z]{2}(-[A-Za-z]{2})?");

    private final DescriptorReadContext context;
    private final ProblemCollector problems;

    NodeReader(DescriptorReadContext context) {
        this.context = context;
        this.problems = context.problems();
    }

    List<NavigationNode> siblings(List<NodeXml> elements) {
        List<NavigationNode> nodes = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (NodeXml xml : elements) {
            NavigationNode node = node(xml);
            if (!names.add(node.name()) && !node.name().isEmpty()) {
                problems.warning(
                        xml.line(),
                        "the node \"" + node.name()
                                + "\" is declared twice here; this one replaces the earlier one and adopts its children");
            }
            nodes.add(node);
        }
        return nodes;
    }

    private NavigationNode node(NodeXml xml) {
        String name = context.name(xml.name, xml, "/");
        if (xml.name != null && (name.equals(".") || name.equals(".."))) {
            xml.name.reject("a name that a URL can hold", problems);
        }
        Instant start = date(xml.start);
        Instant end = date(xml.end);
        Visibility visibility = visibility(xml.visibility);
        if ((start != null || end != null) && visibility != Visibility.TEMPORAL) {
            problems.warning(
                    xml.line(),
                    "the publication dates of \"" + name + "\" have no effect unless its <visibility> is TEMPORAL");
        } else if (start != null && end != null && end.isBefore(start)) {
            problems.warning(
                    xml.line(), "the publication of \"" + name + "\" ends before it starts, so no menu lists it");
        }
        return new NavigationNode(
                name,
                label(xml.labels),
                XmlText.orNull(xml.icon),
                visibility,
                start,
                end,
                page(xml.page),
                PropertiesXml.read(xml.properties, problems),
                siblings(xml.children));
    }

    private Visibility visibility(@Nullable XmlText element) {
        // The default that schemas 1.0 and 1.1 declare.
        return XmlText.orElse(element, "").equalsIgnoreCase("VISIBLE")
                ? Visibility.DISPLAYED
                : context.choice(element, Visibility.DISPLAYED);
    }

    private NodeLabel label(List<XmlText> labels) {
        Map<String, String> texts = new HashMap<>();
        for (XmlText label : labels) {
            String language = Objects.requireNonNullElse(label.attribute("lang"), "");
            if (!language.isEmpty() && !LANGUAGE.matcher(language).matches()) {
                problems.error(label.line(), "xml:lang must be a code such as fr or pt-BR, not \"" + language + "\"");
            } else if (!label.text().isEmpty()) {
                String tag = language.isEmpty()
                        ? ""
                        : Locale.forLanguageTag(language).toLanguageTag();
                context.label(DescriptorReference.Kind.NODE_LABEL, label);
                if (texts.put(tag, label.text()) != null) {
                    problems.warning(
                            label.line(),
                            "a node takes one <label> for each language; this one replaces the earlier one");
                }
            }
        }
        String text = texts.remove("");
        return new NodeLabel(text, texts);
    }

    private @Nullable Instant date(@Nullable XmlText element) {
        if (element == null || element.text().isEmpty()) {
            return null;
        }
        try {
            TemporalAccessor date = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    element.text().replaceFirst("(?<=\\d) (?=\\d)", "T"), Instant::from, LocalDateTime::from);
            return date instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : (Instant) date;
        } catch (DateTimeParseException e) {
            element.reject("a date and time such as 2031-05-04T09:30:00", problems);
            return null;
        }
    }

    private @Nullable PageKey page(@Nullable XmlText element) {
        if (element == null || element.text().isEmpty()) {
            return null;
        }
        try {
            PageKey page = PageKey.parse(element.text());
            context.refer(DescriptorReference.Kind.PAGE, page.toString(), element.line());
            return page;
        } catch (IllegalArgumentException e) {
            element.reject("portal::site::page, group::/path::page or user::name::page", problems);
            return null;
        }
    }
}
