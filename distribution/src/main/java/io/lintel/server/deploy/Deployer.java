package io.lintel.server.deploy;

import io.lintel.container.PortletContainer;
import io.lintel.container.application.PortletApplication;
import io.lintel.container.host.CallListener;
import io.lintel.container.host.ContainerSettings;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.kernel.setting.Settings;
import io.lintel.model.access.AccessControl;
import io.lintel.model.access.AccessSettings;
import io.lintel.model.locale.DefaultLocalePolicy;
import io.lintel.model.locale.LocaleSettings;
import io.lintel.model.locale.Translations;
import io.lintel.navigation.importer.Importer;
import io.lintel.navigation.importer.SitesFolder;
import io.lintel.navigation.view.Navigator;
import io.lintel.server.home.Home;
import io.lintel.server.home.Installation;
import io.lintel.server.home.ServerSettings;
import io.lintel.server.session.ApplicationValve;
import io.lintel.server.session.SharedSessions;
import io.lintel.server.tomcat.WebApplications;
import io.lintel.server.tomcat.WebServer;
import io.lintel.skin.SkinService;
import io.lintel.web.Portal;
import io.lintel.web.branding.Branding;
import io.lintel.web.deployment.DefaultSites;
import io.lintel.web.deployment.Deployment;
import io.lintel.web.deployment.Store;
import io.lintel.web.template.TemplateCompiler;
import io.lintel.web.template.Templates;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a portal from the bundled extensions and the home folder, and a new one whenever that folder changes. */
public final class Deployer implements AutoCloseable {
    private final Installation installation;
    private final Home home;
    private final Settings settings;
    private final boolean development;
    private final Store store;
    private final PortletContainer container;
    private final Applications applications;
    private final TemplateCompiler compiler;
    private final SitesFolder sites;
    private final SharedLayouts sharedLayouts;
    private final Importer importer;
    private final AccessControl access = new AccessControl(AccessSettings.DEFAULT);
    private final Watcher watcher;
    private volatile @Nullable Portal portal;

    public Deployer(
            Installation installation, Home home, Settings settings, boolean development, WebServer web, Store store) {
        this.installation = installation;
        this.home = home;
        this.settings = settings;
        this.development = development;
        this.store = store;
        this.container = new PortletContainer(
                ContainerSettings.of("Lintel/" + Installation.version(), settings.get(ServerSettings.PORTLET_TIMEOUT)),
                this::bundle,
                CallListener.NONE);
        var sessions = new SharedSessions(web.portal());
        this.applications = new Applications(
                new WebApplications(web, development, () -> new ApplicationValve(this::portal, sessions)),
                container,
                sessions,
                new Unpacker(home.work("applications")));
        this.compiler = new TemplateCompiler(home.work("templates"));
        this.sites = new SitesFolder(home.sites());
        this.sharedLayouts = new SharedLayouts(sites);
        this.importer = new Importer(store.revisions(), store.sites(), store.pages(), store.navigations());
        this.watcher = new Watcher(
                () -> List.of(
                        Archive.deployedIn(home.deploy(), development),
                        Fingerprint.of(home.sites()),
                        Fingerprint.of(home.branding())),
                this::refresh);
    }

    /** Null until the first deployment and import are finished. */
    public @Nullable Portal portal() {
        return portal;
    }

    public void start() {
        refresh();
        watcher.start();
    }

    private void refresh() {
        List<Archive> archives = new ArrayList<>(Archive.bundledIn(installation.extensions()));
        archives.addAll(Archive.deployedIn(home.deploy(), development));
        List<Application> replaced = applications.follow(archives);
        Deployment deployment = assemble(applications.inOrder());
        importer.apply(sites.sources(), sites.templates()).problems().forEach(ProblemLog::write);
        portal = new Portal(deployment, store, container);
        applications.stop(replaced);
        replaced.forEach(application -> compiler.forget(application.extension()));
    }

    private Deployment assemble(List<Application> running) {
        var view = new ResourceView(running.stream().map(Application::extension).toList());
        var branding = new Branding(home.branding());
        Map<Extension, PortletApplication> portlets = new HashMap<>();
        for (Application application : running) {
            if (application.portlets() != null) {
                portlets.put(application.extension(), application.portlets());
            }
        }
        Portal previous = portal;
        String defaultSite = settings.get(ServerSettings.DEFAULT_SITE);
        return new Deployment(
                view,
                branding,
                new Translations(view, LocaleSettings.DEFAULT, development),
                new Templates(view, branding, compiler, development),
                previous == null
                        ? new SkinService(view, development, ProblemLog::write)
                        : previous.deployment().skins().redeployed(view),
                portlets,
                sharedLayouts.find(view),
                access,
                new Navigator(store.navigations(), store.pages(), access, Clock.systemUTC()),
                store.identity(),
                store.identity(),
                new DefaultLocalePolicy(),
                new DefaultSites(
                        defaultSite.isEmpty() ? "classic" : defaultSite, settings.get(ServerSettings.SITE_HOSTS)),
                Set.copyOf(settings.get(ServerSettings.PROFILES)),
                development);
    }

    private @Nullable ResourceBundle bundle(@Nullable String name, Locale locale, Extension application) {
        Portal current = portal;
        return current == null ? null : current.deployment().translations().portlet(application, name, locale);
    }

    @Override
    public void close() {
        watcher.close();
        container.close();
    }
}
