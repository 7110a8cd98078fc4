package io.lintel.server.deploy;

import static java.util.Objects.requireNonNull;

import io.lintel.container.PortletContainer;
import io.lintel.container.host.ContainerSettings;
import io.lintel.kernel.component.Assembly;
import io.lintel.kernel.configuration.Environment;
import io.lintel.kernel.configuration.Findings;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.setting.Settings;
import io.lintel.model.site.SiteKey;
import io.lintel.navigation.importer.ImportReport;
import io.lintel.navigation.importer.ImportSource;
import io.lintel.navigation.importer.Importer;
import io.lintel.navigation.importer.SitesFolder;
import io.lintel.server.home.DeclaredSettings;
import io.lintel.server.home.ExtensionSettings;
import io.lintel.server.home.Home;
import io.lintel.server.home.Installation;
import io.lintel.server.home.ServerSettings;
import io.lintel.server.plugin.DeclaredSites;
import io.lintel.server.plugin.ExtensionFilters;
import io.lintel.server.plugin.HomeEnvironment;
import io.lintel.server.plugin.Services;
import io.lintel.server.session.ApplicationValve;
import io.lintel.server.session.SharedSessions;
import io.lintel.server.tomcat.PortalHooks;
import io.lintel.server.tomcat.RequestGate;
import io.lintel.server.tomcat.WebApplications;
import io.lintel.server.tomcat.WebServer;
import io.lintel.web.Portal;
import io.lintel.web.deployment.Deployment;
import io.lintel.web.deployment.SiteKit;
import io.lintel.web.deployment.Store;
import io.lintel.web.metrics.PortletFigures;
import io.lintel.web.template.TemplateCompiler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes a portal from the bundled extensions and the home folder, and a new one whenever that folder changes. */
public final class Deployer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Deployer.class);
    private static final Duration REQUEST_PATIENCE = Duration.ofSeconds(30);

    private final Installation installation;
    private final Home home;
    private final Settings settings;
    private final boolean development;
    private final Store store;
    private final WebServer web;
    private final Services services;
    private final PortletContainer container;
    private final PortletFigures figures = new PortletFigures();
    private final RequestGate requests = new RequestGate();
    private final Applications applications;
    private final HomeEnvironment environment;
    private final StatusBoard board;
    private final Deployments deployments;
    private final SitesFolder sites;
    private final Importer importer;
    private final Watcher watcher;
    private final List<Assembly> assemblies = new ArrayList<>();
    private volatile @Nullable Portal portal;

    public Deployer(
            Installation installation, Home home, Settings settings, boolean development, WebServer web, Store store) {
        this.installation = installation;
        this.home = home;
        this.settings = settings;
        this.development = development;
        this.store = store;
        this.web = web;
        Duration patience = settings.get(ServerSettings.EXTENSION_TIMEOUT);
        this.services = new Services(
                store, new DeclaredSettings(settings, home.root()), home.work("extensions"), patience, development);
        this.container = new PortletContainer(
                ContainerSettings.of("Lintel/" + Installation.version(), settings.get(ServerSettings.PORTLET_TIMEOUT))
                        .with(
                                settings.get(ServerSettings.PORTLET_WINDOW_STATES),
                                settings.get(ServerSettings.PORTLET_SECURE_PORT)),
                this::bundle,
                figures);
        var sessions = new SharedSessions(web.portal());
        var compiler = new TemplateCompiler(home.work("templates"));
        var tomcat = new WebApplications(
                web, development, patience, () -> new ApplicationValve(this::portal, sessions), services.components());
        this.applications = new Applications(
                new Launcher(tomcat, container, sessions, new Unpacker(home.work("applications")), compiler));
        this.environment =
                new HomeEnvironment(home.root().resolve("conf"), settings.get(ServerSettings.PROFILES), development);
        this.board = new StatusBoard(home.logs().resolve("extensions.txt"));
        this.deployments = new Deployments(home, settings, development, services, compiler, board, figures);
        this.sites = new SitesFolder(home.sites());
        this.importer = new Importer(store.revisions(), store.sites(), store.pages(), store.navigations());
        this.watcher = new Watcher(
                () -> List.of(
                        Archive.deployedIn(home.deploy(), development),
                        Fingerprint.of(home.sites()),
                        Fingerprint.of(home.branding()),
                        Fingerprint.of(environment.file())),
                this::refresh);
        PortalHooks.install(
                web.portal(),
                requests,
                new ExtensionFilters(services::filters, this::portal),
                services.sessionListener());
    }

    /** Null until the first deployment and import are finished. */
    public @Nullable Portal portal() {
        return portal;
    }

    public void start() {
        services.container().setPortalContext(web.portal().getServletContext());
        refresh();
        watcher.start();
    }

    /** One node at a time, so that what extensions declare is stored once although nodes start together. */
    private void refresh() {
        store.revisions().database().exclusively("deployment", () -> {
            deploy();
            return true;
        });
    }

    private void deploy() {
        List<Archive> archives = new ArrayList<>(Archive.bundledIn(installation.extensions()));
        archives.removeIf(archive -> ExtensionSettings.isTurnedOff(archive.source(), settings));
        archives.addAll(Archive.deployedIn(home.deploy(), development));
        Environment given = environment.read(board::report);
        applications.want(archives, Fingerprint.of(environment.file()));
        while (true) {
            List<Application> candidates = applications.candidates();
            var findings = new Findings();
            Assembly assembly = services.assemble(
                            candidates.stream().map(Application::extension).toList(), given, findings)
                    .orElse(null);
            if (assembly != null) {
                assemblies.add(assembly);
                applications.putInForce(candidates);
                board.open(applications.fates(), findings.byExtension());
                publish(assembly, candidates, given.profiles());
                retireAllBut(assembly);
                return;
            }
            for (Application candidate : candidates) {
                String name = candidate.extension().name();
                if (findings.failed().contains(name)) {
                    applications.reject(
                            candidate, requireNonNull(findings.byExtension().get(name)), findings.hasStalled(name));
                }
            }
        }
    }

    private void publish(Assembly assembly, List<Application> running, Set<String> profiles) {
        try {
            var declared = new DeclaredSites(assembly, home.work("descriptors"), board::report);
            SiteKit kit = declared.kit(sites);
            Function<String, Deployment> deployment = deployments.prepare(assembly, running, kit, profiles);
            Portal previous = portal;
            String earlierDefault = previous == null
                    ? null
                    : previous.deployment().defaultSites().fallback();
            // Before the import, so that no page shows before its portlets and templates are there.
            if (earlierDefault != null) {
                portal = new Portal(deployment.apply(earlierDefault), store, container);
            }
            List<ImportSource> sources = new ArrayList<>(sites.sources());
            sources.addAll(declared.sources());
            importSites(sources, kit);
            String chosen = settings.get(ServerSettings.DEFAULT_SITE);
            String defaultSite = chosen.isEmpty()
                    ? declared.defaultSite(site -> store.sites().find(site).isPresent())
                    : chosen;
            if (!defaultSite.equals(earlierDefault)) {
                portal = new Portal(deployment.apply(defaultSite), store, container);
            }
        } finally {
            board.announce();
        }
    }

    private void importSites(List<ImportSource> sources, SiteKit kit) {
        long began = System.nanoTime();
        ImportReport report = importer.apply(sources, kit.templates());
        report.problems().forEach(board::report);
        if (!report.changed().isEmpty()) {
            String changed = report.changed().size() > 5
                    ? report.changed().size() + " sites"
                    : report.changed().stream().map(SiteKey::toString).sorted().collect(Collectors.joining(", "));
            LOG.info("Imported {} in {} ms", changed, (System.nanoTime() - began) / 1_000_000);
        }
    }

    /** After a deployment that broke off, the next one also stops what that one left running. */
    private void retireAllBut(Assembly inForce) {
        List<Assembly> earlier =
                assemblies.stream().filter(assembly -> assembly != inForce).toList();
        assemblies.removeAll(earlier);
        if (earlier.stream().anyMatch(assembly -> !assembly.isWithin(inForce))) {
            requests.awaitEarlier(REQUEST_PATIENCE);
        }
        applications.stopTheRest(() -> earlier.forEach(services::retire));
    }

    private @Nullable ResourceBundle bundle(@Nullable String name, Locale locale, Extension application) {
        Portal current = portal;
        return current == null ? null : current.deployment().translations().portlet(application, name, locale);
    }

    @Override
    public void close() {
        watcher.close();
        container.close();
        services.close();
    }
}
