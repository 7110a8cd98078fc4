package io.lintel.server;

import static java.util.Objects.requireNonNull;

import io.lintel.api.store.Trash;
import io.lintel.container.PortletContainer;
import io.lintel.container.host.ContainerSettings;
import io.lintel.host.application.ArchiveUnpacker;
import io.lintel.host.application.CdiLibraries;
import io.lintel.host.application.FileFingerprint;
import io.lintel.host.application.SharedLibraries;
import io.lintel.host.application.SuppliedLibraries;
import io.lintel.host.component.ExtensionHost;
import io.lintel.host.gatein.ExtensionFilterRunner;
import io.lintel.host.gatein.HomeEnvironment;
import io.lintel.host.storage.HistoryRetention;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.setting.SettingValues;
import io.lintel.model.identity.IdentityTrash;
import io.lintel.model.identity.RequestThrottle;
import io.lintel.model.mail.MailOutbox;
import io.lintel.navigation.archive.SiteEdit;
import io.lintel.navigation.importer.SiteImporter;
import io.lintel.navigation.importer.SitesFolder;
import io.lintel.server.deploy.ActivePortal;
import io.lintel.server.deploy.ActivePortalHolder;
import io.lintel.server.deploy.ApplicationLauncher;
import io.lintel.server.deploy.ApplicationVersions;
import io.lintel.server.deploy.ArchiveFinder;
import io.lintel.server.deploy.DeploymentChecker;
import io.lintel.server.deploy.DormantExtensionValve;
import io.lintel.server.deploy.DormantExtensions;
import io.lintel.server.deploy.ExtensionStatusRegistry;
import io.lintel.server.deploy.FileChangeWatcher;
import io.lintel.server.deploy.HomeDeployer;
import io.lintel.server.deploy.HomeExtensionInstaller;
import io.lintel.server.deploy.PortalFactory;
import io.lintel.server.deploy.PortalPublisher;
import io.lintel.server.deploy.ProvidedApplications;
import io.lintel.server.home.ExtensionSettingValues;
import io.lintel.server.home.HomeFolder;
import io.lintel.server.home.InstallationFolder;
import io.lintel.server.home.ServerSettings;
import io.lintel.server.metrics.MetricsExposition;
import io.lintel.server.metrics.MetricsServlet;
import io.lintel.server.session.ApplicationSignInValve;
import io.lintel.server.session.SessionSynchronizer;
import io.lintel.server.tomcat.ActiveRequestValve;
import io.lintel.server.tomcat.PortalContainerValve;
import io.lintel.server.tomcat.PortalContextSetup;
import io.lintel.server.tomcat.WebApplications;
import io.lintel.server.tomcat.WebServer;
import io.lintel.store.Database;
import io.lintel.web.deployment.PortalStores;
import io.lintel.web.mail.MailSender;
import io.lintel.web.mail.MailSettings;
import io.lintel.web.mail.PortalMail;
import io.lintel.web.mail.PortalMailer;
import io.lintel.web.metrics.PortletMetrics;
import io.lintel.web.template.TemplateCompiler;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the parts that last as long as the server, and connects them to each other and to Tomcat. */
final class ServerWiring implements AutoCloseable {
    private final ActivePortalHolder portal = new ActivePortalHolder();
    private final WebServer web;
    private final Database database;
    private final ExtensionHost host;
    private final PortletContainer container;
    private final MailSender mailSender;
    private final Runnable deployment;
    private final FileChangeWatcher watcher;
    private final HistoryRetention retention;
    private final ExtensionStatusRegistry statuses;

    ServerWiring(
            InstallationFolder installation,
            HomeFolder home,
            SettingValues settings,
            boolean development,
            WebServer web,
            PortalStores stores) {
        this.web = web;
        this.database = stores.revisions().database();
        Duration timeout = settings.get(ServerSettings.EXTENSION_TIMEOUT);
        var portletMetrics = new PortletMetrics();
        PortalMail mail = mail(ServerSettings.mail(settings, home.root()), database);
        this.mailSender = mail.sender();
        this.host = new ExtensionHost(
                stores.revisions(),
                new SiteEdit.Stores(stores.sites(), stores.pages(), stores.navigations()),
                stores.identity(),
                stores.categories(),
                mail.mailer(),
                new ExtensionSettingValues(settings, home.root()),
                home.work("extensions"),
                timeout,
                development);
        this.container = new PortletContainer(containerSettings(settings), this::bundle, portletMetrics, web.threads());

        var sessions = new SessionSynchronizer(web.portal());
        var compiler = new TemplateCompiler(home.work("templates"));
        WebApplications tomcat = webApplications(development, timeout, sessions);
        PortalContainerValve.install(web, host::scopes);
        var unpacker = new ArchiveUnpacker(home.work("applications"));
        var launcher = new ApplicationLauncher(
                tomcat,
                container,
                sessions,
                unpacker,
                new SharedLibraries(unpacker, new SuppliedLibraries(installation.lib())),
                new CdiLibraries(installation.root()),
                compiler);

        this.statuses = new ExtensionStatusRegistry(home.logs().resolve("extensions.txt"));
        var provided = new ProvidedApplications(container, sessions);
        var portals = new PortalFactory(
                home,
                settings,
                development,
                stores,
                host,
                container,
                provided,
                compiler,
                statuses,
                portletMetrics,
                mail,
                installer(installation, home, settings));
        PortalPublisher publisher = publisher(portals, home, settings, stores, provided);
        var dormant = new DormantExtensions(installation.extensions(), home.root(), settings, stores.revisions());
        web.host().getPipeline().addValve(new DormantExtensionValve(dormant, portal.part(ActivePortal::authenticator)));
        var archives = new ArchiveFinder(installation.extensions(), home, unpacker, dormant, development);
        var environment =
                new HomeEnvironment(home.root().resolve("conf"), settings.get(ServerSettings.PROFILES), development);
        var requests = new ActiveRequestValve();
        var versions = new ApplicationVersions(launcher);
        var deployer = new HomeDeployer(database, archives, environment, versions, host, statuses, publisher, requests);
        this.deployment = () -> dormant.deploy(deployer::deploy);
        this.watcher = new FileChangeWatcher(() -> watchedState(home, archives, environment, dormant), deployment);

        this.retention = retention(stores, host);
        PortalContextSetup.install(
                web.portal(),
                requests,
                new ExtensionFilterRunner(host::filters, portal.part(ActivePortal::pages)),
                host.sessionListener(),
                host.signInListener());
        mountMetrics(settings.get(ServerSettings.METRICS_TOKEN), stores, portletMetrics);
    }

