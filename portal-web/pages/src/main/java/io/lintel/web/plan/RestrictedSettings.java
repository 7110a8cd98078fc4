package io.lintel.web.plan;

import io.lintel.container.application.DeployedPortlet;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.model.descriptor.PageDescriptor;
import io.lintel.model.layout.Container;
import io.lintel.model.layout.Layout;
import io.lintel.model.layout.LayoutItem;
import io.lintel.model.layout.LayoutSetting;
import io.lintel.model.layout.Window;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.archive.SiteDescriptors;
import io.lintel.web.deployment.DeployedPortlets;
import io.lintel.web.deployment.SiteTemplateCatalog;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds what only administrators may put into a layout: {@link RestrictedPreferences}, and container templates other
 * than those in the folder for containers. A template is code, and may hold what a restricted page shows. Thread-safe.
 */
public final class RestrictedSettings {
    private static final Pattern CONTAINER_TEMPLATE =
            Pattern.compile("(system|war|app):/groovy/portal/webui/container/[\\w-]+\\.gtmpl");

    private final DeployedPortlets portlets;
    private final SiteTemplateCatalog templates;

    public RestrictedSettings(DeployedPortlets portlets, SiteTemplateCatalog templates) {
        this.portlets = portlets;
        this.templates = templates;
    }

    /**
     * Those that the layout has beyond the known ones, and beyond what anyone can have by starting from a template.
     *
     * @param onDashboard see {@link RestrictedPreferences#includes}
     */
    public Set<LayoutSetting> addedIn(Layout layout, Stream<Layout> known, SiteKey site, boolean onDashboard) {
        Set<LayoutSetting> added =
                layout.flatten().flatMap(item -> of(item, onDashboard)).collect(Collectors.toCollection(HashSet::new));
        if (!added.isEmpty()) {
            known.flatMap(Layout::flatten).flatMap(LayoutSetting::allOf).forEach(added::remove);
        }
        if (!added.isEmpty()) {
            offeredTo(site)
                    .flatMap(Layout::flatten)
                    .flatMap(LayoutSetting::allOf)
                    .forEach(added::remove);
        }
        return added;
    }

    /** The preferences that limit what the window discloses. Empty if all are blank, as a form may send them. */
    public List<LayoutSetting> scopeOf(Window window) {
        DeployedPortlet portlet = portlets.find(window.content()).orElse(null);
        List<LayoutSetting> scope = LayoutSetting.allOf(window)
                .filter(setting -> RestrictedPreferences.setsScope(portlet, setting.name()))
                .toList();
        return scope.stream().allMatch(RestrictedSettings::isBlank) ? List.of() : scope;
    }

    private static boolean isBlank(LayoutSetting setting) {
        return setting.values().stream().allMatch(value -> value == null || value.isBlank());
    }

    /** The layout with the defaults in place of these settings. */
    public static Layout without(Layout layout, Set<LayoutSetting> settings) {
        return layout.rewrite(item -> {
            if (item instanceof Window window) {
                return Optional.of(window.withPreferences(window.preferences().stream()
                        .filter(preference -> !settings.contains(LayoutSetting.of(window, preference)))
                        .toList()));
            }
            return Optional.of(
                    item instanceof Container container
                                    && LayoutSetting.allOf(item).anyMatch(settings::contains)
                            ? container.withoutTemplate()
                            : item);
        });
    }

    private Stream<LayoutSetting> of(LayoutItem item, boolean onDashboard) {
        return LayoutSetting.allOf(item)
                .filter(setting -> item instanceof Window window
                        ? RestrictedPreferences.includes(
                                portlets.find(window.content()).orElse(null),
                                setting.name(),
                                setting.values(),
                                onDashboard)
                        : !CONTAINER_TEMPLATE
                                .matcher(String.valueOf(setting.values().get(0)))
                                .matches());
    }

    private Stream<Layout> offeredTo(SiteKey site) {
        Stream<Page> pages = templates.pageTemplateNames().stream()
                .flatMap(name -> templates.pageTemplates().apply(name).stream())
                .flatMap(file -> PageDescriptor.readTemplate(
                        file.path(), new PageKey(site, "template"), new ProblemCollector(file.displayName()))
                        .stream());
        SiteDescriptors dashboard = SiteDescriptors.fromTemplate(
                SiteKey.user(site.type() == SiteType.USER ? site.name() : "template"),
                templates.templates().find(SiteType.USER, SiteType.USER.label()),
                new ArrayList<>());
        return Stream.concat(
                Stream.concat(pages, Stream.ofNullable(dashboard.pages()).flatMap(List::stream))
                        .map(Page::layout),
                Stream.ofNullable(dashboard.site()).map(Site::layout));
    }
}
