package io.lintel.e2e.check;

import static io.lintel.e2e.support.RunningServer.eventually;
import static io.lintel.e2e.support.TestSite.window;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lintel.e2e.support.CommandResult;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.TestSite;
import io.lintel.e2e.support.WarBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code lintel check} and a server under {@code --dev} tell a developer about the same files. */
class VerdictsIT {
    private static final Map<String, List<String>> OF_SERVER = new HashMap<>();
    private static final List<String> OF_CHECKER = new ArrayList<>();

    private static RunningServer server;
    private static PortalClient root;
    private static TestHome project;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        TestHome home = TestHome.in(folder.resolve("home"))
                .deploy("sound", MisspeltShop.war("sound", false))
                .deploy("slips", MisspeltShop.war("slips", true))
                .deploy(
                        "routes",
                        withComponents(
                                        CarelessRoutes.class,
                                        CarelessRoutes.Computed.class,
                                        CarelessRoutes.Throwing.class)
                                .classes(CarelessRoutes.class))
                .deploy(
                        "refused",
                        withComponents(CarelessRoutes.Computed.class)
                                .classes(ShopParts.class)
                                .file(
                                        "WEB-INF/web.xml",
                                        "<web-app><listener><listener-class>io.lintel.e2e.check.ShopParts$Audt"
                                                + "</listener-class></listener></web-app>"));
        project = mavenProject(folder.resolve("project"));
        Files.createSymbolicLink(
                home.root().resolve("deploy/linked"), project.root().resolve("src/main/webapp"));
        new TestSite("own")
                .page("cart", window("linked/Cart"))
                .page("failing", window("linked/Failing"))
                .page(
                        "text",
                        window(
                                "web/HomePagePortlet",
                                "Everyone",
                                "<preference><name>template</name><value>system:/own.gtmpl</value></preference>"))
                .page("late", window("late/Cart"))
                .writeTo(home);
        CommandResult check = CommandResult.run("check", "--json", home.root().toString());
        for (JsonNode file : new ObjectMapper().readTree(check.output()).get("files")) {
            String path = file.get("path")
                    .asText()
                    .replace(home.root() + "/", "")
                    .replace("deploy/", "")
                    .replace(".war!", "");
            file.get("problems").forEach(problem -> OF_CHECKER.add(describe(path, problem)));
        }
        server = RunningServer.start(home, "--dev");
        root = server.signedIn("root");
        OF_SERVER.putAll(problemsByExtension());
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    @Test
    void neitherFindsFaultWithASoundExtension() {
        assertThat(OF_SERVER).containsEntry("sound", List.of()).containsEntry("linked", List.of());
        assertThat(ofChecker("sound")).isEmpty();
        assertThat(ofChecker("linked")).isEmpty();
        assertThat(root.get("/portal/sound/home").windows())
                .contains("sound/Cart ok", "web/SiteMapPortlet ok", "web/HomePagePortlet ok");
    }

    @Test
    void bothNameEveryMisspellingInTheSameWordsAtTheSameLine() {
        List<String> findings = ofChecker("slips");

        assertThat(OF_SERVER.get("slips")).containsExactlyInAnyOrderElementsOf(findings);
        assertThat(findings).hasSameSizeAs(MisspeltShop.misspellings());
        assertThat(MisspeltShop.misspellings())
                .allSatisfy(word -> assertThat(findings).anyMatch(finding -> finding.contains(word)));
        assertThat(findings)
                .filteredOn(finding -> !finding.contains("did you mean"))
                .containsExactly("slips/WEB-INF/portlet.xml:7: warning: the portlet Till will fail: "
                        + ShopParts.Audit.class.getName() + " does not implement javax.portlet.Portlet");
        assertThat(findings)
                .contains(
                        "slips/WEB-INF/conf/configuration.xml:13: warning: the site portal::slips-depot has no files in"
                                + " war:/conf/slips/stors/portal/slips-depot, so nothing is imported for it;"
                                + " did you mean \"war:/conf/slips/stores/portal/slips-depot\"?");
        assertThat(OF_SERVER.get("refused")).isNotEmpty().isSubsetOf(ofChecker("refused"));
    }

