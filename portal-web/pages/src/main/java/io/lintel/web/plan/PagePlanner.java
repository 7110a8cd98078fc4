package io.lintel.web.plan;

import static java.util.Objects.requireNonNull;

import io.lintel.container.descriptor.PreferenceValue;
import io.lintel.container.window.WindowDefinition;
import io.lintel.model.layout.Container;
import io.lintel.model.layout.LayoutItem;
import io.lintel.model.layout.PageBody;
import io.lintel.model.layout.SiteBody;
import io.lintel.model.layout.Window;
import io.lintel.model.layout.WindowContent;
import io.lintel.model.locale.MergedBundle;
import io.lintel.model.locale.TranslationService;
import io.lintel.model.page.Page;
import io.lintel.model.permission.PermissionList;
import io.lintel.model.preference.WindowKeys;
import io.lintel.model.site.Site;
import io.lintel.web.branding.BrandingKey;
import io.lintel.web.deployment.DeployedPortlets;
import io.lintel.web.plan.PlanItem.ContainerItem;
import io.lintel.web.plan.PlanItem.WindowItem;
import io.lintel.web.plan.PlanItem.WindowItem.Owner;
import io.lintel.web.template.TemplateOutput;
import io.lintel.web.template.TemplateResolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.owasp.encoder.Encode;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Joins the shared layout, a site and a page into a {@link PagePlan}. Thread-safe. */
public final class PagePlanner {
    private static final Logger LOG = LoggerFactory.getLogger(PagePlanner.class);
    private static final int MAX_WARNINGS = 200;
    private static final String TEMPLATES = "system:/groovy/portal/webui/";
    private static final String PLAIN_CONTAINER = TEMPLATES + "container/UIContainer.gtmpl";
    private static final String COLUMNS = TEMPLATES + "container/UITableColumnContainer.gtmpl";
    private static final PermissionList ADMINISTRATORS = PermissionList.parse("*:/platform/administrators");

    private final TemplateResolver templates;
    private final TranslationService translations;
    private final DeployedPortlets portlets;
    private final @Nullable Container sharedLayout;
    private final ToolbarCompleter toolbars;
    private final Set<String> profiles;
    private final WindowKeys windowKeys;
    private final DashboardFilter dashboards;
    private final Set<String> missing = ConcurrentHashMap.newKeySet();

    public PagePlanner(
            TemplateResolver templates,
            TranslationService translations,
            DeployedPortlets portlets,
            @Nullable Container sharedLayout,
            Set<String> profiles,
            WindowKeys windowKeys,
            DashboardFilter dashboards) {
        this.templates = templates;
        this.translations = translations;
        this.portlets = portlets;
        this.sharedLayout = sharedLayout;
        this.toolbars = new ToolbarCompleter(portlets);
        this.profiles = profiles;
        this.windowKeys = windowKeys;
        this.dashboards = dashboards;
    }

    DeployedPortlets portlets() {
        return portlets;
    }

    public PagePlan plan(Site site, Page page, BrandingKey brand) {
        return new Builder(site, page, brand).build();
    }

    private final class Builder {
        private final Site site;
        private final Page page;
        private final BrandingKey brand;
        private final MergedBundle texts;
        private final Set<String> windowIds = new HashSet<>();
        private final Set<Owner> placed = EnumSet.noneOf(Owner.class);

        Builder(Site site, Page page, BrandingKey brand) {
            this.site = site;
            this.page = page;
            this.brand = brand;
            this.texts = translations.portal(brand.locale());
            // A page's windows keep their own ids, whatever the layouts around them hold.
            page.layout().windows().forEach(window -> windowIds.add(window.id()));
        }

        PagePlan build() {
            Container shared = page.hideSharedLayout() ? null : sharedLayout;
            List<PlanItem> items =
                    items(shared == null ? List.of() : toolbars.complete(shared, site), Owner.SHARED_LAYOUT);
            items.addAll(siteBody());
            return new PagePlan(site, page, text(page.title()), List.copyOf(items));
        }

        /** The site, the first time that it is asked for; so a layout with no body gets one last, and one with two gets one. */
        private List<PlanItem> siteBody() {
            if (placed.contains(Owner.SITE)) {
                return List.of();
            }
            placed.add(Owner.SITE);
            List<PlanItem> children = items(
                    page.showMaxWindow() ? List.of() : dashboards.layoutOf(site).children(), Owner.SITE);
            children.addAll(pageBody());
            return List.of(body(ContainerItem.Role.SITE, "UIPortal", "portal/UIPortal.gtmpl", children));
        }

        private List<PlanItem> pageBody() {
            return placed.add(Owner.PAGE)
                    ? List.of(body(
                            ContainerItem.Role.PAGE,
                            "UIPage",
                            "page/UIPage.gtmpl",
                            items(
                                    HomePageOverride.itemsOf(page.key(), dashboards.layoutOf(page), brand.look()),
                                    Owner.PAGE)))
                    : List.of();
        }

