package io.lintel.server.tomcat;

import io.lintel.api.component.Components;
import io.lintel.host.application.MissingClasses;
import io.lintel.kernel.classpath.ClassPathFiles;
import io.lintel.kernel.classpath.TimeoutRunner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.catalina.Engine;
import org.apache.catalina.Host;
import org.apache.catalina.Lifecycle;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.Valve;
import org.apache.catalina.Wrapper;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.loader.WebappLoader;
import org.apache.catalina.servlets.DefaultServlet;
import org.apache.catalina.startup.Constants;
import org.apache.catalina.startup.ContextConfig;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.webresources.DirResourceSet;
import org.apache.catalina.webresources.FileResourceSet;
import org.apache.catalina.webresources.StandardRoot;
import org.apache.jasper.servlet.JspServlet;
import org.apache.tomcat.util.threads.ThreadPoolExecutor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs unpacked web applications in Tomcat. */
public final class WebApplications {
    /** The names under which the portal itself answers. */
    public static final Set<String> RESERVED = Set.of("portal", "api", "rest", "health", "metrics", "ROOT");

    private static final Logger LOG = LoggerFactory.getLogger(WebApplications.class);
    private static final String INITIALIZERS = "META-INF/services/javax.servlet.ServletContainerInitializer";
    private static final Duration REQUEST_DRAIN_TIMEOUT = Duration.ofSeconds(10);

    private final Host host;
    private final Components components;
    private final Supplier<Valve> valves;

    private final boolean development;
    private final Duration timeout;

    private final PendingVersionValve pendingVersions = new PendingVersionValve();
    private final SharedTagLibraries jasper = new SharedTagLibraries();
    private final AtomicLong versions = new AtomicLong();

    /**
     * @param timeout how long an application may take to start or stop
     * @param valves makes the valve that stands before each application
     */
    public WebApplications(
            WebServer server, boolean development, Duration timeout, Supplier<Valve> valves, Components components) {
        this.components = components;
        this.valves = valves;
        this.host = server.host();
        this.timeout = timeout;
        host.getPipeline().addValve(pendingVersions);
        ((StandardHost) host).setStartChildren(false);
        this.development = development;
        // A cached connection would hold a jar open after its application is gone.
        URLConnection.setDefaultUseCaches("jar", false);
    }

    /**
     * Starts a new version beside any running one, which goes on serving until the new one is {@link #admit admitted}.
     *
     * @throws LifecycleException if the application does not start; nothing of it is left running
     */
    public StandardContext start(ContextDefinition definition) throws IOException, LifecycleException {
        return start(definition, false);
    }

    /** Like {@link #start}, but empty, with nothing logged, if it fails in a way that its running version may cause. */
    public Optional<StandardContext> tryBeside(ContextDefinition definition) throws IOException, LifecycleException {
        try {
            return Optional.of(start(definition, true));
        } catch (LifecycleException e) {
            if (e.getCause() instanceof TimeoutException
                    || MissingClasses.behind(e).isPresent()) {
                throw e;
            }
            return Optional.empty();
        }
    }

    /** Whether it has a listener, a filter or an initializer, and so may hold something while it runs. */
    public static boolean runsOwnCodeAtStart(StandardContext context) {
        return context.getApplicationLifecycleListeners().length > 0
                || context.findFilterDefs().length > 0
                || context.getLoader().getClassLoader().getResource(INITIALIZERS) != null;
    }

    private StandardContext start(ContextDefinition definition, boolean trial) throws IOException, LifecycleException {
        StandardContext context = new DefaultMimeTypesContext();
        // Tomcat compares versions as text.
        String version = String.format(Locale.ROOT, "%010d", versions.incrementAndGet());
        context.setName(definition.contextPath() + "##" + version);
        context.setPath(definition.contextPath());
        context.setWebappVersion(version);
        context.setDocBase(definition.root().toString());
        context.setWorkDir(definition.work().toString());
        if (definition.webXml().isPresent()) {
            Path file = Files.createDirectories(definition.work()).resolve("web.xml");
            context.setAltDDName(
                    Files.writeString(file, definition.webXml().get()).toString());
        }
        context.setFailCtxIfServletStartFails(false);
        context.getPipeline().addValve(valves.get());
        var scanner = new SharedJarScanner(definition.parent());
        context.setJarScanner(scanner);
        isolate(context, definition);
        WebServer.shareSessionCookie(context);
        var config = new ContextConfig();
        config.setDefaultWebXml(Constants.NoDefaultWebXml);
        context.addLifecycleListener(config);
        context.addLifecycleListener(event -> {
            if (event.getType().equals(Lifecycle.CONFIGURE_START_EVENT)) {
                context.getServletContext().setAttribute(Components.ATTRIBUTE, components);
                context.getResources().setCachingAllowed(!development);
                // There is no JNDI, and Tomcat would log a stack trace on failing to unbind them.
                Stream.of(context.getNamingResources().findResources())
                        .forEach(resource -> context.getNamingResources().removeResource(resource.getName()));
            }
        });
        context.setUnloadDelay(REQUEST_DRAIN_TIMEOUT.toMillis());
        addDefaults(
                context, scanner.hasSharedJars() || !definition.suppliedJars().isEmpty() || mayHaveJsps(definition));
        pendingVersions.hold(context);
        try {
            return new TimeoutRunner(timeout).call(() -> launch(context, trial), this::remove);
        } catch (TimeoutException e) {
            throw new LifecycleException("a listener, filter or servlet named in its web.xml " + e.getMessage(), e);
        }
    }

