package io.lintel.web;

import io.lintel.container.PortletContainer;
import io.lintel.model.site.SiteKey;
import io.lintel.web.account.LoginPage;
import io.lintel.web.account.PreferenceSwitch;
import io.lintel.web.account.ProviderSignIn;
import io.lintel.web.account.SignOut;
import io.lintel.web.asset.StaticFiles;
import io.lintel.web.branding.Brand;
import io.lintel.web.deployment.Deployment;
import io.lintel.web.deployment.Store;
import io.lintel.web.document.DocumentWriter;
import io.lintel.web.document.ErrorPages;
import io.lintel.web.plan.PagePlans;
import io.lintel.web.rest.RestApi;
import io.lintel.web.rest.hook.ExtensionRoutes;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.route.Route;
import io.lintel.web.route.Routes;
import io.lintel.web.signin.Proofs;
import io.lintel.web.signin.SignIns;
import io.lintel.web.signin.SignedIn;
import io.lintel.web.visit.Exchange;
import io.lintel.web.visit.Visit;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.exoplatform.services.security.ConversationState;
import org.jspecify.annotations.Nullable;

/** The portal of one deployment: it sends each request to the part that answers its route. Thread-safe. */
public final class Portal {
    private final Deployment deployment;
    private final Store store;
    private final SignIns signIns;
    private final StaticFiles files;
    private final ErrorPages errors;
    private final LoginPage login;
    private final ProviderSignIn providers;
    private final SignOut signOut;
    private final SitePages pages;

    public Portal(Deployment deployment, Store store, PortletContainer container) {
        this.deployment = deployment;
        this.store = store;
        var proofs = new Proofs(
                deployment.signIn(),
                deployment.users(),
                deployment.authenticator(),
                store.identity(),
                deployment.access());
        this.signIns = new SignIns(
                deployment.users(),
                store.identity().signIns(),
                store.rememberMe(),
                proofs,
                deployment.signIn().idleTime());
        this.files = new StaticFiles(deployment);
        var documents = new DocumentWriter();
        this.errors = new ErrorPages(documents);
        this.login = new LoginPage(deployment, signIns, documents, errors);
        this.providers = new ProviderSignIn(signIns, proofs, login);
        this.signOut = new SignOut(signIns, errors);
        this.pages = new SitePages(new PagePlans(deployment), container, documents, errors);
    }

    public Deployment deployment() {
        return deployment;
    }

    public Store store() {
        return store;
    }

    public SignIns signIns() {
        return signIns;
    }

    public StaticFiles files() {
        return files;
    }

    void serveApi(RestApi api, HttpServletRequest request, HttpServletResponse response) throws IOException {
        api.serve(new Exchange(request, response, deployment, store, null), signIns, pages);
    }

    void serve(HttpServletRequest request, HttpServletResponse response) throws IOException {
        var exchange = new Exchange(request, response, deployment, store, null);
        try {
            if (!files.sendAsset(request, response, Objects.requireNonNullElse(request.getPathInfo(), "/"))) {
                exchange = new Exchange(request, response, deployment, store, signIns.current(request, response));
                ConversationState.begin(exchange.user());
                dispatch(exchange, route(request.getRequestURI()));
            }
        } catch (RuntimeException | LinkageError failure) {
            Exchange failed = exchange;
            errors.sendFailure(failed, () -> visitOfSiteInUrl(failed), failure);
        }
    }

    /** Shows the error page for a failure that came before the portal had the request. */
    public void fail(
            HttpServletRequest request, HttpServletResponse response, @Nullable SignedIn signedIn, Throwable failure)
            throws IOException {
        var exchange = new Exchange(request, response, deployment, store, signedIn);
        errors.sendFailure(exchange, () -> visitOfSiteInUrl(exchange), failure);
    }

    private Route route(String path) {
        if (path.equals("/") || path.equals(PortalUrls.ROOT)) {
            return new Route.Entrance(null);
        }
        return path.startsWith(PortalUrls.ROOT + "/")
                ? Routes.parse(
                        path.substring(PortalUrls.ROOT.length()),
                        name -> store.sites().find(SiteKey.portal(name)).isPresent())
                : Route.Fixed.UNKNOWN;
    }

    private void dispatch(Exchange exchange, Route route) throws IOException {
        if (SignOut.isGateInLink(exchange)) {
            signOut.byGateInLink(exchange);
        } else if (route instanceof Route.SiteNode node) {
            if (!pages.show(exchange, node)) {
                fileOrNotFound(exchange);
            }
        } else if (route instanceof Route.Entrance entrance) {
            exchange.redirect(exchange.urls(entrance.language()).node(exchange.defaultSite(), List.of()));
        } else if (route instanceof Route.Legacy legacy) {
            LegacyRoutes.redirect(exchange, legacy);
        } else if (route instanceof Route.BrandedFile file) {
            if (!files.sendFile(
                    exchange.request(), exchange.response(), new Brand(file.site(), file.language()), file.path())) {
                fileOrNotFound(exchange);
            }
        } else if (route instanceof Route.Provider provider) {
            if (!providers.handle(exchange, provider)) {
                fileOrNotFound(exchange);
            }
        } else if (route == Route.Fixed.LOGIN) {
            login.handle(exchange);
        } else if (route == Route.Fixed.LOGOUT) {
            signOut.byForm(exchange);
        } else if (route == Route.Fixed.PREFERENCE) {
            PreferenceSwitch.handle(exchange);
        } else {
            fileOrNotFound(exchange);
        }
    }

    /** As in GateIn, the images and style sheets of the merged view answer below the portal's path. */
    private void fileOrNotFound(Exchange exchange) throws IOException {
        Visit visit = visitOfSiteInUrl(exchange);
        String path = Objects.requireNonNullElse(exchange.request().getPathInfo(), "/");
        String file = path.startsWith(PortalUrls.ROOT + "/") ? path.substring(PortalUrls.ROOT.length()) : path;
        if (!files.sendFile(exchange.request(), exchange.response(), visit.brand(), file)) {
            OptionalInt refused = ExtensionRoutes.serveOutsideApi(exchange);
            if (refused.isPresent()) {
                errors.send(exchange, visit, refused.getAsInt());
            }
        }
    }

    private Visit visitOfSiteInUrl(Exchange exchange) {
        return route(exchange.request().getRequestURI()) instanceof Route.SiteNode node
                ? exchange.visit(
                        store.sites()
                                .find(node.site())
                                .filter(site -> deployment.access().canView(exchange.user(), site))
                                .orElse(null),
                        exchange.urls(node.language()))
                : exchange.visit(null, exchange.urls(null));
    }
}
