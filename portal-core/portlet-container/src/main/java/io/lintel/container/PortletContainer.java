package io.lintel.container;

import io.lintel.api.portlet.PortletInvocation;
import io.lintel.api.portlet.PortletResult;
import io.lintel.container.annotation.ApplicationReader;
import io.lintel.container.application.ApplicationRegistry;
import io.lintel.container.application.DeployedPortlet;
import io.lintel.container.application.PortalFeatures;
import io.lintel.container.application.PortletApplication;
import io.lintel.container.cache.MarkupCache;
import io.lintel.container.descriptor.ApplicationDescriptor;
import io.lintel.container.dispatch.BridgedServletObjects;
import io.lintel.container.exchange.GuardedExchange;
import io.lintel.container.flow.ApplicationShutdown;
import io.lintel.container.flow.FlowServices;
import io.lintel.container.flow.PageFlow;
import io.lintel.container.flow.RelayedFlow;
import io.lintel.container.host.BundleSource;
import io.lintel.container.host.CallListener;
import io.lintel.container.host.ContainerSettings;
import io.lintel.container.host.RequestThreads;
import io.lintel.container.host.SessionSource;
import io.lintel.container.isolation.PortletExecutor;
import io.lintel.container.page.PageOutcome;
import io.lintel.container.page.PageRequest;
import io.lintel.container.page.RelayedWindow;
import io.lintel.container.url.QueryPacker;
import io.lintel.container.window.WindowDefinition;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.resource.ConfinedFiles;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ServletObjects;
import io.lintel.kernel.xml.XmlElement;
import io.lintel.kernel.xml.XmlReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.portlet.PortletException;
import javax.servlet.ServletContext;
import org.jspecify.annotations.Nullable;

/** Runs portlets for a portal. Thread-safe; a server has one. */
public final class PortletContainer implements AutoCloseable {
    private final FlowServices services;
    private final BundleSource bundles;
    private final ApplicationRegistry applications = new ApplicationRegistry();

    public PortletContainer(
            ContainerSettings settings, BundleSource bundles, CallListener listener, RequestThreads threads) {
        this.services = new FlowServices(
                settings,
                new PortalFeatures(settings),
                new PortletExecutor(),
                new MarkupCache(),
                new QueryPacker(),
                listener,
                threads);
        this.bundles = bundles;
    }

    /**
     * Reads an application's {@code WEB-INF/portlet.xml} and the portlet annotations of its classes. Runs none of
     * the application's code, so it can come before its servlet context starts.
     *
     * @return empty if the application has no portlets to deploy, or after reporting errors
     */
    public static Optional<ApplicationDescriptor> inspect(Path applicationRoot, ProblemCollector problems) {
        return ApplicationReader.read(applicationRoot, portletXml(applicationRoot, problems), problems)
                .filter(unused -> !problems.hasErrors());
    }

    /** Like {@link #inspect}, but quicker, for an application that is known to use no portlet annotations. */
    public static Optional<ApplicationDescriptor> inspectXml(Path applicationRoot, ProblemCollector problems) {
        return ApplicationReader.read(portletXml(applicationRoot, problems), problems)
                .filter(unused -> !problems.hasErrors());
    }

    private static @Nullable XmlElement portletXml(Path applicationRoot, ProblemCollector problems) {
        return ConfinedFiles.find(applicationRoot, "WEB-INF/portlet.xml")
                .flatMap(file -> XmlReader.read(file, problems))
                .orElse(null);
    }

    /**
     * Makes an application's portlets available; each starts on its first call. To redeploy, deploy the new version,
     * then {@link #retire} the old one.
     *
     * @param context already started
     */
    public PortletApplication deploy(
            Extension extension, ApplicationDescriptor descriptor, ServletContext context, SessionSource sessions) {
        var application =
                new PortletApplication(extension, descriptor, context, sessions, services.settings(), bundles);
        context.setAttribute(ServletObjects.ATTRIBUTE, new BridgedServletObjects(context));
        applications.add(application);
        return application;
    }

    /**
     * Waits for the pages that are using an application, then destroys its portlets; its servlet context can stop
     * afterwards. Windows that still name its portlets get those of the newest application of the same name, if any.
     */
    public void retire(PortletApplication application) {
        if (applications.remove(application)) {
            ApplicationShutdown.retire(application, services);
        }
    }

    /**
     * Runs an action and its events, serves a resource, or renders the windows, as the URL asks. Portlets run on the
     * container's threads while the caller waits; once this returns, none of them can reach the request or response.
     */
    public PageOutcome process(PageRequest page) throws IOException {
        return process(page, monitor -> {});
    }

    /** @param guard is told the monitor under which portlets' threads use the request and response */
    public PageOutcome process(PageRequest page, Consumer<Object> guard) throws IOException {
        try (ApplicationRegistry.Lease lease = applications.lease();
                var exchange = new GuardedExchange(page.request(), page.response())) {
            guard.accept(exchange);
            List<WindowDefinition> windows = new ArrayList<>(page.windows().size());
            for (WindowDefinition window : page.windows()) {
                windows.add(window.portlet() == null ? window : window.showing(lease.take(window.portlet())));
            }
            return new PageFlow(services, page, windows, exchange).run();
        }
    }

    /**
     * Runs one phase of a portlet for a page of another server.
     *
     * @param guard as for a page
     */
    public PortletResult relay(RelayedWindow window, PortletInvocation.Phase phase, Consumer<Object> guard)
            throws PortletException, IOException {
        try (ApplicationRegistry.Lease lease = applications.lease()) {
            DeployedPortlet portlet = lease.take(window.portlet());
            if (portlet == null) {
                throw new PortletException(window.portlet().id() + " is no longer deployed");
            }
            try (var flow = new RelayedFlow(services, window, portlet, phase)) {
                guard.accept(flow.guard());
                return flow.run();
            }
        }
    }

    /** Retires every application and stops the container's threads. */
    @Override
    public void close() {
        applications.all().forEach(this::retire);
        services.executor().close();
    }
}