    @Test
    void aMisspeltOwnerLeavesNoSite() {
        assertThat(root.get("/api/v1/sites/portal/sound-outlet").status()).isEqualTo(200);
        assertThat(root.get("/api/v1/sites/portal/slips-outlte").status()).isEqualTo(404);
    }

    @Test
    void aWarningOfAMissingPortletGoesWhenThePortletComes() throws Exception {
        String finding = "unknown portlet late/Cart: the application late is not deployed";
        assertThat(ofChecker("sites")).singleElement().asString().contains("sites/portal/own/pages.xml:", finding);
        assertThat(server.log()).containsOnlyOnce(finding);

        server.home()
                .deploy(
                        "early",
                        new WarBuilder()
                                .file(
                                        "WEB-INF/sites/portal/early/pages.xml",
                                        "<page-set><page><name>a</name>" + window("late/Cart") + "</page></page-set>"));
        eventually(() -> assertThat(server.log()).contains("Deployed early.war"));
        assertThat(problemsByExtension().get("early"))
                .singleElement()
                .asString()
                .contains(finding);
        assertThat(root.get("/portal/own/late").windows()).contains("late/Cart missing");
        assertThat(server.log()).contains("The portlet late/Cart is not deployed, so its window on portal::own::late");

        server.home()
                .deploy("late", new WarBuilder().portlets(ShopParts.Cart.class).file("WEB-INF/jsp/cart.jsp", ""));
        eventually(() -> assertThat(server.log()).contains("Deployed late.war"));
        assertThat(problemsByExtension().get("early")).isEmpty();
    }

    @Test
    void carelessRoutesAnswerWhereTheyCanAndAreNamed() throws Exception {
        assertThat(CommandResult.run(
                                "check",
                                server.home()
                                        .root()
                                        .resolve("deploy/routes.war")
                                        .toString())
                        .output())
                .containsSubsequence("may be a mistake:", "takes the place of", "Will be skipped:", "never answers");
        assertThat(ofChecker("routes")).hasSize(4).isSubsetOf(OF_SERVER.get("routes"));
        assertThat(String.join("\n", OF_SERVER.get("routes")))
                .contains(
                        "the method \"get\" of the route GET /api/v1/orders is read as \"GET\"",
                        "GTE /api/v1/parcels has an unknown method; did you mean \"GET\"?",
                        "GET /api/v1/groups takes the place of Lintel's own GET /api/v1/groups",
                        "GET /routes/hello never answers",
                        "GET /api/v1/orders/new never answers, because GET /api/v1/orders/{id} of routes comes first",
                        "POST /hook never answers",
                        "takes the place of Lintel's own POST /api/v1/pictures",
                        "routes() threw java.lang.IllegalStateException: not configured");

        assertThat(root.get("/api/v1/orders").body()).contains("orders");
        assertThat(root.get("/api/v1/groups").body()).isEqualTo("{\"from\":\"groups\"}");
        assertThat(post("/api/v1/groups"))
                .as("Lintel keeps the path's other methods")
                .isEqualTo(201);
        assertThat(post("/api/v1/orders")).isEqualTo(405);
    }

    @Test
    void aLinkedProjectRunsItsClassesAndShowsEachEditAndFailureOfItsJsp() throws IOException {
        assertThat(cartWith("first")).isEqualTo("first");
        assertThat(cartWith("second")).isEqualTo("second");
        assertThat(cartWith("a\n<%= 1 / \"\".length() %>"))
                .contains("linked/WEB-INF/jsp/cart.jsp:2: java.lang.ArithmeticException: / by zero");
        assertThat(
                        cartWith(
                                "<%@ taglib prefix='c' uri='http://java.sun.com/jsp/jstl/core' %>\n<c:out value='a'/>\n<%= 1 / 0 %>"))
                .contains("linked/WEB-INF/jsp/cart.jsp:3: java.lang.ArithmeticException");
        assertThat(cartWith("a\nb\n<%= nothing %>"))
                .contains("linked/WEB-INF/jsp/cart.jsp:3: nothing cannot be resolved");
        assertThat(cartWith("a\n<jsp:include/>")).contains("linked/WEB-INF/jsp/cart.jsp:2: ", "page");

        project.write("target/classes/Added.class", new byte[0]);
        eventually(() -> assertThat(server.log().split("Deployed linked", -1)).hasSize(3));
    }

