package io.lintel.web;

import io.lintel.api.identity.SignInProvider;
import io.lintel.container.PortletContainer;
import io.lintel.model.identity.IdentityStore;
import io.lintel.model.identity.PendingSignIns;
import io.lintel.model.preference.DashboardSettingAuthors;
import io.lintel.store.Database;
import io.lintel.web.account.AccountLinkHandler;
import io.lintel.web.account.AccountScreens;
import io.lintel.web.account.ForgotPasswordHandler;
import io.lintel.web.account.LoginHandler;
import io.lintel.web.account.LoginJsp;
import io.lintel.web.account.PreferenceHandler;
import io.lintel.web.account.ProviderSignInHandler;
import io.lintel.web.account.SecondFactorHandler;
import io.lintel.web.account.SignOutHandler;
import io.lintel.web.asset.StaticFileHandler;
import io.lintel.web.cache.PageCache;
import io.lintel.web.deployment.Deployment;
import io.lintel.web.deployment.PortalStores;
import io.lintel.web.document.DocumentWriter;
import io.lintel.web.document.ErrorPages;
import io.lintel.web.mail.AccountMailer;
import io.lintel.web.mail.NoticeComposer;
import io.lintel.web.mail.PortalMail;
import io.lintel.web.plan.DashboardFilter;
import io.lintel.web.plan.PagePlanCache;
import io.lintel.web.plan.PagePlanner;
import io.lintel.web.plan.RestrictedSettings;
import io.lintel.web.route.PortalRoute;
import io.lintel.web.signin.CredentialChecker;
import io.lintel.web.signin.SecondFactorPolicy;
import io.lintel.web.signin.SignInManager;
import io.lintel.web.signin.SignInSetup;
import io.lintel.web.view.ResourceUrls;
import io.lintel.web.view.SiteLabels;
import io.lintel.web.view.SiteModelFactory;
import io.lintel.web.view.VisitViewFactory;
import io.lintel.web.visit.FallbackRoutes;
import io.lintel.web.visit.LookSelector;
import io.lintel.web.visit.PageContributors;
import io.lintel.web.visit.SiteVisitFactory;
import io.lintel.web.window.PreferenceStoreFactory;
import java.time.Clock;
import java.util.List;
import java.util.Map;

/** Wires the classes that serve pages for one deployment. */
public final class PortalPagesFactory {
    private final PortalStores stores;
    private final Deployment deployment;
    private final PortalMail mail;
    private final SiteVisitFactory visits;
    private final VisitViewFactory views;

    public PortalPagesFactory(PortalStores stores, Deployment deployment, PortalMail mail) {
        this.mail = mail;
        this.stores = stores;
        this.deployment = deployment;
        this.visits = new SiteVisitFactory(
                stores.sites(),
                stores.settings(),
                deployment.defaultSites(),
                deployment.translations(),
                deployment.localePolicy(),
                new LookSelector(deployment.skins(), deployment.templates()),
                deployment.access());
        var models = new SiteModelFactory(
                stores.sites(),
                stores.pages(),
                deployment.navigator(),
                new SiteLabels(stores.identity().groups(), deployment.users(), deployment.translations()),
                new ResourceUrls(deployment.branding(), deployment.resources()));
        this.views = new VisitViewFactory(
                models,
                deployment.translations().languages(),
                deployment.skins(),
                stores.settings(),
                deployment.templates());
    }

    public SiteVisitFactory visits() {
        return visits;
    }

    public VisitViewFactory views() {
        return views;
    }

