package io.lintel.e2e.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lintel.e2e.api.ApiClient.Answer;
import io.lintel.e2e.support.CheckoutPaths;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who gets through: every route of the description, and every way of signing in. */
class ApiGuardsIT {
    /** What concerns only the caller, or lists only what they may see. Any other route must refuse them. */
    private static final Set<String> OPEN_TO_USERS = Set.of(
            "GET /me",
            "PUT /me",
            "PUT /me/password",
            "POST /me/dashboard",
            "POST /me/email-confirmation",
            "GET /me/second-factor",
            "POST /me/second-factor",
            "POST /me/second-factor/secrets",
            "POST /me/second-factor/recovery-codes",
            "POST /me/second-factor/removal",
            "GET /tokens",
            "POST /tokens",
            "GET /drafts",
            "GET /trash",
            "GET /sites",
            "GET /pages",
            "GET /broken-references",
            "GET /groups",
            "GET /membership-types",
            "GET /catalog",
            "GET /palette",
            "DELETE /sites/{type}/{site}/draft",
            "DELETE /sites/{type}/{site}/navigation/draft",
            "DELETE /sites/{type}/{site}/pages/{page}/draft");

    private static final Set<String> OPEN_TO_ALL =
            Set.of("GET /openapi.json", "GET /console-texts", "GET /registration", "POST /password-resets");

    private static final byte[] PHOTO = "\u0089PNG\r\n".getBytes(ISO_8859_1);

