package io.lintel.server.tomcat;

import io.lintel.container.host.RequestThreads;
import io.lintel.kernel.setting.SettingValues;
import io.lintel.server.home.HomeFolder;
import io.lintel.server.home.ServerSettings;
import io.lintel.server.home.StartupException;
import io.lintel.server.http.PlainErrorValve;
import io.lintel.server.http.RequestEntryValve;
import io.lintel.server.http.RequestLimitValve;
import io.lintel.server.http.RequestMetrics;
import io.lintel.server.http.StandardHeaders;
import io.lintel.server.http.TlsConfigurer;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import javax.servlet.Servlet;
import javax.servlet.SessionTrackingMode;
import org.apache.catalina.Host;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.Pipeline;
import org.apache.catalina.Wrapper;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.session.StandardManager;
import org.apache.catalina.startup.Tomcat;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.coyote.AbstractProtocol;
import org.apache.tomcat.util.modeler.Registry;

/** Embedded Tomcat. The portal is its root context; each application gets a context beside it. */
public final class WebServer implements AutoCloseable {
    private static final int READ_BUFFER = 8 * 1024;
    /** Most pages fit, and so go out in one system call. */
    private static final int WRITE_BUFFER = 32 * 1024;

    private static final int MAX_CONNECTIONS = 8192;

    private final Tomcat tomcat = new Tomcat();
    private final Connector connector;
    private final RequestMetrics metrics = new RequestMetrics();
    private final StandardContext portal = new StandardContext();
    private final String address;
    private final RequestThreads requestThreads;

    /** Takes the port at once, so that a port in use is reported before any slow work, but answers only when started. */
    public WebServer(HomeFolder home, SettingValues settings) {
        this.address = settings.get(ServerSettings.HOST);
        int port = settings.get(ServerSettings.PORT);
        Registry.disableRegistry();
        tomcat.setBaseDir(home.work("tomcat").toString());
        var headers = new StandardHeaders(settings);
        this.connector = headers.connector();
        configureConnector(port);
        this.requestThreads = new GrowingRequestThreads((AbstractProtocol<?>) connector.getProtocolHandler());
        TlsConfigurer.of(home.root(), settings).ifPresent(tls -> tls.secure(connector, tomcat.getEngine()));
        Pipeline everyRequest = tomcat.getEngine().getPipeline();
        everyRequest.addValve(new RequestEntryValve(settings, headers, metrics));
        everyRequest.addValve(new RequestLimitValve(settings));
        host().setAutoDeploy(false);
        host().getPipeline().addValve(new PlainErrorValve());
        ((StandardHost) host()).setErrorReportValveClass(PlainErrorValve.class.getName());

        portal.setName("");
        portal.setPath("");
        portal.addLifecycleListener(new Tomcat.FixContextListener());
        portal.setParentClassLoader(WebServer.class.getClassLoader());
        portal.setCrossContext(true);
        portal.setClearReferencesThreadLocals(false);
        portal.setClearReferencesRmiTargets(false);
        portal.setSessionTimeout(
                (int) Math.max(1, settings.get(ServerSettings.SESSION_TIMEOUT).toMinutes()));
        shareSessionCookie(portal);
        host().addChild(portal);
        try {
            tomcat.init();
        } catch (LifecycleException e) {
            throw cannotListen(port, e);
        }
    }