    public PortalPages create(PortletContainer container, PageContributors contributors, FallbackRoutes fallback) {
        var documents = new DocumentWriter(deployment.skins());
        var errors = new ErrorPages(deployment.templates(), visits, views, documents, deployment.development());
        var files = new StaticFileHandler(
                deployment.skins(), deployment.branding(), deployment.resources(), deployment.development());
        SignInManager signIns = newSignInManager();
        AccountHandlers accounts = newAccountHandlers(signIns, documents, errors);

        PagePlanner planner = newPlanner();
        var renderer = new PageRenderer(
                container,
                new PreferenceStoreFactory(stores.userPreferences(), stores.windowPreferences()),
                contributors,
                views,
                documents,
                errors,
                stores.revisions().database());
        var pages = new PageHandler(
                stores.sites(),
                stores.pages(),
                stores.navigations(),
                deployment.navigator(),
                deployment.access(),
                new SiteRedirector(stores.sites(), deployment.access(), deployment.navigator()),
                new MovedPageFinder(
                        stores.formerPaths(),
                        stores.sites(),
                        stores.pages(),
                        deployment.navigator(),
                        deployment.access()),
                visits,
                new PagePlanCache(planner, deployment.development()),
                new PageCache(stores.revisions().database(), contributors.areCacheable(), !deployment.development()),
                renderer,
                errors);

        var dispatcher = new PortalDispatcher(
                stores.sites(),
                deployment.access(),
                signIns,
                visits,
                files,
                pages,
                new LegacyUrlRedirector(deployment.navigator(), visits),
                accounts.providers(),
                accounts.signOut(),
                accounts.fixedRoutes(),
                fallback,
                errors);
        return new PortalPages(
                dispatcher,
                signIns,
                visits,
                new DraftPreviewRenderer(visits, planner, renderer, errors),
                files,
                views,
                mail,
                newAccountMailer(),
                new NoticeComposer(
                        deployment.users(),
                        visits,
                        views,
                        deployment.templates(),
                        mail.settings().publicUrl()));
    }

    private SignInManager newSignInManager() {
        SignInSetup setup = deployment.signIn();
        IdentityStore identity = stores.identity();
        return new SignInManager(
                deployment.users(),
                identity.signIns(),
                stores.rememberMe(),
                new CredentialChecker(
                        setup, deployment.users(), deployment.authenticator(), identity, deployment.access()),
                new SecondFactorPolicy(
                        identity.secondFactors(),
                        stores.settings(),
                        deployment.access(),
                        stores.revisions().database(),
                        user -> newAccountMailer().warnOfSecondFactor(user, true)),
                setup.idleTime());
    }

    private record AccountHandlers(
            ProviderSignInHandler providers,
            SignOutHandler signOut,
            Map<PortalRoute, PortalDispatcher.FixedHandler> fixedRoutes) {}

    private AccountHandlers newAccountHandlers(SignInManager signIns, DocumentWriter documents, ErrorPages errors) {
        Database database = stores.revisions().database();
        IdentityStore identity = stores.identity();
        List<SignInProvider> outside = deployment.signIn().providers();
        AccountMailer mailer = newAccountMailer();
        var screens = new AccountScreens(stores.sites(), visits, views, documents, errors);
        var secondFactor = new SecondFactorHandler(
                signIns, identity.secondFactors(), new PendingSignIns(database, Clock.systemUTC()), screens);
        var login = new LoginHandler(
                signIns,
                secondFactor,
                outside,
                screens,
                views,
                documents,
                new LoginJsp(deployment.resources()),
                mailer.isAvailable());
        var providers = new ProviderSignInHandler(outside, signIns, secondFactor, login);
        var signOut = new SignOutHandler(signIns, providers, visits, errors);
        var links = new AccountLinkHandler(database, identity, signIns, secondFactor, mailer, screens);
        var preferences = new PreferenceHandler(deployment.translations().languages(), deployment.skins(), identity);
        return new AccountHandlers(
                providers,
                signOut,
                Map.of(
                        PortalRoute.Fixed.LOGIN, login::handle,
                        PortalRoute.Fixed.LOGOUT, signOut::byForm,
                        PortalRoute.Fixed.PREFERENCE, preferences::handle,
                        PortalRoute.Fixed.FORGOT_PASSWORD, new ForgotPasswordHandler(mailer, screens)::handle,
                        PortalRoute.Fixed.SET_PASSWORD, links::handle,
                        PortalRoute.Fixed.CONFIRM_ADDRESS, links::handle,
                        PortalRoute.Fixed.SECOND_FACTOR, secondFactor::handle));
    }

    private AccountMailer newAccountMailer() {
        return new AccountMailer(
                mail.settings(),
                mail.outbox(),
                mail.sender()::wake,
                stores.revisions().database(),
                stores.identity());
    }

    private PagePlanner newPlanner() {
        return new PagePlanner(
                deployment.templates(),
                deployment.translations(),
                deployment.portlets(),
                deployment.sharedLayout(),
                deployment.profiles(),
                stores.windowKeys(),
                new DashboardFilter(
                        new RestrictedSettings(deployment.portlets(), deployment.siteTemplates()),
                        new DashboardSettingAuthors(stores.revisions().database()),
                        stores.sites(),
                        stores.pages(),
                        deployment.users(),
                        deployment.access()));
    }
}
