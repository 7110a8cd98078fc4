package io.lintel.kernel.component;

import static java.util.Objects.requireNonNull;

import io.lintel.api.component.Components;
import io.lintel.kernel.configuration.ConfigurationFile;
import io.lintel.kernel.configuration.OwnedDeclaration;
import io.lintel.kernel.resource.ResourceView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The running components of one view. Immutable, and usable until the {@link ComponentKernel} retires it. */
public final class ComponentAssembly implements ServiceConfiguration {
    private final AssemblyPlan plan;
    private final List<ComponentInstance> instances;
    private final Components components;
    private final List<ServicePlugin<Object>> plugins;

    ComponentAssembly(AssemblyPlan plan, List<ComponentInstance> instances) {
        this.plan = plan;
        this.instances = instances;
        Map<InstanceDefinition, Object> objects = new HashMap<>();
        instances.forEach(instance -> objects.put(instance.definition, instance.object));
        Map<String, Object> byKey = new HashMap<>();
        plan.components().forEach((key, definition) -> byKey.put(key, requireNonNull(objects.get(definition))));
        this.components = new ComponentRegistry(plan.index(), key -> Optional.ofNullable(byKey.get(key)));
        this.plugins = plan.plugins().stream()
                .filter(objects::containsKey)
                .map(each -> new ServicePlugin<Object>(
                        each.constructorCall().owner(), each.declaration(), requireNonNull(objects.get(each))))
                .toList();
    }

    @Override
    public ResourceView view() {
        return plan.view();
    }

    public Components components() {
        return components;
    }

    @Override
    public <T> List<ServicePlugin<T>> plugins(Class<T> type) {
        return ServicePlugin.ofType(plugins, type);
    }

    @Override
    public Optional<OwnedDeclaration<ConfigurationFile.Component>> settings(String serviceKey) {
        return Optional.ofNullable(plan.settings().get(serviceKey));
    }

    /** Whether a later assembly keeps all of this one's extensions, components and plugins. */
    public boolean isWithin(ComponentAssembly later) {
        return later.view().extensions().containsAll(view().extensions()) && later.instances.containsAll(instances);
    }

    /** In the order in which they started. */
    List<ComponentInstance> instances() {
        return instances;
    }
}