    private void configureConnector(int port) {
        try {
            connector.setProperty("address", InetAddress.getByName(address).getHostAddress());
        } catch (UnknownHostException e) {
            throw new StartupException(
                    "The host name " + address + " is not known; give an address of this machine with --host.", e);
        }
        connector.setPort(port);
        connector.setThrowOnFailure(true);
        // Browsers send these unescaped, and old portlets' hand-made links contain them.
        connector.setProperty("relaxedQueryChars", "[]|{}^`\\");
        connector.setProperty("compression", "on");
        connector.setProperty(
                "compressibleMimeType", connector.getProperty("compressibleMimeType") + ",image/svg+xml,font/ttf");
        connector.setProperty("socket.appReadBufSize", String.valueOf(READ_BUFFER));
        connector.setProperty("socket.appWriteBufSize", String.valueOf(WRITE_BUFFER));
        // Even an idle connection keeps its buffers, which must leave half the heap to everything else.
        long connectionsForHeap = Runtime.getRuntime().maxMemory() / 2 / (READ_BUFFER + WRITE_BUFFER);
        connector.setProperty("maxConnections", String.valueOf(Math.min(MAX_CONNECTIONS, connectionsForHeap)));
        connector.setProperty("maxKeepAliveRequests", "1000");
        connector.setProperty("maxHttpRequestHeaderSize", "65536");
        connector.setProperty("maxHttpResponseHeaderSize", "65536");
        RequestLimitValve.limitForms(connector);
        // A client that asks first is refused before it sends a body that is too large.
        connector.setProperty("continueResponseTiming", "onRead");
        connector.setProperty("connectionTimeout", "20000");
        connector.setProperty("keepAliveTimeout", "75000");
        tomcat.setConnector(connector);
    }

    private StartupException cannotListen(int port, LifecycleException failure) {
        Throwable cause = ExceptionUtils.getRootCause(failure);
        String reason = String.valueOf(cause.getMessage());
        return new StartupException(
                reason.contains("already in use")
                        ? "Port " + port
                                + " is already in use; stop the program that has it or choose another with --port."
                        : "Lintel cannot listen on " + address + ", port " + port + ": " + reason + ".",
                failure);
    }

    /** All contexts use one cookie, and so one session id, which lets a portlet share a session with its servlets. */
    static void shareSessionCookie(StandardContext context) {
        context.setSessionCookieName("JSESSIONID");
        context.setSessionCookiePath("/");
        context.setUseHttpOnly(true);
        var cookies = new LenientCookieProcessor();
        cookies.setSameSiteCookies("Lax");
        context.setCookieProcessor(cookies);
        var sessions = new StandardManager();
        sessions.setPathname(null);
        context.setManager(sessions);
        context.addServletContainerInitializer(
                (classes, servletContext) -> servletContext.setSessionTrackingModes(Set.of(SessionTrackingMode.COOKIE)),
                null);
    }

    /** Before the server starts. */
    public void mount(String path, Servlet servlet) {
        Tomcat.addServlet(portal, path, servlet);
        portal.addServletMappingDecoded(path, path);
    }

    public RequestThreads threads() {
        return requestThreads;
    }

    public RequestMetrics metrics() {
        return metrics;
    }

    /** Sends every request that no application takes to {@code servlet}. */
    public void start(Servlet servlet) {
        Wrapper wrapper = Tomcat.addServlet(portal, "portal", servlet);
        wrapper.setAsyncSupported(true);
        portal.addServletMappingDecoded("/*", "portal");
        portal.setRequestCharacterEncoding("UTF-8");
        try {
            tomcat.start();
        } catch (LifecycleException e) {
            throw new IllegalStateException("Tomcat did not start", e);
        }
    }

    public Host host() {
        return tomcat.getHost();
    }

    public StandardContext portal() {
        return portal;
    }

    /** Where a browser on this machine finds the server. */
    public String url() {
        String name = address.equals("0.0.0.0") || address.equals("::") ? "localhost" : address;
        return connector.getScheme() + "://" + (name.contains(":") ? "[" + name + "]" : name) + ":"
                + connector.getLocalPort() + "/";
    }

    /** Takes no new connections, and waits for the requests under way. */
    public void drain(Duration timeout) {
        connector.pause();
        connector.getProtocolHandler().closeServerSocketGraceful();
        long deadline = System.nanoTime() + timeout.toNanos();
        while (connector.getProtocolHandler().getExecutor()
                        instanceof org.apache.tomcat.util.threads.ThreadPoolExecutor workers
                && workers.getActiveCount() + portal.getInProgressAsyncCount() > 0
                && System.nanoTime() < deadline) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }

    /** Stops the applications. */
    public void stop() throws LifecycleException {
        if (tomcat.getServer().getState().isAvailable()) {
            tomcat.stop();
        }
    }

    @Override
    public void close() throws LifecycleException {
        stop();
        tomcat.destroy();
    }
}
