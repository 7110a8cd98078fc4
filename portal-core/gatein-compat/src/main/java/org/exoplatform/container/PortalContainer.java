package org.exoplatform.container;

import static java.util.Objects.requireNonNull;

import io.lintel.api.component.Components;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javax.servlet.ServletContext;
import org.jspecify.annotations.Nullable;

/** The server's one portal container. */
public class PortalContainer extends ExoContainer {
    private static final long serialVersionUID = 1L;

    public static final String DEFAULT_PORTAL_CONTAINER_NAME = "portal";
    public static final String DEFAULT_REST_CONTEXT_NAME = "rest";
    public static final String DEFAULT_REALM_NAME = "gatein-domain";

    private static final AtomicReference<@Nullable PortalContainer> INSTALLED = new AtomicReference<>();

    private final Supplier<Map<String, String>> properties;
    private volatile @Nullable ServletContext portalContext;

    /** For the server. */
    public PortalContainer(Components components, Supplier<Map<String, String>> properties) {
        super(() -> components);
        this.properties = properties;
    }

    /** For the server: static look-ups now find this container. */
    public void install() {
        INSTALLED.set(this);
    }

    /** For the server. */
    public void setPortalContext(ServletContext context) {
        portalContext = context;
    }

    public static PortalContainer getInstance() {
        return requireNonNull(INSTALLED.get(), "the portal is not running");
    }

    public static PortalContainer getInstance(ServletContext application) {
        return getInstance();
    }

    public static PortalContainer getCurrentInstance(ServletContext application) {
        return getInstance();
    }

    public static @Nullable PortalContainer getInstanceIfPresent() {
        return INSTALLED.get();
    }

    public static @Nullable Object getComponent(Class<?> type) {
        return getInstance().getComponentInstanceOfType(type);
    }

    public static String getCurrentPortalContainerName() {
        return DEFAULT_PORTAL_CONTAINER_NAME;
    }

    public static String getCurrentRestContextName() {
        return DEFAULT_REST_CONTEXT_NAME;
    }

    public static String getCurrentRealmName() {
        return DEFAULT_REALM_NAME;
    }

    public static @Nullable Object getCurrentSetting(String name) {
        return getInstance().getSetting(name);
    }

    public static String getRestContextName(String container) {
        return DEFAULT_REST_CONTEXT_NAME;
    }

    public static String getRealmName(String container) {
        return DEFAULT_REALM_NAME;
    }

    public static boolean isPortalContainerName(String name) {
        return DEFAULT_PORTAL_CONTAINER_NAME.equals(name);
    }

    /** Has no effect, as there is only one container to be current. */
    public static void setInstance(@Nullable PortalContainer container) {}

    /** Extensions share no loader here, so this is that of the extension whose code is running. */
    public ClassLoader getPortalClassLoader() {
        return Thread.currentThread().getContextClassLoader();
    }

    public String getName() {
        return DEFAULT_PORTAL_CONTAINER_NAME;
    }

    public String getRestContextName() {
        return DEFAULT_REST_CONTEXT_NAME;
    }

    public String getRealmName() {
        return DEFAULT_REALM_NAME;
    }

    /** The servlet context of {@code /portal}; null until it has started. */
    public @Nullable ServletContext getPortalContext() {
        return portalContext;
    }

    public @Nullable Object getSetting(String name) {
        return getProperty("portal.container." + name);
    }

    /** What {@code ${name}} stands for in a configuration file. */
    public @Nullable String getProperty(String name) {
        return properties.get().get(name);
    }
}