    private WebApplications webApplications(boolean development, Duration timeout, SessionSynchronizer sessions) {
        return new WebApplications(
                web,
                development,
                timeout,
                () -> new ApplicationSignInValve(
                        portal.part(ActivePortal::files), portal.part(ActivePortal::signIns), sessions),
                host.components());
    }

    private PortalPublisher publisher(
            PortalFactory portals,
            HomeFolder home,
            SettingValues settings,
            PortalStores stores,
            ProvidedApplications provided) {
        return new PortalPublisher(
                portals,
                portal,
                new SitesFolder(home.sites()),
                new SiteImporter(stores.revisions(), stores.sites(), stores.pages(), stores.navigations()),
                stores.sites(),
                stores.identity().groups(),
                statuses,
                new DeploymentChecker(
                        home, stores.sites(), stores.pages(), stores.identity().groups(), provided, statuses),
                home.work("descriptors"),
                settings.get(ServerSettings.DEFAULT_SITE));
    }

    /** A deployment is due when this changes. */
    private static Object watchedState(
            HomeFolder home, ArchiveFinder archives, HomeEnvironment environment, DormantExtensions dormant) {
        return List.of(
                dormant.turnedOff(),
                archives.deployed(),
                FileFingerprint.of(home.lib()),
                FileFingerprint.of(home.sites()),
                FileFingerprint.of(home.branding()),
                FileFingerprint.of(environment.file()));
    }

    private HomeExtensionInstaller installer(InstallationFolder installation, HomeFolder home, SettingValues settings) {
        return new HomeExtensionInstaller(
                home,
                installation.extensions(),
                settings.get(ServerSettings.CONSOLE_DEPLOYMENT),
                () -> watcher.isBehind());
    }

    private PortalMail mail(MailSettings settings, Database database) {
        var outbox = new MailOutbox(database, Clock.systemUTC());
        var sender = new MailSender(
                outbox,
                settings,
                outgoing -> requireNonNull(portal.get()).outgoingMail().compose(outgoing));
        var throttle = new RequestThrottle(database, Clock.systemUTC());
        return new PortalMail(settings, outbox, sender, new PortalMailer(outbox, settings, throttle, sender::wake));
    }

    private void mountMetrics(String token, PortalStores stores, PortletMetrics portletMetrics) {
        Supplier<MetricsExposition> exposition = () -> new MetricsExposition(
                stores.revisions().database(),
                portletMetrics,
                web.metrics(),
                web.portal().getManager()::getActiveSessions,
                stores.identity().linked());
        web.mount(
                "/metrics",
                new MetricsServlet(portal.part(ActivePortal::authenticator), host.access(), token, exposition));
    }

    private static HistoryRetention retention(PortalStores stores, ExtensionHost host) {
        return new HistoryRetention(
                stores.revisions(),
                stores.settings(),
                new IdentityTrash(stores.revisions().database(), stores.identity()),
                () -> host.components().findAll(Trash.class));
    }

    private static ContainerSettings containerSettings(SettingValues settings) {
        return ContainerSettings.of(
                        "Lintel/" + InstallationFolder.version(), settings.get(ServerSettings.PORTLET_TIMEOUT))
                .with(
                        settings.get(ServerSettings.PORTLET_WINDOW_STATES),
                        settings.get(ServerSettings.PORTLET_SECURE_PORT));
    }

    private @Nullable ResourceBundle bundle(@Nullable String name, Locale locale, Extension application) {
        ActivePortal current = portal.get();
        return current == null ? null : current.translations().portlet(application, name, locale);
    }

    PortalServlet servlet() {
        return new PortalServlet(portal, database);
    }

    /** Deploys for the first time, once Tomcat runs, and again whenever the home folder changes. */
    void startDeploying() {
        host.container().setPortalContext(web.portal().getServletContext());
        deployment.run();
        watcher.start();
        mailSender.start();
        retention.start();
    }

    @Override
    public void close() {
        watcher.close();
        statuses.awaitProblems();
        mailSender.close();
        retention.close();
        container.close();
        host.close();
    }
}
