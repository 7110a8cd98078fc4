package io.lintel.web.document;

import io.lintel.container.page.PageOutcome;
import io.lintel.store.DatabaseUnavailableException;
import io.lintel.web.log.LogContext;
import io.lintel.web.template.TemplateChain;
import io.lintel.web.template.TemplateOutput;
import io.lintel.web.template.TemplateResolver;
import io.lintel.web.view.ComponentView;
import io.lintel.web.view.PortletFailureText;
import io.lintel.web.view.TemplateRenderer;
import io.lintel.web.view.VisitView;
import io.lintel.web.view.VisitViewFactory;
import io.lintel.web.visit.PortalExchange;
import io.lintel.web.visit.SiteVisit;
import io.lintel.web.visit.SiteVisitFactory;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Refusals and failures, as pages in the site's look. */
public final class ErrorPages {
    private static final Logger LOG = LoggerFactory.getLogger(ErrorPages.class);
    private final TemplateResolver templates;
    private final SiteVisitFactory visits;
    private final VisitViewFactory views;
    private final DocumentWriter documents;
    private final boolean development;

    public ErrorPages(
            TemplateResolver templates,
            SiteVisitFactory visits,
            VisitViewFactory views,
            DocumentWriter documents,
            boolean development) {
        this.templates = templates;
        this.visits = visits;
        this.views = views;
        this.documents = documents;
        this.development = development;
    }

    public void send(PortalExchange exchange, SiteVisit visit, int status) throws IOException {
        send(exchange, visit, status, null, null);
    }

    public void send(PortalExchange exchange, SiteVisit visit, PageOutcome.Refused refused) throws IOException {
        Throwable cause = development ? refused.cause() : null;
        send(
                exchange,
                visit,
                refused.status(),
                refused.reference(),
                cause == null ? refused.reason() : PortletFailureText.of(cause, null));
    }

    /**
     * @param reference finds the cause in the log
     * @param detail plain text for the reader
     */
    public void send(
            PortalExchange exchange, SiteVisit visit, int status, @Nullable String reference, @Nullable String detail)
            throws IOException {
        String here = exchange.url();
        VisitView view = views.create(visit, List.of(), urls -> here);
        String key = "lintel.error."
                + (visit.texts().containsKey("lintel.error." + status + ".title") ? status : status / 100 * 100);
        String title = view.text(key + ".title");
        Map<String, @Nullable Object> variables =
                new HashMap<>(Map.of("status", status, "title", title, "message", view.text(key + ".message")));
        variables.put("reference", reference == null ? null : view.escape(reference));
        variables.put("detail", detail == null ? null : view.escape(detail));
        TemplateRenderer renderer = view.renderer();
        TemplateChain template =
                templates.findOrElse("system:/error/" + status + ".gtmpl", "system:/error/error.gtmpl", visit.brand());
        TemplateOutput body = renderer.capture(() -> renderer.draw(template, new ComponentView("UIError"), variables));
        exchange.response().setStatus(status);
        documents.send(exchange, view, renderer, HtmlDocument.plain("error", title, body));
    }

    /** Logs a failure and shows the request's id, in plain text if not even the error page can be drawn. */
    public void sendFailure(PortalExchange exchange, Supplier<SiteVisit> visit, Throwable failure) throws IOException {
        boolean outage = DatabaseUnavailableException.caused(failure);
        // The outage is logged once, not for each request that meets it.
        LOG.atLevel(outage ? Level.DEBUG : Level.ERROR)
                .setCause(failure)
                .log(
                        "{} {} failed",
                        exchange.request().getMethod(),
                        exchange.request().getRequestURI());
        HttpServletResponse response = exchange.response();
        if (response.isCommitted()) {
            return;
        }
        int status = outage ? HttpServletResponse.SC_SERVICE_UNAVAILABLE : HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
        String reference = LogContext.requestId();
        String detail = development ? Objects.requireNonNullElse(failure.getMessage(), failure.toString()) : null;
        try {
            startOver(response, outage);
            send(exchange, visitOrDefault(exchange, visit), status, reference, detail);
        } catch (RuntimeException again) {
            LOG.atLevel(outage ? Level.DEBUG : Level.ERROR).log("The error page failed too: {}", again.toString());
            startOver(response, outage);
            PlainTextResponse.send(
                    response,
                    status,
                    outage
                            ? DatabaseUnavailableException.MESSAGE
                            : "Something went wrong. The server's log has the cause under " + reference
                                    + (detail == null ? "." : ":\n" + detail));
        }
    }

    /** While the database is down, the URL's site may be unknown although the default one is cached. */
    private SiteVisit visitOrDefault(PortalExchange exchange, Supplier<SiteVisit> visit) {
        try {
            return visit.get();
        } catch (DatabaseUnavailableException e) {
            return visits.ofDefaultSite(exchange);
        }
    }

    private static void startOver(HttpServletResponse response, boolean outage) {
        response.reset();
        if (outage) {
            response.setHeader("Retry-After", "5");
        }
    }
}