        private ContainerItem body(ContainerItem.Role role, String id, String template, List<PlanItem> children) {
            return new ContainerItem(
                    role,
                    id,
                    text(role == ContainerItem.Role.PAGE ? page.title() : site.label()),
                    ItemSize.NONE,
                    PermissionList.EVERYONE,
                    templates.findOrElse(TEMPLATES + template, PLAIN_CONTAINER, brand),
                    null,
                    List.copyOf(children));
        }

        private List<PlanItem> items(List<LayoutItem> source, Owner owner) {
            List<PlanItem> items = new ArrayList<>();
            for (LayoutItem item : source) {
                if (item instanceof Container container && isActive(container.attributes())) {
                    items.add(container(container, owner));
                } else if (item instanceof Window window && isActive(window.attributes())) {
                    items.add(windowItem(window, owner));
                } else if (item instanceof SiteBody) {
                    items.addAll(siteBody());
                } else if (item instanceof PageBody) {
                    items.addAll(pageBody());
                }
            }
            return items;
        }

        private boolean isActive(Map<String, String> attributes) {
            String wanted = attributes.getOrDefault("profiles", "");
            return wanted.isBlank()
                    || Arrays.stream(wanted.split(",", -1)).map(String::strip).anyMatch(profiles::contains);
        }

        private ContainerItem container(Container container, Owner owner) {
            String fallback = container.kind() == Container.Kind.SECTION_COLUMNS ? COLUMNS : PLAIN_CONTAINER;
            String template = Objects.requireNonNullElse(container.template(), fallback);
            boolean forAdministrators = owner == Owner.SHARED_LAYOUT
                    && ToolbarCompleter.isToolbar(container)
                    && "adminsOnly".equals(site.properties().get("sharedLayout"));
            return new ContainerItem(
                    ContainerItem.Role.CONTAINER,
                    Encode.forHtml(container.id()),
                    text(container.title()),
                    ItemSize.of(container.width(), container.height()),
                    forAdministrators ? ADMINISTRATORS : container.access(),
                    templates.findOrElse(template, PLAIN_CONTAINER, brand),
                    container,
                    List.copyOf(items(container.children(), owner)));
        }

        private WindowItem windowItem(Window source, Owner owner) {
            String id = switch (owner) {
                case SHARED_LAYOUT -> unused("shared-" + source.id());
                case SITE -> unused("site-" + source.id());
                case PAGE -> source.id();
            };
            String key = switch (owner) {
                case SHARED_LAYOUT -> windowKeys.ofShared(source);
                case SITE -> requireNonNull(windowKeys.of(site).get(source.id()));
                case PAGE -> requireNonNull(windowKeys.of(page).get(source.id()));
            };
            var window = new WindowDefinition(
                    id, key, portlets.find(source.content()).orElse(null), preferences(source), owner != Owner.PAGE);
            if (window.portlet() == null) {
                warnOfMissing(source.content(), owner);
            }
            var opening = new TemplateOutput.Fixed("<div data-window=\"" + id + "\" data-portlet=\""
                    + Encode.forHtml(source.content().id()) + "\" data-status=\"");
            return new WindowItem(
                    text(source.title()),
                    ItemSize.of(source.width(), source.height()),
                    templates.find(TEMPLATES + "application/UIPortlet.gtmpl", brand, null),
                    owner,
                    source,
                    window,
                    source.content().id(),
                    opening);
        }

        /** Pages that were made in the console have no file whose check would find this. */
        private void warnOfMissing(WindowContent content, Owner owner) {
            if (content.portlet().isPresent() && missing.size() < MAX_WARNINGS && missing.add(content.id())) {
                LOG.warn(
                        "The portlet {} is not deployed, so its window {} {} shows a placeholder",
                        content.id(),
                        owner == Owner.PAGE ? "on" : "around",
                        page.key());
            }
        }

        private String unused(String wanted) {
            String id = wanted;
            for (int number = 2; !windowIds.add(id); number++) {
                id = wanted + "-" + number;
            }
            return id;
        }

        private static Map<String, PreferenceValue> preferences(Window window) {
            Map<String, PreferenceValue> layer = new LinkedHashMap<>();
            window.preferences()
                    .forEach(preference -> layer.put(
                            preference.name(),
                            new PreferenceValue(
                                    Objects.requireNonNullElse(preference.values(), List.of()),
                                    preference.readOnly())));
            return Collections.unmodifiableMap(layer);
        }

        private @Nullable String text(@Nullable String label) {
            return label == null || label.isBlank() ? null : Encode.forHtml(texts.resolve(label));
        }
    }
}
