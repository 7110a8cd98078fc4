package io.lintel.container.annotation;

import io.lintel.container.descriptor.AnnotatedPortlets;
import io.lintel.container.descriptor.ApplicationDescriptor;
import io.lintel.container.descriptor.PortletDescriptor;
import io.lintel.container.descriptor.PortletMethod;
import io.lintel.container.descriptor.PortletXmlReader;
import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.xml.XmlElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Reads all that an application declares. Its annotations are translated to the elements of {@code portlet.xml} and
 * merged with that file, so that one reader checks both.
 */
public final class ApplicationReader {
    private final ProblemCollector problems;
    private final ElementBuilder root = new ElementBuilder("portlet-app");
    private final Map<String, Placed> configurations = new LinkedHashMap<>();
    private final Map<String, String> validators = new HashMap<>();
    private final List<AnnotatedMethod> methods = new ArrayList<>();
    private final Set<String> beanParameters = new LinkedHashSet<>();
    private XmlElement applicationElements = new ElementBuilder("portlet-app").build();
    private @Nullable Placed application;

    private record Placed(AnnotationValues annotation, String className) {}

    private ApplicationReader(ProblemCollector problems) {
        this.problems = problems;
    }

    /**
     * @param written the root of {@code portlet.xml}, if there is one
     * @return empty if there is no such file and no annotation defines a portlet
     */
    public static Optional<ApplicationDescriptor> read(
            Path applicationRoot, @Nullable XmlElement written, ProblemCollector problems) {
        var scanner = new AnnotationScanner(problems);
        scanner.scan(
                applicationRoot,
                written == null
                        ? 0
                        : written.attributes().getOrDefault("version", "").startsWith("3") ? 3 : 2);
        var reader = new ApplicationReader(problems);
        scanner.classes().forEach(reader::collect);
        return reader.describe(written, !scanner.classes().isEmpty(), scanner.needsCdi());
    }

    /** For an application that is known to have no annotated classes. */
    public static Optional<ApplicationDescriptor> read(@Nullable XmlElement written, ProblemCollector problems) {
        return new ApplicationReader(problems).describe(written, false, false);
    }

    private void collect(ClassNode type) {
        String className = type.name.replace('/', '.');
        AnnotationValues.of(type.visibleAnnotations).forEach(annotation -> {
            switch (annotation.type()) {
                case "PortletApplication" -> setApplication(new Placed(annotation, className));
                case "PortletConfiguration" -> configure(annotation, className);
                case "PortletConfigurations" -> annotation.nested("value").forEach(each -> configure(each, className));
                case "PortletLifecycleFilter" -> ConfigurationElements.addFilter(annotation, className, root);
                case "PortletListener" -> root.add(ConfigurationElements.listener(annotation, className));
                case "PortletPreferencesValidator" ->
                    annotation.texts("portletNames", "*").forEach(portlet -> validators.put(portlet, className));
                case "RenderStateScoped" -> beanParameters.add(annotation.text("paramName"));
                default -> {}
            }
        });
        for (MethodNode method : type.methods) {
            AnnotationValues.of(method.visibleAnnotations)
                    .forEach(annotation -> AnnotatedMethod.read(className, method, annotation, problems)
                            .ifPresent(methods::add));
        }
    }

    private void setApplication(Placed found) {
        if (application != null) {
            problems.warning(
                    0,
                    "both " + application.className() + " and " + found.className()
                            + " have @PortletApplication; the two are joined, and where they differ the second counts");
        }
        application = found;
        applicationElements = DescriptorMerger.merge(
                applicationElements,
                ConfigurationElements.application(found.annotation()).build(),
                problems);
    }

    private void configure(AnnotationValues configuration, String className) {
        String name = configuration.text("portletName");
        Placed earlier = configurations.putIfAbsent(name, new Placed(configuration, className));
        if (earlier != null) {
            problems.error(
                    0,
                    "both " + earlier.className() + " and " + className + " have a @PortletConfiguration for \"" + name
                            + "\"");
        }
    }

