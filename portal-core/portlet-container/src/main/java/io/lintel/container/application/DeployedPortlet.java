package io.lintel.container.application;

import io.lintel.container.descriptor.PortletDescriptor;
import java.util.Locale;

/** One portlet of one version of an application. It starts on its first call. */
public final class DeployedPortlet {
    private final PortletApplication application;
    private final PortletDescriptor descriptor;

    DeployedPortlet(PortletApplication application, PortletDescriptor descriptor) {
        this.application = application;
        this.descriptor = descriptor;
    }

    public String name() {
        return descriptor.name();
    }

    /** {@code application/portlet}. */
    public String id() {
        return application.extension().name() + "/" + name();
    }

    public PortletApplication application() {
        return application;
    }

    public PortletDescriptor descriptor() {
        return descriptor;
    }

    public String title(Locale locale) {
        return descriptor.texts().title().in(locale).orElse(name());
    }
}
