package io.lintel.model.descriptor;

import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.xml.XmlBinder;
import io.lintel.kernel.xml.XmlElement;
import io.lintel.kernel.xml.XmlNode;
import io.lintel.kernel.xml.XmlReader;
import io.lintel.kernel.xml.XmlText;
import io.lintel.model.layout.WindowContent;
import io.lintel.model.site.SiteKey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Collects the problems and references found while one file is read. Readers always return what they understood; the
 * result may be used only if no error was reported. Not thread-safe.
 */
public final class DescriptorReadContext {
    private final ProblemCollector problems;
    private final List<DescriptorReference> references = new ArrayList<>();

    public DescriptorReadContext(ProblemCollector problems) {
        this.problems = problems;
    }

    /** Reads a whole file; empty if it has errors. */
    static <T> Optional<T> file(
            Path file, ProblemCollector problems, BiFunction<XmlElement, DescriptorReadContext, T> reader) {
        return XmlReader.read(file, problems)
                .map(root -> reader.apply(root, new DescriptorReadContext(problems)))
                .filter(value -> !problems.hasErrors());
    }

    public ProblemCollector problems() {
        return problems;
    }

    public List<DescriptorReference> references() {
        return Collections.unmodifiableList(references);
    }

    public void refer(DescriptorReference.Kind kind, String target, int line) {
        references.add(new DescriptorReference(kind, target, line, null));
    }

    void referToTemplate(XmlText value, WindowContent portlet) {
        references.add(new DescriptorReference(DescriptorReference.Kind.TEMPLATE, value.text(), value.line(), portlet));
    }

    /** The text of an element that names something; null if there is none. */
    @Nullable
    String refer(DescriptorReference.Kind kind, @Nullable XmlText element) {
        String name = XmlText.orNull(element);
        if (element != null && name != null) {
            refer(kind, name, element.line());
        }
        return name;
    }

    /** The text of a title or label, which is literal or, as a whole, {@code #{key}}; null if there is none. */
    public @Nullable String label(DescriptorReference.Kind kind, @Nullable XmlText element) {
        String text = XmlText.orNull(element);
        if (element != null && text != null && text.startsWith("#{") && text.endsWith("}")) {
            refer(kind, text.substring(2, text.length() - 1), element.line());
        }
        return text;
    }

    @Nullable
    String title(@Nullable XmlText element) {
        return label(DescriptorReference.Kind.TEXT, element);
    }

    /** Binds the root; if it is not the expected element, reports that and binds an empty one in its place. */
    public <T extends XmlNode> T bind(XmlBinder<T> binder, XmlElement root, String expected) {
        if (root.name().equals(expected)) {
            return binder.bind(root, problems);
        }
        problems.error(root.line(), "the root element must be <" + expected + ">, not <" + root.name() + ">");
        return binder.bind(new XmlElement(expected, root.line(), Map.of(), List.of(), Map.of()), problems);
    }

    /** The name of a node, which cannot contain what separates it from its neighbours. */
    public String name(@Nullable XmlText element, XmlNode parent, String separator) {
        String name = name(element, parent);
        if (element != null && name.contains(separator)) {
            element.reject("a name without \"" + separator + "\"", problems);
        }
        return name;
    }

    /** The name of a page. */
    public String name(@Nullable XmlText element, XmlNode parent) {
        String name = XmlText.required(element, "name", parent, problems);
        if (element != null && name.length() > SiteKey.MAX_NAME_LENGTH) {
            problems.error(
                    element.line(), "<name> is longer than the limit of " + SiteKey.MAX_NAME_LENGTH + " characters");
        }
        return name;
    }

    /** A constant's name in any letter case. */
    public <E extends Enum<E>> E choice(@Nullable XmlText element, E fallback) {
        if (element == null || element.text().isEmpty()) {
            return fallback;
        }
        List<String> names = new ArrayList<>();
        for (E constant : fallback.getDeclaringClass().getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(element.text())) {
                return constant;
            }
            names.add(constant.name());
        }
        problems.error(
                element.line(),
                "<" + element.source().name() + "> must be one of " + String.join(", ", names) + ", not \""
                        + element.text() + "\"" + NearestName.hint(names, element.text()));
        return fallback;
    }
}
