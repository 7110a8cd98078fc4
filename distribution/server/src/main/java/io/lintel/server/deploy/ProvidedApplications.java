package io.lintel.server.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.api.portlet.PortletProvider;
import io.lintel.container.PortletContainer;
import io.lintel.container.application.PortletApplication;
import io.lintel.container.descriptor.ApplicationDescriptor;
import io.lintel.container.descriptor.PortletXmlReader;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.xml.XmlReader;
import io.lintel.server.session.SessionSynchronizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.catalina.core.StandardContext;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the portlet applications that extensions provide at run time in step with their providers. Thread-safe. */
public final class ProvidedApplications {
    private static final Logger LOG = LoggerFactory.getLogger(ProvidedApplications.class);

    private final PortletContainer container;
    private final SessionSynchronizer sessions;

    private Map<String, Provided> running = Map.of();
    private volatile Snapshot snapshot = new Snapshot(List.of(), List.of(), Map.of());

    private record Source(PortletProvider provider, Extension extension, StandardContext context) {}

    private record Provided(Source source, String descriptor, PortletApplication application) {}

    /** @param answers what each source had said */
    private record Snapshot(
            List<Source> sources, List<Map<String, String>> answers, Map<String, PortletApplication> applications) {

        @SuppressWarnings("ReferenceEquality") // A provider gives the same instance until something changes.
        boolean isCurrent() {
            for (int i = 0; i < sources.size(); i++) {
                if (i == answers.size() || sources.get(i).provider().applications() != answers.get(i)) {
                    return false;
                }
            }
            return true;
        }
    }

    public ProvidedApplications(PortletContainer container, SessionSynchronizer sessions) {
        this.container = container;
        this.sessions = sessions;
    }

    /** Follows a new deployment's providers from now on. */
    synchronized void follow(List<PortletProvider> providers, List<RunningApplication> applications) {
        List<Source> sources = new ArrayList<>();
        for (PortletProvider provider : providers) {
            for (RunningApplication owner : applications) {
                if (owner.context() != null
                        && owner.extension()
                                .classLoader()
                                .equals(provider.getClass().getClassLoader())) {
                    sources.add(new Source(provider, owner.extension(), owner.context()));
                }
            }
        }
        update(sources);
    }

    /** By name; the same instance until one of them changes. */
    Map<String, PortletApplication> current() {
        Snapshot known = snapshot;
        if (known.isCurrent()) {
            return known.applications;
        }
        synchronized (this) {
            if (!snapshot.isCurrent()) {
                update(snapshot.sources);
            }
            return snapshot.applications;
        }
    }

    private void update(List<Source> sources) {
        List<Map<String, String>> answers = new ArrayList<>();
        Map<String, Provided> next = new HashMap<>();
        for (Source source : sources) {
            Map<String, String> answer = source.provider().applications();
            answers.add(answer);
            answer.forEach((name, descriptor) -> next.computeIfAbsent(name, unused -> {
                Provided old = running.get(name);
                return old != null && old.source.equals(source) && old.descriptor.equals(descriptor)
                        ? old
                        : deploy(source, name, descriptor);
            }));
        }
        Map<String, PortletApplication> applications = new HashMap<>();
        next.forEach((name, provided) -> applications.put(name, provided.application));
        snapshot = new Snapshot(sources, answers, next.equals(running) ? snapshot.applications : applications);
        running.values().stream().filter(old -> !next.containsValue(old)).forEach(old -> retire(old.application));
        running = next;
    }

    private @Nullable Provided deploy(Source source, String name, String text) {
        var problems =
                new ProblemCollector("the portlet.xml that " + source.extension.name() + " provides for " + name);
        ApplicationDescriptor descriptor = XmlReader.read(text.getBytes(UTF_8), problems)
                .map(root -> PortletXmlReader.read(root, problems))
                .orElse(null);
        problems.list().forEach(problem -> LOG.warn("{}", problem));
        if (descriptor == null || problems.hasErrors()) {
            return null;
        }
        return new Provided(
                source,
                text,
                container.deploy(
                        source.extension.providing(name),
                        descriptor,
                        source.context.getServletContext(),
                        (id, create) -> sessions.applicationSession(source.context, id, create)));
    }

    /** That waits for the pages which use it, and the caller may be serving a page itself. */
    private void retire(PortletApplication application) {
        var thread = new Thread(
                () -> container.retire(application),
                "lintel-retire-" + application.extension().name());
        thread.setDaemon(true);
        thread.start();
    }
}
