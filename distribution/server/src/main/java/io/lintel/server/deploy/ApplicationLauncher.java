package io.lintel.server.deploy;

import io.lintel.container.PortletContainer;
import io.lintel.container.application.PortletApplication;
import io.lintel.container.descriptor.ApplicationDescriptor;
import io.lintel.host.application.ApplicationArchive;
import io.lintel.host.application.ArchiveUnpacker;
import io.lintel.host.application.CdiLibraries;
import io.lintel.host.application.InspectionClassLoader;
import io.lintel.host.application.SharedLibraries;
import io.lintel.host.webxml.WebXml;
import io.lintel.kernel.classpath.MavenProject;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.resource.Extension;
import io.lintel.server.session.SavedSessions;
import io.lintel.server.session.SessionSynchronizer;
import io.lintel.server.tomcat.ContextDefinition;
import io.lintel.server.tomcat.WebApplications;
import io.lintel.web.template.TemplateCompiler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.core.StandardContext;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts and stops single versions of applications. */
public final class ApplicationLauncher {
    private static final Logger LOG = LoggerFactory.getLogger(ApplicationLauncher.class);

    /** The running version of an application that is being replaced. */
    interface Predecessor {
        /** Null once it has stopped. */
        @Nullable
        StandardContext context();

        void stop();
    }

    private final WebApplications tomcat;
    private final PortletContainer container;
    private final SessionSynchronizer sessions;
    private final ArchiveUnpacker unpacker;
    private final SharedLibraries libraries;
    private final CdiLibraries cdi;
    private final TemplateCompiler templates;

    public ApplicationLauncher(
            WebApplications tomcat,
            PortletContainer container,
            SessionSynchronizer sessions,
            ArchiveUnpacker unpacker,
            SharedLibraries libraries,
            CdiLibraries cdi,
            TemplateCompiler templates) {
        this.tomcat = tomcat;
        this.container = container;
        this.sessions = sessions;
        this.unpacker = unpacker;
        this.libraries = libraries;
        this.cdi = cdi;
        this.templates = templates;
    }

    /**
     * Empty, with nothing left running, after adding an error to {@code problems}.
     *
     * @param predecessor the version that runs now, if there is one
     */
    Optional<RunningApplication> start(
            ApplicationArchive archive, List<Problem> problems, @Nullable Predecessor predecessor) {
        try {
            String firstSegment = archive.contextPath().split("/", -1)[1];
            if (WebApplications.RESERVED.contains(firstSegment)) {
                throw new IOException("the portal itself answers at /" + firstSegment + "; give it another name");
            }
            if (archive.isMoved()) {
                problems.add(new Problem(
                        Problem.Severity.WARNING,
                        archive.fileName(),
                        0,
                        "its files and servlets answer at " + archive.contextPath()
                                + ", because the portal itself has the address of its name"));
            }
            Path root = unpacker.unpack(archive);
            problems.addAll(unpacker.problems(archive));
            MavenProject.of(archive.source())
                    .filter(MavenProject::needsBuild)
                    .ifPresent(project -> problems.add(new Problem(
                            Problem.Severity.WARNING,
                            archive.fileName(),
                            0,
                            "it has no classes yet; run mvn package in " + project.folder())));
            return archive.isShared() ? share(archive, root, problems) : serve(archive, root, problems, predecessor);
        } catch (IOException | LifecycleException | RuntimeException | LinkageError e) {
            String cause = e instanceof IOException || e instanceof LifecycleException ? e.getMessage() : e.toString();
            problems.add(new Problem(Problem.Severity.ERROR, archive.fileName(), 0, String.valueOf(cause)));
            return Optional.empty();
        }
    }

    private Optional<RunningApplication> share(ApplicationArchive archive, Path root, List<Problem> problems)
            throws IOException {
        if (problems.stream().anyMatch(Problem::isError)) {
            return Optional.empty();
        }
        var extension = new Extension(archive.name(), archive.name(), root, libraries.loaderOf(archive), false);
        return Optional.of(new RunningApplication(archive, extension, null, null, List.copyOf(problems)));
    }

