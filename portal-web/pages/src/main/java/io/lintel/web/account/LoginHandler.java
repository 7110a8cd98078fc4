package io.lintel.web.account;

import io.lintel.api.identity.SignInProvider;
import io.lintel.model.identity.SignInStore.SignIn;
import io.lintel.skin.markup.Markup;
import io.lintel.web.branding.Look;
import io.lintel.web.document.DocumentWriter;
import io.lintel.web.document.HtmlDocument;
import io.lintel.web.document.HtmlResponse;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.route.UrlText;
import io.lintel.web.signin.SignInManager;
import io.lintel.web.signin.SignInResult;
import io.lintel.web.template.TemplateOutput;
import io.lintel.web.view.ComponentView;
import io.lintel.web.view.TemplateRenderer;
import io.lintel.web.view.VisitView;
import io.lintel.web.view.VisitViewFactory;
import io.lintel.web.visit.PortalExchange;
import io.lintel.web.visit.SiteVisit;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** Shows the sign-in form and takes its post. */
public final class LoginHandler {
    private static final Pattern PASSWORD_FORM_END = Pattern.compile("(?is)type\\s*=\\s*[\"']?password.*?</form\\s*>");

    private final SignInManager signIns;
    private final SecondFactorHandler secondFactor;
    private final List<SignInProvider> providers;
    private final AccountScreens screens;
    private final VisitViewFactory views;
    private final DocumentWriter documents;
    private final LoginJsp jsp;
    private final boolean mailsLinks;

    /** @param mailsLinks whether people can recover a password by themselves */
    public LoginHandler(
            SignInManager signIns,
            SecondFactorHandler secondFactor,
            List<SignInProvider> providers,
            AccountScreens screens,
            VisitViewFactory views,
            DocumentWriter documents,
            LoginJsp jsp,
            boolean mailsLinks) {
        this.signIns = signIns;
        this.secondFactor = secondFactor;
        this.providers = providers;
        this.screens = screens;
        this.views = views;
        this.documents = documents;
        this.jsp = jsp;
        this.mailsLinks = mailsLinks;
    }

    public void handle(PortalExchange exchange) throws IOException {
        HttpServletRequest request = exchange.request();
        String target = PortalUrls.localOrEntrance(request.getParameter("initialURI"));
        if (!AccountScreens.isPost(exchange)) {
            if (exchange.signedIn() != null && request.getParameter("initialURI") != null) {
                exchange.redirect(target);
            } else {
                show(exchange, target, "", null);
            }
        } else if (!screens.refuseForgedPost(exchange, target)) {
            String username = AccountScreens.field(exchange, "username").strip();
            boolean remember = Set.of("true", "on").contains(AccountScreens.field(exchange, "rememberme"));
            SignInResult result = signIns.checkPassword(request, username, AccountScreens.field(exchange, "password"));
            if (!secondFactor.proceed(exchange, result, SignIn::local, remember, target)) {
                refuse(exchange, target, username, result);
            }
        }
    }

    /** Shows the form again, with the reason. */
    void refuse(PortalExchange exchange, String target, String username, SignInResult result) throws IOException {
        String reason = "failed";
        if (result instanceof SignInResult.Throttled throttled) {
            exchange.response().setStatus(AccountScreens.TOO_MANY_REQUESTS);
            exchange.response().setHeader("Retry-After", String.valueOf(throttled.seconds()));
            reason = "throttled";
        } else if (result == SignInResult.Failed.UNAVAILABLE) {
            exchange.response().setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            reason = "unavailable";
        } else if (result == SignInResult.Failed.NOT_ADMITTED) {
            reason = "notAdmitted";
        } else if (result == SignInResult.Failed.BROKEN_OFF) {
            reason = "brokenOff";
        }
        show(exchange, target, username, "lintel.login." + reason);
    }

    private void show(PortalExchange exchange, String target, String username, @Nullable String errorKey)
            throws IOException {
        SiteVisit visit = screens.visitFor(exchange, target);
        String forgotPasswordUrl = visit.urls().withReturnUrl(PortalUrls.FORGOT_PASSWORD, target);
        LoginJsp ofSite = jsp.forSite(visit.homeSite().key().name());
        Optional<String> custom = ofSite.render(exchange, target, errorKey != null);

        VisitView view = views.create(
                ofSite.isRestyled() ? visit.withLook(new Look(Markup.GATEIN, false)) : visit,
                List.of(),
                urls -> urls.login(target));
        if (custom.isPresent()) {
            HtmlResponse.send(exchange, visit, withRecoveryLink(custom.get(), view, forgotPasswordUrl));
            return;
        }
        Locale language = visit.urls().language();
        Map<String, @Nullable Object> variables = new HashMap<>(Map.of(
                "action",
                PortalUrls.LOGIN + (language == null ? "" : "?lang=" + language.toLanguageTag()),
                "username",
                view.escape(username),
                "initialURI",
                view.escape(target),
                "forgotPasswordUrl",
                view.escape(forgotPasswordUrl)));
        variables.put("error", errorKey == null ? null : view.text(errorKey));
        variables.put(
                "providers",
                providers.stream()
                        .map(provider -> Map.of(
                                "label", view.escape(provider.label()),
                                "url",
                                        view.escape(PortalUrls.provider(provider.name()) + "?initialURI="
                                                + UrlText.encode(target))))
                        .toList());
        TemplateRenderer renderer = view.renderer();
        TemplateOutput body = renderer.capture(() ->
                renderer.draw(renderer.template("system:/login/login.gtmpl"), new ComponentView("UILogin"), variables));
        documents.send(
                exchange,
                view,
                renderer,
                HtmlDocument.plain(
                        "login",
                        view.text("lintel.login.title"),
                        withRecoveryLink(body.toString(), view, forgotPasswordUrl)));
    }

    /** An extension's own sign-in page may be older than the link, and its users forget their passwords too. */
    private TemplateOutput withRecoveryLink(String page, VisitView view, String url) {
        Matcher formEnd = PASSWORD_FORM_END.matcher(page);
        if (!mailsLinks || page.contains("forgot-password") || !formEnd.find()) {
            return new TemplateOutput().append(page);
        }
        return new TemplateOutput()
                .append(page.substring(0, formEnd.end()))
                .append(
                        "<p class=\"lintel-forgot-password\" style=\"clear:both;text-align:center\"><a href=\"%s\">%s</a></p>"
                                .formatted(view.escape(url), view.text("lintel.login.forgot")))
                .append(page.substring(formEnd.end()));
    }
}
