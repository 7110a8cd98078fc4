package org.exoplatform.container;

import static java.util.Objects.requireNonNullElse;

import io.lintel.api.component.Components;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.exoplatform.commons.utils.PropertyManager;
import org.exoplatform.services.cms.ContentServices;
import org.jspecify.annotations.Nullable;

/** Looks up the components in force. A reference to it stays good across deployments. */
public class ExoContainer extends AbstractContainer {
    private static final long serialVersionUID = 1L;

    private final transient Supplier<Components> components;

    ExoContainer(Supplier<Components> components) {
        this.components = components;
    }

    public <T> @Nullable T getComponentInstanceOfType(Class<T> type) {
        return components.get().find(type).orElseGet(() -> ContentServices.find(type));
    }

    /** @param key a class or a component's key */
    public @Nullable Object getComponentInstance(Object key) {
        return components
                .get()
                .find(key instanceof Class<?> type ? type.getName() : key.toString())
                .orElse(null);
    }

    @Override
    public <T> List<T> getComponentInstancesOfType(Class<T> type) {
        return components.get().findAll(type);
    }

    final Components components() {
        return components.get();
    }

    /** Those of the property {@code exo.profiles}. */
    public static Set<String> getProfiles() {
        String listed = requireNonNullElse(PropertyManager.getProperty(PropertyManager.RUNTIME_PROFILES), "");
        return Arrays.stream(listed.split(",", -1))
                .map(String::strip)
                .filter(profile -> !profile.isEmpty())
                .collect(Collectors.toUnmodifiableSet());
    }

    public static boolean hasProfile(String profile) {
        return getProfiles().contains(profile);
    }

    public ExoContainerContext getContext() {
        return new ExoContainerContext(this);
    }
}
