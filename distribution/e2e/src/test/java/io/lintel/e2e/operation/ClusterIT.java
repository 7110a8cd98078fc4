package io.lintel.e2e.operation;

import static io.lintel.e2e.support.RunningServer.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.TestSite;
import io.lintel.testdatabases.PostgresServer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Two real processes on one PostgreSQL. The tests are the chapters of one story, as starting them takes a while. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("timed")
class ClusterIT {
    private static final String HOME = "/portal/probe/home";
    private static final String INNER = "/portal/probe/inner";

    private static PostgresServer postgres;
    private static String url;
    private static RunningServer one;
    private static RunningServer two;

    @BeforeAll
    static void startTogether(@TempDir Path folder) throws Exception {
        postgres = new PostgresServer();
        url = postgres.newDatabase();
        var first = new FutureTask<>(() -> node(folder.resolve("one")));
        new Thread(first).start();
        two = node(folder.resolve("two"));
        one = first.get();
    }

    private static RunningServer node(Path folder) throws IOException {
        TestHome home = TestHome.in(folder).write("conf/lintel.properties", "database.url=" + url);
        OperationPortlets.deployTo(home);
        new TestAccounts()
                .user("ann", "member:/platform/users")
                .user("bob", "member:/platform/users")
                .writeTo(home);
        return RunningServer.start(home);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        one.close();
        two.close();
        postgres.close();
        assertThat(one.log() + two.log()).doesNotContain("appears to have started a thread");
    }