    private Optional<ApplicationDescriptor> describe(
            @Nullable XmlElement written, boolean annotated, boolean needsCdi) {
        Set<String> inXml = valuesIn(written, "portlet", "portlet-name");
        Set<String> defined = new LinkedHashSet<>(configurations.keySet());
        methods.stream()
                .filter(found -> found.method().kind().writesContent())
                .flatMap(found -> found.portlets().stream())
                .filter(name -> !name.equals("*") && !inXml.contains(name))
                .forEach(defined::add);
        if (written == null && defined.isEmpty()) {
            return Optional.empty();
        }
        XmlElement merged = written != null
                ? written
                : new XmlElement(
                        "portlet-app",
                        0,
                        Map.of(
                                "version",
                                application == null
                                        ? "3.0"
                                        : application.annotation().text("version", "3.0")),
                        List.of(),
                        Map.of());
        Map<String, List<PortletMethod>> byPortlet = new HashMap<>();
        if (annotated) {
            // A render state scoped bean that is named like a public parameter is that parameter, for whoever uses it.
            Set<String> publicNames = valuesIn(applicationElements, "public-render-parameter", "identifier");
            publicNames.addAll(valuesIn(written, "public-render-parameter", "identifier"));
            beanParameters.retainAll(publicNames);
            Stream.concat(inXml.stream(), defined.stream())
                    .distinct()
                    .forEach(name -> byPortlet.put(name, addPortlet(name)));
            reportUnknownPortlets(byPortlet.keySet());
            merged = DescriptorMerger.merge(
                    DescriptorMerger.merge(applicationElements, root.build(), problems), merged, problems);
        }
        ApplicationDescriptor descriptor = PortletXmlReader.read(merged, problems)
                .with(new AnnotatedPortlets(Set.copyOf(defined), Map.copyOf(byPortlet), needsCdi));
        for (PortletDescriptor portlet : descriptor.portlets()) {
            if (descriptor.majorVersion() >= 3
                    && portlet.className().isEmpty()
                    && descriptor.annotated().methodsOf(portlet.name()).isEmpty()) {
                problems.error(
                        portlet.line(),
                        "the portlet \"" + portlet.name()
                                + "\" needs a <portlet-class>, or annotated methods that name it");
            }
        }
        return Optional.of(descriptor);
    }

    private static Set<String> valuesIn(@Nullable XmlElement parent, String element, String child) {
        return Stream.ofNullable(parent)
                .flatMap(found -> found.children().stream())
                .filter(found -> found.name().equals(element))
                .map(found -> DescriptorMerger.childText(found, child))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** @return its methods, in calling order */
    private List<PortletMethod> addPortlet(String name) {
        List<AnnotatedMethod> own =
                methods.stream().filter(found -> found.appliesTo(name)).toList();
        ElementBuilder portlet = new ElementBuilder("portlet").text("portlet-name", name);
        ElementBuilder preferences = new ElementBuilder("portlet-preferences")
                .optional("preferences-validator", validators.getOrDefault(name, validators.getOrDefault("*", "")));
        Placed configuration = configurations.get(name);
        if (configuration != null) {
            ConfigurationElements.addPortlet(
                    configuration.annotation(), portlet.text("portlet-class", configuration.className()), preferences);
        }
        if (configuration == null || !configuration.annotation().has("supports")) {
            portlet.add(ConfigurationElements.supports(
                    "text/html",
                    own.stream()
                            .map(AnnotatedMethod::method)
                            .filter(method -> method.kind() == PortletMethod.Kind.RENDER
                                    && !method.selector().isEmpty())
                            .map(PortletMethod::selector)
                            .toList()));
        }
        if (Stream.concat(
                        Stream.ofNullable(configuration).map(Placed::annotation),
                        own.stream().map(AnnotatedMethod::annotation))
                .anyMatch(annotation -> annotation.text("asyncSupported").equals("true"))) {
            portlet.text("async-supported", "true");
        }
        for (AnnotatedMethod found : own) {
            portlet.each(
                            found.annotation().nested("processingEvents"),
                            event -> new ElementBuilder("supported-processing-event").qualifiedName(event))
                    .each(
                            found.annotation().nested("publishingEvents"),
                            event -> new ElementBuilder("supported-publishing-event").qualifiedName(event));
        }
        root.add(portlet.texts("supported-public-render-parameter", beanParameters)
                .add(preferences));
        reportRivals(name, own);
        return own.stream()
                .map(AnnotatedMethod::method)
                .sorted(Comparator.comparingInt(PortletMethod::ordinal))
                .toList();
    }

    private void reportRivals(String portlet, List<AnnotatedMethod> own) {
        Map<String, PortletMethod> byPurpose = new HashMap<>();
        for (AnnotatedMethod found : own) {
            for (String purpose : found.exclusivePurposes()) {
                PortletMethod earlier = byPurpose.putIfAbsent(purpose, found.method());
                if (earlier != null) {
                    problems.error(
                            0,
                            "the portlet \"" + portlet + "\" may have one " + purpose + ", but has " + earlier + " and "
                                    + found.method());
                }
            }
        }
    }

    private void reportUnknownPortlets(Set<String> known) {
        for (AnnotatedMethod found : methods) {
            found.portlets().stream()
                    .filter(name -> !name.equals("*") && !known.contains(name))
                    .forEach(name -> problems.warning(
                            0,
                            found.method() + " is never called: there is no portlet \"" + name + "\""
                                    + NearestName.hint(known, name)));
        }
    }
}