    /** It joins the host only afterwards, because the host cannot stop while one of its children is still starting. */
    private StandardContext launch(StandardContext context, boolean trial) throws LifecycleException {
        context.setParent(host);
        LifecycleException failure = null;
        try (var log = new StartFailureLog(context, trial)) {
            try {
                context.start();
                if (!context.getState().isAvailable()) {
                    failure = log.failure(null);
                }
            } catch (LifecycleException e) {
                failure = log.failure(e);
            }
        }
        host.addChild(context);
        if (failure != null) {
            remove(context);
            throw failure;
        }
        return context;
    }

    /** Lets a version answer requests. */
    public void admit(StandardContext context) {
        pendingVersions.release(context);
    }

    public void stop(StandardContext context) {
        try {
            new TimeoutRunner(timeout.plus(REQUEST_DRAIN_TIMEOUT))
                    .call(
                            () -> {
                                remove(context);
                                return context;
                            },
                            stopped -> {});
        } catch (TimeoutException e) {
            LOG.warn("Stopping {} {}", context.getPath(), e.getMessage());
        }
    }

    private void remove(StandardContext context) {
        host.removeChild(context);
        pendingVersions.release(context);
        renewThreads();
    }

    /** What an application left in thread-locals would keep its classes. Each thread ends after its next request, or an idle minute. */
    private void renewThreads() {
        for (Connector connector : ((Engine) host.getParent()).getService().findConnectors()) {
            if (connector.getProtocolHandler().getExecutor() instanceof ThreadPoolExecutor threads) {
                threads.setThreadRenewalDelay(0);
                threads.contextStopping();
            }
        }
    }

    private static void isolate(StandardContext context, ContextDefinition definition) {
        context.setParentClassLoader(definition.parent());
        var loader = new WebappLoader();
        loader.setLoaderInstance(new ApplicationClassLoader(definition.parent(), definition.root()));
        context.setLoader(loader);
        boolean serversFaces = definition.suppliedJars().stream()
                .anyMatch(jar -> jar.getFileName().toString().startsWith("javax.faces-"));
        StandardRoot resources = serversFaces ? new ConfinedResourceRoot(context) : new StandardRoot(context);
        for (Path jar : definition.suppliedJars()) {
            // First, since applications often pack an older API that their server used to hide.
            resources.addPreResources(
                    new FileResourceSet(resources, "/WEB-INF/lib/" + jar.getFileName(), jar.toString(), "/"));
        }
        definition
                .cdiFiles()
                .forEach((path, file) ->
                        resources.addPreResources(new FileResourceSet(resources, path, file.toString(), "/")));
        ClassPathFiles.builtFor(definition.root())
                .forEach((path, built) -> resources.addPostResources(
                        Files.isDirectory(built)
                                ? new DirResourceSet(resources, "/" + path, built.toString(), "/")
                                : new FileResourceSet(resources, "/" + path, built.toString(), "/")));
        context.setResources(resources);
        // Jasper is started by hand, and only where it is needed.
        context.setContainerSciFilter("org\\.apache\\.jasper\\..*");
    }

    private void addDefaults(StandardContext context, boolean jsps) {
        Wrapper files = Tomcat.addServlet(context, "default", DefaultServlet.class.getName());
        files.setOverridable(true);
        // In KB. Tomcat hands larger files to the kernel, uncompressed; by default that would be most script libraries.
        files.addInitParameter("sendfileSize", "2048");
        context.addServletMappingDecoded("/", "default");

        List.of("index.html", "index.htm", "index.jsp").forEach(context::addWelcomeFile);
        context.setReplaceWelcomeFiles(true);
        if (jsps) {
            Wrapper pages = Tomcat.addServlet(context, "jsp", JspServlet.class.getName());
            pages.setOverridable(true);
            Map.of(
                            "fork",
                            "false",
                            "development",
                            String.valueOf(development),
                            "modificationTestInterval",
                            "0",
                            "compilerSourceVM",
                            "17",
                            "compilerTargetVM",
                            "17")
                    .forEach(pages::addInitParameter);
            context.addServletMappingDecoded("*.jsp", "jsp", false);
            context.addServletMappingDecoded("*.jspx", "jsp", false);
            context.addServletContainerInitializer(jasper, null);
        }
    }

    /** Jasper takes a while to start, and the bundled extensions and most others have no use for it. A jar may hold pages too. */
    private boolean mayHaveJsps(ContextDefinition definition) throws LifecycleException {
        if (development || definition.bundled()) {
            return development;
        }
        Pattern sign = Pattern.compile(".*\\.(jsp[xf]?|jar|tld)");
        try (Stream<Path> files = Files.walk(definition.root())) {
            return files.anyMatch(
                    file -> sign.matcher(file.getFileName().toString()).matches());
        } catch (IOException | UncheckedIOException e) {
            throw new LifecycleException("its files cannot be read: " + e.getMessage(), e);
        }
    }
}
