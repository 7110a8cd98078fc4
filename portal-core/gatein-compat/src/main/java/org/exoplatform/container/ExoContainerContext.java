package org.exoplatform.container;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Static access to the container. Every name and every thread gives the server's one portal container. */
public final class ExoContainerContext implements Serializable {
    private static final long serialVersionUID = 1L;

    private final ExoContainer container;

    public ExoContainerContext(ExoContainer container) {
        this.container = container;
    }

    public static ExoContainer getCurrentContainer() {
        return PortalContainer.getInstance();
    }

    public static @Nullable ExoContainer getCurrentContainerIfPresent() {
        return PortalContainer.getInstanceIfPresent();
    }

    public static ExoContainer getTopContainer() {
        return RootContainer.getInstance();
    }

    public static ExoContainer getContainerByName(String name) {
        return PortalContainer.getInstance();
    }

    /** Has no effect, as there is only one container to be current. */
    public static void setCurrentContainer(@Nullable ExoContainer container) {}

    public static <T> @Nullable T getService(Class<T> type) {
        return getCurrentContainer().getComponentInstanceOfType(type);
    }

    public ExoContainer getContainer() {
        return container;
    }

    public String getName() {
        return PortalContainer.DEFAULT_PORTAL_CONTAINER_NAME;
    }

    public String getRestContextName() {
        return PortalContainer.DEFAULT_REST_CONTEXT_NAME;
    }

    public String getRealmName() {
        return PortalContainer.DEFAULT_REALM_NAME;
    }

    public @Nullable Object getSetting(String name) {
        return PortalContainer.getCurrentSetting(name);
    }

    public String getPortalContainerName() {
        return getName();
    }
}
