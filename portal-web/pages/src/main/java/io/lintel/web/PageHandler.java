package io.lintel.web;

import io.lintel.api.identity.User;
import io.lintel.model.access.AccessControl;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.page.PageStore;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteStore;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.tree.NavigationNode;
import io.lintel.navigation.tree.NavigationStore;
import io.lintel.navigation.tree.NodeLink;
import io.lintel.navigation.view.NavigationResolver;
import io.lintel.navigation.view.TreeNode;
import io.lintel.store.StoreGeneration;
import io.lintel.web.cache.PageCache;
import io.lintel.web.document.ErrorPages;
import io.lintel.web.plan.PagePlan;
import io.lintel.web.plan.PagePlanCache;
import io.lintel.web.route.PortalRoute;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.route.UrlText;
import io.lintel.web.view.VisitView;
import io.lintel.web.visit.PortalExchange;
import io.lintel.web.visit.SiteVisit;
import io.lintel.web.visit.SiteVisitFactory;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** Answers the URL of a node: finds its page, checks who may see it, and has it rendered. Thread-safe. */
final class PageHandler {

    private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}+");

    private final SiteStore sites;
    private final PageStore pages;
    private final NavigationStore navigations;

    private final NavigationResolver navigator;
    private final AccessControl access;
    private final SiteRedirector redirector;
    private final MovedPageFinder movedPages;

    private final SiteVisitFactory visits;
    private final PagePlanCache plans;
    private final PageCache cache;
    private final PageRenderer renderer;
    private final ErrorPages errors;

    PageHandler(
            SiteStore sites,
            PageStore pages,
            NavigationStore navigations,
            NavigationResolver navigator,
            AccessControl access,
            SiteRedirector redirector,
            MovedPageFinder movedPages,
            SiteVisitFactory visits,
            PagePlanCache plans,
            PageCache cache,
            PageRenderer renderer,
            ErrorPages errors) {
        this.sites = sites;
        this.pages = pages;
        this.navigations = navigations;
        this.navigator = navigator;
        this.access = access;
        this.redirector = redirector;
        this.movedPages = movedPages;
        this.visits = visits;
        this.plans = plans;
        this.cache = cache;
        this.renderer = renderer;
        this.errors = errors;
    }

    /** @return false if there is no such page, and nothing was sent */
    boolean show(PortalExchange exchange, PortalRoute.SiteNode route) throws IOException {
        StoreGeneration generation = cache.generation();
        PortalUrls urls = exchange.urls(route.language(), () -> windowsAt(exchange, route));
        User user = exchange.user();
        // Visitors must not learn whether a group or user has a site.
        if (user == null && route.site().type() != SiteType.PORTAL) {
            refuse(exchange, null, urls);
            return true;
        }
        Site site = sites.find(route.site()).orElse(null);
        if (site == null) {
            return false;
        }
        if (!access.canView(user, site)) {
            refuse(exchange, null, urls);
            return true;
        }
        List<String> path = route.nodePath();
        if (!site.redirects().isEmpty() && redirector.send(exchange, site, path, urls)) {
            return true;
        }
        TreeNode node = nearestNode(exchange, site, path).orElse(null);
        if (node == null) {
            return path.isEmpty()
                    ? refuseIfAllIsPrivate(exchange, site, urls)
                    : followMove(exchange, site, path, 0, urls);
        }
        List<TreeNode> trail = node.trail();
        List<String> subpath = path.subList(Math.min(path.size(), trail.size()), path.size());
        Page page = pageOf(node).filter(found -> !found.unpublished()).orElse(null);
        if (page != null && access.canView(user, page)) {
            SiteVisit visit = visits.create(exchange, site, urls);
            PagePlan plan = plans.of(site, page, visit.brand());
            return renderer.render(exchange, visit, trail, subpath, plan, cache.slot(generation, exchange, visit, plan))
                    || followMove(exchange, site, path, trail.size(), urls);
        }
        if (followMove(exchange, site, path, trail.size(), urls)) {
            return true;
        }
        if (page == null) {
            return subpath.isEmpty()
                    && !navigator.awaitsPublishing(node)
                    && (followLink(exchange, node) || redirectToChild(exchange, node, urls));
        }
        refuse(exchange, site, urls);
        return true;
    }

    /** Whoever may not view a page that has moved is refused at its old address, as if it were still there. */
    private boolean followMove(PortalExchange exchange, Site site, List<String> path, int existing, PortalUrls urls)
            throws IOException {
        MovedPageFinder.NewPlace place =
                movedPages.find(site.key(), path, existing, exchange.user()).orElse(null);
        if (place == null) {
            return false;
        }
        if (place.open()) {
            exchange.redirectPermanently(PortalUrls.withQuery(
                    urls.path(place.site(), place.path()), exchange.request().getQueryString()));
        } else {
            refuse(exchange, site, urls);
        }
        return true;
    }

    /** Menus lead straight to a node's link, but templates written for GateIn lead to the node. */
    private static boolean followLink(PortalExchange exchange, TreeNode node) {
        Optional<NodeLink> link = NodeLink.of(node.node());
        link.ifPresent(found ->
                exchange.redirect(NOT_ASCII.matcher(found.url()).replaceAll(text -> UrlText.encode(text.group()))));
        return link.isPresent();
    }

    /** The ids of the windows on the page that a URL leads to; none if the user may not view it. */
    private Set<String> windowsAt(PortalExchange exchange, PortalRoute.SiteNode route) {
        return sites.find(route.site())
                .filter(site -> access.canView(exchange.user(), site))
                .flatMap(site -> nearestNode(exchange, site, route.nodePath())
                        .flatMap(this::pageOf)
                        .filter(page -> access.canView(exchange.user(), page))
                        .map(page -> plans.of(
                                site,
                                page,
                                visits.create(exchange, site, new PortalUrls(null))
                                        .brand())))
                .map(PagePlan::windowIds)
                .orElse(Set.of());
    }

    /** The node at the path, else the deepest one on the way to it, whose page may know the rest. */
    private Optional<TreeNode> nearestNode(PortalExchange exchange, Site site, List<String> path) {

        Optional<TreeNode> exact = navigator.resolve(site.key(), String.join("/", path), exchange.user());
        Optional<TreeNode> nearest = exact;
        for (int depth = 1; exact.isEmpty() && depth < path.size(); depth++) {
            Optional<TreeNode> deeper =
                    navigator.resolve(site.key(), String.join("/", path.subList(0, depth)), exchange.user());
            if (deeper.isEmpty()) {
                break;
            }
            nearest = deeper;
        }
        return nearest;
    }

    private Optional<Page> pageOf(TreeNode node) {
        PageKey key = node.node().page();
        return key == null ? Optional.empty() : pages.find(key);
    }

    /** A node that only groups others stands for the first of them that has a page. */
    private boolean redirectToChild(PortalExchange exchange, TreeNode parent, PortalUrls urls) {
        for (TreeNode child : navigator.menu(parent, exchange.user())) {
            if (pageOf(child).isPresent()) {
                exchange.redirect(urls.node(child.site(), VisitView.namesOf(child.trail())));
                return true;
            }
            if (redirectToChild(exchange, child, urls)) {
                return true;
            }
        }
        return false;
    }

    /** An intranet's entrance asks for a sign-in, although the site itself is open. */
    private boolean refuseIfAllIsPrivate(PortalExchange exchange, Site site, PortalUrls urls) throws IOException {
        boolean hasPages = navigations.find(site.key()).stream()
                .flatMap(navigation -> navigation.nodes().stream())
                .flatMap(NavigationNode::flatten)
                .anyMatch(node -> node.page() != null
                        && pages.find(node.page())
                                .filter(page -> !page.unpublished())
                                .isPresent());
        if (hasPages) {
            refuse(exchange, site, urls);
        }
        return hasPages;
    }

    /** @param site whose look the refusal takes; null for the default site's */
    private void refuse(PortalExchange exchange, @Nullable Site site, PortalUrls urls) throws IOException {
        if (exchange.user() == null) {
            exchange.redirect(urls.login(exchange.url()));
        } else {
            errors.send(exchange, visits.create(exchange, site, urls), HttpServletResponse.SC_FORBIDDEN);
        }
    }
}
