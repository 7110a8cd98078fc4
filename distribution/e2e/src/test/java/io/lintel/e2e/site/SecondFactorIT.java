package io.lintel.e2e.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.CommandResult;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.PortalClient.Response;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.WarBuilder;
import io.lintel.model.identity.TotpSecret;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A portal with no mail server, whose administrators need a second factor. */
class SecondFactorIT {
    private RunningServer server;

    @Test
    void noWayInSkipsIt(@TempDir Path folder) throws Exception {
        TestHome home = TestHome.in(folder).deploy("side", new WarBuilder().file("login.jsp", """
                <% try { request.login("boss", request.getParameter("password")); } catch (ServletException refused) {} %>
                user=<%= request.getRemoteUser() %>"""));
        try (var started = RunningServer.start(home)) {
            server = started;
            ApiClient root = ApiClient.signedIn(server, "root");
            root.addUser("boss", "*:/platform/administrators");
            root.addUser("ann");
            addressesThatUsersSetAreNotVerified(root);
            anAddressWinsOverANameThatAVisitorChose(root);
            PortalClient remembered = server.visitor();
            remembered.post(
                    "/portal/login",
                    Map.of("username", "boss", "password", TestAccounts.PASSWORD, "rememberme", "true"));
            ApiClient boss = ApiClient.signedIn(server, "boss");
            List<ApiClient> earlierWays = List.of(
                    boss,
                    new ApiClient(server.cookieless(), "Cookie", "rememberme=" + remembered.cookie("rememberme")),
                    new ApiClient(
                            server.cookieless(), "Cookie", "lintel-sign-in=" + remembered.cookie("lintel-sign-in")),
                    bearer(boss),
                    ApiClient.basic(server, "boss", TestAccounts.PASSWORD));
            earlierWays.forEach(way -> way.get("users").expect(200));

            root = requireIt(root);

            expectRefused(earlierWays);
            ApiClient.basic(server, "ann", TestAccounts.PASSWORD).get("me").expect(200);
            List<String> recoveryCodes = setUpAtSignIn();
            expectRefused(earlierWays);
            assertThat(server.visitor()
                            .post("/side/login.jsp", Map.of("password", TestAccounts.PASSWORD))
                            .body())
                    .contains("user=null");
            aResetLinkLeadsToTheCodeToo(root, recoveryCodes);
            guessesAreLimited(recoveryCodes.get(1));
            root.delete("users/root/second-factor").expect(403);
            root.delete("users/boss/second-factor").expect(204);
            setUpAtSignIn();
        }
        assertThat(CommandResult.run("reset-second-factor", "--home", folder.toString(), "boss")
                        .output())
                .contains("is removed");
        assertThat(CommandResult.run("reset-second-factor", "--home", folder.toString(), "boss")
                        .exitCode())
                .isOne();
    }

    private void addressesThatUsersSetAreNotVerified(ApiClient root) {
        assertThat(ApiClient.signedIn(server, "ann")
                        .put("me", "{'email': 'ann@example.org'}")
                        .text("/user/email"))
                .isEqualTo("ann@example.org");
        ApiClient byAddress = ApiClient.basic(server, "ann@example.org", TestAccounts.PASSWORD);
        byAddress.get("me").expect(401);
        root.post("users/ann/verified-email", "{}").expect(204);
        byAddress.get("me").expect(200);
    }

    private void anAddressWinsOverANameThatAVisitorChose(ApiClient root) {
        root.edit("settings", settings -> settings.put("registration", true)).expect(200);
        String account = "{'name': '%s', 'email': '%s', 'password': '" + TestAccounts.PASSWORD + "'}";
        new ApiClient(server.visitor())
                .post("registration", account.formatted("cleo@example.org", "cleo@example.org"))
                .expect(201);
        ApiClient byAddress = ApiClient.basic(server, "cleo@example.org", TestAccounts.PASSWORD);
        assertThat(byAddress.get("me").text("/user/name")).isEqualTo("cleo@example.org");

        root.post("users", account.formatted("cleo", "cleo@example.org")).expect(201);
        assertThat(byAddress.get("me").text("/user/name")).isEqualTo("cleo");

        root.post("users/cleo@example.org/verified-email", "{}").expect(204);
        assertThat(byAddress.get("me").text("/user/name")).isEqualTo("cleo@example.org");

        root.post("users", account.formatted("ann@example.org", "")).expect(201);
        assertThat(ApiClient.basic(server, "ann@example.org", TestAccounts.PASSWORD)
                        .get("me")
                        .text("/user/name"))
                .as("a name that an administrator gave")
                .isEqualTo("ann@example.org");
    }