    private Optional<RunningApplication> serve(
            ApplicationArchive archive, Path root, List<Problem> problems, @Nullable Predecessor predecessor)
            throws IOException, LifecycleException {
        ClassLoader parent = libraries.parentOf(archive);
        List<Path> supplied = libraries.suppliedTo(archive);
        var portletXml = new ProblemCollector(archive.name() + "/WEB-INF/portlet.xml");
        Optional<ApplicationDescriptor> descriptor = archive.bundled()
                ? PortletContainer.inspectXml(root, portletXml)
                : PortletContainer.inspect(root, portletXml);
        List<Path> cdiJars = cdi.jarsFor(root, descriptor);
        var webXmlProblems = new ProblemCollector(archive.name() + "/" + WebXml.PATH);
        Optional<String> webXml = Optional.empty();
        if (!archive.bundled()) {
            try (var loader = new InspectionClassLoader(
                    root, Stream.concat(cdiJars.stream(), supplied.stream()).toList(), parent)) {
                webXml = WebXml.prepare(root, loader, webXmlProblems);
            }
        }

        problems.addAll(webXmlProblems.list());
        problems.addAll(portletXml.list());
        if (webXmlProblems.hasErrors() || portletXml.hasErrors()) {
            return Optional.empty();
        }
        Path work = unpacker.scratch(archive);
        StandardContext context;
        try {
            context = startContext(
                    new ContextDefinition(
                            archive.contextPath(),
                            root,
                            work,
                            webXml,
                            supplied,
                            CdiLibraries.layOut(cdiJars, root, work),
                            parent,
                            archive.bundled()),
                    predecessor);
        } catch (LifecycleException e) {
            if (cdiJars.isEmpty() || CdiLibraries.dependsOnCdi(descriptor) || !CdiLibraries.isRefusal(e)) {
                throw e;
            }
            // Its injections may be Spring's or Guice's, and its old server may never have read the file.
            context = startContext(
                    new ContextDefinition(
                            archive.contextPath(), root, work, webXml, supplied, Map.of(), parent, archive.bundled()),
                    predecessor);
            problems.add(new Problem(
                    Problem.Severity.WARNING,
                    archive.fileName(),
                    0,
                    "it runs without CDI; delete its beans.xml if it needs none, or else correct this: "
                            + e.getMessage()));
        }
        return Optional.of(register(archive, root, context, descriptor, List.copyOf(problems)));
    }

    /** Code that holds something for the whole JVM, such as a system property or a port, cannot run twice. */
    private StandardContext startContext(ContextDefinition definition, @Nullable Predecessor predecessor)
            throws IOException, LifecycleException {
        StandardContext running = predecessor == null ? null : predecessor.context();
        if (predecessor == null || running == null || !WebApplications.runsOwnCodeAtStart(running)) {
            return tomcat.start(definition);
        }
        Optional<StandardContext> beside = tomcat.tryBeside(definition);
        if (beside.isPresent()) {
            return beside.get();
        }
        LOG.info("{} does not start beside its running version, which is stopped first", definition.contextPath());
        predecessor.stop();
        return tomcat.start(definition);
    }

    private RunningApplication register(
            ApplicationArchive archive,
            Path root,
            StandardContext context,
            Optional<ApplicationDescriptor> descriptor,
            List<Problem> warnings) {
        try {
            sessions.join(context);
            var extension = new Extension(
                    archive.name(),
                    Objects.requireNonNullElse(context.getDisplayName(), archive.name()),
                    archive.contextPath(),
                    root,
                    context.getLoader().getClassLoader(),
                    archive.bundled());
            PortletApplication portlets = descriptor
                    .map(found -> container.deploy(
                            extension,
                            found,
                            context.getServletContext(),
                            (id, create) -> sessions.applicationSession(context, id, create)))
                    .orElse(null);
            return new RunningApplication(archive, extension, context, portlets, warnings);
        } catch (RuntimeException | LinkageError e) {
            tomcat.stop(context);
            throw e;
        }
    }

    void admit(RunningApplication application) {
        if (application.context() != null) {
            tomcat.admit(application.context());
        }
    }

    Optional<SavedSessions> saveSessions(RunningApplication application) {
        return Optional.ofNullable(application.context()).map(sessions::save);
    }

    /** Destroys its portlets, once the pages that use them are done. */
    void retirePortlets(RunningApplication application) {
        if (application.portlets() != null) {
            container.retire(application.portlets());
        }
    }

    /** @param succeeded whether its sessions go on in another version */
    void stop(RunningApplication application, boolean succeeded) {
        templates.forget(application.extension());
        if (application.context() != null) {
            if (succeeded) {
                sessions.release(application.context());
            }
            tomcat.stop(application.context());
        }
    }

    /** Deletes the unpacked copies of everything else. */
    void keepOnly(Collection<ApplicationArchive> running) {
        libraries.keepOnly(running);
        unpacker.keepOnly(running);
    }
}
