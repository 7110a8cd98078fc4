package io.lintel.server.deploy;

import io.lintel.container.PortletContainer;
import io.lintel.container.application.PortletApplication;
import io.lintel.container.descriptor.ApplicationDescriptor;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.Problems;
import io.lintel.kernel.resource.Extension;
import io.lintel.server.session.SharedSessions;
import io.lintel.server.tomcat.WebApplications;
import io.lintel.web.template.TemplateCompiler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.core.StandardContext;

/** Starts and stops single versions of applications. */
final class Launcher {

    private final WebApplications tomcat;
    private final PortletContainer container;
    private final SharedSessions sessions;
    private final Unpacker unpacker;
    private final TemplateCompiler templates;

    Launcher(
            WebApplications tomcat,
            PortletContainer container,
            SharedSessions sessions,
            Unpacker unpacker,
            TemplateCompiler templates) {
        this.tomcat = tomcat;
        this.container = container;
        this.sessions = sessions;
        this.unpacker = unpacker;
        this.templates = templates;
    }

    /** Empty, with nothing left running, after adding an error to {@code problems}. */
    Optional<Application> start(Archive archive, List<Problem> problems) {
        String name = archive.name();
        try {
            if (WebApplications.RESERVED.contains(name)) {
                throw new IOException("the portal itself answers at /" + name + "; give it another name");
            }
            Path root = unpacker.unpack(archive);
            var webXml = new Problems(name + "/" + WebXmlClasses.PATH);
            Set<String> skippedListeners = WebXmlClasses.check(root, webXml);
            var portletXml = new Problems(name + "/WEB-INF/portlet.xml");
            Optional<ApplicationDescriptor> descriptor = PortletContainer.inspect(root, portletXml);
            problems.addAll(webXml.list());
            problems.addAll(portletXml.list());
            if (webXml.hasErrors() || portletXml.hasErrors()) {
                return Optional.empty();
            }
            StandardContext context = tomcat.start(name, root, unpacker.scratch(archive), skippedListeners);
            return Optional.of(adopt(archive, root, context, descriptor, List.copyOf(problems)));
        } catch (IOException | LifecycleException | RuntimeException | LinkageError e) {
            String cause = e instanceof IOException || e instanceof LifecycleException ? e.getMessage() : e.toString();
            problems.add(new Problem(Problem.Severity.ERROR, archive.fileName(), 0, String.valueOf(cause)));
            return Optional.empty();
        }
    }

    private Application adopt(
            Archive archive,
            Path root,
            StandardContext context,
            Optional<ApplicationDescriptor> descriptor,
            List<Problem> warnings) {
        try {
            sessions.join(context);
            var extension = new Extension(
                    archive.name(),
                    Objects.requireNonNullElse(context.getDisplayName(), archive.name()),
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
            return new Application(archive, extension, context, portlets, warnings);
        } catch (RuntimeException | LinkageError e) {
            tomcat.stop(context);
            throw e;
        }
    }

    void admit(Application application) {
        tomcat.admit(application.context());
    }

    /** Destroys its portlets, once the pages that use them are done. */
    void retirePortlets(Application application) {
        if (application.portlets() != null) {
            container.retire(application.portlets());
        }
    }

    void stop(Application application) {
        templates.forget(application.extension());
        tomcat.stop(application.context());
    }

    /** Deletes the unpacked copies of everything else. */
    void keepOnly(Collection<Archive> running) {
        unpacker.keepOnly(running);
    }
}
