package io.lintel.e2e.mail;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.PortalClient.Response;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.TestMailServer;
import io.lintel.model.identity.TotpSecret;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Forgotten passwords, registration and changed addresses, for someone who has only the mail and a plain browser. */
class AccountLinksIT {
    private static final String NEW_PASSWORD = "black coffee at dawn";

    private static TestMailServer mail;
    private static RunningServer server;
    private static ApiClient root;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        TestHome home = TestHome.in(folder);
        mail = new TestMailServer(home);
        server = RunningServer.start(home);
        root = ApiClient.signedIn(server, "root");
        root.edit("settings", settings -> settings.put("registration", true)).expect(200);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
        mail.close();
    }

    private static void addUser(String name) {
        root.post(
                        "users",
                        "{'name': '%s', 'email': '%1$s@example.org', 'password': '%s'}"
                                .formatted(name, TestAccounts.PASSWORD))
                .expect(201);
    }

    private static ApiClient.Answer forgot(String user) {
        return new ApiClient(server.visitor(), "Host", "elsewhere.example")
                .post("password-resets", "{'user': '" + user + "'}")
                .expect(202);
    }

    private static Response choose(String link, String password) {
        return server.visitor().post(link, Map.of("password", password, "repeated", password));
    }

    private static int signIn(String user, String password) {
        return ApiClient.basic(server, user, password).get("me").status();
    }

    private static void awaitEmptyOutbox() {
        RunningServer.eventually(
                () -> assertThat(root.get("mail/outbox").text("/total")).isEqualTo("0"));
    }

    @Test
    void aResetLinkWorksOnceAndEndsWhatTheOldPasswordOpened() {
        addUser("ann");
        ApiClient before = ApiClient.signedIn(server, "ANN@example.org");
        var script = new ApiClient(
                server.visitor(),
                "Authorization",
                "Bearer " + before.post("tokens", "{'name': 'a'}").text("/token"));

        assertThat(forgot("Ann").response().body())
                .isEqualTo(forgot("nobody").response().body());
        String link = mail.next("ann@example.org").link();

        Response page = server.visitor().get(link);
        assertThat(List.of(page.header("Cache-Control"), page.header("Referrer-Policy")))
                .containsExactly("no-store", "strict-origin");
        assertThat(server.visitor()
                        .post(link, Map.of("password", NEW_PASSWORD, "repeated", "other"))
                        .body())
                .contains("not the same");
        assertThat(server.visitor()
                        .post(
                                link,
                                Map.of("password", NEW_PASSWORD, "repeated", NEW_PASSWORD),
                                "Sec-Fetch-Site",
                                "cross-site")
                        .status())
                .isEqualTo(403);
        assertThat(Stream.of(1, 2, 3)
                        .parallel()
                        .map(each -> choose(link, NEW_PASSWORD).status()))
                .containsExactlyInAnyOrder(303, 410, 410);

        assertThat(List.of(signIn("ann", NEW_PASSWORD), signIn("ann", TestAccounts.PASSWORD)))
                .containsExactly(200, 401);
        before.get("me").expect(401);
        script.get("me").expect(401);
        assertThat(mail.next("ann@example.org").subject()).contains("has been changed");
        assertThat(server.log()).doesNotContain(link.substring(link.indexOf('=')));
    }

    @Test
    void aMailboxCannotBeFloodedAndADisabledAccountGetsNothing() {
        addUser("bob");
        addUser("gone");
        root.edit("users/gone", user -> user.put("enabled", false)).expect(200);
        forgot("gone");
        for (int i = 0; i < 7; i++) {
            forgot("bob");
            awaitEmptyOutbox();
        }

        assertThat(mail.all("gone@example.org")).isEmpty();
        assertThat(mail.all("bob@example.org"))
                .map(message -> server.visitor().get(message.link()).status())
                .containsExactly(410, 410, 410, 410, 200);
    }

    @Test
    void aRegistrationCountsOnceItsAddressIsConfirmed() {
        var visitor = new ApiClient(server.visitor());
        String form = "{'name': '%s', 'email': '%s', 'password': '%s'}";
        assertThat(visitor.post("registration", form.formatted("cleo", "", NEW_PASSWORD))
                        .errors())
                .containsExactly("email required");
        assertThat(visitor.post("registration", form.formatted("cleo", "cleo@example.org", "qwertyuiop"))
                        .errors())
                .containsExactly("password common-password");
        ApiClient.Answer fresh = visitor.post(
                        "registration?lang=fr", form.formatted("cleo", "cleo@example.org", NEW_PASSWORD))
                .expect(201);
        assertThat(signIn("cleo", NEW_PASSWORD)).isEqualTo(401);

        TestMailServer.Received message = mail.next("cleo@example.org");
        assertThat(message.subject()).startsWith("Confirmez");
        assertThat(choose(message.link(), "a stranger's guess").body())
                .contains("not the password that you registered with");
        assertThat(choose(message.link(), NEW_PASSWORD).status()).isEqualTo(303);
        assertThat(signIn("cleo@example.org", NEW_PASSWORD)).isEqualTo(200);

        ApiClient.Answer again = visitor.post("registration", form.formatted("other", "cleo@example.org", NEW_PASSWORD))
                .expect(201);
        assertThat(again.response().body().replace("other", "cleo"))
                .isEqualTo(fresh.response().body());
        assertThat(mail.next("cleo@example.org").text())
                .contains("belongs to your account cleo")
                .doesNotContain("token=");
    }

    @Test
    void aNewAddressCountsOnceItsOwnerHasConfirmedIt() {
        addUser("dan");
        ApiClient dan = ApiClient.signedIn(server, "dan");

        ApiClient.Answer saved = dan.put("me", "{'firstName': 'Daniel', 'email': 'daniel@example.org'}")
                .expect(200);

        assertThat(Stream.of("/firstName", "/email", "/signIn/pendingEmail").map(field -> saved.text("/user" + field)))
                .containsExactly("Daniel", "dan@example.org", "daniel@example.org");
        assertThat(mail.next("dan@example.org").text()).contains("daniel@example.org");
        assertThat(signIn("daniel@example.org", TestAccounts.PASSWORD)).isEqualTo(401);
        String link = mail.next("daniel@example.org").link();
        assertThat(server.visitor().post(link, Map.of()).header("Location")).startsWith("/portal/login");
        assertThat(root.browser().post(link, Map.of()).status()).isEqualTo(403);
        assertThat(dan.browser().get(link).body()).contains("daniel@example.org");
        assertThat(dan.browser().post(link, Map.of()).body()).contains("This is not your password");
        assertThat(dan.get("me").text("/user/email")).isEqualTo("dan@example.org");
        Map<String, String> form = Map.of("password", TestAccounts.PASSWORD);
        assertThat(dan.browser().post(link, form).status()).isEqualTo(303);
        assertThat(Stream.of("daniel@example.org", "dan@example.org")
                        .map(address -> signIn(address, TestAccounts.PASSWORD)))
                .containsExactly(200, 401);
    }

    @Test
    void aMailboxIsToldThatItsAddressWasRemoved() {
        addUser("eve");

        ApiClient.signedIn(server, "eve").put("me", "{'email': ''}").expect(200);

        assertThat(mail.next("eve@example.org").subject()).contains("has been removed");
    }

    @Test
    void anOwnerIsToldOfASecondFactorAndOfItsRemoval() {
        addUser("flo");
        TotpSecret secret = TotpSecret.random();

        ApiClient.signedIn(server, "flo")
                .post(
                        "me/second-factor",
                        "{'secret': '%s', 'code': '%s', 'current': '%s'}"
                                .formatted(secret.base32(), secret.codeAt(Instant.now()), TestAccounts.PASSWORD))
                .expect(201);
        assertThat(mail.next("flo@example.org").subject()).startsWith("A second factor was set up");

        root.delete("users/flo/second-factor").expect(204);
        assertThat(mail.next("flo@example.org").subject()).contains("second factor", "has been removed");
    }

    @Test
    void aSignInPageFromTheBrandingFolderGetsTheLink() throws IOException {
        server.home().write("branding/classic/login/login.gtmpl", """
                <form id="own" method="post" action="$action"><input name="username"><input name="password" type="password"></form>""");

        RunningServer.eventually(() -> assertThat(server.visitor()
                        .get("/portal/login")
                        .html()
                        .select("#own + p > a")
                        .attr("href"))
                .startsWith("/portal/-/forgot-password"));
        assertThat(server.visitor().get("/portal/forgot-password").html().select("input[name=user]"))
                .hasSize(1);
    }
}
