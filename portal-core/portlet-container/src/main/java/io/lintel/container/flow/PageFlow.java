package io.lintel.container.flow;

import io.lintel.container.call.PageCall;
import io.lintel.container.call.WindowCall;
import io.lintel.container.descriptor.LifecyclePhase;
import io.lintel.container.descriptor.RuntimeOptions;
import io.lintel.container.exchange.CrossSiteDetector;
import io.lintel.container.exchange.GuardedExchange;
import io.lintel.container.exchange.RequestBody;
import io.lintel.container.hub.HubUrlPacker;
import io.lintel.container.page.PageOutcome;
import io.lintel.container.page.PageRequest;
import io.lintel.container.parameter.ParameterMaps;
import io.lintel.container.parameter.ReadOnlyParameters;
import io.lintel.container.url.PageQuery;
import io.lintel.container.url.PageState;
import io.lintel.container.url.PageUrls;
import io.lintel.container.url.QueryPacker;
import io.lintel.container.window.WindowDefinition;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.portlet.PortletMode;
import javax.portlet.WindowState;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** Takes one request through the phases that its URL asks for, after deciding whether it may. For one thread. */
public final class PageFlow {
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD");

    private final FlowServices services;
    private final PageRequest request;
    private final List<WindowDefinition> windows;
    private final PageCall page;
    private final PageQuery query;
    private final QueryPacker packer;

    /** @param windows the request's, with the portlets that are in service now */
    public PageFlow(
            FlowServices services, PageRequest request, List<WindowDefinition> windows, GuardedExchange exchange) {
        this.packer = services.queries()
                .usedBy(request.user().name(), request.request().getRemoteAddr());
        var urls = new PageUrls(request.path(), request.portalParameters(), windows, packer);
        this.services = services;
        this.request = request;
        this.windows = windows;
        this.page = new PageCall(request, exchange, urls, services.settings(), services.portal());
        this.query = urls.parse(request.request().getQueryString());
    }

    public PageOutcome run() throws IOException {
        page.moveTo(query.state());
        dropWhatIsNotAllowed();
        WindowCall target = query.target() == null ? null : callOf(query.target());
        if (query.phase() == LifecyclePhase.RENDER) {
            return HubUrlPacker.isAskedFor(request.request())
                    ? HubUrlPacker.answer(request.request(), request.response(), packer)
                    : render(target);
        }
        if (query.token() != null && page.user().token() == null) {
            return new PageOutcome.NeedsSignIn(page.address().url());
        }
        if (target == null) {
            return refuse(HttpServletResponse.SC_NOT_FOUND, "This page has no such window.");
        }
        if (page.urls().isLost(request.request().getQueryString())) {
            return refuse(
                    HttpServletResponse.SC_GONE, "This link or form is out of date. Open the page again and retry.");
        }
        String refusalReason = reasonToRefuse(target);
        if (refusalReason != null) {
            return refuse(HttpServletResponse.SC_FORBIDDEN, refusalReason);
        }
        RequestBody body = RequestBody.of(request.request(), page.exchange()).orElse(null);
        if (body == null) {
            return refuseLargeForm();
        }
        if (query.phase() == LifecyclePhase.RESOURCE) {
            return new ResourceFlow(services, request, request.response()).serve(target, query, body, isSafe());
        }
        return new ActionFlow(services, request, page, windows).run(target, query, body);
    }

    private @Nullable WindowCall callOf(String id) {
        WindowDefinition window = page.urls().window(id);
        return window == null || window.portlet() == null ? null : new WindowCall(page, window, window.portlet());
    }

    /** Anyone can write a URL, so its modes and states are checked like those that a portlet asks for. */
    private void dropWhatIsNotAllowed() {
        query.state().windows().forEach((id, asked) -> {
            WindowCall call = callOf(id);
            PortletMode mode = call != null && call.allows(asked.mode()) ? asked.mode() : PortletMode.VIEW;
            WindowState state = call != null && call.allows(asked.state()) ? asked.state() : WindowState.NORMAL;
            if (!mode.equals(asked.mode()) || !state.equals(asked.state())) {
                page.moveTo(page.state()
                        .with(new PageState.Change(
                                id, asked.in(mode).in(state), page.state().shared())));
            }
        });
    }

    private @Nullable String reasonToRefuse(WindowCall target) {
        if (!target.navigation()
                .mode()
                .equals(query.state().of(target.window().id()).mode())) {
            return "You may not use this window in that mode.";
        }
        if (target.portlet().descriptor().confidential() && !page.origin().secure()) {
            return "This window can only be used over a secure connection.";
        }
        boolean action = query.phase() == LifecyclePhase.ACTION;
        if ((!action && isSafe())
                || target.portlet().descriptor().hasOption(RuntimeOptions.CROSS_SITE_ACTIONS, "true")) {
            return null;
        }
        if (CrossSiteDetector.isCrossSite(request.request())) {
            return "This request came from another site, so it was not carried out.";
        }
        return action && !page.user().isProvenBy(query.token())
                ? "This link or form is out of date, so it was not carried out. Open the page again and retry."
                : null;
    }

    private boolean isSafe() {
        return SAFE_METHODS.contains(request.request().getMethod());
    }

    private PageOutcome render(@Nullable WindowCall target) throws IOException {
        if (target != null) {
            RequestBody body =
                    RequestBody.of(request.request(), page.exchange()).orElse(null);
            if (body == null) {
                return refuseLargeForm();
            }
            Map<String, String[]> sent = ParameterMaps.join(body.fields(), query.parameters());
            if (!sent.isEmpty()) {
                Map<String, String[]> all = new LinkedHashMap<>(target.renderParameters());
                all.putAll(sent);
                page.moveTo(page.state()
                        .with(target.change(
                                null,
                                null,
                                new ReadOnlyParameters(all, target.portlet().publicNames()))));
            }
        }
        if (!page.origin().secure()
                && page.secureOrigin() != null
                && windows.stream().anyMatch(PageFlow::isConfidential)) {
            return ActionFlow.redirect(
                    request.response(), page.secureOrigin() + page.address().url());
        }
        return new RenderFlow(services, request, page, false).render(windows, Map.of());
    }

    private static boolean isConfidential(WindowDefinition window) {
        return window.portlet() != null && window.portlet().descriptor().confidential();
    }

    private static PageOutcome refuseLargeForm() {
        return refuse(
                HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE,
                "A form may have at most " + RequestBody.MAX_FORM_FIELDS + " fields and "
                        + RequestBody.MAX_FORM_BYTES / 1024 / 1024 + " MB of text.");
    }

    private static PageOutcome refuse(int status, String reason) {
        return new PageOutcome.Refused(status, reason, null);
    }
}
