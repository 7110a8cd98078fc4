package io.lintel.kernel.component;

import static java.util.Objects.requireNonNull;

import io.lintel.kernel.configuration.Configuration;
import io.lintel.kernel.configuration.Declared;
import io.lintel.kernel.resource.ResourceView;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What an assembly will hold. Making one loads classes and runs none of their code.
 *
 * @param components by key, in declaration order
 * @param plugins those of the platform's services, in the order in which they apply
 * @param settings the redeclarations of the platform's services, by key
 */
record Plan(
        ResourceView view,
        Directory directory,
        Map<String, Blueprint.Component> components,
        List<Blueprint.Plugin> plugins,
        Map<String, Declared<Configuration.Component>> settings) {

    Stream<Blueprint> blueprints() {
        return Stream.concat(components.values().stream(), plugins.stream());
    }

    /** Whether constructing this needs one of those components, directly or not. */
    boolean needsAny(Recipe recipe, Set<String> keys) {
        return recipe.dependencies()
                .anyMatch(key -> keys.contains(key)
                        || needsAny(requireNonNull(components.get(key)).recipe(), keys));
    }
}
