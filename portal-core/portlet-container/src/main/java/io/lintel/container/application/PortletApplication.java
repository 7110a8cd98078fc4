package io.lintel.container.application;

import io.lintel.container.descriptor.ApplicationDescriptor;
import io.lintel.kernel.resource.Extension;
import java.util.List;
import java.util.Optional;

/** The portlets of one version of a web application. */
public final class PortletApplication {
    private final Extension extension;
    private final List<DeployedPortlet> portlets;

    public PortletApplication(Extension extension, ApplicationDescriptor descriptor) {
        this.extension = extension;
        this.portlets = descriptor.portlets().stream()
                .map(portlet -> new DeployedPortlet(this, portlet))
                .toList();
    }

    public Extension extension() {
        return extension;
    }

    public List<DeployedPortlet> portlets() {
        return portlets;
    }

    public Optional<DeployedPortlet> portlet(String name) {
        return portlets.stream().filter(portlet -> portlet.name().equals(name)).findFirst();
    }
}
