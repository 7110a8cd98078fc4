package io.lintel.server.deploy;

import static java.util.Objects.requireNonNull;

import io.lintel.host.application.ApplicationArchive;
import io.lintel.host.application.FileFingerprint;
import io.lintel.host.component.ExtensionHost;
import io.lintel.host.gatein.HomeEnvironment;
import io.lintel.kernel.component.ComponentAssembly;
import io.lintel.kernel.configuration.ConfigurationEnvironment;
import io.lintel.kernel.configuration.ExtensionProblems;
import io.lintel.server.tomcat.ActiveRequestValve;
import io.lintel.store.Database;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Makes a portal from the bundled extensions and the home folder, each time that it is asked. For one thread. */
public final class HomeDeployer {
    private static final Duration REQUEST_DRAIN_TIMEOUT = Duration.ofSeconds(30);

    private final Database database;
    private final HomeEnvironment environment;
    private final ExtensionHost host;

    private final ArchiveFinder archives;
    private final ApplicationVersions applications;
    private final ExtensionStatusRegistry statuses;

    private final PortalPublisher publisher;
    private final ActiveRequestValve requests;

    private final List<ComponentAssembly> assemblies = new ArrayList<>();

    public HomeDeployer(
            Database database,
            ArchiveFinder archives,
            HomeEnvironment environment,
            ApplicationVersions applications,
            ExtensionHost host,
            ExtensionStatusRegistry statuses,
            PortalPublisher publisher,
            ActiveRequestValve requests) {
        this.database = database;
        this.archives = archives;
        this.environment = environment;
        this.applications = applications;
        this.host = host;
        this.statuses = statuses;
        this.publisher = publisher;
        this.requests = requests;
    }

    /** One node at a time, so that what extensions declare is stored once although nodes start together. */
    public void deploy() {
        // The last check still reads the applications that this deployment may stop.
        statuses.awaitProblems();
        database.exclusively("deployment", () -> {
            deployAlone();
            return true;
        });
    }

    /** Each round that fails removes the applications that caused the failure, until the rest work together. */
    private void deployAlone() {
        List<ApplicationArchive> wanted = archives.all();
        ConfigurationEnvironment given = environment.read(statuses::report);
        applications.select(wanted, FileFingerprint.of(environment.file()));
        while (true) {
            List<RunningApplication> candidates = applications.candidates();
            var problems = new ExtensionProblems();
            ComponentAssembly assembly = host.assemble(
                            candidates.stream()
                                    .map(RunningApplication::extension)
                                    .toList(),
                            given,
                            problems)
                    .orElse(null);
            if (assembly != null) {
                assemblies.add(assembly);
                applications.activate(candidates);
                statuses.open(applications.outcomes(), problems.byExtension());
                try {
                    publisher.publish(assembly, candidates, given.profiles());
                } finally {
                    statuses.announce();
                }
                retireAllBut(assembly);
                return;
            }
            rejectFailed(candidates, problems);
        }
    }

    private void rejectFailed(List<RunningApplication> candidates, ExtensionProblems problems) {
        for (RunningApplication candidate : candidates) {
            String name = candidate.extension().name();
            if (problems.failed().contains(name)) {
                applications.reject(
                        candidate, requireNonNull(problems.byExtension().get(name)), problems.hasStalled(name));
            }
        }
    }

    /** After a deployment that broke off, the next one also stops what that one left running. */
    private void retireAllBut(ComponentAssembly active) {
        List<ComponentAssembly> earlier =
                assemblies.stream().filter(assembly -> assembly != active).toList();
        assemblies.removeAll(earlier);
        if (earlier.stream().anyMatch(assembly -> !assembly.isWithin(active))) {
            requests.awaitEarlier(REQUEST_DRAIN_TIMEOUT);
        }
        applications.stopInactive(() -> earlier.forEach(host::retire));
    }
}
