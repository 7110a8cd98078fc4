package io.lintel.web;

import io.lintel.api.identity.User;
import io.lintel.container.PortletContainer;
import io.lintel.container.host.WindowStatus;
import io.lintel.container.page.PageOutcome;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.tree.Node;
import io.lintel.navigation.view.Navigator;
import io.lintel.navigation.view.TreeNode;
import io.lintel.web.compose.Composition;
import io.lintel.web.document.Document;
import io.lintel.web.document.DocumentWriter;
import io.lintel.web.document.ErrorPages;
import io.lintel.web.hook.LentVisit;
import io.lintel.web.plan.PagePlan;
import io.lintel.web.plan.PagePlans;
import io.lintel.web.rest.call.Previews;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.route.Route;
import io.lintel.web.template.Markup;
import io.lintel.web.view.Canvas;
import io.lintel.web.view.VisitView;
import io.lintel.web.visit.Exchange;
import io.lintel.web.visit.Visit;
import io.lintel.web.window.PageWindows;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** Answers the URL of a node: finds its page, checks who may see it, runs its portlets and sends it. Thread-safe. */
final class SitePages implements Previews {
    private final PagePlans plans;
    private final PortletContainer container;
    private final DocumentWriter documents;
    private final ErrorPages errors;

    SitePages(PagePlans plans, PortletContainer container, DocumentWriter documents, ErrorPages errors) {
        this.plans = plans;
        this.container = container;
        this.documents = documents;
        this.errors = errors;
    }

    /** @return false if there is no such page, and nothing was sent */
    boolean show(Exchange exchange, Route.SiteNode route) throws IOException {
        PortalUrls urls = exchange.urls(route.language());
        User user = exchange.user();
        // Whether a group or user has a site is not for visitors to learn.
        if (user == null && route.site().type() != SiteType.PORTAL) {
            refuse(exchange, null, urls);
            return true;
        }
        Site site = exchange.store().sites().find(route.site()).orElse(null);
        if (site == null) {
            return false;
        }
        if (!exchange.deployment().access().canView(user, site)) {
            refuse(exchange, null, urls);
            return true;
        }
        List<String> path = route.nodePath();
        if (!site.redirects().isEmpty() && SiteRedirects.send(exchange, site, path, urls)) {
            return true;
        }
        TreeNode node = nearestNode(exchange, site, path).orElse(null);
        if (node == null) {
            return path.isEmpty() && refuseIfAllIsPrivate(exchange, site, urls);
        }
        List<String> subpath = path.subList(Math.min(path.size(), node.trail().size()), path.size());
        Page page = pageOf(exchange, node).orElse(null);
        if (page == null) {
            return subpath.isEmpty() && leadToChild(exchange, node, urls);
        }
        if (!exchange.deployment().access().canView(user, page)) {
            refuse(exchange, site, urls);
            return true;
        }
        Visit visit = exchange.visit(site, urls);
        return run(exchange, visit, node.trail(), subpath, plans.of(site, page, visit.brand()));
    }

