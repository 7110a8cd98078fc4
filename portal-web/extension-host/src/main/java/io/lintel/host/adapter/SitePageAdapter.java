package io.lintel.host.adapter;

import io.lintel.api.identity.User;
import io.lintel.api.site.SitePage;
import io.lintel.model.block.BlockPreferences;
import io.lintel.model.layout.Container;
import io.lintel.model.layout.LayoutItem;
import io.lintel.model.layout.PageBody;
import io.lintel.model.layout.Window;
import io.lintel.model.locale.MergedBundle;
import io.lintel.model.page.Page;
import io.lintel.model.permission.PermissionList;
import io.lintel.model.site.SiteKey;
import io.lintel.navigation.tree.NavigationNode;
import io.lintel.web.route.PortalUrls;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A page at its node. */
final class SitePageAdapter implements SitePage {
    private final PortalSiteAdapter site;
    private final List<NavigationNode> trail;

    private final Page page;

    /** @param trail empty in the preview of a page that has no node */
    SitePageAdapter(PortalSiteAdapter site, List<NavigationNode> trail, Page page) {
        this.site = site;
        this.trail = trail;

        this.page = page;
    }

    Page source() {
        return page;
    }

    @Override
    public String path() {
        return String.join("/", names());
    }

    private List<String> names() {
        List<String> names = new ArrayList<>(trail.size());
        trail.forEach(node -> names.add(node.name()));
        return names;
    }

    @Override
    public String url(@Nullable Locale language) {
        return new PortalUrls(language).path(site.source().key(), names());
    }

    @Override
    public String title(Locale language) {
        String title = translated(page.title(), language);
        boolean sameAsLabel =
                !trail.isEmpty() && trail.get(trail.size() - 1).label().includes(page.title());
        return title.isBlank() || sameAsLabel ? label(language) : title;
    }

    @Override
    public String label(Locale language) {
        if (trail.isEmpty()) {
            return page.key().name();
        }
        SiteKey key = site.source().key();
        NavigationNode node = trail.get(trail.size() - 1);
        MergedBundle texts = site.translations().navigation(key.type().label(), key.name(), language);
        return node.label().resolve(language, site.language(), texts::find).orElse(node.name());
    }

    @Override
    public String description(Locale language) {
        return translated(page.description(), language);
    }

    private String translated(@Nullable String text, Locale language) {
        return text == null ? "" : site.translations().portal(language).resolve(text);
    }

    @Override
    public boolean isVisibleTo(@Nullable User user) {
        return site.isVisibleTo(user) && site.control().canView(user, page);
    }

    @Override
    public boolean isListed() {
        Instant now = Instant.now();
        return trail.stream().allMatch(node -> node.isListedAt(now));
    }

    @Override
    public List<Window> windows() {
        List<Window> windows = new ArrayList<>();
        // A page that fills the browser's window is drawn without the site's layout.
        List<LayoutItem> around =
                page.showMaxWindow() ? List.of() : site.source().layout().children();
        collect(page.layout().children(), permissionsOfPageBody(around, List.of()), windows);
        return windows;
    }

    /** Those of the containers that hold the first page body, which is where the page is drawn. */
    private static List<PermissionList> permissionsOfPageBody(List<LayoutItem> items, List<PermissionList> above) {
        for (LayoutItem item : items) {
            if (item.flatten().anyMatch(PageBody.class::isInstance)) {
                return item instanceof Container container
                        ? permissionsOfPageBody(container.children(), with(above, container.access()))
                        : above;
            }
        }
        return above;
    }

    static String idOf(Window window) {
        return ((WindowAdapter) window).window().id();
    }

    private void collect(List<LayoutItem> items, List<PermissionList> requiredPermissions, List<Window> windows) {
        for (LayoutItem item : items) {
            if (item instanceof Container container) {
                collect(container.children(), with(requiredPermissions, container.access()), windows);
            } else if (item instanceof io.lintel.model.layout.Window window) {
                windows.add(new WindowAdapter(window, with(requiredPermissions, window.access()), site));
            }
        }
    }

    private static List<PermissionList> with(List<PermissionList> requiredPermissions, PermissionList next) {
        return Stream.concat(requiredPermissions.stream(), Stream.of(next)).toList();
    }

    private record WindowAdapter(
            io.lintel.model.layout.Window window, List<PermissionList> requiredPermissions, PortalSiteAdapter site)
            implements Window {
        @Override
        public String portlet() {
            return window.content().id();
        }

        @Override
        public List<String> preferenceValues() {
            return window.preferences().stream()
                    .flatMap(
                            preference -> Stream.ofNullable(preference.values()).flatMap(List::stream))
                    .filter(Objects::nonNull)
                    .toList();
        }

        @Override
        public Optional<String> preference(String name) {
            return window.preferences().stream()
                    .filter(preference -> preference.name().equals(name))
                    .flatMap(
                            preference -> Stream.ofNullable(preference.values()).flatMap(List::stream))
                    .filter(Objects::nonNull)
                    .findFirst();
        }

        @Override
        public String text(Locale language) {
            return BlockPreferences.readableText(
                    window, language, site.translations().portal(language)::resolve);
        }

        @Override
        public boolean isVisibleTo(@Nullable User user) {
            return requiredPermissions.stream()
                    .allMatch(permissions -> site.control().allows(user, permissions));
        }
    }
}
