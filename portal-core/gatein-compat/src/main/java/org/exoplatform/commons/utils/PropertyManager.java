package org.exoplatform.commons.utils;

import org.exoplatform.container.PortalContainer;
import org.jspecify.annotations.Nullable;

/** The properties that configuration files see. */
public class PropertyManager {
    public static final String DEVELOPING = "exo.product.developing";
    public static final String RUNTIME_PROFILES = "exo.profiles";

    private PropertyManager() {}

    public static @Nullable String getProperty(String name) {
        String set = System.getProperty(name);
        return set != null ? set : PortalContainer.getInstance().getProperty(name);
    }

    /** Sets a system property, as in GateIn. Configuration files that have been read keep their values. */
    public static void setProperty(String name, String value) {
        System.setProperty(name, value);
    }

    /** Whether the server runs with {@code --dev}. The spelling is GateIn's. */
    public static boolean isDevelopping() {
        return Boolean.parseBoolean(getProperty(DEVELOPING));
    }
}
