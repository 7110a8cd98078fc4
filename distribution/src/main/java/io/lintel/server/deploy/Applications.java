package io.lintel.server.deploy;

import io.lintel.container.PortletContainer;
import io.lintel.container.application.PortletApplication;
import io.lintel.container.descriptor.ApplicationDescriptor;
import io.lintel.kernel.problem.Problems;
import io.lintel.kernel.resource.Extension;
import io.lintel.server.session.SharedSessions;
import io.lintel.server.tomcat.WebApplications;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.core.StandardContext;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running web applications. A version that cannot start leaves the one before it running. For one thread. */
final class Applications {
    private static final Logger LOG = LoggerFactory.getLogger(Applications.class);
    private static final Set<String> RESERVED = Set.of("portal", "api", "rest", "health", "metrics", "ROOT");

    private final WebApplications tomcat;
    private final PortletContainer container;
    private final SharedSessions sessions;
    private final Unpacker unpacker;
    private final Map<String, Application> running = new HashMap<>();
    private final Set<Archive> refused = new HashSet<>();

    Applications(WebApplications tomcat, PortletContainer container, SharedSessions sessions, Unpacker unpacker) {
        this.tomcat = tomcat;
        this.container = container;
        this.sessions = sessions;
        this.unpacker = unpacker;
    }

    /**
     * Starts what is new or changed.
     *
     * @param archives of several with one name, the last that starts is used
     * @return the versions that are no longer wanted; they run until they are {@link #stop stopped}
     */
    List<Application> follow(List<Archive> archives) {
        refused.retainAll(archives);
        Map<String, Application> before = new HashMap<>(running);
        running.clear();
        Map<String, List<Archive>> byName = archives.stream()
                .collect(Collectors.groupingBy(Archive::name, LinkedHashMap::new, Collectors.toList()));
        byName.forEach((name, candidates) ->
                best(candidates, before.get(name)).ifPresent(application -> running.put(name, application)));
        return before.values().stream()
                .filter(application -> !running.containsValue(application))
                .toList();
    }

    private Optional<Application> best(List<Archive> candidates, @Nullable Application current) {
        for (int i = candidates.size() - 1; i >= 0; i--) {
            Archive archive = candidates.get(i);
            if (current != null && current.archive().equals(archive)) {
                return Optional.of(current);
            }
            Optional<Application> started = refused.contains(archive) ? Optional.empty() : start(archive);
            if (started.isPresent()) {
                return started;
            }
            refused.add(archive);
            if (current != null && !current.archive().bundled()) {
                return Optional.of(current);
            }
        }
        return Optional.empty();
    }

    private Optional<Application> start(Archive archive) {
        String name = archive.name();
        try {
            if (RESERVED.contains(name)) {
                throw new IOException("the portal itself answers at that path; give it another name");
            }
            Path root = unpacker.unpack(archive);
            var problems = new Problems(name + "/WEB-INF/portlet.xml");
            Optional<ApplicationDescriptor> descriptor = PortletContainer.inspect(root, problems);
            problems.list().forEach(ProblemLog::write);
            if (problems.hasErrors()) {
                throw new IOException("its portlet.xml has errors");
            }
            StandardContext context = tomcat.start(name, root, unpacker.scratch(archive));
            sessions.join(context);
            var extension = new Extension(
                    name,
                    Objects.requireNonNullElse(context.getDisplayName(), name),
                    root,
                    context.getLoader().getClassLoader(),
                    archive.bundled());
            PortletApplication portlets = descriptor
                    .map(found -> container.deploy(
                            extension,
                            found,
                            context.getServletContext(),
                            (request, create) -> sessions.applicationSession(context, request, create)))
                    .orElse(null);
            if (!archive.bundled()) {
                LOG.info("Deployed {}", archive.source().getFileName());
            }
            return Optional.of(new Application(archive, extension, context, portlets));
        } catch (IOException | LifecycleException e) {
            LOG.error("{} is not deployed: {}", archive.source().getFileName(), e.getMessage());
            return Optional.empty();
        }
    }

    /** Lowest precedence first. */
    List<Application> inOrder() {
        return running.values().stream()
                .sorted(Comparator.comparing((Application application) ->
                                !application.archive().bundled())
                        .thenComparing(application -> application.archive().name()))
                .toList();
    }

    void stop(List<Application> applications) {
        for (Application application : applications) {
            if (application.portlets() != null) {
                container.retire(application.portlets());
            }
            tomcat.stop(application.context());
        }
        unpacker.keepOnly(running.values().stream().map(Application::archive).toList());
    }
}
