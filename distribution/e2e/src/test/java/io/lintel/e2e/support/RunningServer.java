package io.lintel.e2e.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.testdatabases.DatabaseEngine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookiePolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** The packaged server in a process of its own, on a free loopback port. Share one among a class's tests. */
public final class RunningServer implements AutoCloseable {
    private static final Pattern RUNNING = Pattern.compile("Lintel is running at (\\S+)/");

    private final TestHome home;
    private final Process process;
    private final Path output;
    private final String url;

    /** Starts with {@link TestAccounts#PASSWORD} for root. */
    public static RunningServer start(TestHome home, String... options) throws IOException {
        return new RunningServer(home, Map.of("LINTEL_ADMIN_PASSWORD", TestAccounts.PASSWORD), options);
    }

    public RunningServer(TestHome home, Map<String, String> environment, String... options) throws IOException {
        this.home = home;
        this.output = Files.createTempFile(
                Files.createDirectories(CheckoutPaths.TARGET.resolve("server-logs")), "server", ".log");
        List<String> arguments =
                new ArrayList<>(List.of("start", "--home", home.root().toString(), "--port", "0"));
        arguments.addAll(List.of(options));
        ProcessBuilder launcher = CommandResult.launcher(arguments).redirectOutput(output.toFile());
        // To try any test on the other database.
        if ("postgresql".equals(System.getenv("LINTEL_TEST_DATABASE"))) {
            launcher.environment().put("LINTEL_DATABASE_URL", DatabaseEngine.POSTGRESQL.url(home.root()));
        }
        launcher.environment().putAll(environment);
        this.process = launcher.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        Awaitility.await()
                .pollInterval(Duration.ofMillis(50))
                .atMost(Duration.ofMinutes(3))
                .until(() -> !process.isAlive() || RUNNING.matcher(log()).find());
        Matcher running = RUNNING.matcher(log());
        if (!running.find()) {
            throw new AssertionError("the server did not start:\n" + log());
        }
        this.url = running.group(1);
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
        return url + path;
    }

    public PortalClient visitor() {
        return new PortalClient(url, CookiePolicy.ACCEPT_ORIGINAL_SERVER);
    }

    /** Keeps no cookies, so that one client can stand for many people. */
    public PortalClient cookieless() {
        return new PortalClient(url, CookiePolicy.ACCEPT_NONE);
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
        try {
            return new String(Files.readAllBytes(output), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Process process() {
        return process;
    }

    /** Stops the server as a service manager would, with SIGTERM. */
    @Override
    public void close() throws InterruptedException {
        process.destroy();
        if (!process.waitFor(60, TimeUnit.SECONDS)) {
            process.destroyForcibly();
            throw new AssertionError("the server did not stop:\n" + log());
        }
    }
}
