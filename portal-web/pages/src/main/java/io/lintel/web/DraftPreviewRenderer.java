package io.lintel.web;

import io.lintel.compat.request.ServletScope;
import io.lintel.model.page.Page;
import io.lintel.model.site.Site;
import io.lintel.navigation.view.TreeNode;
import io.lintel.web.document.ErrorPages;
import io.lintel.web.plan.PagePlanner;
import io.lintel.web.visit.ContributedPage;
import io.lintel.web.visit.PortalExchange;
import io.lintel.web.visit.PreviewRenderer;
import io.lintel.web.visit.SiteVisit;
import io.lintel.web.visit.SiteVisitFactory;
import java.io.IOException;
import java.util.List;
import javax.servlet.http.HttpServletResponse;

/** Renders pages that need not be published. Their plans are not cached, so a draft never displaces the live page. */
final class DraftPreviewRenderer implements PreviewRenderer {
    private final SiteVisitFactory visits;
    private final PagePlanner planner;
    private final PageRenderer renderer;
    private final ErrorPages errors;

    DraftPreviewRenderer(SiteVisitFactory visits, PagePlanner planner, PageRenderer renderer, ErrorPages errors) {
        this.visits = visits;
        this.planner = planner;
        this.renderer = renderer;
        this.errors = errors;
    }

    @Override
    public void preview(PortalExchange exchange, Site site, List<TreeNode> trail, Page page, boolean admitted)
            throws IOException {
        SiteVisit visit = visits.create(exchange, site, exchange.urls(null));
        exchange.request().setAttribute(ContributedPage.PREVIEW_ATTRIBUTE, true);
        if (admitted) {
            ServletScope scope = ServletScope.open(exchange.request(), exchange.response());
            try (scope) {
                renderer.render(exchange, visit, trail, List.of(), planner.plan(site, page, visit.brand()), null);
            }
        } else {
            errors.send(exchange, visit, HttpServletResponse.SC_FORBIDDEN);
        }
    }
}
