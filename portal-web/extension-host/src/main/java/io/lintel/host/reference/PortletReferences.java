package io.lintel.host.reference;

import io.lintel.container.descriptor.ApplicationDescriptor;
import io.lintel.container.descriptor.PortletDescriptor;
import io.lintel.container.descriptor.PortletMethod;
import io.lintel.host.application.MissingClasses;
import io.lintel.kernel.classpath.ClassPathFiles;
import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.NearestPath;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.xml.XmlElement;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.portlet.Portlet;
import javax.portlet.PortletURLGenerationListener;
import javax.portlet.PreferencesValidator;
import javax.portlet.filter.PortletFilter;
import org.jspecify.annotations.Nullable;

/** Looks for the classes and bundles that an application's portlets need. It loads classes, and runs none of their code. */
final class PortletReferences {
    static final String FILE = "/WEB-INF/portlet.xml";

    private final Extension extension;
    private final ApplicationDescriptor descriptor;
    private final DeployedTargets targets;
    private final List<XmlElement> values;
    private final ProblemCollector problems;

    /** @param values the elements of its {@code portlet.xml} that hold a text */
    PortletReferences(
            Extension extension, ApplicationDescriptor descriptor, List<XmlElement> values, DeployedTargets targets) {
        this.extension = extension;
        this.descriptor = descriptor;
        this.values = values;
        this.targets = targets;
        this.problems = new ProblemCollector(extension.name() + FILE);
    }

    List<Problem> check(Consumer<String> failingPortlets) {
        for (PortletDescriptor portlet : descriptor.portlets()) {
            List<PortletMethod> methods = descriptor.annotated().methodsOf(portlet.name());
            Map<String, Class<?>> needed = new LinkedHashMap<>();
            needed.put(portlet.className(), methods.isEmpty() ? Portlet.class : Object.class);
            methods.forEach(method -> needed.put(method.className(), Object.class));
            portlet.filters().forEach(filter -> needed.put(filter.className(), PortletFilter.class));
            descriptor.listeners().forEach(listener -> needed.put(listener, PortletURLGenerationListener.class));
            Optional.ofNullable(portlet.validator())
                    .ifPresent(validator -> needed.put(validator, PreferencesValidator.class));
            needed.remove("");
            needed.forEach((className, type) -> faultOf(className, type).ifPresent(fault -> {
                failingPortlets.accept(portlet.name());
                problems.warning(
                        lineOf(className, portlet.line()), "the portlet " + portlet.name() + " will fail: " + fault);
            }));
            checkBundle(portlet.resourceBundle(), portlet.line());
        }
        checkBundle(descriptor.resourceBundle(), 0);
        descriptor.events().stream()
                .flatMap(event -> Stream.ofNullable(event.valueType()))
                .forEach(type -> NearestPath.ofClass(ClassPathFiles.classFoldersOf(extension.root()), type)
                        .flatMap(nearest -> faultOf(type, Object.class))
                        .ifPresent(fault ->
                                problems.warning(lineOf(type, 0), "the event cannot carry its value: " + fault)));
        return problems.list();
    }

    private Optional<String> faultOf(String className, Class<?> type) {
        try {
            Class<?> found = Class.forName(className, false, extension.classLoader());
            if (!type.isAssignableFrom(found)) {
                return Optional.of(className + " does not implement " + type.getName());
            }
            return type != Object.class && Modifier.isAbstract(found.getModifiers())
                    ? Optional.of(className + " is abstract")
                    : Optional.empty();
        } catch (ClassNotFoundException | LinkageError | SecurityException e) {
            return Optional.of(MissingClasses.behind(e)
                    .map(missing -> MissingClasses.describe(missing, extension.root()))
                    .orElse("the class " + className + " cannot be loaded: " + e.getMessage()));
        }
    }

    private void checkBundle(@Nullable String name, int from) {
        if (name != null && !targets.hasBundle(name, extension)) {
            Collection<String> siblings = BundleNames.beside(name, extension);
            if (!siblings.contains(name)) {
                problems.warning(
                        lineOf(name, from), "there is no resource bundle " + name + NearestName.hint(siblings, name));
            }
        }
    }

    /** The first that has the text from this line on, else the first of all. */
    private int lineOf(String text, int from) {
        return values.stream()
                .filter(value -> value.text().equals(text))
                .map(XmlElement::line)
                .min(Comparator.<Integer, Boolean>comparing(line -> line < from).thenComparing(line -> line))
                .orElse(0);
    }
}
