package io.lintel.e2e.release;

import static io.lintel.e2e.support.TestAccounts.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.PortalClient.Response;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.TestMailServer;
import io.lintel.model.identity.TotpSecret;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.nodes.Element;

/** A server on which the samples of one release are recorded or checked, with the mail server and proxy that they need. */
final class SamplePortal implements AutoCloseable {
    static final String SETTINGS = "conf/lintel.properties";
    static final String ROOT_SECRET = "root-second-factor";

    /** Where the portal finds itself as a WSRP producer. It is stored, so it cannot name a port that changes. */
    static final String OWN_ADDRESS = "http://portal.invalid";

    private final ReleaseRecord release;
    private final TestMailServer mail;
    private final LoopbackProxy proxy;
    private final RunningServer server;
    private final Map<String, ApiClient> clients = new HashMap<>();

    SamplePortal(ReleaseRecord release, TestHome home) throws IOException {
        this.release = release;
        Path file = home.root().resolve(SETTINGS);
        String ownSettings = Files.exists(file) ? Files.readString(file) : "";
        mail = new TestMailServer(home);
        home.write(SETTINGS, Files.readString(file) + ownSettings);
        proxy = new LoopbackProxy();
        Map<String, String> environment = new HashMap<>(Map.of(
                "LINTEL_ADMIN_PASSWORD",
                PASSWORD,
                "JAVA_OPTS",
                "-Xmx512m -XX:TieredStopAtLevel=1 " + proxy.javaOptions()));
        if (Files.exists(home.root().resolve(PreferencesSample.WAR))) {
            environment.put("LINTEL_WSRP_PRODUCER_PORTLETS", PreferencesSample.PORTLET);
        }
        server = new RunningServer(home, environment);
        proxy.forwardTo(URI.create(server.url("")).getPort());
    }

    ReleaseRecord release() {
        return release;
    }

    RunningServer server() {
        return server;
    }

    TestMailServer mail() {
        return mail;
    }

    ApiClient root() throws IOException {
        return as("root");
    }

    ApiClient visitor() {
        return new ApiClient(server.visitor());
    }

    /** Signs each person in once, root with the recorded second factor if the portal asks for it. */
    ApiClient as(String user) throws IOException {
        if (!clients.containsKey(user)) {
            PortalClient browser = server.visitor();
            Response answer = givePassword(browser, user);
            if (answer.header("Location").contains("second-factor")) {
                giveCode(browser, answer, new TotpSecret(release.text(ROOT_SECRET)).codeAt(Instant.now()));
            }
            clients.put(user, withCsrfToken(browser));
        }
        return clients.get(user);
    }

    static Response givePassword(PortalClient browser, String user) {
        Response answer = browser.post("/portal/login", Map.of("username", user, "password", PASSWORD));
        assertThat(answer.status()).as("signing in as " + user).isEqualTo(303);
        return answer;
    }

    static void giveCode(PortalClient browser, Response afterPassword, String code) {
        Element form = browser.follow(afterPassword).html().expectFirst("main form");
        browser.post(form.attr("action"), Map.of("code", code));
    }

    /** A change to how someone signs in gives their session a new one. */
    void renewCsrfToken(String user) throws IOException {
        clients.put(user, withCsrfToken(as(user).browser()));
    }

    private static ApiClient withCsrfToken(PortalClient browser) {
        return new ApiClient(
                browser,
                "X-CSRF-Token",
                new ApiClient(browser).get("me").expect(200).text("/csrfToken"));
    }

    @Override
    public void close() throws IOException, InterruptedException {
        try (mail;
                proxy) {
            server.close();
        }
    }
}
