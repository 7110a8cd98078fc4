package io.lintel.navigation.archive;

import io.lintel.model.layout.Container;
import io.lintel.model.layout.Layout;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.permission.Permission;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.descriptor.NavigationDescriptor;
import io.lintel.navigation.importer.ImportConflict;
import io.lintel.navigation.importer.ImportMode;
import io.lintel.navigation.importer.NavigationMerge;
import io.lintel.navigation.tree.Navigation;
import io.lintel.navigation.tree.NavigationNode;
import io.lintel.navigation.tree.NodeLink;
import io.lintel.navigation.tree.NodeTrees;
import io.lintel.store.StoredJson;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A site with its pages and navigation.
 *
 * @param site null if it does not exist
 * @param pages by name
 */
public record SiteContent(
        SiteKey key,
        @Nullable Site site,
        SortedMap<String, Page> pages,
        @Nullable Navigation navigation) {
    public SiteContent {
        pages = Collections.unmodifiableSortedMap(new TreeMap<>(pages));
    }

    public static SiteContent none(SiteKey key) {
        return new SiteContent(key, null, new TreeMap<>(), null);
    }

    public SiteContent withSite(Site changed) {
        return new SiteContent(key, changed, pages, navigation);
    }

    /** Adds these pages, in place of any with the same names. */
    public SiteContent withPages(List<Page> added) {
        SortedMap<String, Page> all = new TreeMap<>(pages);
        added.forEach(page -> all.put(page.key().name(), page));
        return new SiteContent(key, site, all, navigation);
    }

    public SiteContent withNavigation(int priority, List<NavigationNode> nodes) {
        return new SiteContent(key, site, pages, new Navigation(key, priority, nodes));
    }

    public List<NavigationNode> nodes() {
        return navigation == null ? List.of() : navigation.nodes();
    }

    public int priority() {
        return navigation == null ? Navigation.NO_PRIORITY : navigation.priority();
    }

    /** The copy's nodes lead to the copy's pages. */
    public SiteContent copyAs(SiteKey other) {
        List<NavigationNode> nodes = NodeTrees.rewrite(nodes(), node -> {
            PageKey page = node.page();
            return Optional.of(
                    page != null && page.site().equals(key) ? node.withPage(new PageKey(other, page.name())) : node);
        });
        return new SiteContent(other, site == null ? null : site.withKey(other), new TreeMap<>(), null)
                .withPages(pages.values().stream()
                        .map(page -> page.withKey(new PageKey(other, page.key().name())))
                        .toList())
                .withNavigation(priority(), nodes);
    }

    /** Rewrites the values of the site's properties, containers' attributes and windows' preferences, and nodes' links. */
    public SiteContent withReferences(UnaryOperator<String> edit) {
        List<NavigationNode> nodes = NodeTrees.rewrite(nodes(), node -> {
            Map<String, String> properties = new HashMap<>(node.properties());
            properties.computeIfPresent(NodeLink.URL_PROPERTY, (name, url) -> edit.apply(url));
            return Optional.of(node.withProperties(properties));
        });
        Site changed = site == null
                ? null
                : site.withDetails(site.label(), site.description(), edited(site.properties(), edit))
                        .withLayout(edited(site.layout(), edit));
        return new SiteContent(key, changed, new TreeMap<>(), null)
                .withPages(pages.values().stream()
                        .map(page -> page.withLayout(edited(page.layout(), edit)))
                        .toList())
                .withNavigation(priority(), nodes);
    }

    private static Layout edited(Layout layout, UnaryOperator<String> edit) {
        return layout.withPreferenceValues(edit)
                .rewrite(item -> Optional.of(
                        item instanceof Container container
                                ? container.withAttributes(edited(container.attributes(), edit))
                                : item));
    }

    private static Map<String, String> edited(Map<String, String> pairs, UnaryOperator<String> edit) {
        Map<String, String> changed = new HashMap<>(pairs);
        changed.replaceAll((name, value) -> edit.apply(value));
        return changed;
    }

    /** Makes the pages follow the site's editors, apart from those that name others, or have fewer readers than the site. */
    public SiteContent withInheritedEditors() {
        Permission editors = site == null ? Permission.NOBODY : site.edit();
        List<Permission> readers = site == null ? List.of() : site.access().anyOf();
        return withPages(pages.values().stream()
                .filter(page -> page.access().anyOf().contains(Permission.EVERYONE)
                        || page.access().anyOf().containsAll(readers))
                .filter(page -> key.type() == SiteType.PORTAL
                        && (page.edit().equals(editors) || page.edit().equals(Permission.NOBODY)))
                .map(page -> page.withEditors(editors, true))
                .toList());
    }

    /** As it would be with the file's version of a conflict's item. */
    public SiteContent withOffer(ImportConflict conflict) {
        return switch (conflict.itemKind()) {
            case "site" -> withSite(StoredJson.read(conflict.offer(), Site.class));
            case "page" -> withPages(List.of(StoredJson.read(conflict.offer(), Page.class)));
            case "priority" -> withNavigation(StoredJson.read(conflict.offer(), Integer.class), nodes());
            default -> {
                List<String> path = NodeTrees.names(conflict.itemName());
                var fragment = new NavigationDescriptor.Fragment(
                        path.subList(0, path.size() - 1),
                        List.of(StoredJson.read(conflict.offer(), NavigationNode.class)));
                yield withNavigation(priority(), NavigationMerge.apply(nodes(), fragment, ImportMode.MERGE));
            }
        };
    }
}
