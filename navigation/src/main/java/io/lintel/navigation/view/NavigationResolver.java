package io.lintel.navigation.view;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.lintel.api.identity.User;
import io.lintel.model.access.AccessControl;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.page.PageStore;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.tree.Navigation;
import io.lintel.navigation.tree.NavigationNode;
import io.lintel.navigation.tree.NavigationStore;
import io.lintel.navigation.tree.NodeTrees;
import io.lintel.navigation.tree.Visibility;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Navigations as a user sees them; a null user is a visitor. The work is in proportion to the nodes that are returned,
 * and runs no SQL once warm. Thread-safe.
 */
public final class NavigationResolver {
    private static final Comparator<Navigation> BY_PRIORITY = Comparator.comparingInt((Navigation navigation) ->
                    navigation.priority() == Navigation.NO_PRIORITY ? Integer.MAX_VALUE : navigation.priority())
            .thenComparing(navigation -> navigation.site().name());
    private static final SiblingIndex NO_NODES = new SiblingIndex(SiteKey.portal(""), List.of(), null);

    private final NavigationStore navigations;
    private final PageStore pages;
    private final AccessControl access;
    private final Clock clock;
    private final Consumer<Instant> scheduled;
    /** Weak keys compare by identity, and no index refers to its key, so an index goes with its revision. */
    private final Cache<Navigation, SiblingIndex> indexes =
            Caffeine.newBuilder().weakKeys().executor(Runnable::run).build();

    private final Cache<SiblingIndex, Map<PageKey, String>> pathsOfPages =
            Caffeine.newBuilder().weakKeys().executor(Runnable::run).build();

    /** @param scheduled is told of each future time at which an answer that is being given will change */
    public NavigationResolver(
            NavigationStore navigations,
            PageStore pages,
            AccessControl access,
            Clock clock,
            Consumer<Instant> scheduled) {
        this.scheduled = scheduled;
        this.navigations = navigations;
        this.pages = pages;
        this.access = access;
        this.clock = clock;
    }

    /**
     * The node at exactly this path, whether or not the user may view its page. The empty path gives the first node with
     * a page that the user may view, preferring those that menus list.
     */
    public Optional<TreeNode> resolve(SiteKey site, String path, @Nullable User user) {
        SiblingIndex top = topLevel(site);
        TreeNode found = null;
        for (String name : path.split("/", -1)) {
            if (!name.isEmpty()) {
                found = (found == null ? top : found.children()).named(name);
                if (found == null) {
                    return Optional.empty();
                }
            }
        }
        return found != null
                ? Optional.of(found)
                : firstPage(top, SiblingIndex::listable, user).or(() -> firstPage(top, SiblingIndex::all, user));
    }

    /** The first node of this site that leads to the page, whoever may view it. */
    public Optional<TreeNode> nodeOf(SiteKey site, PageKey page) {
        String path = pathsOfPages
                .get(topLevel(site), NavigationResolver::pathsOfPages)
                .get(page);
        return path == null ? Optional.empty() : resolve(site, path, null);
    }

    /** The top-level nodes that the user's menus list. */
    public List<TreeNode> menu(SiteKey site, @Nullable User user) {
        return menu(site, user, null);
    }

    /** @param previewed a page that is listed even if it has not been published */
    public List<TreeNode> menu(SiteKey site, @Nullable User user, @Nullable PageKey previewed) {
        return listed(topLevel(site), user, previewed);
    }

    /** The children that the user's menus list. */
    public List<TreeNode> menu(TreeNode parent, @Nullable User user) {
        return menu(parent, user, null);
    }

    public List<TreeNode> menu(TreeNode parent, @Nullable User user, @Nullable PageKey previewed) {
        return listed(parent.children(), user, previewed);
    }

    /** Whether its page has yet to be published, so that the node must not show. */
    public boolean awaitsPublishing(TreeNode node) {
        return page(node.node()).filter(Page::unpublished).isPresent();
    }

    /** The group sites whose navigations the user has, by priority. */
    public List<SiteKey> groupSites(User user) {
        Stream<SiteKey> groups = access.isSuperUser(user)
                ? navigations.keys(SiteType.GROUP).stream()
                : user.memberships().stream()
                        .map(membership -> SiteKey.group(membership.group()))
                        .distinct();
        return groups.filter(site -> access.hasNavigation(user, site))
                .flatMap(site -> navigations.find(site).stream())
                .sorted(BY_PRIORITY)
                .map(Navigation::site)
                .toList();
    }

    private SiblingIndex topLevel(SiteKey site) {
        return navigations
                .find(site)
                .map(navigation -> indexes.get(navigation, missing -> new SiblingIndex(site, missing.nodes(), null)))
                .orElse(NO_NODES);
    }

    /** Paths, since a node would refer to the cache's key and keep it. */
    private static Map<PageKey, String> pathsOfPages(SiblingIndex top) {
        Map<PageKey, String> paths = new HashMap<>();
        NodeTrees.byPath(top.all().stream().map(TreeNode::node).toList()).forEach((path, node) -> {
            if (node.page() != null) {
                paths.putIfAbsent(node.page(), path);
            }
        });
        return paths;
    }

    private List<TreeNode> listed(SiblingIndex siblings, @Nullable User user, @Nullable PageKey previewed) {
        if (siblings.listable().isEmpty()) {
            return List.of();
        }
        List<TreeNode> listed = new ArrayList<>(siblings.listable().size());
        for (TreeNode entry : siblings.listable()) {
            if (isOpenTo(user, entry.node(), previewed)) {
                listed.add(entry);
            }
        }
        return Collections.unmodifiableList(listed);
    }

    private Optional<TreeNode> firstPage(
            SiblingIndex siblings, Function<SiblingIndex, List<TreeNode>> candidates, @Nullable User user) {
        for (TreeNode entry : candidates.apply(siblings)) {
            if (isOpenTo(user, entry.node(), null)) {
                Optional<TreeNode> found = page(entry.node()).isPresent()
                        ? Optional.of(entry)
                        : firstPage(entry.children(), candidates, user);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private boolean isOpenTo(@Nullable User user, NavigationNode node, @Nullable PageKey previewed) {
        return isWithinDates(node)
                && page(node)
                        .map(page ->
                                (!page.unpublished() || page.key().equals(previewed)) && access.canView(user, page))
                        .orElse(true);
    }

    private Optional<Page> page(NavigationNode node) {
        PageKey key = node.page();
        return key == null ? Optional.empty() : pages.find(key);
    }

    private boolean isWithinDates(NavigationNode node) {
        if (node.visibility() != Visibility.TEMPORAL) {
            return true;
        }
        Instant now = clock.instant();
        if (node.start() != null && now.isBefore(node.start())) {
            scheduled.accept(node.start());
            return false;
        }
        if (node.end() != null && !now.isAfter(node.end())) {
            scheduled.accept(node.end());
            return true;
        }
        return node.end() == null;
    }
}
