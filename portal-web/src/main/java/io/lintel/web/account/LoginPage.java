package io.lintel.web.account;

import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.model.site.SiteType;
import io.lintel.web.deployment.Deployment;
import io.lintel.web.document.Document;
import io.lintel.web.document.DocumentWriter;
import io.lintel.web.document.ErrorPages;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.route.Route;
import io.lintel.web.route.Routes;
import io.lintel.web.route.UrlText;
import io.lintel.web.signin.SignIns;
import io.lintel.web.signin.Verdict;
import io.lintel.web.template.Markup;
import io.lintel.web.view.Canvas;
import io.lintel.web.view.ComponentView;
import io.lintel.web.view.VisitView;
import io.lintel.web.visit.Exchange;
import io.lintel.web.visit.Visit;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** Shows the sign-in form and takes its post. */
public final class LoginPage {
    private static final int TOO_MANY_REQUESTS = 429;

    private final SignIns signIns;
    private final DocumentWriter documents;
    private final ErrorPages errors;
    private final LoginJsp jsp;

    public LoginPage(Deployment deployment, SignIns signIns, DocumentWriter documents, ErrorPages errors) {
        this.signIns = signIns;
        this.documents = documents;
        this.errors = errors;
        this.jsp = new LoginJsp(deployment.resources());
    }

    public void handle(Exchange exchange) throws IOException {
        HttpServletRequest request = exchange.request();
        String target = PortalUrls.localOrEntrance(request.getParameter("initialURI"));
        Visit visit = visitFor(exchange, target);
        if (!request.getMethod().equals("POST")) {
            if (exchange.signedIn() != null && request.getParameter("initialURI") != null) {
                exchange.redirect(target);
            } else {
                show(exchange, visit, target, "", null);
            }
            return;
        }
        // Another site could otherwise sign a visitor in to an account of its own choosing.
        if (exchange.isCrossSite()) {
            errors.send(
                    exchange,
                    visit,
                    HttpServletResponse.SC_FORBIDDEN,
                    null,
                    "The sign-in form was sent from another site.");
            return;
        }
        String username = field(request, "username").strip();
        boolean remember = Set.of("true", "on").contains(field(request, "rememberme"));
        Verdict verdict = signIns.checkPassword(request, username, field(request, "password"));
        if (verdict instanceof Verdict.Proven proven
                && signIns.signIn(request, exchange.response(), proven.user(), remember)) {
            exchange.redirect(target);
        } else {
            refuse(exchange, target, username, verdict);
        }
    }

    /** Shows the form again, with the reason. */
    void refuse(Exchange exchange, String target, String username, Verdict verdict) throws IOException {
        String reason = "failed";
        if (verdict instanceof Verdict.Throttled throttled) {
            exchange.response().setStatus(TOO_MANY_REQUESTS);
            exchange.response().setHeader("Retry-After", String.valueOf(throttled.seconds()));
            reason = "throttled";
        } else if (verdict == Verdict.Failed.UNAVAILABLE) {
            exchange.response().setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            reason = "unavailable";
        } else if (verdict == Verdict.Failed.NOT_ADMITTED) {
            reason = "notAdmitted";
        } else if (verdict == Verdict.Failed.BROKEN_OFF) {
            reason = "brokenOff";
        }
        show(exchange, visitFor(exchange, target), target, username, "lintel.login." + reason);
    }

    /** The form takes the look and language of the site that it leads to. */
    private static Visit visitFor(Exchange exchange, String target) {
        SiteStore sites = exchange.store().sites();
        String path = target.split("[?#]", 2)[0];
        if (path.startsWith(PortalUrls.ROOT + "/")
                && Routes.parse(
                                path.substring(PortalUrls.ROOT.length()),
                                name -> sites.find(SiteKey.portal(name)).isPresent())
                        instanceof Route.SiteNode node
                && node.site().type() == SiteType.PORTAL) {
            return exchange.visit(sites.find(node.site()).orElse(null), exchange.urls(node.language()));
        }
        return exchange.visit(null, exchange.urls(null));
    }

    private void show(Exchange exchange, Visit visit, String target, String username, @Nullable String errorKey)
            throws IOException {
        Optional<String> custom = jsp.render(exchange, target);
        if (custom.isPresent()) {
            DocumentWriter.sendHtml(exchange.response(), visit, new Markup().append(custom.get()));
            return;
        }
        var view = new VisitView(visit, List.of(), urls -> urls.login(target));
        Locale language = visit.urls().language();
        Map<String, @Nullable Object> variables = new HashMap<>(Map.of(
                "action", PortalUrls.LOGIN + (language == null ? "" : "?lang=" + language.toLanguageTag()),
                "username", view.escape(username),
                "initialURI", view.escape(target)));
        variables.put("error", errorKey == null ? null : view.text(errorKey));
        variables.put(
                "providers",
                exchange.deployment().signIn().providers().stream()
                        .map(provider -> Map.of(
                                "label", view.escape(provider.label()),
                                "url",
                                        view.escape(PortalUrls.provider(provider.name()) + "?initialURI="
                                                + UrlText.encode(target))))
                        .toList());
        Canvas canvas = view.canvas();
        Markup body = canvas.capture(() ->
                canvas.draw(canvas.template("system:/login/login.gtmpl"), new ComponentView("UILogin"), variables));
        documents.send(
                exchange.response(), view, canvas, Document.plain("login", view.text("lintel.login.title"), body));
    }

    private static String field(HttpServletRequest request, String name) {
        return Objects.requireNonNullElse(request.getParameter(name), "");
    }
}
