package io.lintel.e2e.release;

import static io.lintel.e2e.support.TestAccounts.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.api.ApiClient.Answer;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.PortalClient.Response;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestMailServer;
import io.lintel.model.identity.TotpSecret;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;

/** Tokens, links, mail that waits, and a second factor that the settings require. */
final class SignInSample implements StoredSample {
    /** The most that can be set. Any less would erase the recorded history and trash one day. */
    private static final int HISTORY_DAYS = 36_500;

    @Override
    public String since() {
        return "0.2.0";
    }

    @Override
    public void record(SamplePortal portal) throws IOException {
        ReleaseRecord release = portal.release();
        ApiClient root = portal.root();
        release.writeText(
                "api-token",
                portal.as("ben")
                        .post("tokens", "{'name': 'script', 'expires': '2999-01-01T00:00:00Z'}")
                        .expect(201)
                        .text("/token"));
        PortalClient remembered = portal.server().visitor();
        remembered.post("/portal/login", Map.of("username", "cleo", "password", PASSWORD, "rememberme", "true"));
        release.writeText("remember-me", remembered.cookie("rememberme"));

        root.post("users", "{'name': 'dora'}").expect(201);
        String link = root.post("invitations", "{'users': ['dora'], 'mail': false}")
                .expect(200)
                .text("/0/link");
        release.writeText("invitation", link.replace(TestMailServer.PUBLIC_URL, ""));
        root.post("users", "{'name': 'emil', 'email': 'emil@example.org'}").expect(201);
        root.post("invitations", "{'users': ['emil']}").expect(200);

        var secret = new TotpSecret(root.post("me/second-factor/secrets", "{}").text("/secret"));
        String form = "{'secret': '%s', 'code': '%s', 'current': '%s'}";
        Answer added = root.post(
                        "me/second-factor", form.formatted(secret.base32(), secret.codeAt(Instant.now()), PASSWORD))
                .expect(201);
        release.writeText(SamplePortal.ROOT_SECRET, secret.base32());
        release.writeText("root-recovery-code", added.text("/recoveryCodes/0"));
        portal.renewCsrfToken("root");
        portal.root()
                .edit(
                        "settings",
                        settings -> settings.put("requireSecondFactor", true).put("historyDays", HISTORY_DAYS))
                .expect(200);
        // This sign-in is left waiting for its code.
        SamplePortal.givePassword(portal.server().visitor(), "root");
    }

    @Override
    public void expectStored(SamplePortal portal) throws IOException {
        ReleaseRecord release = portal.release();
        RunningServer server = portal.server();
        var script = new ApiClient(server.cookieless(), "Authorization", "Bearer " + release.text("api-token"));
        assertThat(script.get("me").text("/user/name")).isEqualTo("ben");
        assertThat(script.get("tokens").texts("", "expires")).containsExactly("2999-01-01T00:00:00Z");
        var remembered = new ApiClient(server.cookieless(), "Cookie", "rememberme=" + release.text("remember-me"));
        assertThat(remembered.get("me").text("/user/name")).isEqualTo("cleo");

        expectToAdmit("dora", release.text("invitation"), server);
        expectToAdmit("emil", portal.mail().next("emil@example.org").link(), server);
        assertThat(portal.mail().all("ben@example.org"))
                .as("the notices that waited")
                .anyMatch(notice -> notice.text().contains("Ready?"));

        PortalClient browser = server.visitor();
        Response asked = SamplePortal.givePassword(browser, "root");
        new ApiClient(browser).get("me").expect(401);
        SamplePortal.giveCode(browser, asked, release.text("root-recovery-code"));
        assertThat(new ApiClient(browser).get("me/second-factor").text("/recoveryCodesLeft"))
                .isEqualTo("9");
        Answer settings = portal.root().get("settings");
        assertThat(settings.text("/requireSecondFactor")).isEqualTo("true");
        assertThat(settings.json().get("historyDays").asInt()).isEqualTo(HISTORY_DAYS);
    }

    private static void expectToAdmit(String user, String link, RunningServer server) {
        PortalClient browser = server.visitor();
        browser.post(link, Map.of("password", PASSWORD, "repeated", PASSWORD));
        assertThat(new ApiClient(browser).get("me").text("/user/name")).isEqualTo(user);
    }
}