    @Test
    void aFailingPortletShowsItsCauseAndLine() {
        PortalClient.Response page = server.visitor().get("/portal/own/failing");

        assertThat(page.window("linked/Failing").expectFirst("pre").text())
                .containsPattern(
                        "^io/lintel/e2e/check/ShopParts.java:\\d+: java.lang.NumberFormatException: For input string: \"<seven>\"");
    }

    @Test
    void aTemplateNamesItsMissingTextAndItsUnclosedBrace() throws IOException {
        project.write("src/main/webapp/own.gtmpl", "\n<%= portal.text('sound.' + 'greting') %>");
        root.get("/portal/own/text");
        assertThat(server.log())
                .contains(
                        "linked/own.gtmpl:2: no bundle has the text \"sound.greting\"; did you mean \"sound.greeting\"?");

        project.write("src/main/webapp/own.gtmpl", "a\n<% if (true) { %>\nb $locale\n");
        assertThat(root.get("/portal/own/text")
                        .window("web/HomePagePortlet")
                        .expectFirst("pre")
                        .text())
                .isEqualTo("linked/own.gtmpl:2: this { is never closed with }");
    }

    /** Jasper goes by the file's time, which may be the same for two quick edits. */
    private static String cartWith(String jsp) throws IOException {
        Path file = project.root().resolve("src/main/webapp/WEB-INF/jsp/cart.jsp");
        long before = file.toFile().lastModified();
        assertThat(Files.writeString(file, jsp).toFile().setLastModified(before + 2000))
                .isTrue();
        var window = server.visitor().get("/portal/own/cart").window("linked/Cart");
        return window.select("pre").isEmpty()
                ? window.text().replaceFirst(".* ", "")
                : window.select("pre").text();
    }

    private static int post(String url) {
        return server.visitor()
                .send(
                        "POST",
                        url,
                        HttpRequest.BodyPublishers.ofString("{\"id\": \"/crew\"}"),
                        "Content-Type",
                        "application/json",
                        "Authorization",
                        "Basic "
                                + Base64.getEncoder().encodeToString(("root:" + TestAccounts.PASSWORD).getBytes(UTF_8)))
                .status();
    }

    /** Laid out as after {@code mvn compile}. */
    private static TestHome mavenProject(Path folder) throws IOException {
        TestHome made = new TestHome(folder).write("pom.xml", "<project/>");
        WarBuilder war = new WarBuilder()
                .portlets(ShopParts.Cart.class, ShopParts.Failing.class)
                .file("WEB-INF/jsp/cart.jsp", "")
                .file("own.gtmpl", "");
        try (var zip = new ZipInputStream(new ByteArrayInputStream(war.bytes()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                made.write(
                        ("src/main/webapp/" + entry.getName())
                                .replace("src/main/webapp/WEB-INF/classes", "target/classes"),
                        zip.readAllBytes());
            }
        }
        return made;
    }

    private static WarBuilder withComponents(Class<?>... types) {
        return new WarBuilder()
                .file(
                        "WEB-INF/conf/configuration.xml",
                        Stream.of(types)
                                .map(type -> "<component><type>" + type.getName() + "</type></component>")
                                .collect(Collectors.joining("", "<configuration>", "</configuration>")));
    }

    private static Map<String, List<String>> problemsByExtension() throws IOException {
        Map<String, List<String>> all = new HashMap<>();
        for (JsonNode extension :
                new ObjectMapper().readTree(root.get("/api/v1/extensions").body())) {
            List<String> problems = new ArrayList<>();
            extension
                    .get("problems")
                    .forEach(
                            problem -> problems.add(describe(problem.get("file").asText(), problem)));
            all.put(extension.get("name").asText(), problems);
        }
        return all;
    }

    private static List<String> ofChecker(String name) {
        return OF_CHECKER.stream()
                .filter(finding -> finding.startsWith(name + "/"))
                .toList();
    }

    /** Only the server can know what is deployed. */
    private static String describe(String file, JsonNode problem) {
        return file + ":" + problem.get("line") + ": " + problem.get("severity").asText() + ": "
                + problem.get("message").asText().replace("neither among these files nor bundled", "not deployed");
    }
}
