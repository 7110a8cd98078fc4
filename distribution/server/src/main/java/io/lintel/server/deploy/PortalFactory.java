package io.lintel.server.deploy;

import io.lintel.api.component.Components;
import io.lintel.api.identity.PasswordSource;
import io.lintel.api.identity.PermissionOwner;
import io.lintel.api.identity.SignInProvider;
import io.lintel.api.portlet.PortletProvider;
import io.lintel.api.site.SiteAttachment;
import io.lintel.api.site.SiteListener;
import io.lintel.api.store.PictureScaler;
import io.lintel.api.web.PageContributor;
import io.lintel.api.web.RouteProvider;
import io.lintel.container.PortletContainer;
import io.lintel.container.application.PortletApplication;
import io.lintel.host.adapter.PageContributorRunner;
import io.lintel.host.adapter.PageLinkResolver;
import io.lintel.host.component.ExtensionHost;
import io.lintel.host.component.ReplaceableServices;
import io.lintel.host.jaxrs.ResourceContainerHandler;
import io.lintel.host.picture.PictureAccess;
import io.lintel.host.picture.PictureRoutes;
import io.lintel.host.picture.PictureStore;
import io.lintel.host.portalapi.PortalAdapter;
import io.lintel.host.route.ExtensionRouteHandler;
import io.lintel.host.route.RouteServices;
import io.lintel.host.route.RouteTable;
import io.lintel.kernel.classpath.ContextClassLoaderScope;
import io.lintel.kernel.component.ComponentAssembly;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.kernel.setting.SettingValues;
import io.lintel.model.layout.Container;
import io.lintel.model.locale.TranslationService;
import io.lintel.navigation.importer.SitesFolder;
import io.lintel.navigation.view.NavigationResolver;
import io.lintel.rest.RestApi;
import io.lintel.rest.RestApiFactory;
import io.lintel.rest.call.ApiAuthenticator;
import io.lintel.rest.extension.ExtensionInstaller;
import io.lintel.rest.site.DefaultSiteRules;
import io.lintel.server.home.HomeFolder;
import io.lintel.server.home.ServerSettings;
import io.lintel.skin.SkinService;
import io.lintel.store.BlobCollector;
import io.lintel.web.PortalPages;
import io.lintel.web.PortalPagesFactory;
import io.lintel.web.branding.BrandingFolder;
import io.lintel.web.deployment.DefaultSites;
import io.lintel.web.deployment.DeployedPortlets;
import io.lintel.web.deployment.Deployment;
import io.lintel.web.deployment.PortalStores;
import io.lintel.web.deployment.SiteTemplateCatalog;
import io.lintel.web.mail.OutboxComposer;
import io.lintel.web.mail.PortalMail;
import io.lintel.web.metrics.PortletMetrics;
import io.lintel.web.signin.SignInSetup;
import io.lintel.web.signin.SignInThrottle;
import io.lintel.web.template.TemplateCompiler;
import io.lintel.web.template.TemplateResolver;
import io.lintel.web.window.RelayedPortlets;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Wires the parts that are made anew for each deployment. For one thread. */
public final class PortalFactory {
    private final HomeFolder home;
    private final SettingValues settings;
    private final boolean development;

    private final PortalStores stores;
    private final ExtensionHost host;
    private final PortletContainer container;
    private final ProvidedApplications provided;
    private final TemplateCompiler compiler;
    private final ExtensionStatusRegistry statuses;
    private final PortletMetrics metrics;
    private final PortalMail mail;
    private final ExtensionInstaller installer;

    private final SignInThrottle throttle = new SignInThrottle(Clock.systemUTC());
    private final RestApiFactory apis = new RestApiFactory();
    private final SharedLayoutFinder sharedLayouts;

    private final PictureStore pictures;
    private @Nullable SkinService skins;

    public PortalFactory(
            HomeFolder home,
            SettingValues settings,
            boolean development,
            PortalStores stores,
            ExtensionHost host,
            PortletContainer container,
            ProvidedApplications provided,
            TemplateCompiler compiler,
            ExtensionStatusRegistry statuses,
            PortletMetrics metrics,
            PortalMail mail,
            ExtensionInstaller installer) {
        this.home = home;
        this.settings = settings;
        this.development = development;
        this.stores = stores;
        this.host = host;
        this.container = container;
        this.provided = provided;
        this.compiler = compiler;
        this.statuses = statuses;
        this.metrics = metrics;
        this.mail = mail;
        this.installer = installer;
        this.sharedLayouts = new SharedLayoutFinder(new SitesFolder(home.sites()), statuses::report);
        this.pictures = new PictureStore(
                host.storage().blobs(), new BlobCollector(stores.revisions().database()), home.work("pictures"));
    }

