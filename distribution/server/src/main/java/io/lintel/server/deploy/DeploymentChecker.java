package io.lintel.server.deploy;

import io.lintel.container.descriptor.ApplicationDescriptor;
import io.lintel.host.gatein.DeclaredSites;
import io.lintel.host.reference.ReferenceChecker;
import io.lintel.host.reference.StoredTargets;
import io.lintel.host.route.RouteTable;
import io.lintel.kernel.classpath.ServerThreadFactory;
import io.lintel.kernel.component.ComponentAssembly;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import io.lintel.model.descriptor.DescriptorReference;
import io.lintel.model.identity.GroupStore;
import io.lintel.model.page.PageKey;
import io.lintel.model.page.PageStore;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.navigation.importer.SitesFolder;
import io.lintel.server.home.HomeFolder;
import io.lintel.web.branding.BrandingFolder;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the {@link ReferenceChecker} on each deployment, once that is serving, and tells the administrators. For one thread. */
public final class DeploymentChecker {
    private static final Logger LOG = LoggerFactory.getLogger(DeploymentChecker.class);

    /** Leaves the processors to the first pages. Whoever waits for the result ends the delay. */
    private static final Duration DELAY_AT_START = Duration.ofSeconds(1);

    private final SitesFolder homeSites;
    private final BrandingFolder branding;
    private final SiteStore sites;
    private final PageStore pages;
    private final GroupStore groups;
    private final ProvidedApplications provided;
    private final ExtensionStatusRegistry statuses;
    private boolean starting = true;

    public DeploymentChecker(
            HomeFolder home,
            SiteStore sites,
            PageStore pages,
            GroupStore groups,
            ProvidedApplications provided,
            ExtensionStatusRegistry statuses) {
        this.homeSites = new SitesFolder(home.sites());
        this.branding = new BrandingFolder(home.branding());
        this.sites = sites;
        this.pages = pages;
        this.groups = groups;
        this.provided = provided;
        this.statuses = statuses;
    }

    /** The server's start does not wait for the result. Later deployments do, so that "Deployed" follows their problems. */
    void check(
            ComponentAssembly assembly, DeclaredSites declared, List<RunningApplication> running, RouteTable routes) {
        if (running.stream().allMatch(each -> each.extension().isBundled()) && homeSites.isEmpty()) {
            statuses.setReferenceProblems(List.of());
        } else {
            long delay = starting ? DELAY_AT_START.toNanos() : 0;
            Thread thread = ServerThreadFactory.daemon("lintel-check", () -> {
                LockSupport.parkNanos(delay);
                try {
                    statuses.setReferenceProblems(problemsOf(assembly, declared, running, routes));
                } catch (RuntimeException | LinkageError e) {
                    LOG.warn("The deployment could not be checked", e);
                }
            });
            thread.start();
            statuses.expectProblemsFrom(thread);
            if (!starting) {
                statuses.awaitProblems();
            }
        }
        starting = false;
    }

    private List<Problem> problemsOf(
            ComponentAssembly assembly, DeclaredSites declared, List<RunningApplication> running, RouteTable routes) {
        Map<Extension, ApplicationDescriptor> descriptors = new HashMap<>();
        running.stream()
                .flatMap(each -> Stream.ofNullable(each.portlets()))
                .forEach(portlets -> descriptors.put(portlets.extension(), portlets.descriptor()));
        ReferenceChecker.Findings findings = new ReferenceChecker(
                        assembly,
                        declared,
                        homeSites,
                        branding,
                        extension -> Optional.ofNullable(descriptors.get(extension)),
                        new InStore())
                .check();
        return Stream.of(findings.ofReaders(), findings.problems(), routes.problems(assembly.view()))
                .flatMap(Collection::stream)
                .toList();
    }

    private final class InStore implements StoredTargets {
        @Override
        public boolean has(DescriptorReference.Kind kind, String target) {
            return switch (kind) {
                case PAGE -> pages.find(PageKey.parse(target)).isPresent();
                case SITE -> sites.find(SiteKey.parse(target)).isPresent();
                case GROUP -> groups.find(target).isPresent();
                case PORTLET ->
                    provided.current().entrySet().stream()
                            .anyMatch(each -> target.startsWith(each.getKey() + "/")
                                    && each.getValue()
                                            .portlet(target.substring(
                                                    each.getKey().length() + 1))
                                            .isPresent());
                case TEMPLATE, SKIN, TEXT, NODE_LABEL -> false;
            };
        }

        @Override
        public String absence() {
            return "not deployed";
        }
    }
}
