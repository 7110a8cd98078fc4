package io.lintel.kernel.configuration;

import io.lintel.kernel.resource.ResourceView;
import java.util.List;
import java.util.Set;

/** Everything that the extensions of a view declare, in loading order, with imports followed. */
public record Declarations(
        List<Declared<Configuration.Component>> components,
        List<Declared<Configuration.Plugin>> plugins,
        Set<String> removals) {

    /** Loads no class. An extension with a broken file has an error in {@code findings}. */
    public static Declarations load(ResourceView view, Environment environment, Findings findings) {
        var loader = new ConfigurationLoader(new Locator(view), environment, findings);
        view.extensions().forEach(loader::load);
        return loader.declarations();
    }

    /** Without the components of these classes and the plugins for these targets. */
    public Declarations without(Set<String> names) {
        return new Declarations(
                components.stream()
                        .filter(each -> !names.contains(each.declaration().type()))
                        .toList(),
                plugins.stream()
                        .filter(each -> !names.contains(each.declaration().target()))
                        .toList(),
                removals);
    }
}
