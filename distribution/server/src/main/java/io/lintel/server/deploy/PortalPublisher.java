package io.lintel.server.deploy;

import static java.util.Objects.requireNonNull;

import io.lintel.host.gatein.DeclaredSites;
import io.lintel.kernel.component.ComponentAssembly;
import io.lintel.kernel.problem.Problem;
import io.lintel.model.identity.GroupStore;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.importer.ImportReport;
import io.lintel.navigation.importer.ImportSource;
import io.lintel.navigation.importer.SiteImporter;
import io.lintel.navigation.importer.SitesFolder;
import io.lintel.web.deployment.SiteTemplateCatalog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Imports the sites that an assembly and the home folder declare, and makes its portal the current one. */
public final class PortalPublisher {
    private static final Logger LOG = LoggerFactory.getLogger(PortalPublisher.class);

    private final PortalFactory portals;
    private final ActivePortalHolder current;
    private final ExtensionStatusRegistry statuses;

    private final DeploymentChecker checker;
    private final SitesFolder sitesFolder;
    private final SiteImporter importer;
    private final SiteStore sites;
    private final GroupStore groups;

    private final Path descriptorFolder;
    private final String configuredDefaultSite;

    /**
     * @param descriptorFolder where descriptors are unpacked from jars
     * @param configuredDefaultSite empty to let the extensions choose
     */
    public PortalPublisher(
            PortalFactory portals,
            ActivePortalHolder current,
            SitesFolder sitesFolder,
            SiteImporter importer,
            SiteStore sites,
            GroupStore groups,
            ExtensionStatusRegistry statuses,
            DeploymentChecker checker,
            Path descriptorFolder,
            String configuredDefaultSite) {
        this.portals = portals;
        this.current = current;
        this.sitesFolder = sitesFolder;
        this.importer = importer;
        this.sites = sites;
        this.groups = groups;
        this.statuses = statuses;
        this.checker = checker;
        this.descriptorFolder = descriptorFolder;
        this.configuredDefaultSite = configuredDefaultSite;
    }

    void publish(ComponentAssembly assembly, List<RunningApplication> running, Set<String> profiles) {
        var declared = new DeclaredSites(assembly, descriptorFolder, statuses::report);
        SiteTemplateCatalog templates = declared.templateCatalog(sitesFolder);
        Function<String, ActivePortal> portalFor = portals.prepare(assembly, running, templates, profiles);
        ActivePortal previous = current.get();
        String earlierDefault = previous == null ? null : previous.defaultSite();
        // Before the import, so that no page shows before its portlets and templates are there.
        if (earlierDefault != null) {
            current.set(portalFor.apply(earlierDefault));
        }
        List<ImportSource> sources = new ArrayList<>(sitesFolder.sources());
        sources.addAll(declared.sources());
        importSites(sources, templates);
        String defaultSite = configuredDefaultSite.isEmpty()
                ? declared.defaultSite(site -> sites.find(site).isPresent())
                : configuredDefaultSite;
        if (!defaultSite.equals(earlierDefault)) {
            current.set(portalFor.apply(defaultSite));
        }
        checker.check(assembly, declared, running, requireNonNull(current.get()).routes());
    }

    private void importSites(List<ImportSource> sources, SiteTemplateCatalog catalog) {
        long began = System.nanoTime();
        ImportReport report = importer.apply(sources, catalog.templates());
        report.problems().forEach(statuses::report);
        sources.stream()
                .filter(source -> report.changed().contains(source.site()))
                .forEach(this::warnOfMissingGroup);
        if (!report.changed().isEmpty()) {
            String changed = report.changed().size() > 5
                    ? report.changed().size() + " sites"
                    : report.changed().stream().map(SiteKey::toString).sorted().collect(Collectors.joining(", "));
            LOG.info("Imported {} in {} ms", changed, (System.nanoTime() - began) / 1_000_000);
        }
    }

    private void warnOfMissingGroup(ImportSource source) {
        SiteKey site = source.site();
        if (site.type() == SiteType.GROUP && groups.find(site.name()).isEmpty()) {
            statuses.report(
                    new Problem(
                            Problem.Severity.WARNING,
                            source.origin(),
                            0,
                            "the group " + site.name()
                                    + " does not exist, so it has no members to see its site; create it in the console, or declare it"));
        }
    }
}