    /** Activates the assembly. The result makes its portal for a default site, which is known only after the import. */
    Function<String, ActivePortal> prepare(
            ComponentAssembly assembly,
            List<RunningApplication> running,
            SiteTemplateCatalog siteTemplates,
            Set<String> profiles) {
        ResourceView view = assembly.view();
        TranslationService translations = host.activate(assembly, statuses::report);
        var branding = new BrandingFolder(home.branding());
        var templates = new TemplateResolver(view, branding, compiler, development, statuses::report);
        SkinService newSkins =
                skins == null ? new SkinService(view, development, statuses::report) : skins.redeployed(view);
        skins = newSkins;
        Map<Extension, PortletApplication> portlets = new HashMap<>();
        for (RunningApplication application : running) {
            if (application.portlets() != null) {
                portlets.put(application.extension(), application.portlets());
            }
        }
        provided.follow(assembly.components().findAll(PortletProvider.class), running);
        Container sharedLayout = sharedLayouts.find(view);
        var navigator = new NavigationResolver(
                stores.navigations(),
                stores.pages(),
                host.access(),
                Clock.systemUTC(),
                time -> stores.revisions().database().generation().endAt(time));
        var replaceable = new ReplaceableServices(assembly.components());
        var accounts = replaceable.accounts();
        host.services().useAccounts(accounts.users());
        stores.identity().linked().reserveNamesOf(accounts.users());
        var signIn = new SignInSetup(
                Collections.max(List.of(settings.get(ServerSettings.SESSION_TIMEOUT), Duration.ofMinutes(1))),
                throttle,
                assembly.components().findAll(PasswordSource.class),
                assembly.components().findAll(SignInProvider.class));

        return defaultSite -> create(
                new Deployment(
                        view,
                        branding,
                        translations,
                        templates,
                        newSkins,
                        new DeployedPortlets(view, portlets, provided::current),
                        sharedLayout,
                        host.access(),
                        permissionOwners(assembly.components()),
                        navigator,
                        accounts.users(),
                        accounts.authenticator(),
                        signIn,
                        replaceable.localePolicy(),
                        new DefaultSites(defaultSite, settings.get(ServerSettings.SITE_HOSTS)),
                        siteTemplates,
                        statuses::all,
                        metrics,
                        profiles,
                        development),
                assembly.components());
    }

    private ActivePortal create(Deployment deployment, Components components) {
        var pagesFactory = new PortalPagesFactory(stores, deployment, mail);
        List<RouteProvider> providers = new ArrayList<>(components.findAll(RouteProvider.class));
        providers.add(new PictureRoutes(
                pictures,
                new PictureAccess(
                        stores.sites(),
                        stores.pages(),
                        stores.navigations(),
                        deployment.access(),
                        RestApiFactory.newPictureRights(stores, deployment)),
                components.find(PictureScaler.class)));
        var contributors = new PageContributorRunner(
                host.sites(),
                host.services().portal(),
                new PageLinkResolver(deployment.navigator(), stores.pages(), stores.formerPaths()),
                components.findAll(PageContributor.class));
        var passwords = new CompletableFuture<ApiAuthenticator>();
        var relayed = new RelayedPortlets(
                container, deployment.portlets(), pagesFactory.visits(), pagesFactory.views(), contributors);
        var routeTable = new RouteTable(providers);
        var routes = new ExtensionRouteHandler(
                routeTable,
                pagesFactory.visits(),
                pagesFactory.views(),
                new RouteServices(relayed, deployment.users(), passwords::join));
        PortalPages pages = pagesFactory.create(container, contributors, routes);
        RestApi api = apis.create(
                stores,
                deployment,
                pages,
                routes,
                components.findAll(SiteAttachment.class),
                components.findAll(SiteListener.class),
                host.storage(),
                installer);
        host.services()
                .portal()
                .activate(new PortalAdapter.DeployedParts(
                        deployment.portlets(),
                        deployment.siteTemplates(),
                        new DefaultSiteRules(stores.settings(), deployment.defaultSites())::requireDeletable));
        ApiAuthenticator authenticator = RestApiFactory.newAuthenticator(stores, deployment, pages);
        passwords.complete(authenticator);
        return new ActivePortal(
                pages.dispatcher(),
                api,
                new ResourceContainerHandler(host.services().resources(), components, authenticator, pages.signIns()),
                authenticator,
                pages.signIns(),
                pages.files(),
                new OutboxComposer(pages.notices(), pages.accountMail(), stores.identity()),
                deployment.translations(),
                routeTable,
                deployment.defaultSites().fallback());
    }

    private static List<PermissionOwner> permissionOwners(Components components) {
        return components.findAll(PermissionOwner.class).stream()
                .<PermissionOwner>map(owner -> (user, than) -> ContextClassLoaderScope.call(
                        owner.getClass().getClassLoader(), () -> owner.allowsMore(user, than)))
                .toList();
    }
}
