package io.lintel.host.adapter;

import io.lintel.api.identity.User;
import io.lintel.api.site.PortalSite;
import io.lintel.api.site.SitePage;
import io.lintel.model.access.AccessControl;
import io.lintel.model.identity.UserGroup;
import io.lintel.model.layout.Layout;
import io.lintel.model.locale.Language;
import io.lintel.model.locale.TranslationService;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.permission.Permission;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteLanguages;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.tree.NavigationNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One revision of a site. Its pages are listed when they are first asked for. */
final class PortalSiteAdapter implements PortalSite {
    private final Site site;
    private final SitesAdapter.Stores store;
    private final AccessControl control;
    private final Supplier<TranslationService> translations;

    private volatile @Nullable List<SitePage> pages;

    PortalSiteAdapter(
            Site site, SitesAdapter.Stores store, AccessControl control, Supplier<TranslationService> translations) {
        this.site = site;
        this.store = store;
        this.control = control;
        this.translations = translations;
    }

    Site source() {
        return site;
    }

    AccessControl control() {
        return control;
    }

    TranslationService translations() {
        return translations.get();
    }

    @Override
    public String name() {
        return site.key().name();
    }

    @Override
    public String label(Locale language) {
        if (!site.label().isBlank()) {
            return translations().portal(language).resolve(site.label());
        }
        return site.key().type() == SiteType.GROUP
                ? store.groups()
                        .find(name())
                        .map(UserGroup::label)
                        .filter(label -> !label.isBlank())
                        .orElse(name())
                : name();
    }

    @Override
    public Locale language() {
        return Language.parse(site.locale()).orElse(Locale.ENGLISH);
    }

    @Override
    public boolean offers(Locale language) {
        return SiteLanguages.of(site, translations().languages()).find(language).isPresent();
    }

    @Override
    public Optional<String> property(String key) {
        return Optional.ofNullable(site.properties().get(key));
    }

    @Override
    public List<String> access() {
        return site.access().anyOf().stream().map(Permission::toString).toList();
    }

    @Override
    public String edit() {
        return site.edit().toString();
    }

    @Override
    public boolean isVisibleTo(@Nullable User user) {
        return control.canView(user, site);
    }

    @Override
    public List<SitePage> pages() {
        List<SitePage> known = pages;
        if (known == null) {
            List<SitePage> found = new ArrayList<>();
            store.navigations().find(site.key()).ifPresent(navigation -> collect(navigation.nodes(), List.of(), found));
            known = List.copyOf(found);
            pages = known;
        }
        return known;
    }

    @Override
    public List<Mention> mentions(Predicate<String> value, User user, Locale language) {
        Predicate<Layout> holds = layout -> layout.values(permissions -> true).anyMatch(value);
        Predicate<Layout> shows = layout ->
                layout.values(permissions -> control.allows(user, permissions)).anyMatch(value);
        List<Mention> found = new ArrayList<>();
        if (holds.test(site.layout())) {
            found.add(new Mention(false, label(language), null, isVisibleTo(user) && shows.test(site.layout())));
        }
        for (SitePageAdapter each : allPages()) {
            Page page = each.source();
            if (holds.test(page.layout())) {
                boolean open = page.unpublished() ? control.canManage(user, page) : each.isVisibleTo(user);
                String url = each.path().isEmpty() ? null : each.url(null);
                found.add(new Mention(true, each.title(language), url, open && shows.test(page.layout())));
            }
        }
        return found;
    }

    /** Those that the menu leads to, then the site's others. */
    private List<SitePageAdapter> allPages() {
        List<SitePageAdapter> all = new ArrayList<>();
        pages().forEach(page -> all.add((SitePageAdapter) page));
        Set<PageKey> inMenu = all.stream().map(page -> page.source().key()).collect(Collectors.toSet());
        store.pages().keys(site.key()).stream()
                .filter(key -> !inMenu.contains(key))
                .flatMap(key -> store.pages().find(key).stream())
                .forEach(page -> all.add(new SitePageAdapter(this, List.of(), page)));
        return all;
    }

    private void collect(List<NavigationNode> nodes, List<NavigationNode> above, List<SitePage> found) {
        for (NavigationNode node : nodes) {
            List<NavigationNode> trail =
                    Stream.concat(above.stream(), Stream.of(node)).toList();
            PageKey key = node.page();
            Optional<Page> page = key == null ? Optional.empty() : store.pages().find(key);
            if (page.filter(Page::unpublished).isPresent()) {
                // No menu leads to the nodes below it either.
                continue;
            }
            page.ifPresent(shown -> found.add(new SitePageAdapter(this, trail, shown)));
            collect(node.children(), trail, found);
        }
    }
}
