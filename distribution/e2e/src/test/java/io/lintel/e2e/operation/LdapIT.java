package io.lintel.e2e.operation;

import static io.lintel.e2e.support.RunningServer.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.ChromiumBrowser;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.TestSite;
import io.lintel.model.identity.TotpSecret;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LdapIT {
    private static final String INNER = "/portal/probe/inner";
    private static final String SALES = "/portal/sales/home";
    private static final String ANN = "uid=ann,ou=people," + OpenLdap.BASE;

    @TempDir
    static Path folder;

    private static TestCertificate certificate;
    private static OpenLdap directory;
    private static RunningServer server;

    @BeforeAll
    static void start() throws Exception {
        certificate = TestCertificate.of("ip:127.0.0.1");
        directory = new OpenLdap(folder.resolve("ldap"), certificate);
        serveEveryone();
        // The first server is down, the second has another name than its certificate, and the third needs StartTLS.
        server = RunningServer.start(home(
                "home",
                "ldap://127.0.0.1:" + OpenLdap.freePort() + ", " + directory.url("ldaps", "localhost") + ", "
                        + directory.url("ldap", "127.0.0.1")));
    }

    private static TestHome home(String name, String urls) throws Exception {
        TestHome home = TestHome.in(folder.resolve(name))
                .write("conf/ldap.pem", certificate.certificatePem())
                .write("conf/lintel.properties", """
                ldap.url=%s
                ldap.certificates=conf/ldap.pem
                ldap.bind.dn=%s
                ldap.bind.password=password of the reader
                ldap.users.base=ou=people,%s
                ldap.groups.base=ou=groups,%3$s
                ldap.groups=Sales=seller:/acme/sales, unix=member:/acme/sales;member:/unix
                ldap.page.size=3
                ldap.sync.interval=500ms
                """.formatted(urls, OpenLdap.READER, OpenLdap.BASE));
        OperationPortlets.deployTo(home);
        new TestSite("sales").restrictedPage("home", "*:/acme/sales").writeTo(home);
        return home;
    }

    private static void serveEveryone() throws Exception {
        serve(ANN, "ann", "bob", "cy", "dan", "eve", "root", "zed");
    }

    private static void serve(String seller, String... people) throws Exception {
        directory.serve(Stream.of(people).map(OpenLdap::person).collect(Collectors.joining())
                + """
                dn: cn=sales,ou=groups,%s
                objectClass: groupOfNames
                member: %s

                dn: cn=unix,ou=groups,%1$s
                objectClass: posixGroup
                gidNumber: 100
                memberUid: cy
                """.formatted(OpenLdap.BASE, seller));
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
        directory.close();
    }

    @Test
    void readsEveryonePageByPageAndGivesGroupsTheirMemberships() {
        eventually(() -> assertThat(server.log())
                .contains("The directory lists 7 people", "the name \"root\" belongs to another account"));

        assertThat(signedIn("ann").get(SALES).status()).isEqualTo(200);
        assertThat(signedIn("cy").get(SALES).status()).isEqualTo(200);
        PortalClient bob = server.visitor();
        assertThat(signIn(bob, "BOB", "password of bob").status()).isEqualTo(303);
        assertThat(bob.get(SALES).status()).isEqualTo(403);
        assertThat(bob.get(INNER).window("probes/Counter").text()).contains("user=bob");
    }

    @ParameterizedTest
    @CsvSource({
        "dan, password of ann",
        "dan, ''",
        "da*, password of dan",
        "'dan)(uid=*', password of dan",
        "root, password of root",
        "ROOT, password of root"
    })
    void refuses(String name, String password) {
        PortalClient client = server.visitor();

        assertThat(signIn(client, name, password).html().select("[role=alert]")).isNotEmpty();
        assertThat(client.get(INNER).status()).isEqualTo(302);
    }

    @Test
    void changesInTheDirectoryReachThoseWhoAreSignedIn() throws Exception {
        PortalClient ann = signedIn("ann");
        PortalClient eve = signedIn("eve");
        PortalClient zed = signedIn("zed");
        try {
            serve("UID=Eve, ou=people," + OpenLdap.BASE, "ann", "bob", "cy", "dan", "eve", "root");

            eventually(() -> assertThat(List.of(
                            ann.get(SALES).status(),
                            eve.get(SALES).status(),
                            zed.get(INNER).status()))
                    .containsExactly(403, 200, 302));
        } finally {
            serveEveryone();
        }
        eventually(() -> assertThat(ann.get(SALES).status()).isEqualTo(200));
    }

    @Test
    void whileTheDirectoryIsDownRootSignsInAndOthersStaySignedIn() throws Exception {
        ApiClient root = ApiClient.signedIn(server, "root");
        PortalClient ann = signedIn("ann");
        directory.close();
        try {
            PortalClient.Response refused = signIn(server.visitor(), "bob", "password of bob");

            assertThat(refused.status()).isEqualTo(503);
            assertThat(refused.html().select("[role=alert]").text()).contains("cannot be reached");
            assertThat(server.signedIn("root").get(INNER).status()).isEqualTo(200);
            assertThat(ann.get(INNER).status()).isEqualTo(200);
            eventually(() -> assertThat(root.get("/metrics").response().body())
                    .contains("lintel_directory_sync_up{source=\"ldap\"} 0.0"));
            assertThat(root.get("identity-sources").text("/0/failure")).contains("connect error");
        } finally {
            serveEveryone();
        }
        eventually(() -> assertThat(root.get("/metrics").response().body())
                .contains("lintel_directory_sync_up{source=\"ldap\"} 1.0"));
    }

    @Test
    void sendsNoPasswordToAServerThatCannotProveItsName() throws Exception {
        TestCertificate unsigned = TestCertificate.of("ip:127.0.0.1").claimingToBeFrom(certificate);
        try (var impostor = new OpenLdap(folder.resolve("impostor"), unsigned);
                var other = RunningServer.start(home(
                        "other",
                        String.join(
                                ", ",
                                directory.url("ldaps", "localhost"),
                                directory.url("ldap", "localhost"),
                                impostor.url("ldaps", "127.0.0.1"))))) {
            impostor.serve(OpenLdap.person("bob"));

            assertThat(signIn(other.visitor(), "bob", "password of bob").status())
                    .isEqualTo(503);
            assertThat(other.log())
                    .containsPattern(
                            "ldaps://localhost.*(?i:hostname).*ldap://localhost.*(?i:hostname).*ldaps://127.*(?i:signature)");
        }
    }

    @Test
    void leaversLoseAccessAlsoWhereTheDirectoryListsOnlySome() throws Exception {
        ApiClient root = ApiClient.signedIn(server, "root");
        String crowd = Stream.of("noid", "ann", "bob", "cy", "dan", "eve", "zed", "f1", "f2", "f3", "f4")
                .map(OpenLdap::person)
                .collect(Collectors.joining());
        List<String> names = List.of("stays", "deleted", "locked", "expired", "reloaded");
        try {
            directory.serve(crowd + names.stream().map(OpenLdap::person).collect(Collectors.joining()));
            List<PortalClient> browsers = names.stream().map(LdapIT::signedIn).toList();
            List<ApiClient> scripts = names.stream()
                    .map(name -> new ApiClient(
                            server.visitor(),
                            "Authorization",
                            "Bearer "
                                    + ApiClient.basic(server, name, "password of " + name)
                                            .post("tokens", "{'name': 'script'}")
                                            .text("/token")))
                    .toList();

            directory.serve(crowd
                    + OpenLdap.person("stays")
                    + OpenLdap.person("locked").replace("sn:", "pwdAccountLockedTime: 20200101000000Z\nsn:")
                    + OpenLdap.person("expired").replace("sn:", "objectClass: shadowAccount\nshadowExpire: 1\nsn:")
                    + OpenLdap.person("reloaded").replaceFirst("entryUUID: .*", "entryUUID: " + UUID.randomUUID()));

            eventually(() -> assertThat(browsers)
                    .extracting(browser -> browser.get(INNER).status())
                    .containsExactly(200, 302, 302, 302, 302));
            assertThat(scripts)
                    .extracting(script -> script.get("me").status())
                    .containsExactly(200, 401, 401, 401, 401);
            assertThat(signIn(server.visitor(), "expired", "password of expired")
                            .status())
                    .isEqualTo(200);
            eventually(() -> assertThat(root.get("identity-sources")
                            .texts("/0/problems", "")
                            .toString())
                    .contains("no more than 10 people", "uid=noid", "reloaded"));
            relinkInTheConsole("reloaded");
            eventually(() -> scripts.get(4).get("me").expect(200));
            signedIn("reloaded");
        } finally {
            serveEveryone();
        }
    }

    private static void relinkInTheConsole(String user) {
        try (BrowserContext profile = ChromiumBrowser.profile()) {
            Page tab = profile.newPage();
            tab.request()
                    .post(
                            server.url("/portal/login"),
                            RequestOptions.create()
                                    .setForm(FormData.create()
                                            .set("username", "root")
                                            .set("password", TestAccounts.PASSWORD)));
            tab.navigate(server.url("/portal/console/people?tab=sources"));
            tab.locator("tr:has-text('" + user + " from the directory') button").click();
            tab.locator("dialog .lintel-button-primary").click();
            tab.getByText("Accounts relinked: 1").first().waitFor();
        }
    }

    @Test
    void aUserCannotOverwriteWhatTheDirectoryOwns() {
        ApiClient dan = ApiClient.basic(server, "dan", "password of dan");

        assertThat(dan.put("me", "{'email': 'boss@example.org', 'profile': {'user.name.given': 'Boss'}}")
                        .errors())
                .containsExactly("email outside-account", "profile.user.name.given outside-account");
        assertThat(dan.put("me", "{'profile': {'user.language': 'en'}}")
                        .expect(200)
                        .text("/user/lastName"))
                .isEqualTo("Tester");
    }

    @Test
    void addingASecondFactorTakesTheDirectorysPasswordAlsoAfterARenaming() throws Exception {
        TotpSecret secret = TotpSecret.random();
        Function<String, String> form = password -> "{'secret': '%s', 'code': '%s', 'current': '%s'}"
                .formatted(secret.base32(), secret.codeAt(Instant.now()), password);
        ApiClient bob = ApiClient.basic(server, "bob", "password of bob");

        assertThat(bob.get("me/second-factor").text("/needsPassword")).isEqualTo("true");
        for (String wrong : List.of("", "password of ann")) {
            assertThat(bob.post("me/second-factor", form.apply(wrong)).errors())
                    .containsExactly("current wrong-password");
        }
        try {
            directory.serve(Stream.of("ann", "cy", "dan", "eve", "root", "zed")
                            .map(OpenLdap::person)
                            .collect(Collectors.joining())
                    + OpenLdap.person("bob").replace("uid=bob", "uid=rob").replace("uid: bob", "uid: rob"));

            ApiClient.basic(server, "rob", "password of bob")
                    .post("me/second-factor", form.apply("password of bob"))
                    .expect(201);
            ApiClient.signedIn(server, "root").delete("users/bob/second-factor").expect(204);
        } finally {
            serveEveryone();
        }
        eventually(() -> assertThat(signedIn("ann").get(SALES).status()).isEqualTo(200));
    }

    private static PortalClient signedIn(String name) {
        PortalClient client = server.visitor();
        assertThat(signIn(client, name, "password of " + name).status())
                .as(server::log)
                .isEqualTo(303);
        return client;
    }

    private static PortalClient.Response signIn(PortalClient client, String name, String password) {
        return client.post("/portal/login", Map.of("username", name, "password", password));
    }
}