    @Test
    @Order(1)
    void migrationAndImportRanOnce() {
        assertThat(one.log() + two.log()).doesNotContain("ERROR");
        try (Handle handle = Jdbi.open(url)) {
            assertThat(handle.select("select distinct number from revision")
                            .mapTo(int.class)
                            .list())
                    .containsExactly(1);
            assertThat(handle.select("select version from schema_history")
                            .mapTo(String.class)
                            .list())
                    .contains("1")
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    @Order(2)
    void aChangeOnOneNodeShowsOnTheOther() {
        PortalClient here = one.signedIn("ann");
        PortalClient there = two.signedIn("ann");
        assertThat(counter(there.get(INNER))).contains("stored= ");

        assertThat(count(here).status()).isEqualTo(303);

        promptly(() -> assertThat(counter(there.get(INNER))).contains("stored=x "));
    }

    @Test
    @Order(2)
    void anEditedPageAndADisabledUserShowOnTheOther() {
        ApiClient root = ApiClient.signedIn(one, "root");
        root.addUser("cy");
        PortalClient cy = two.signedIn("cy");
        assertThat(cy.get(INNER).status()).isEqualTo(200);
        assertThat(two.visitor().get(HOME).status()).isEqualTo(200);

        long slowest = 0;
        for (int edit = 0; edit < 5; edit++) {
            String title = "Edition " + edit;
            root.edit("sites/portal/probe/pages/home", page -> page.put("title", title))
                    .expect(200);
            long start = System.nanoTime();
            promptly(() -> assertThat(cy.get(HOME).html().title()).contains(title));
            slowest = Math.max(slowest, System.nanoTime() - start);
        }
        root.edit("users/cy", user -> user.put("enabled", false)).expect(200);

        promptly(() -> assertThat(cy.get(INNER).status()).isEqualTo(302));
        System.out.printf("An edit showed on the other node within %d ms%n", TimeUnit.NANOSECONDS.toMillis(slowest));
        assertThat(Duration.ofNanos(slowest)).isLessThan(Duration.ofSeconds(1));
    }

    @Test
    @Order(2)
    void theApisQueriesRunOnPostgres() {
        ApiClient root = ApiClient.signedIn(two, "root");
        List<String> lists = new ArrayList<>();
        root.get("openapi.json").json().get("paths").properties().stream()
                .filter(route -> route.getValue().has("get") && !route.getKey().contains("{"))
                .forEach(route -> lists.add(route.getKey().replaceFirst("^(/api/v1)?/", "")));

        assertThat(lists).contains("users", "changes", "trash").allSatisfy(list -> {
            assertThat(root.get(list).status()).as(list).isLessThan(500);
            assertThat(root.get(list + "?q=a%25&author=root&group=/platform/users&enabled=true")
                            .status())
                    .as(list)
                    .isLessThan(500);
        });
    }

    @Test
    @Order(2)
    void aChangeToAnAccountIsNotStoredWithoutItsAuditLine() {
        ApiClient root = ApiClient.signedIn(one, "root");
        root.addUser("dot");
        root.post("groups", "{'id': '/kept'}").expect(201);
        root.post("membership-types", "{'name': 'kept'}").expect(201);
        root.edit("settings", settings -> settings.put("registration", true)).expect(200);
        ApiClient dot = ApiClient.signedIn(one, "dot");
        dot.post("me/dashboard", "{}").expect(200);
        String token = dot.post("tokens", "{'name': 'kept'}").text("/id");
        Supplier<List<String>> state =
                () -> Stream.of("users", "groups", "membership-types", "tokens?user=dot", "sites/user/dot")
                        .map(path -> root.get(path).expect(200).response().body())
                        .toList();
        List<String> before = state.get();

        try (Handle handle = Jdbi.open(url)) {
            handle.execute("alter table audit_event add constraint jammed check (false) not valid");
            try {
                assertThat(List.of(
                                root.post("users", "{'name': 'new'}"),
                                root.post("registration", "{'name': 'self', 'password': 'long enough'}"),
                                root.put("users/dot", "{'enabled': false}"),
                                root.put("users/dot/password", "{'password': 'long enough'}"),
                                root.put("groups/:kept/members/dot/member", "{}"),
                                root.delete("users/dot"),
                                root.post("groups", "{'id': '/new'}"),
                                root.put("groups/:kept", "{'label': 'new'}"),
                                root.delete("groups/:kept"),
                                root.post("membership-types", "{'name': 'new'}"),
                                root.put("membership-types/kept", "{'description': 'new'}"),
                                root.delete("membership-types/kept"),
                                dot.post("tokens", "{'name': 'new'}"),
                                dot.delete("tokens/" + token)))
                        .extracting(ApiClient.Answer::status)
                        .containsOnly(500);
            } finally {
                handle.execute("alter table audit_event drop constraint jammed");
            }
        }

        assertThat(state.get()).isEqualTo(before);
        dot.get("me").expect(200);
    }

    @Test
    @Order(3)
    void signingOutOnOneNodeSignsOutOnTheOther() {
        PortalClient here = one.signedIn("bob");
        PortalClient there = two.visitor();
        assertThat(there.get(INNER, "Cookie", cookies(here)).status()).isEqualTo(200);

        here.get(HOME + "?portal:componentId=UIPortal&portal:action=Logout");

        eventually(() -> assertThat(there.get(INNER).status()).isEqualTo(302));
    }

    @Test
    @Order(4)
    void servesWhatIsCachedWhileTheDatabaseIsDownAndRecovers() throws IOException {
        PortalClient ann = one.signedIn("ann");
        assertThat(counter(ann.get(INNER))).contains("stored=x ");
        assertThat(one.visitor().get(HOME).status()).isEqualTo(200);
        ApiClient root = ApiClient.signedIn(one, "root");
        List<String> classic = one.visitor().get("/portal/classic").windows();

        postgres.stop();
        try {
            eventually(() -> assertThat(one.log()).contains("The database cannot be reached"));
            assertThat(one.visitor().get(HOME).windows()).contains("probes/Counter ok");
            assertThat(one.visitor().get(HOME, "Cookie", "rememberme=any").status())
                    .isEqualTo(200);
            assertThat(one.visitor().get("/portal/classic").windows())
                    .isEqualTo(classic)
                    .allMatch(window -> window.endsWith(" ok"));
            assertThat(one.visitor()
                            .get("/portal/never/seen")
                            .html()
                            .select("h1")
                            .text())
                    .contains("just now");
            assertThat(one.visitor().get("/health/ready").status()).isEqualTo(200);
            PortalClient.Response signIn =
                    one.visitor().post("/portal/login", Map.of("username", "ann", "password", TestAccounts.PASSWORD));
            for (PortalClient.Response write : List.of(signIn, count(ann))) {
                assertThat(write.status()).isEqualTo(503);
                assertThat(write.body()).contains("database cannot be reached");
                assertThat(write.header("Retry-After")).isNotNull();
            }
            root.post("groups", "{'id': '/later'}").expect(503);
            new TestSite("later").page("home").writeTo(one.home());
        } finally {
            postgres.start();
        }

        eventually(() ->
                assertThat(two.visitor().get("/portal/later/home").status()).isEqualTo(200));
        assertThat(count(ann).status()).isEqualTo(303);
        assertThat(counter(ann.get(INNER))).contains("stored=xx ");
    }

    @Test
    @Order(5)
    void aUserStaysSignedInWhenTheirNodeDiesButPortletSessionsAreLost() {
        PortalClient bob = one.signedIn("bob");
        count(bob);
        PortalClient.Response before = bob.get(INNER);
        assertThat(counter(before)).isEqualTo("user=bob stored=x session=x");

        one.process().destroyForcibly().onExit().join();

        PortalClient stale = two.cookieless();
        String who = stale.get("/probes/echo?who", "Cookie", cookies(bob)).body();
        assertThat(who).as("an application's own servlet").startsWith("bob ").doesNotContain(bob.cookie("JSESSIONID"));
        eventually(() -> assertThat(counter(two.visitor().get(INNER, "Cookie", cookies(bob))))
                .isEqualTo("user=bob stored=x session=null"));
        assertThat(two.visitor()
                        .post(action(before), Map.of(), "Cookie", cookies(bob))
                        .status())
                .as("a form from the dead node")
                .isEqualTo(303);
        assertThat(counter(stale.get(INNER, "Cookie", cookies(bob))))
                .as("one session for all requests with the dead node's session id")
                .isEqualTo("user=bob stored=xx session=xx");
        assertThat(stale.get("/probes/echo?who", "Cookie", cookies(bob)).body()).isEqualTo(who);

        stale.get(HOME + "?portal:componentId=UIPortal&portal:action=Logout", "Cookie", cookies(bob));
        assertThat(stale.get("/probes/echo?who", "Cookie", cookies(bob)).body()).startsWith("null ");
    }

    /** The promise is a second; the rest is room for a busy machine. */
    private static void promptly(ThrowingRunnable assertion) {
        Awaitility.await()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofSeconds(8))
                .untilAsserted(assertion);
    }

    private static String cookies(PortalClient client) {
        return "JSESSIONID=" + client.cookie("JSESSIONID") + "; lintel-sign-in=" + client.cookie("lintel-sign-in");
    }

    private static PortalClient.Response count(PortalClient client) {
        return client.post(action(client.get(INNER)), Map.of());
    }

    private static String action(PortalClient.Response page) {
        return page.window("probes/Counter").expectFirst("form").attr("action");
    }

    private static String counter(PortalClient.Response page) {
        return page.window("probes/Counter").expectFirst("form").text();
    }
}