    /** The node at the path, else the deepest one on the way to it, whose page may know the rest. */
    private static Optional<TreeNode> nearestNode(Exchange exchange, Site site, List<String> path) {
        Navigator navigator = exchange.deployment().navigator();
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

    @Override
    public void preview(Exchange exchange, Site site, List<TreeNode> trail, Page page, boolean admitted)
            throws IOException {
        Visit visit = exchange.visit(site, exchange.urls(null));
        if (admitted) {
            // With plans of its own, so that a draft never displaces the published page's.
            run(exchange, visit, trail, List.of(), new PagePlans(exchange.deployment()).of(site, page, visit.brand()));
        } else {
            errors.send(exchange, visit, HttpServletResponse.SC_FORBIDDEN);
        }
    }

    /** @return false if nothing is at the subpath, and nothing was sent */
    private boolean run(Exchange exchange, Visit visit, List<TreeNode> trail, List<String> subpath, PagePlan plan)
            throws IOException {
        var lent = new LentVisit(visit, exchange.request(), trail, plan.page(), subpath);
        if (!lent.gather()) {
            return false;
        }
        var windows = new PageWindows(visit, plan, trail, lent);
        PageOutcome outcome = windows.process(container, exchange);
        if (exchange.request().getMethod().equals("POST") && hasFailed(outcome)) {
            // A portlet that could not save is not to blame while the database is down.
            exchange.store().revisions().database().requireReachable();
        }
        if (outcome instanceof PageOutcome.Rendered rendered) {
            VisitView view = windows.view(rendered.address());
            Canvas canvas = view.canvas();
            Markup body = new Composition(canvas, plan, rendered).body();
            List<String> modules = rendered.dependencies().stream()
                    .map(needed -> "SHARED/" + needed.name())
                    .toList();
            String title = plan.title() != null
                    ? plan.title()
                    : trail.isEmpty() ? view.escape(plan.page().key().name()) : view.nodeLabel();
            documents.send(
                    exchange.response(),
                    view,
                    canvas,
                    new Document(
                            "page",
                            lent.title().orElse(title),
                            body,
                            windows.portlets(rendered),
                            modules,
                            lent.head() + rendered.head(),
                            lent.sheets()));
        } else if (outcome instanceof PageOutcome.Refused refused) {
            errors.send(exchange, visit, refused.status(), refused.reference(), refused.reason());
        } else if (outcome instanceof PageOutcome.NeedsSignIn signIn) {
            exchange.redirect(visit.urls().login(signIn.returnUrl()));
        } else {
            leaveRedirectToScript(exchange);
        }
        return true;
    }

    /** The script that refreshes windows in place cannot follow a portlet's redirect to another origin, but can read it. */
    private static void leaveRedirectToScript(Exchange exchange) {
        HttpServletResponse response = exchange.response();
        if (response.getStatus() == HttpServletResponse.SC_SEE_OTHER
                && exchange.request().getHeader("Lintel-Refresh") != null) {
            response.setStatus(HttpServletResponse.SC_OK);
        }
    }

    private static boolean hasFailed(PageOutcome outcome) {
        return outcome instanceof PageOutcome.Rendered rendered
                ? rendered.windows().values().stream().anyMatch(window -> window.status() == WindowStatus.FAILED)
                : outcome instanceof PageOutcome.Refused refused && refused.reference() != null;
    }

    private static Optional<Page> pageOf(Exchange exchange, TreeNode node) {
        PageKey key = node.node().page();
        return key == null ? Optional.empty() : exchange.store().pages().find(key);
    }

    /** A node that only groups others stands for the first of them that has a page. */
    private static boolean leadToChild(Exchange exchange, TreeNode parent, PortalUrls urls) {
        for (TreeNode child : exchange.deployment().navigator().menu(parent, exchange.user())) {
            if (pageOf(exchange, child).isPresent()) {
                exchange.redirect(urls.node(child.site(), VisitView.namesOf(child.trail())));
                return true;
            }
            if (leadToChild(exchange, child, urls)) {
                return true;
            }
        }
        return false;
    }

    /** An intranet's entrance asks for a sign-in, although the site itself is open. */
    private boolean refuseIfAllIsPrivate(Exchange exchange, Site site, PortalUrls urls) throws IOException {
        boolean hasPages = exchange.store().navigations().find(site.key()).stream()
                .flatMap(navigation -> navigation.nodes().stream())
                .flatMap(Node::flatten)
                .anyMatch(node -> node.page() != null
                        && exchange.store().pages().find(node.page()).isPresent());
        if (hasPages) {
            refuse(exchange, site, urls);
        }
        return hasPages;
    }

    /** @param site whose look the refusal takes; null for the default site's */
    private void refuse(Exchange exchange, @Nullable Site site, PortalUrls urls) throws IOException {
        if (exchange.user() == null) {
            exchange.redirect(urls.login(exchange.url()));
        } else {
            errors.send(exchange, exchange.visit(site, urls), HttpServletResponse.SC_FORBIDDEN);
        }
    }
}
