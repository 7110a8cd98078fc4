package io.lintel.testing;

import io.lintel.testing.internal.ServerProcess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.opentest4j.TestAbortedException;

/**
 * A real portal for JUnit 5 tests, with a new home folder and a free port on the loopback address.
 *
 * <pre>{@code
 * class GreetingTest {
 *     @RegisterExtension
 *     static TestPortal portal = TestPortal.withProject().user("ann");
 *
 *     @Test
 *     void greets() {
 *         TestPage page = portal.signIn("ann").open("/portal/classic/hello");
 *         page = page.window("hello/Greeting").form().fill("Your name", "Ann").submit();
 *         assertThat(page.window("hello/Greeting").text()).contains("Hello, Ann!");
 *     }
 * }
 * }</pre>
 *
 * <p>In a static field, the class's tests share one portal. In an instance field, each test gets its own, which costs
 * a few seconds each time. A test that fails is given the warnings and errors that the portal logged meanwhile.
 *
 * <p>The system property {@code lintel.folder} names the folder that Lintel is installed in. The environment variable
 * {@code JAVA_OPTS} adds options for the portal's Java, such as a debugger's agent.
 */
public final class TestPortal
        implements BeforeAllCallback,
                BeforeEachCallback,
                TestExecutionExceptionHandler,
                AfterEachCallback,
                AfterAllCallback {
    private static final String ROOT = "root";

    private final String password = UUID.randomUUID().toString();
    private final TemporaryHome home = new TemporaryHome();
    private final Map<String, String> environment = new LinkedHashMap<>();
    private final Map<String, List<String>> users = new LinkedHashMap<>();
    private boolean withProject;
    private volatile @Nullable Run run;

    /** @param owner the id of the test or class that started the portal, and stops it */
    private record Run(String owner, ServerProcess server, Path home, String startProblems) {}

    private TestPortal() {}

    /**
     * A portal with this project's extension: the WAR or folder that the system property {@code lintel.war} names. The
     * {@code pom.xml} that {@code lintel new} writes sets it.
     */
    public static TestPortal withProject() {
        var portal = new TestPortal();
        portal.withProject = true;
        return portal;
    }

    /** A portal as it is shipped, to {@link #deploy} something in. */
    public static TestPortal plain() {
        return new TestPortal();
    }

    /** Also deploys this WAR, EAR, jar or folder. If it does not come to run, the tests fail with the reason. */
    public TestPortal deploy(Path application) {
        requireNotStarted();
        home.deploy(application);
        return this;
    }

    /**
     * Adds a user, who is a member of {@code /platform/users}. The administrator {@code root} is always there.
     *
     * @param memberships further ones, such as {@code manager:/acme}, in groups that exist once all is deployed
     */
    public TestPortal user(String name, String... memberships) {
        requireNotStarted();
        users.put(name, List.of(memberships));
        return this;
    }

    /** Gives one of the server's or an extension's settings a value, as {@code conf/lintel.properties} would. */
    public TestPortal setting(String name, String value) {
        requireNotStarted();
        environment.put("LINTEL_" + name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"), value);
        return this;
    }

    /**
     * Puts a file into the home folder before the start, in UTF-8.
     *
     * @param path such as {@code conf/configuration.properties} or {@code sites/portal/lab/pages.xml}
     */
    public TestPortal homeFile(String path, String text) {
        requireNotStarted();
        home.write(path, text);
        return this;
    }

    /** A new browser, of someone who has not signed in. */
    public TestBrowser visitor() {
        ServerProcess server = running().server();
        return new TestBrowser(server.url(), server.log());
    }

    /** A new browser, in which {@code root} or one who was added by {@link #user} has signed in. */
    public TestBrowser signIn(String user) {
        if (!user.equals(ROOT) && !users.containsKey(user)) {
            throw new AssertionError("The password of " + user + " is not known. Add the user with TestPortal.user(\""
                    + user + "\"), or give the password of one that your extension declares to signIn.");
        }
        return signIn(user, password);
    }

    /** A new browser, in which this user has signed in. */
    public TestBrowser signIn(String user, String password) {
        TestBrowser browser = visitor();
        browser.signIn(user, password);
        return browser;
    }

    /**
     * An address in the portal, for another client, such as a real browser.
     *
     * @param path such as {@code /portal/classic}
     */
    public URI url(String path) {
        return Addresses.resolve(running().server().url().resolve("/"), path);
    }

    /** The password of {@code root} and of those who were added by {@link #user}. */
    public String password() {
        return password;
    }

    /** Everything that the portal and its extensions have logged and printed so far. */
    public String log() {
        return running().server().log().text();
    }

    /** For JUnit, which calls it to start the portal of a static field. */
    @Override
    public void beforeAll(ExtensionContext context) {
        startFor(context);
    }

    /** For JUnit, which calls it to start the portal of an instance field. */
    @Override
    public void beforeEach(ExtensionContext context) {
        startFor(context);
        store(context).put("log", log().length());
    }

    /** For JUnit, which calls it when a test fails. */
    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable failure) throws Throwable {
        int from = store(context).getOrDefault("log", Integer.class, 0);
        String problems =
                (running().startProblems() + "\n" + running().server().log().problemsFrom(from)).strip();
        if (!(failure instanceof TestAbortedException)
                && !String.valueOf(failure.getMessage()).contains(problems)) {
            var logged = new AssertionError("The portal logged:\n" + problems);
            logged.setStackTrace(new StackTraceElement[0]);
            failure.addSuppressed(logged);
        }
        throw failure;
    }

    /** For JUnit, which calls it to stop the portal of an instance field. */
    @Override
    public void afterEach(ExtensionContext context) {
        stopFor(context);
    }

    /** For JUnit, which calls it to stop the portal of a static field. */
    @Override
    public void afterAll(ExtensionContext context) {
        stopFor(context);
    }

    private ExtensionContext.Store store(ExtensionContext context) {
        return context.getStore(ExtensionContext.Namespace.create(this));
    }

    private synchronized void startFor(ExtensionContext context) {
        if (run != null) {
            return;
        }
        Path installation = ProjectProperties.installation();
        if (withProject) {
            home.deploy(ProjectProperties.war());
        }
        try {
            Path folder = home.create();
            ServerProcess server = start(installation, folder);
            run = new Run(context.getUniqueId(), server, folder, server.log().problemsFrom(0));
            requireAllRunning();
        } catch (IOException e) {
            throw new UncheckedIOException("The portal cannot be started: " + e, e);
        }
        addUsers();
    }

    private ServerProcess start(Path installation, Path folder) throws IOException {
        ProcessBuilder launcher = ServerProcess.launcher(
                installation, List.of("start", "--home", folder.toString(), "--host", "127.0.0.1", "--port", "0"));
        Map<String, String> variables = launcher.environment();
        variables.putAll(environment);
        variables.put("LINTEL_ADMIN_PASSWORD", password);
        variables.put("JAVA_HOME", System.getProperty("java.home"));
        // The portal lives too briefly to repay the optimising compiler.
        variables.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 " + variables.getOrDefault("JAVA_OPTS", ""));
        try {
            return new ServerProcess(launcher, folder.resolve("output.log"));
        } catch (IOException | AssertionError e) {
            TemporaryHome.delete(folder);
            throw e;
        }
    }

    private void requireAllRunning() throws IOException {
        List<String> failed = Files.readAllLines(running().home().resolve("logs/extensions.txt")).stream()
                .filter(line -> !line.startsWith(" ") && line.endsWith(": failed"))
                .map(line -> line.substring(0, line.lastIndexOf(':')))
                .toList();
        if (!failed.isEmpty()) {
            throw new AssertionError(String.join(" and ", failed) + " could not be deployed. The portal logged:\n"
                    + running().startProblems());
        }
    }

    private void addUsers() {
        if (users.isEmpty()) {
            return;
        }
        TestBrowser root = signIn(ROOT);
        users.forEach((name, memberships) -> {
            String all = Stream.concat(Stream.of("member:/platform/users"), memberships.stream())
                    .distinct()
                    .map(TestPortal::quote)
                    .collect(Collectors.joining(","));
            TestPage answer = root.send(
                    "POST",
                    "/api/v1/users",
                    "{\"name\":%s,\"password\":%s,\"memberships\":[%s]}".formatted(quote(name), quote(password), all));
            if (answer.status() != 201) {
                throw new AssertionError("The user " + name + " cannot be added: " + answer.body());
            }
        });
    }

    private static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private synchronized void stopFor(ExtensionContext context) {
        Run ending = run;
        if (ending != null && ending.owner().equals(context.getUniqueId())) {
            run = null;
            try {
                ending.server().close();
            } finally {
                TemporaryHome.delete(ending.home());
            }
        }
    }

    private Run running() {
        Run current = run;
        if (current == null) {
            throw new IllegalStateException("The portal is not running. Keep it in a field marked @RegisterExtension.");
        }
        return current;
    }

    private void requireNotStarted() {
        if (run != null) {
            throw new IllegalStateException("The portal runs already. Set it up where its field is declared.");
        }
    }
}
