package io.lintel.server.plugin;

import io.lintel.kernel.configuration.Configuration;
import io.lintel.kernel.configuration.Datum;
import io.lintel.kernel.configuration.Declarations;
import io.lintel.kernel.configuration.Declared;
import io.lintel.kernel.configuration.Environment;
import io.lintel.kernel.configuration.Findings;
import io.lintel.kernel.configuration.Located;
import io.lintel.kernel.configuration.Locator;
import io.lintel.kernel.configuration.Parameter;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exoplatform.container.PortalContainer;

/** What extensions declare about how configuration is read: their order, and properties. */
public record Prelude(ResourceView view, Environment environment) {
    private static final String CONTAINER = "org.exoplatform.container.definition.PortalContainerConfig";
    private static final String DEFINITION = "org.exoplatform.container.definition.PortalContainerDefinition";
    private static final Set<String> CONFIGURATORS = Set.of(
            "org.exoplatform.container.PropertyConfigurator", "org.exoplatform.container.ExtendedPropertyConfigurator");
    static final Set<String> READ_AHEAD =
            Stream.concat(Stream.of(CONTAINER), CONFIGURATORS.stream()).collect(Collectors.toUnmodifiableSet());

    private static final Map<String, String> STOCK = Map.of(
            "portal.container.name", PortalContainer.DEFAULT_PORTAL_CONTAINER_NAME,
            "portal.container.rest", PortalContainer.DEFAULT_REST_CONTEXT_NAME,
            "portal.container.realm", PortalContainer.DEFAULT_REALM_NAME,
            "container.name.suffix", "_" + PortalContainer.DEFAULT_PORTAL_CONTAINER_NAME);

    /** @param given beats what extensions declare */
    public static Prelude of(List<Extension> extensions, Environment given, Findings findings) {
        var byName = new ResourceView(inOrder(extensions, List.of()));
        // The kernel reads the files again, under the complete environment, and reports their problems then.
        Declarations declarations = Declarations.load(byName, given.withDefaults(STOCK), new Findings());
        Map<String, String> properties = new HashMap<>(STOCK);
        declarations.components().stream()
                .filter(each -> CONFIGURATORS.contains(each.declaration().type()))
                .forEach(each -> addProperties(each, new Locator(byName), properties, findings));
        List<String> dependencies = new ArrayList<>();
        for (Declared<Datum.Bean> each : definitionsThenChanges(declarations)) {
            Datum.Bean bean = each.declaration();
            List<String> settings = bean.texts("settings");
            for (int i = 0; i + 1 < settings.size(); i += 2) {
                properties.put("portal.container." + settings.get(i), settings.get(i + 1));
            }
            if (bean.texts("name").stream()
                    .anyMatch(name -> !name.equals(PortalContainer.DEFAULT_PORTAL_CONTAINER_NAME))) {
                findings.add(
                        each.owner(),
                        bean.origin()
                                .warning("the portal container \""
                                        + bean.texts("name").get(0)
                                        + "\" is not created: Lintel has one, and every extension joins it"));
            } else {
                addDependencies(bean, dependencies);
            }
        }
        return new Prelude(new ResourceView(inOrder(extensions, dependencies)), given.withDefaults(properties));
    }

    private static List<Declared<Datum.Bean>> definitionsThenChanges(Declarations declarations) {
        return declarations.plugins().stream()
                .filter(each -> each.declaration().target().equals(CONTAINER))
                .sorted(Comparator.comparingInt(each -> each.declaration().priority()))
                .flatMap(each -> Parameter.beans(each.declaration().parameters()).stream()
                        .map(bean -> new Declared<>(each.owner(), bean)))
                .sorted(Comparator.comparing(each -> !each.declaration().type().equals(DEFINITION)))
                .toList();
    }

    private static void addDependencies(Datum.Bean bean, List<String> order) {
        List<String> names = bean.texts("dependencies");
        String target = bean.texts("target").stream().findFirst().orElse("");
        order.removeAll(bean.type().equals(DEFINITION) ? List.copyOf(order) : names);
        if (bean.type().endsWith("$AddDependenciesBefore")) {
            order.addAll(Math.max(0, order.indexOf(target)), names);
        } else if (bean.type().endsWith("$AddDependenciesAfter") && !target.isEmpty()) {
            if (!order.contains(target)) {
                order.add(target);
            }
            order.addAll(order.indexOf(target) + 1, names);
        } else {
            order.addAll(names);
        }
    }

    private static List<Extension> inOrder(List<Extension> extensions, List<String> dependencies) {
        ToIntFunction<Extension> rank = extension -> {
            int listed =
                    Math.max(dependencies.indexOf(extension.name()), dependencies.indexOf(extension.displayName()));
            return extension.isBundled() ? -1 : listed < 0 ? dependencies.size() : listed;
        };
        return extensions.stream()
                .sorted(Comparator.comparingInt(rank).thenComparing(Extension::name))
                .toList();
    }

    private static void addProperties(
            Declared<Configuration.Component> configurator,
            Locator locator,
            Map<String, String> properties,
            Findings findings) {
        Configuration.Component component = configurator.declaration();
        for (Parameter parameter : component.parameters()) {
            if (parameter instanceof Parameter.Pairs pairs) {
                properties.putAll(pairs.properties());
            }
        }
        for (String url : Parameter.texts(component.parameters(), "properties.url")) {
            try {
                Located file = locator.find(url, configurator.owner())
                        .orElseThrow(() -> new IOException("there is no such file"));
                properties.putAll(HomeEnvironment.parse(file.read()));
            } catch (IOException | IllegalArgumentException e) {
                findings.add(configurator.owner(), component.origin().warning(url + " is skipped: " + e.getMessage()));
            }
        }
    }
}
