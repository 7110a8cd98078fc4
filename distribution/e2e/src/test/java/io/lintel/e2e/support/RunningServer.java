package io.lintel.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.testdatabases.DatabaseEngine;
import io.lintel.testing.internal.ServerProcess;
import java.io.IOException;
import java.net.CookiePolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/**
 * The test kit's server with what {@code TestPortal} hides: its home folder, its options and its process. Share one
 * among a class's tests.
 */
public final class RunningServer implements AutoCloseable {
    private final TestHome home;
    private final ServerProcess server;

    /** Starts with {@link TestAccounts#PASSWORD} for root. */
    public static RunningServer start(TestHome home, String... options) throws IOException {
        return new RunningServer(home, Map.of("LINTEL_ADMIN_PASSWORD", TestAccounts.PASSWORD), options);
    }

    public RunningServer(TestHome home, Map<String, String> environment, String... options) throws IOException {
        this.home = home;
        Path output = Files.createTempFile(
                Files.createDirectories(CheckoutPaths.TARGET.resolve("server-logs")), "server", ".log");
        List<String> arguments =
                new ArrayList<>(List.of("start", "--home", home.root().toString(), "--port", "0"));
        arguments.addAll(List.of(options));
        ProcessBuilder launcher = CommandResult.launcher(arguments);
        // To try any test on the other database.
        if ("postgresql".equals(System.getenv("LINTEL_TEST_DATABASE"))) {
            launcher.environment().put("LINTEL_DATABASE_URL", DatabaseEngine.POSTGRESQL.url(home.root()));
        }
        launcher.environment().putAll(environment);
        this.server = new ServerProcess(launcher, output);
    }

    /** Repeats an assertion until it holds, for what the server does by itself after a file changes. */
    public static void eventually(ThrowingRunnable assertion) {
        Awaitility.await()
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(100))
                .atMost(Duration.ofSeconds(45))
                .untilAsserted(assertion);
    }

    public TestHome home() {
        return home;
    }

    /** @param path starts with a slash */
    public String url(String path) {
        return server.url() + path;
    }

    public PortalClient visitor() {
        return new PortalClient(server.url(), CookiePolicy.ACCEPT_ORIGINAL_SERVER);
    }

    /** Keeps no cookies, so that one client can stand for many people. */
    public PortalClient cookieless() {
        return new PortalClient(server.url(), CookiePolicy.ACCEPT_NONE);
    }

    public PortalClient signedIn(String user) {
        PortalClient client = visitor();
        PortalClient.Response response =
                client.post("/portal/login", Map.of("username", user, "password", TestAccounts.PASSWORD));
        assertThat(response.status()).as("signing in as " + user).isEqualTo(303);
        return client;
    }

    /** Everything that the process has printed. */
    public String log() {
        return server.log().text();
    }

    public Process process() {
        return server.process();
    }

    /** Stops the server as a service manager would, with SIGTERM. */
    @Override
    public void close() throws InterruptedException {
        server.close();
    }
}