    private ApiClient bearer(ApiClient owner) {
        return new ApiClient(
                server.cookieless(),
                "Authorization",
                "Bearer "
                        + owner.post("tokens", "{'name': 'script'}").expect(201).text("/token"));
    }

    private static ApiClient withCsrfToken(PortalClient browser) {
        return new ApiClient(
                browser,
                "X-CSRF-Token",
                new ApiClient(browser).get("me").expect(200).text("/csrfToken"));
    }

    private static void expectRefused(List<ApiClient> ways) {
        for (ApiClient way : ways) {
            List.of("users", "/metrics", "/rest/private/managed-components/mop.zip")
                    .forEach(path -> way.get(path).expect(401));
        }
    }

    private ApiClient requireIt(ApiClient root) {
        assertThat(root.edit("settings", settings -> settings.put("requireSecondFactor", true))
                        .errors())
                .containsExactly("requireSecondFactor own-second-factor-first");
        var secret = new TotpSecret(root.post("me/second-factor/secrets", "{}").text("/secret"));
        String form = "{'secret': '%s', 'code': '%s', 'current': '%s'}";
        assertThat(root.post("me/second-factor", form.formatted(secret.base32(), secret.codeAt(Instant.now()), "wrong"))
                        .errors())
                .containsExactly("current wrong-password");
        root.post(
                        "me/second-factor",
                        form.formatted(secret.base32(), secret.codeAt(Instant.now()), TestAccounts.PASSWORD))
                .expect(201);
        ApiClient renewed = withCsrfToken(root.browser());
        renewed.edit("settings", settings -> settings.put("requireSecondFactor", true))
                .expect(200);
        return renewed;
    }

    private Response givePassword(PortalClient browser, String path) {
        Response page = browser.follow(browser.post(
                path,
                Map.of("username", "boss", "password", TestAccounts.PASSWORD, "repeated", TestAccounts.PASSWORD)));
        assertThat(page.uri().getPath()).isEqualTo("/portal/-/second-factor");
        new ApiClient(browser).get("me").expect(401);
        return page;
    }

    private static Response giveCode(PortalClient browser, Response page, String code) {
        return browser.post(page.html().expectFirst("main form").attr("action"), Map.of("code", code));
    }

    private List<String> setUpAtSignIn() {
        PortalClient browser = server.visitor();
        Response page = givePassword(browser, "/portal/dologin");
        var secret = new TotpSecret(page.html().expectFirst("code").text().replace(" ", ""));
        assertThat(giveCode(browser, page, "abcdef").body()).contains("not right", secret.base32());

        List<String> codes = giveCode(browser, page, secret.codeAt(Instant.now()))
                .html()
                .select(".lintel-recovery-codes li")
                .eachText();

        assertThat(codes).hasSize(10);
        bearer(withCsrfToken(browser)).get("users").expect(200);
        PortalClient next = server.visitor();
        assertThat(giveCode(
                                next,
                                givePassword(next, "/portal/login?initialURI=/portal/console/people"),
                                secret.codeAt(Instant.now().plusSeconds(30)))
                        .header("Location"))
                .isEqualTo("/portal/console/people");
        new ApiClient(next).get("users").expect(200);
        return codes;
    }

    private void aResetLinkLeadsToTheCodeToo(ApiClient root, List<String> recoveryCodes) {
        PortalClient overtaken = server.visitor();
        Response waiting = givePassword(overtaken, "/portal/login");
        String link = root.post("invitations", "{'users': ['boss'], 'reset': true}")
                .expect(200)
                .text("/0/link");
        PortalClient browser = server.visitor();

        Response page = givePassword(browser, link);

        assertThat(giveCode(overtaken, waiting, recoveryCodes.get(0)).header("Location"))
                .startsWith("/portal/login");
        giveCode(browser, page, recoveryCodes.get(0));
        new ApiClient(browser).get("users").expect(200);
    }

    private void guessesAreLimited(String recoveryCode) {
        PortalClient browser = server.visitor();
        Response page = givePassword(browser, "/portal/login");
        for (int i = 0; i < 10; i++) {
            assertThat(giveCode(browser, page, "wrong").status()).isEqualTo(200);
        }
        PortalClient another = server.visitor();
        assertThat(giveCode(another, givePassword(another, "/portal/login"), recoveryCode)
                        .status())
                .isEqualTo(429);
    }
}