    private static RunningServer server;
    private static ApiClient root;
    private static JsonNode description;
    private static String rootsToken;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        server = RunningServer.start(TestHome.in(folder));
        root = ApiClient.signedIn(server, "root");
        root.post("groups", "{'id': '/covert'}").expect(201);
        root.post("groups", "{'id': '/other'}").expect(201);
        root.addUser("plain");
        root.addUser("boss", "manager:/other");
        root.post("sites", "{'type': 'group', 'name': '/covert'}").expect(201);
        root.post("sites", "{'name': 'covert', 'access': ['*:/covert']}").expect(201);
        root.post("me/dashboard", "{}").expect(200);
        for (String site : List.of("group/:covert", "portal/covert", "user/root")) {
            root.post("sites/" + site + "/pages", "{'name': 'plans', 'node': {}}")
                    .expect(201);
            root.post("sites/" + site + "/pages", "{'name': 'gone', 'node': {}}")
                    .expect(201);
            root.delete("sites/" + site + "/pages/gone").expect(204);
        }
        root.send("PUT", "photos/root", PHOTO, "Content-Type", "image/png").expect(204);
        rootsToken = root.post("tokens", "{'name': 'covert'}").expect(201).text("/id");
        description =
                new ApiClient(server.visitor()).get("openapi.json").expect(200).json();
        // An extension's routes have their own manual, and their own walk.
        ((ObjectNode) description.get("paths")).removeIf(path -> path.findValue("x-extension") != null);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"visitor", "plain", "boss"})
    void everyRouteOfTheDescriptionRefusesThoseItIsNotFor(String caller) {
        boolean visitor = caller.equals("visitor");
        ApiClient api = visitor ? new ApiClient(server.visitor()) : ApiClient.signedIn(server, caller);
        int changesBefore = root.get("changes").json().get("total").asInt();
        Set<String> walked = new HashSet<>();
        description
                .get("paths")
                .properties()
                .forEach(path -> path.getValue().fieldNames().forEachRemaining(verb -> {
                    String method = verb.toUpperCase(Locale.ROOT);
                    String route = method + " " + path.getKey();
                    walked.add(route);
                    for (String url : urls(path.getKey())) {
                        Answer answer =
                                method.equals("GET") ? api.get(url) : api.json(method, url, "{}", "If-Match", "*");
                        if (OPEN_TO_ALL.contains(route) || (!visitor && OPEN_TO_USERS.contains(route))) {
                            assertThat(answer.status()).as(route).isIn(200, 202, 204, 422);
                            assertThat(answer.response().body()).as(route).doesNotContain("covert", "plans", "gone");
                        } else {
                            assertThat(answer.status())
                                    .as("%s %s", method, url)
                                    .isEqualTo(visitor && !route.equals("POST /registration") ? 401 : 403);
                            assertThat(answer.response().header("Content-Type")).startsWith("application/problem+json");
                        }
                    }
                }));

        assertThat(walked).containsAll(OPEN_TO_USERS).hasSizeGreaterThan(70);
        Answer changes = root.get("changes");
        assertThat(changes.texts("/items", "summary")
                        .subList(0, changes.json().get("total").asInt() - changesBefore))
                .isEqualTo(visitor ? List.of() : List.of("Created the dashboard of " + caller));
    }

    /** So the refusals above are not those of routes that nobody can reach. */
    @Test
    void theSameReadsAreOpenToTheOwner() {
        description.get("paths").properties().stream()
                .filter(path -> path.getValue().has("get")
                        && !path.getKey().endsWith("/draft")
                        && !path.getKey().contains("{category}"))
                .forEach(path -> urls(path.getKey())
                        .forEach(url -> root.get(url)
                                // This server has no directory, so the owner passes the guard and finds no such source.
                                .expect(path.getKey().contains("{source}") ? 404 : 200)));
    }

    private static Set<String> urls(String path) {
        return Stream.of("portal/covert", "group/:covert", "user/root")
                .map(site -> path.substring(1)
                        .replace("{type}/{site}", site)
                        .replace("{page}", "plans")
                        .replace("{revision}", "1")
                        .replace("{id}", "1")
                        .replace("{user}", "root")
                        .replace("{group}", ":covert")
                        .replace("{membershipType}", "member")
                        .replace("{category}", "web")
                        .replace("{source}", "ldap")
                        .replace("{name}", "template")
                        .replace("{file}", "shop.war")
                        .replace("{token}", rootsToken))
                .collect(Collectors.toSet());
    }

    @Test
    void theDescriptionIsWholeAndTheManualNamesItsRoutes() throws IOException {
        String manual = Files.readString(CheckoutPaths.ROOT.resolve("docs/reference/api.md"));

        assertThat(description.findValuesAsText("$ref"))
                .isNotEmpty()
                .allSatisfy(ref -> assertThat(description.at(ref.substring(1)).isObject())
                        .as(ref)
                        .isTrue());
        assertThat(description.at("/components/schemas/NewPageJson/required")).hasToString("[\"name\"]");
        assertThat(description.at("/components/schemas/TokenJson/required"))
                .map(JsonNode::asText)
                .containsExactlyInAnyOrder("id", "name", "user", "created");
        assertThat(description.at("/components/schemas/PageJson").has("required"))
                .isFalse();
        assertThat(description.findValuesAsText("operationId")).doesNotHaveDuplicates();
        assertThat(description
                        .at("/paths/~1sites~1{type}~1{site}~1pages~1{page}/put/requestBody")
                        .toString())
                .contains("PageJson");
        assertThat(description.at("/paths/~1users/get/parameters").findValuesAsText("name"))
                .contains("q", "offset", "limit");
        description
                .get("paths")
                .fieldNames()
                .forEachRemaining(path -> assertThat(manual)
                        .contains(Arrays.stream(path.split("(?=/)"))
                                .filter(name -> !name.startsWith("/{"))
                                .toList()));
    }

    @Test
    void aManagerEditsTheirOwnGroupsPagesAndNavigation() {
        ApiClient boss = ApiClient.signedIn(server, "boss");
        boss.post("sites", "{'type': 'group', 'name': '/other'}").expect(201);

        assertThat(boss.post("sites/group/:other/pages", "{'name': 'rota', 'node': {}}")
                        .expect(201)
                        .texts("/access", ""))
                .containsExactly("*:/other");
        assertThat(boss.put(
                                "sites/group/:other/navigation",
                                "{'nodes': [{'name': 'peek', 'page': 'portal::covert::plans'}]}")
                        .errors())
                .containsExactly("nodes[0].page not-found");
        assertThat(boss.post("sites/group/:other/pages", "{'name': 'copy', 'copyOf': 'portal::covert::plans'}")
                        .errors())
                .containsExactly("copyOf not-found");
        boss.get("sites/group/:other/pages/rota/preview?as=member:/platform/administrators")
                .expect(403);
        boss.get("sites/group/:other/pages/rota/preview?as=member:/other").expect(200);
        boss.put("sites/group/:other/navigation", "{'nodes': [{'name': 'a', 'visibility': 'SYSTEM'}]}")
                .expect(403);
        root.delete("sites/group/:other").expect(204);
    }

    @Test
    void aSessionNeedsItsCsrfTokenToChangeAnything() {
        var withoutToken = new ApiClient(root.browser());

        withoutToken.get("users").expect(200);
        assertThat(withoutToken.post("groups", "{'id': '/forged'}").expect(403).text("/code"))
                .isEqualTo("forged");
        ApiClient.basic(server, "root", TestAccounts.PASSWORD)
                .json("POST", "groups", "{'id': '/forged'}", "Sec-Fetch-Site", "cross-site")
                .expect(403);
        root.get("groups/:forged").expect(404);
    }

    @Test
    void eachResponseHasAnotherCsrfTokenAndOnlyThoseOfTheSignInWork() {
        Supplier<String> onPage = () -> root.browser()
                .get("/portal/classic/home")
                .html()
                .expectFirst("input[name=token]")
                .val();
        List<String> tokens = List.of(
                onPage.get(),
                onPage.get(),
                root.get("me").text("/csrfToken"),
                root.get("me").text("/csrfToken"));
        String foreign = ApiClient.signedIn(server, "root").get("me").text("/csrfToken");
        Function<String, Answer> use =
                token -> new ApiClient(root.browser(), "X-CSRF-Token", token).post("me/dashboard", "{}");

        assertThat(tokens)
                .doesNotHaveDuplicates()
                .allSatisfy(token -> use.apply(token).expect(200));
        use.apply(foreign).expect(403);
        use.apply(tokens.get(0).substring(0, 16) + tokens.get(1).substring(16)).expect(403);
    }

    @Test
    void aTokenWorksUntilItIsRevoked() {
        Answer issued = root.post("tokens", "{'name': 'backup'}").expect(201);
        var script = new ApiClient(server.visitor(), "Authorization", "Bearer " + issued.text("/token"));

        assertThat(script.get("me").expect(200).text("/user/name")).isEqualTo("root");
        script.post("tokens", "{'name': 'more'}").expect(403);
        assertThat(root.get("tokens").response().body()).contains("lastUsed").doesNotContain(issued.text("/token"));
        root.delete("tokens/" + issued.text("/id")).expect(204);
        script.get("me").expect(401);
    }

    @Test
    void basicOpensNoSessionAndAWrongPasswordIsChallenged() {
        assertThat(ApiClient.basic(server, "plain", TestAccounts.PASSWORD)
                        .get("me")
                        .expect(200)
                        .response()
                        .header("Set-Cookie"))
                .isNull();
        assertThat(ApiClient.basic(server, "plain", "wrong")
                        .get("me")
                        .expect(401)
                        .response()
                        .header("WWW-Authenticate"))
                .startsWith("Basic");
        new ApiClient(server.visitor(), "Authorization", "Basic !!").get("me").expect(401);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POST   | groups                | {"id":            | 400 | malformed-json
            POST   | groups                | []                | 400 | needs-object
            POST   | groups                | null              | 400 | needs-object
            POST   | groups                |                   | 400 | needs-object
            POST   | groups                | {"lable": "x"}    | 422 | Did you mean “label”?
            POST   | groups?lang=fr        | {}                | 422 | Ce champ est obligatoire.
            POST   | users                 | {"memberships": [null]} | 422 | memberships[0]
            PUT    | groups/:other         | {}                | 428 | needs-if-match
            GET    | users?limit=many      |                   | 422 | limit
            GET    | users?q=%00%25&x=[a]  |                   | 200 | "total":0
            GET    | sites/planet/x        |                   | 404 | not-found
            GET    | nothing               |                   | 404 | no-route
            DELETE | settings              |                   | 405 | no-route
            """)
    void badRequestsGetAProblemThatNamesTheCause(String method, String path, String body, int status, String text) {
        Answer answer = root.send(
                method,
                path.replace("[a]", "%5Ba%5D"),
                Objects.toString(body, "").getBytes(UTF_8),
                "Content-Type",
                "application/json");

        assertThat(answer.expect(status).response().body()).contains(text);
    }
}
