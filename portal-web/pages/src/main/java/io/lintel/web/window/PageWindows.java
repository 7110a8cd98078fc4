package io.lintel.web.window;

import io.lintel.api.portal.PortalView;
import io.lintel.api.portal.WindowPermissions;
import io.lintel.api.web.PageVisit;
import io.lintel.compat.request.ServletScope;
import io.lintel.container.PortletContainer;
import io.lintel.container.page.PageAddress;
import io.lintel.container.page.PageOutcome;
import io.lintel.container.page.PageRequest;
import io.lintel.container.page.UnchangedMarkup;
import io.lintel.model.locale.Language;
import io.lintel.model.site.SiteKey;
import io.lintel.navigation.view.TreeNode;
import io.lintel.web.log.LogContext;
import io.lintel.web.plan.PagePlan;
import io.lintel.web.plan.PlanItem;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.view.VisitView;
import io.lintel.web.view.VisitViewFactory;
import io.lintel.web.visit.EditedDraft;
import io.lintel.web.visit.PortalExchange;
import io.lintel.web.visit.SiteVisit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.exoplatform.services.security.ConversationState;
import org.jspecify.annotations.Nullable;

/** Hands the windows of a page that the user may see to the portlet container. */
public final class PageWindows implements AutoCloseable {

    private final SiteVisit visit;
    private final PagePlan plan;
    private final PageVisit contributed;
    private final List<String> nodePath;
    private final List<PlanItem.WindowItem> windowItems;

    private final VisitView view;
    private volatile @Nullable PageAddress address;

    public PageWindows(
            VisitViewFactory views, SiteVisit visit, PagePlan plan, List<TreeNode> trail, PageVisit contributed) {
        this.contributed = contributed;
        this.visit = visit;
        this.plan = plan;
        this.nodePath = contributed.subpath().isEmpty()
                ? VisitView.namesOf(trail)
                : Stream.concat(VisitView.namesOf(trail).stream(), contributed.subpath().stream())
                        .toList();
        this.windowItems = plan.windowItems(visit::may);
        this.view = views.create(visit, trail, this::url);
    }

    public PageOutcome process(
            PortletContainer container,
            PortalExchange exchange,
            PreferenceStoreFactory preferences,
            UnchangedMarkup unchanged)
            throws IOException {
        SiteKey site = visit.site().key();
        EditedDraft draft = EditedDraft.of(exchange.request());
        ServletScope servlet = ServletScope.current();
        return container.process(
                new PageRequest(
                        exchange.request(),
                        exchange.response(),
                        draft == null ? visit.urls().path(site, nodePath) : draft.path(),
                        draft == null ? visit.urls().parameters(site) : draft.parameters(),
                        visit.locale(),
                        new VisitPortletUser(visit.signedIn()),
                        windowItems.stream().map(PlanItem.WindowItem::window).toList(),
                        preferences.create(visit, plan, windowItems, draft),
                        known -> Map.of(
                                PortalView.ATTRIBUTE,
                                view(known),
                                PageVisit.ATTRIBUTE,
                                contributed,
                                WindowPermissions.ATTRIBUTE,
                                (WindowPermissions) plan::permissionsFor),
                        work -> LogContext.propagate(
                                ConversationState.carry(() -> view.context().whileCurrent(work))),
                        // A draft has no address in another language, and must not lead to the published page.
                        code -> Language.parse(code)
                                .filter(language -> draft == null)
                                .map(language -> new PortalUrls(language).node(site, nodePath)),
                        unchanged),
                servlet == null ? monitor -> {} : servlet::lockOn);
    }

    /** The view before the page's address is known. */
    public VisitView view() {
        return view;
    }

    /** The one view that this page's portlets and templates share. */
    public VisitView view(PageAddress known) {
        address = known;
        return view;
    }

    private String url(PortalUrls urls) {
        PageAddress known = address;
        return PortalUrls.withQuery(urls.node(visit.site().key(), nodePath), known == null ? "" : known.windowQuery());
    }

    /** Where a portlet sent the browser through GateIn's request context; null if none did. */
    public @Nullable String redirect() {
        ServletScope servlet = ServletScope.current();
        return servlet == null ? null : servlet.redirect();
    }

    /** Withdraws the request context from every thread, even one that a portlet still holds. */
    @Override
    public void close() {
        view.context().end();
    }

    /** The portlets on show, as {@code application/portlet}. */
    public List<String> portlets(PageOutcome.Rendered rendered) {
        List<String> portlets = new ArrayList<>(windowItems.size());
        for (PlanItem.WindowItem windowItem : windowItems) {
            if (rendered.windows().containsKey(windowItem.id())) {
                portlets.add(windowItem.portlet());
            }
        }
        return portlets;
    }
}
