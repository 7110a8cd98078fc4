package io.lintel.web;

import io.lintel.container.PortletContainer;
import io.lintel.container.host.WindowStatus;
import io.lintel.container.page.PageOutcome;
import io.lintel.container.page.UnchangedMarkup;
import io.lintel.navigation.view.TreeNode;
import io.lintel.store.Database;
import io.lintel.web.cache.PageCacheSlot;
import io.lintel.web.cache.SharedPage;
import io.lintel.web.compose.PageComposer;
import io.lintel.web.document.DocumentWriter;
import io.lintel.web.document.ErrorPages;
import io.lintel.web.document.HtmlDocument;
import io.lintel.web.document.HtmlResponse;
import io.lintel.web.document.WindowModules;
import io.lintel.web.plan.PagePlan;
import io.lintel.web.template.TemplateOutput;
import io.lintel.web.view.TemplateRenderer;
import io.lintel.web.view.VisitView;
import io.lintel.web.view.VisitViewFactory;
import io.lintel.web.visit.ContributedPage;
import io.lintel.web.visit.PageContributors;
import io.lintel.web.visit.PortalExchange;
import io.lintel.web.visit.SiteVisit;
import io.lintel.web.window.PageWindows;
import io.lintel.web.window.PreferenceStoreFactory;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** Runs a page's portlets and sends it, once the user has been admitted to it. Thread-safe. */
final class PageRenderer {
    private final PortletContainer container;
    private final PreferenceStoreFactory preferences;
    private final Database database;

    private final PageContributors contributors;
    private final VisitViewFactory views;
    private final DocumentWriter documents;
    private final ErrorPages errors;

    PageRenderer(
            PortletContainer container,
            PreferenceStoreFactory preferences,
            PageContributors contributors,
            VisitViewFactory views,
            DocumentWriter documents,
            ErrorPages errors,
            Database database) {
        this.container = container;
        this.preferences = preferences;
        this.contributors = contributors;
        this.views = views;
        this.documents = documents;
        this.errors = errors;
        this.database = database;
    }

    /**
     * @param cached null if nothing may come from the page cache
     * @return false if nothing is at the subpath, and nothing was sent
     */
    boolean render(
            PortalExchange exchange,
            SiteVisit visit,
            List<TreeNode> trail,
            List<String> subpath,
            PagePlan plan,
            @Nullable PageCacheSlot cached)
            throws IOException {
        SharedPage shared = cached == null ? null : cached.sharedPage();
        if (shared != null) {
            HtmlResponse.sendShared(exchange, visit, shared.body(), shared.etag());
            return true;
        }
        ContributedPage contributed = contributors
                .contribute(visit, exchange.request(), trail, plan.page(), subpath)
                .orElse(null);
        if (contributed == null) {
            return false;
        }
        PagePlan shown = contributed.soleWindow().map(plan::withOnly).orElse(plan);
        try (var windows = new PageWindows(views, visit, shown, trail, contributed)) {
            respond(exchange, visit, trail, shown, contributed, windows, cached);
        }
        return true;
    }

    private void respond(
            PortalExchange exchange,
            SiteVisit visit,
            List<TreeNode> trail,
            PagePlan plan,
            ContributedPage contributed,
            PageWindows windows,
            @Nullable PageCacheSlot cached)
            throws IOException {
        PageOutcome outcome = windows.process(
                container,
                exchange,
                preferences,
                cached == null ? UnchangedMarkup.NONE : cached.windows(windows.view(), contributed));
        if (exchange.request().getMethod().equals("POST") && hasFailed(outcome)) {
            // A portlet that could not save is not to blame while the database is down.
            database.requireReachable();
        }
        String redirect = windows.redirect();
        if (redirect != null && !exchange.response().isCommitted()) {
            exchange.redirect(redirect);
            leaveRedirectToScript(exchange);
        } else if (outcome instanceof PageOutcome.Rendered rendered) {
            VisitView view = windows.view(rendered.address());
            TemplateRenderer renderer = view.renderer();
            String title = contributed.title().orElseGet(() -> titleOf(plan, trail, view));
            var composer = new PageComposer(renderer, plan, rendered, contributed, title);
            Supplier<TemplateOutput> templates = () -> documents.write(
                    view,
                    renderer,
                    new HtmlDocument(
                            "page",
                            title,
                            composer.body(),
                            composer.styledParts(windows.portlets(rendered)),
                            WindowModules.of(rendered),
                            contributed.head() + rendered.head(),
                            contributed.sheets()));
            if (cached != null) {
                cached.send(exchange, visit, view, contributed, composer, templates);
            } else {
                HtmlResponse.send(exchange, visit, templates.get());
            }
        } else if (outcome instanceof PageOutcome.Refused refused) {
            errors.send(exchange, visit, refused);
        } else if (outcome instanceof PageOutcome.NeedsSignIn signIn) {
            exchange.redirect(visit.urls().login(signIn.returnUrl()));
        } else {
            leaveRedirectToScript(exchange);
        }
    }

    private static String titleOf(PagePlan plan, List<TreeNode> trail, VisitView view) {
        if (trail.isEmpty()) {
            return Objects.requireNonNullElseGet(
                    plan.title(), () -> view.escape(plan.page().key().name()));
        }
        boolean sameAsLabel =
                trail.get(trail.size() - 1).node().label().includes(plan.page().title());
        return plan.title() == null || sameAsLabel ? view.nodeLabel() : plan.title();
    }

    /** The script that refreshes windows in place cannot follow a portlet's redirect to another origin, but can read it. */
    private static void leaveRedirectToScript(PortalExchange exchange) {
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
}
