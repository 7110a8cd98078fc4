package io.lintel.container.application;

import io.lintel.container.descriptor.PortletDescriptor;
import io.lintel.container.descriptor.RuntimeOptions;
import io.lintel.container.exchange.MediaTypes;
import io.lintel.container.host.BundleSource;
import io.lintel.container.host.ContainerSettings;
import io.lintel.container.parameter.ArgumentChecks;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import javax.portlet.GenericPortlet;
import javax.portlet.PortletConfig;
import javax.portlet.PortletContext;
import javax.portlet.PortletMode;
import javax.portlet.WindowState;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A portlet's view of its descriptor. */
final class DescriptorPortletConfig implements PortletConfig {
    /** Makes the default {@code serveResource} of the 3.0 API serve files, as that of 2.0 always did. */
    private static final String AUTOMATIC_RESOURCE_DISPATCH = GenericPortlet.AUTOMATIC_RESOURCE_DISPATCH;

    private final PortletApplication application;
    private final PortletDescriptor portlet;
    private final ContainerSettings settings;
    private final BundleSource bundles;

    DescriptorPortletConfig(
            PortletApplication application,
            PortletDescriptor portlet,
            ContainerSettings settings,
            BundleSource bundles) {
        this.settings = settings;
        this.application = application;
        this.portlet = portlet;
        this.bundles = bundles;
    }

    @Override
    public String getPortletName() {
        return portlet.name();
    }

    @Override
    public PortletContext getPortletContext() {
        return application.context();
    }

    @Override
    public ResourceBundle getResourceBundle(Locale locale) {
        return bundle(portlet.resourceBundle(), locale == null ? Locale.getDefault() : locale);
    }

    /** From the application's bundle, else the portlet's. */
    @Nullable
    String applicationText(String key, Locale locale) {
        String text = bundle(application.descriptor().resourceBundle(), locale).find(key);
        return text != null ? text : bundle(portlet.resourceBundle(), locale).find(key);
    }

    private PortletBundle bundle(@Nullable String name, Locale locale) {
        return new PortletBundle(
                bundles.find(name, locale, application.extension()),
                () -> name == null ? null : application.classPathBundles().find(name, locale),
                portlet,
                locale);
    }

    @Override
    public @Nullable String getInitParameter(String name) {
        String value = portlet.initParameters().get(ArgumentChecks.required(name, "name"));
        return value == null && name.equals(AUTOMATIC_RESOURCE_DISPATCH) && !application.isVersion3(portlet)
                ? "true"
                : value;
    }

    @Override
    public Enumeration<String> getInitParameterNames() {
        return Collections.enumeration(portlet.initParameters().keySet());
    }

    @Override
    public Enumeration<String> getPublicRenderParameterNames() {
        return Collections.enumeration(getPublicRenderParameterDefinitions().keySet());
    }

    @Override
    public String getDefaultNamespace() {
        return application.descriptor().defaultNamespace();
    }

    @Override
    public Enumeration<QName> getPublishingEventQNames() {
        return Collections.enumeration(portlet.publishedEvents());
    }

    @Override
    public Enumeration<QName> getProcessingEventQNames() {
        return Collections.enumeration(portlet.processedEvents());
    }

    @Override
    public Enumeration<Locale> getSupportedLocales() {
        return Collections.enumeration(portlet.locales());
    }

    @Override
    public Map<String, String[]> getContainerRuntimeOptions() {
        Map<String, String[]> options = new LinkedHashMap<>();
        portlet.options().forEach((name, values) -> options.put(name, values.toArray(String[]::new)));
        if (application.isVersion3(portlet)) {
            options.remove(RuntimeOptions.RENDER_HEADERS);
        }
        return Collections.unmodifiableMap(options);
    }

    @Override
    public Enumeration<PortletMode> getPortletModes(String mimeType) {
        return Collections.enumeration(
                PortalFeatures.modesOf(application.descriptor(), portlet, MediaTypes.bare(mimeType)));
    }

    @Override
    public Enumeration<WindowState> getWindowStates(String mimeType) {
        // This is the configuration, so it has the application's custom states even where the portal cannot show them.
        String type = MediaTypes.bare(mimeType);
        Set<WindowState> states = new LinkedHashSet<>(PortalFeatures.statesOf(settings, portlet, type));
        portlet.supportsFor(type).stream()
                .flatMap(supports -> supports.states().stream())
                .filter(application.descriptor().customStates()::contains)
                .forEach(states::add);
        return Collections.enumeration(states);
    }

    @Override
    public Map<String, QName> getPublicRenderParameterDefinitions() {
        Map<String, QName> definitions = new LinkedHashMap<>();
        portlet.publicParameters().forEach(parameter -> definitions.put(parameter.identifier(), parameter.name()));
        return definitions;
    }
}
