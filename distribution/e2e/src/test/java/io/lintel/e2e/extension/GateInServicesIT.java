package io.lintel.e2e.extension;

import static io.lintel.e2e.extension.ConfigurationSnippets.component;
import static io.lintel.e2e.extension.ConfigurationSnippets.extension;
import static io.lintel.e2e.extension.ConfigurationSnippets.field;
import static io.lintel.e2e.extension.ConfigurationSnippets.holding;
import static io.lintel.e2e.extension.ConfigurationSnippets.list;
import static io.lintel.e2e.extension.ConfigurationSnippets.object;
import static io.lintel.e2e.extension.ConfigurationSnippets.parameter;
import static io.lintel.e2e.extension.ConfigurationSnippets.plugin;
import static io.lintel.e2e.extension.ConfigurationSnippets.text;
import static io.lintel.e2e.support.RunningServer.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.CheckoutPaths;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.TestSite;
import io.lintel.e2e.support.WarBuilder;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** GateIn's API, and its organization, REST, cache, scheduler and mail services, as a deployed extension uses them. */
class GateInServicesIT {
    private static final String ORGANIZATION = "oe.services.organization.OrganizationService";

    private static final GreenMail MAIL = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());
    private static RunningServer server;
    private static DeployFolder drops;
    private static PortalClient root;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        MAIL.start();
        TestHome home = TestHome.in(folder)
                .deploy("desk", desk("0 0 3 * * ?"))
                .write(
                        "conf/lintel.properties",
                        "mail.from=portal@example.org\npublic.url=http://127.0.0.1\nmail.url=smtp://127.0.0.1:"
                                + MAIL.getSmtp().getPort());
        new TestAccounts()
                .user("ann", "member:/platform/users, author:/platform/web-contributors")
                .writeTo(home);
        new TestSite("shop").page("compose", TestSite.window("desk/Composer")).writeTo(home);
        server = RunningServer.start(home);
        drops = new DeployFolder(server);
        root = server.signedIn("root");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
        MAIL.stop();
    }

    private static WarBuilder desk(String schedule) throws IOException {
        return extension(
                        component(ServiceClients.Desk.class),
                        plugin(
                                "oe.web.filter.ExtensibleFilter",
                                "addFilterDefinitions",
                                "curfew",
                                "oe.web.filter.FilterDefinitionPlugin",
                                parameter(
                                        "curfew",
                                        object(
                                                "oe.web.filter.FilterDefinition",
                                                holding("filter", object(ServiceClients.Curfew.class.getName())),
                                                list("patterns", text("/rest/desk/portrait/.*"))))),
                        plugin(ORGANIZATION, "addListenerPlugin", "bouncer", ServiceClients.Bouncer.class.getName()),
                        plugin(
                                "oe.services.cache.CacheService",
                                "addExoCacheConfig",
                                "items",
                                "oe.services.cache.ExoCacheConfigPlugin",
                                parameter(
                                        "items",
                                        object(
                                                "oe.services.cache.ExoCacheConfig",
                                                field("name", "items"),
                                                holding("maxSize", "<int>7</int>"),
                                                holding("liveTime", "<long>-1</long>")))),
                        plugin(
                                "oe.services.scheduler.JobSchedulerService",
                                "addCronJob",
                                "nightly",
                                "oe.services.scheduler.CronJob",
                                """
                                <properties-param><name>cronjob.info</name><property name="jobName" value="tick"/>
                                <property name="job" value="%s"/><property name="expression" value="%s"/></properties-param>""".formatted(ServiceClients.Tick.class.getName(), schedule)))
                .classes(ServiceClients.class)
                .portlets(ServiceClients.Composer.class)
                .file(
                        "WEB-INF/lib/own-jax-rs.jar",
                        Files.readAllBytes(Path.of(javax.ws.rs.Path.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .getPath())));
    }

    @Test
    void aPortletComposesAPageInItsUsersName() {
        PortalClient.Response page = server.signedIn("ann").get("/portal/fr/shop/compose");

        assertThat(root.get(page.html().expectFirst("#german").attr("href")).body())
                .contains("<html lang=\"de\"");
        assertThat(page.window("desk/Composer").text()).contains("ann /portal/fr/shop/compose/made");
        assertThat(server.visitor().get("/portal/shop/compose/made").status()).isEqualTo(200);
        assertThat(root.get("/api/v1/changes?author=ann").body()).contains("made");
    }

    @Test
    void resourcesKnowTheirUserAndObeyTheirRoles() {
        PortalClient ann = server.signedIn("ann");
        PortalClient visitor = server.visitor();

        for (String base : List.of("/rest", "/rest/private", "/portal/rest", "/portal/rest/private")) {
            assertThat(ann.get(base + "/desk/who").body()).isEqualTo("ann ann 7");
            assertThat(ann.get(base + "/desk/items/x").status()).isEqualTo(403);
        }
        assertThat(visitor.get("/rest/desk/who").body()).isEqualTo("null __anonim 7");
        assertThat(visitor.get("/rest/private/desk/who").header("WWW-Authenticate"))
                .startsWith("Basic");
        assertThat(ApiClient.basic(server, "ann", TestAccounts.PASSWORD)
                        .get("me")
                        .response()
                        .body())
                .contains("author:/platform/web-contributors");
        assertThat(ann.get("/rest/desk/drawer").status()).isEqualTo(403);
        assertThat(root.get("/rest/desk/drawer").body()).isEqualTo("open");
        assertThat(server.log()).contains("drawer found for root.").doesNotContain("drawer found for ann.");
        assertThat(root.get("/rest/nothing").status()).isEqualTo(404);
    }

    @Test
    void anotherSitesPageCannotActAsTheUser() {
        String[] foreign = {"Sec-Fetch-Site", "cross-site"};

        assertThat(root.get("/rest/desk/who", foreign).body()).startsWith("null");
        assertThat(root.get("/rest/private/desk/who", foreign).status()).isEqualTo(403);
        assertThat(root.post("/rest/desk/hire", Map.of("name", "eve"), foreign).status())
                .isEqualTo(403);
        assertThat(root.get("/api/v1/users/eve").status()).isEqualTo(404);
    }

    @Test
    void aPictureInAPageActsAsTheUserOnlyWhereAPictureIsServed() {
        for (String[] picture :
                List.of(new String[] {"Sec-Fetch-Dest", "image"}, new String[] {"Accept", "image/webp,*/*"})) {
            assertThat(root.get("/rest/desk/who", picture).body()).startsWith("null");
            assertThat(root.get("/rest/private/desk/who", picture).status()).isEqualTo(403);
            assertThat(root.get("/rest/desk/drawer", picture).status()).isEqualTo(403);
            assertThat(root.get("/rest/private/desk/portrait/small", picture).body())
                    .isEqualTo("root");
        }
        assertThat(root.get("/rest/private/desk/who", "Sec-Fetch-Dest", "empty").body())
                .startsWith("root");
    }

    @Test
    void aFilterGuardsAResourceAtEachOfItsAddresses() {
        for (String base : List.of("/rest", "/portal/rest", "/rest/private", "/portal/rest/private")) {
            assertThat(root.get(base + "/desk/portrait/late").status()).isEqualTo(423);
            assertThat(root.get(base + "/desk/portrait/early").body()).isEqualTo("root");
        }
        assertThat(root.get("/rest/private;a=b/desk/portrait/late").status()).isEqualTo(423);
    }

    @Test
    void userListenersHearOfAChangeOfProfileAlone() {
        ApiClient api = ApiClient.signedIn(server, "root");
        api.post("users", "{\"name\": \"pia\"}").expect(201);

        api.put("users/pia", "{\"profile\": {\"user.jobtitle\": \"Pilot\"}}").expect(200);

        assertThat(server.log().lines().filter(line -> line.contains("admitted pia.")))
                .hasSize(2);
    }

    @Test
    void codeCreatesAUserWhoCanSignInAndGetsMail() throws Exception {
        assertThat(root.post("/rest/desk/hire", Map.of("name", "joe")).body())
                .isEqualTo("[joe] [editor:joe:/developers/joe, member:joe:/platform/users]");
        assertThat(server.signedIn("joe").get("/rest/private/desk/who").body()).startsWith("joe");
        assertThat(server.log()).containsOnlyOnce("admitted joe.");
        assertThat(root.get("/api/v1/changes?q=joe").body()).contains("Gave joe the membership editor:/developers/joe");
        assertThat(MAIL.waitForIncomingEmail(60_000, 1)).isTrue();
        assertThat(MAIL.getReceivedMessages()[0].getHeader("To")[0]).contains("Doe, J", "joe@");

        assertThat(root.post("/rest/desk/dismiss", Map.of("name", "joe")).status())
                .isEqualTo(204);
        assertThat(root.get("/api/v1/users/joe").status()).isEqualTo(404);
        assertThat(root.get("/api/v1/groups?q=joe").body()).doesNotContain("joe");
    }

    @Test
    void aListenerRefusesAChangeFromCodeAndFromTheConsole() {
        assertThat(root.post("/rest/desk/hire", Map.of("name", "bad1")).status())
                .isEqualTo(500);
        PortalClient.Response refusal = ApiClient.signedIn(server, "root")
                .post("users", "{\"name\": \"bad2\"}")
                .response();

        assertThat(refusal.status()).isEqualTo(409);
        assertThat(refusal.body()).contains("no bad names here");
        assertThat(root.get("/api/v1/users?q=bad").body()).doesNotContain("bad1", "bad2");
    }

    @Test
    void anOwnOrganizationServiceInAJarBecomesAUserStore() throws IOException {
        var jar = new WarBuilder()
                .file(
                        "exo/services/exo-service.xml",
                        ConfigurationSnippets.configuration(
                                component(ORGANIZATION, ServiceClients.Staff.class.getName())));
        Path compiled = CheckoutPaths.TARGET.resolve("test-classes");
        for (String name : List.of("", "$Staff", "$Staff$1")) {
            String file = ServiceClients.class.getName().replace('.', '/') + name + ".class";
            jar.file(file, Files.readAllBytes(compiled.resolve(file)));
        }
        drops.until("Undeployed accounts.war", () -> server.home().delete("deploy/accounts.war"));
        drops.until("Deployed organization.jar", () -> server.home().write("deploy/organization.jar", jar.bytes()));

        assertThat(server.log()).contains("staff took bouncer");
        assertThat(ApiClient.basic(server, "olga", "from staff")
                        .get("users")
                        .response()
                        .status())
                .isEqualTo(200);
        assertThat(ApiClient.basic(server, "root", "from staff")
                        .get("me")
                        .response()
                        .status())
                .isEqualTo(401);
        assertThat(ApiClient.basic(server, "ann", TestAccounts.PASSWORD)
                        .get("me")
                        .response()
                        .status())
                .isEqualTo(200);
        assertThat(ApiClient.basic(server, "ann", "from staff")
                        .get("me")
                        .response()
                        .status())
                .isEqualTo(401);
        assertThat(server.signedIn("ann").get("/api/v1/users").status()).isEqualTo(403);
        drops.undeploy("organization.jar");
        root = server.signedIn("root");
    }

    @Test
    void servicesFollowARedeploymentAndKeepNoClassLoader() throws Exception {
        assertThat(addItem("{\"name\": \"pen\", \"other\": 1}").header("Location"))
                .endsWith("/rest/desk/items/pen");
        assertThat(addItem("{broken").status()).isEqualTo(400);
        assertThat(root.get("/rest/desk/items/pen", "Accept", "application/json")
                        .body())
                .isEqualTo("{\"name\":\"pen\"}");
        assertThat(root.get("/rest/desk/items/pen", "Accept", "application/xml").body())
                .endsWith("<item><name>pen</name></item>");
        int loaders = classLoaders();

        drops.deploy("desk", desk("* * * * * ?"));
        assertThat(root.get("/rest/desk/items/pen").status()).isEqualTo(204);
        eventually(() -> assertThat(server.log()).contains("tick portal.tick true"));
        drops.deploy("desk", desk("never"));
        assertThat(drops.status("desk.war")).contains("\"never\" is not a cron expression");
        assertThat(addItem("{\"name\": \"ink\"}").status()).isEqualTo(201);

        eventually(() -> assertThat(classLoaders()).isLessThanOrEqualTo(loaders));
    }

    private static PortalClient.Response addItem(String json) {
        return root.send(
                "POST",
                "/rest/desk/items",
                HttpRequest.BodyPublishers.ofString(json),
                "Content-Type",
                "application/json");
    }

    private static int classLoaders() throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process histogram =
                new ProcessBuilder(jcmd, String.valueOf(server.process().pid()), "GC.class_histogram").start();
        return new String(histogram.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .filter(line -> line.endsWith(".ApplicationClassLoader"))
                .mapToInt(line -> Integer.parseInt(line.strip().split("\\s+")[1]))
                .findFirst()
                .orElseThrow();
    }
}
