package io.lintel.container.application;

import static java.util.Objects.requireNonNull;

import io.lintel.container.bean.BeanContainer;
import io.lintel.container.bean.BeanScopes;
import io.lintel.container.descriptor.LifecyclePhase;
import io.lintel.container.descriptor.PortletDescriptor;
import io.lintel.container.descriptor.PublicParameter;
import io.lintel.container.descriptor.RuntimeOptions;
import io.lintel.container.dispatch.ServletRequestView;
import io.lintel.container.exchange.MediaTypes;
import io.lintel.container.form.PortletForm;
import io.lintel.container.host.BundleSource;
import io.lintel.container.host.ContainerSettings;
import io.lintel.container.isolation.CircuitBreaker;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.portlet.PortletConfig;
import javax.portlet.PortletException;
import javax.portlet.PortletMode;
import javax.portlet.PortletPreferences;
import javax.portlet.PortletRequest;
import javax.portlet.PortletResponse;
import javax.portlet.ValidatorException;
import javax.portlet.WindowState;
import org.jspecify.annotations.Nullable;

/** One portlet of one version of an application. It starts on its first call. */
public final class DeployedPortlet {
    private final PortletApplication application;
    private final PortletDescriptor descriptor;
    private final String id;
    private final boolean version3;
    private final boolean ignoresQuery;
    private final boolean cachedUntilChanged;
    private final DescriptorPortletConfig config;
    private final PortletLifecycle lifecycle;
    private final Set<PortletMode> modes;
    private final Set<WindowState> states;
    private final Set<String> publicNames;
    private final Map<LifecyclePhase, CircuitBreaker> breakers = new EnumMap<>(LifecyclePhase.class);
    private volatile boolean rendered;
    private volatile boolean cached;

    DeployedPortlet(
            PortletApplication application,
            PortletDescriptor descriptor,
            ContainerSettings settings,
            BundleSource bundles) {
        this.application = application;
        this.descriptor = descriptor;
        this.id = application.extension().name() + "/" + descriptor.name();
        this.version3 = application.isVersion3(descriptor);
        this.ignoresQuery = descriptor.hasOption(RuntimeOptions.CACHE_UNTIL_CHANGED, "ignoreQuery");
        this.cachedUntilChanged = ignoresQuery || descriptor.hasOption(RuntimeOptions.CACHE_UNTIL_CHANGED, "true");
        this.config = new DescriptorPortletConfig(application, descriptor, settings, bundles);
        this.lifecycle = new PortletLifecycle(application, descriptor, config, id, settings.suspension());
        this.modes = PortalFeatures.modesOf(application.descriptor(), descriptor, MediaTypes.HTML);
        this.states = PortalFeatures.statesOf(settings, descriptor, MediaTypes.HTML);
        this.publicNames = descriptor.publicParameters().stream()
                .map(PublicParameter::identifier)
                .collect(Collectors.toUnmodifiableSet());
        for (LifecyclePhase phase : LifecyclePhase.values()) {
            breakers.put(phase, new CircuitBreaker("the " + phase.label() + " phase of " + id, settings.suspension()));
        }
    }

    public String name() {
        return descriptor.name();
    }

    /** {@code application/portlet}. */
    public String id() {
        return id;
    }

    public PortletApplication application() {
        return application;
    }

    public PortletDescriptor descriptor() {
        return descriptor;
    }

    /** How the page editor presents it. */
    public PortletForm form() {
        return application.forms().of(name());
    }

    /** Whether the rules of Portlet 3.0 apply where they differ from those of 2.0. */
    public boolean isVersion3() {
        return version3;
    }

    /** Whether it declares that its markup follows only from the URL, the user, the language and what the portal stores. */
    public boolean isCachedUntilChanged() {
        return cachedUntilChanged;
    }

    /** Whether it promises to read nothing of the page's query but its own window's state. */
    public boolean ignoresQuery() {
        return ignoresQuery;
    }

    public PortletConfig config() {
        return config;
    }

    /** From the portlet's bundle, else its descriptor, else its name. */
    public String title(Locale locale) {
        return config.getResourceBundle(locale).getString(PortletBundle.TITLE);
    }

    /** What to call it in a list of portlets. */
    public String displayName(Locale locale) {
        return descriptor().texts().displayName().in(locale).orElseGet(() -> title(locale));
    }

    /** The application's own name for a mode that the portal does not know. */
    public @Nullable String label(PortletMode mode, Locale locale) {
        return PortalFeatures.MODES.contains(mode)
                ? null
                : config.applicationText("javax.portlet.app.custom-portlet-mode." + mode + ".decoration-name", locale);
    }

    /** Those that both the portlet and the portal support. */
    public Set<PortletMode> modes() {
        return modes;
    }

    /** Those that both the portlet and the portal support. */
    public Set<WindowState> states() {
        return states;
    }

    /** The identifiers of its public render parameters. */
    public Set<String> publicNames() {
        return publicNames;
    }

    public CircuitBreaker breaker(LifecyclePhase phase) {
        return requireNonNull(breakers.get(phase));
    }

    /** Whether its first run, which gets more time, is over. */
    public boolean hasRendered() {
        return rendered;
    }

    public void noteRendered() {
        // A write on every page would cause cache contention between processors.
        if (!rendered) {
            rendered = true;
        }
    }

    /** Whether its markup was ever cacheable; if not, the cache look-up is skipped. */
    public boolean wasEverCached() {
        return cached;
    }

    public void noteCached() {
        cached = true;
    }

    /** The beans of a new request. The caller must bind and end them. */
    public BeanScopes openScopes(PortletRequest request, PortletResponse response) {
        BeanContainer beans = application.beans();
        return beans == null
                ? BeanScopes.NONE
                : beans.open(config, request, response, ServletRequestView.of(request, application.servletContext()));
    }

    /** Runs a request that consists of one call, within its beans' scopes. */
    public void invoke(LifecyclePhase phase, PortletRequest request, PortletResponse response)
            throws PortletException, IOException {
        BeanScopes scopes = openScopes(request, response);
        BeanScopes.Binding binding = scopes.bind();
        try (binding) {
            try {
                invoke(phase, request, response, scopes);
                scopes.storeRenderState();
            } finally {
                scopes.end();
            }
        }
    }

    /**
     * Starts the portlet if need be, then calls it through its filters. The application's class loader must be the
     * thread's, and the scopes bound to it.
     */
    public void invoke(LifecyclePhase phase, PortletRequest request, PortletResponse response, BeanScopes scopes)
            throws PortletException, IOException {
        lifecycle.invoke(phase, request, response, scopes);
    }

    /** For use during a call. */
    public void validate(PortletPreferences preferences) throws ValidatorException {
        lifecycle.validate(preferences);
    }

    void destroy() {
        lifecycle.destroy();
    }
}
