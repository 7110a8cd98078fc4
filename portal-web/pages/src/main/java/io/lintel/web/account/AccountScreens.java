package io.lintel.web.account;

import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.model.site.SiteType;
import io.lintel.web.document.DocumentWriter;
import io.lintel.web.document.ErrorPages;
import io.lintel.web.document.HtmlDocument;
import io.lintel.web.route.PortalRoute;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.route.RouteParser;
import io.lintel.web.template.TemplateOutput;
import io.lintel.web.view.ComponentView;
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
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** Draws the pages on the way to a sign-in, which have no site layout around them and need no script. Thread-safe. */
public final class AccountScreens {
    static final int TOO_MANY_REQUESTS = 429;

    private final SiteStore sites;
    private final SiteVisitFactory visits;
    private final VisitViewFactory views;
    private final DocumentWriter documents;
    private final ErrorPages errors;

    public AccountScreens(
            SiteStore sites,
            SiteVisitFactory visits,
            VisitViewFactory views,
            DocumentWriter documents,
            ErrorPages errors) {
        this.sites = sites;
        this.visits = visits;
        this.views = views;
        this.documents = documents;
        this.errors = errors;
    }

    /** A page takes the look and language of the site that it leads to. */
    SiteVisit visitFor(PortalExchange exchange, String target) {
        String path = target.split("[?#]", 2)[0];
        if (path.startsWith(PortalUrls.ROOT + "/")
                && RouteParser.parse(
                                path.substring(PortalUrls.ROOT.length()),
                                name -> sites.find(SiteKey.portal(name)).isPresent())
                        instanceof PortalRoute.SiteNode node
                && node.site().type() == SiteType.PORTAL) {
            return visits.create(exchange, sites.find(node.site()).orElse(null), exchange.urls(node.language()));
        }
        return visits.ofDefaultSite(exchange);
    }

    /** Another site could otherwise sign a visitor in to an account of its own choosing. True if an error was sent. */
    boolean refuseForgedPost(PortalExchange exchange, String target) throws IOException {
        boolean forged = isPost(exchange) && exchange.isCrossSite();
        if (forged) {
            errors.send(
                    exchange,
                    visitFor(exchange, target),
                    HttpServletResponse.SC_FORBIDDEN,
                    null,
                    "The sign-in form was sent from another site.");
        }
        return forged;
    }

    /**
     * @param name chooses the template {@code /login/NAME.gtmpl} and the title {@code lintel.NAME.title}
     * @param values plain texts, lists of them and flags, which the template gets HTML-safe
     * @param errorKey of a text that says what went wrong
     */
    void show(PortalExchange exchange, String target, String name, Map<String, ?> values, @Nullable String errorKey)
            throws IOException {
        // The URL may hold a link's token, and the page a secret.
        exchange.response().setHeader("Cache-Control", "no-store");
        exchange.response().setHeader("Referrer-Policy", "strict-origin");
        SiteVisit visit = visitFor(exchange, target);
        String here = exchange.url();
        VisitView view = views.create(visit, List.of(), urls -> here);
        String title = view.text("lintel." + name + ".title");
        Map<String, @Nullable Object> variables = new HashMap<>(Map.of(
                "title", title,
                "action", view.escape(here),
                "loginUrl", view.escape(visit.urls().login(target))));
        variables.put("next", null);
        values.forEach((key, value) -> variables.put(key, escaped(view, value)));
        variables.put("error", errorKey == null ? null : view.text(errorKey));
        TemplateRenderer renderer = view.renderer();
        TemplateOutput card = renderer.capture(() -> renderer.draw(
                renderer.template("system:/login/" + name + ".gtmpl"),
                new ComponentView("UIAccountScreen"),
                variables));
        variables.put("content", card.toString());
        TemplateOutput body = renderer.capture(() -> renderer.draw(
                renderer.template("system:/login/screen.gtmpl"), new ComponentView("UIAccountScreen"), variables));
        documents.send(exchange, view, renderer, HtmlDocument.plain("login", title, body));
    }

    private static Object escaped(VisitView view, Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(item -> view.escape(item.toString())).toList();
        }
        return value instanceof String text ? view.escape(text) : value;
    }

    static boolean isPost(PortalExchange exchange) {
        return exchange.request().getMethod().equals("POST");
    }

    static String field(PortalExchange exchange, String name) {
        return Objects.requireNonNullElse(exchange.request().getParameter(name), "");
    }
}
