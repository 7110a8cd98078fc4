package io.lintel.e2e.wsrp;

import static io.lintel.e2e.support.RunningServer.eventually;
import static io.lintel.e2e.support.TestAccounts.PASSWORD;
import static io.lintel.e2e.wsrp.WsrpSteps.act;
import static io.lintel.e2e.wsrp.WsrpSteps.envelope;
import static io.lintel.e2e.wsrp.WsrpSteps.fact;
import static io.lintel.e2e.wsrp.WsrpSteps.picture;
import static io.lintel.e2e.wsrp.WsrpSteps.send;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.CheckoutPaths;
import io.lintel.e2e.support.ChromiumBrowser;
import io.lintel.e2e.support.CommandResult;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.PortalClient.Response;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.SharedWorkload;
import io.lintel.e2e.support.TestHome;
import io.lintel.model.identity.TotpSecret;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One server shows another's portlets, and each side also works with a program that zeep makes of OASIS's WSDL. */
class WsrpIT {
    private static final Path SCHEMAS = CheckoutPaths.ROOT.resolveSibling("shared/wsrp/schemas");
    private static final ZeepPrograms ZEEP = new ZeepPrograms();

    private static RunningServer producer;
    private static RunningServer consumer;
    private static ValidatingRelay relay;
    private static ApiClient producersRoot;
    private static ApiClient root;
    private static List<String> extensionsAtStart;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        producer = WsrpServers.producerIn(folder);
        relay = new ValidatingRelay(producer.url(""), Files.isDirectory(SCHEMAS) ? SCHEMAS : null);
        consumer = WsrpServers.consumerIn(folder);
        producersRoot = ApiClient.signedIn(producer, "root");
        root = ApiClient.signedIn(consumer, "root");
        for (ApiClient stranger :
                List.of(new ApiClient(consumer.visitor()), ApiClient.basic(consumer, "nobody", "wrong"))) {
            stranger.get("producers").expect(401);
            stranger.get("openapi.json");
        }
        extensionsAtStart = root.get("extensions").texts("", "name");
        add("v2", "'wsdl': '%s', 'user': 'root', 'password': '%s'".formatted(wsdl("v2"), PASSWORD));
        add(
                "v1",
                "'wsdl': '%s', 'user': 'root', 'password': '%s', 'authentication': 'ws-security'"
                        .formatted(wsdl("v1"), PASSWORD));
    }

    private static String wsdl(String version) {
        return relay.url() + "/wsrp-producer/" + version + "/MarkupService?wsdl";
    }

    private static ApiClient.Answer add(String name, String fields) {
        return root.post("producers", "{'name': '" + name + "', " + fields + "}")
                .expect(201);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        ZEEP.close();
        consumer.close();
        producer.close();
        relay.close();
    }

    @AfterEach
    void everyMessageWasValid() {
        List<String> problems = List.copyOf(relay.problems);
        relay.problems.clear();
        assertThat(problems).isEmpty();
    }

    @Test
    void theExtensionIsOffUntilItIsAskedForAndThenOffersNothing() {
        assertThat(extensionsAtStart).contains("shop").doesNotContain("wsrp");
        assertThat(producer.log())
                .containsOnlyOnce("names shop/Dsek, but no such portlet")
                .doesNotContain("names shop/Desk");
        assertThat(consumer.visitor()
                        .get("/wsrp-producer/v2/MarkupService?wsdl")
                        .status())
                .isEqualTo(404);
        assertThat(root.get("palette").response().body())
                .contains("wsrp.v2/shop.Desk", "Order desk")
                .doesNotContain("shop.Private");
        assertThat(root.get("palette?lang=fr").json().findParents("id"))
                .anyMatch(portlet -> portlet.path("id").asText().equals("wsrp.v2/shop.Desk")
                        && portlet.path("title").asText().equals("Guichet"));
    }

    @Test
    void theMessagesAreCheckedAgainstOasisSchemas() throws Exception {
        CheckoutPaths.shared("wsrp/schemas");
        assertThat(relay.messages).contains("v1 register", "v2 getServiceDescriptionResponse");
        send(HttpRequest.newBuilder(URI.create(wsdl("v2")))
                .header("SOAPAction", "getMarkup")
                .POST(HttpRequest.BodyPublishers.ofString(
                        envelope("<getMarkup xmlns='urn:oasis:names:tc:wsrp:v2:types'/>"))));
        assertThat(relay.messages).contains("v2 MissingParameters");
        assertThat(relay.problems).singleElement().asString().contains("cvc-complex-type");
        relay.problems.clear();
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1", "v2"})
    void linksFormsModesAndSessionsWorkAsForALocalPortlet(String version) {
        PortalClient visitor = consumer.visitor();
        Response page = visitor.get("/portal/remote/" + version);
        assertThat(fact(page, "user")).isEqualTo("null");
        assertThat(fact(page, "namespace")).startsWith("w_");
        assertThat(fact(visitor.get(fact(page, "next")), "parameters")).isEqualTo("{city=[Tromsø], page=[2 & 3]}");
        assertThat(fact(visitor.get(fact(page, "edit")), "mode")).isEqualTo("edit");
        assertThat(fact(act(visitor, page, "do", "écho"), "parameters")).isEqualTo("{got=[{do=[écho], from=[url]}]}");
        // In 1.0 the producer cannot say that its cookie need not be kept.
        assertThat(visitor.cookie("JSESSIONID") != null).as("has a session").isEqualTo(version.equals("v1"));

        assertThat(fact(act(visitor, page, "do", "keep", "product", "tea"), "basket"))
                .isEqualTo("tea");
        assertThat(fact(consumer.visitor().get("/portal/remote/" + version), "basket"))
                .isEqualTo("none");
        assertThat(visitor.post(fact(page, "action"), Map.of("do", "leave")).header("Location"))
                .isEqualTo(relay.url() + "/shop/shop.css");
        assertThat(act(visitor, page, "do", "fail").windows())
                .contains("wsrp." + version + "/shop.Desk failed", "shop/Store ok");
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1", "v2"})
    void uploadsAndResourcesPassWhole(String version) {
        PortalClient ann = consumer.signedIn("ann");
        Response page = ann.get("/portal/remote/" + version);
        String form = "--b\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\né\r\n--b\r\n"
                + "Content-Disposition: form-data; name=\"file\"; filename=\"ü.bin\"\r\n\r\n\0\r\n\r\n--b--\r\n";
        Response uploaded = ann.send(
                "POST",
                fact(page, "action"),
                HttpRequest.BodyPublishers.ofString(form),
                "Content-Type",
                "multipart/form-data; boundary=b");
        assertThat(fact(ann.follow(uploaded), "parameters")).isEqualTo("{got=[note:null:c3a9 file:ü.bin:000d0a]}");

        String resource = fact(page, "resource");
        assertThat(ann.get(resource).body()).isEqualTo("prices a&b é ann");
        Response copied = consumer.visitor().get(resource);
        assertThat(copied.body()).isEqualTo("prices a&b é null");
        assertThat(ann.send(
                                "POST",
                                resource,
                                HttpRequest.BodyPublishers.ofString("[1]"),
                                "Content-Type",
                                "application/json")
                        .body())
                .endsWith("ann [1]");
        for (String method : List.of("GET", "PUT", "DELETE")) {
            assertThat(ann.send(method, resource + "&table=1", HttpRequest.BodyPublishers.noBody())
                            .bytes())
                    .isEqualTo(("é;" + method).getBytes(ISO_8859_1));
        }
        assertThat(ann.send(
                                "PUT",
                                resource,
                                HttpRequest.BodyPublishers.ofString("[2]"),
                                "Content-Type",
                                "application/json")
                        .body())
                .endsWith("ann [2]");
        assertThat(ann.send("DELETE", fact(page, "sheet"), HttpRequest.BodyPublishers.noBody())
                        .status())
                .isEqualTo(405);
        Response download = ann.get(resource + "&bytes=1");
        assertThat(download.bytes()).containsExactly(0, -1, 13, 10);
        assertThat(download.status()).isEqualTo(202);
        assertThat(download.header("Content-Disposition")).contains("prices.bin");

        assertThat(ann.get(page.html().expectFirst("[data-portlet^=wsrp] img").attr("src"))
                        .body())
                .startsWith("<svg");
        String sheet = ann.get(fact(page, "sheet")).body();
        assertThat(ann.get(sheet.replaceAll(".*url\\(|\\).*", "")).body()).startsWith("<svg");
        String tag = ann.get(fact(page, "sheet")).header("ETag");
        assertThat(ann.get(fact(page, "sheet"), "If-None-Match", tag).status()).isEqualTo(304);
        assertThat(fact(page, "sheet")).contains("shop.css");
        assertThat(ann.get(fact(page, "sheet").replace("shop.css", "img%252Fdot.svg"))
                        .status())
                .isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1", "v2"})
    void eachUserHasTheirOwnPreferences(String version) {
        String path = "/portal/remote/" + version;
        PortalClient ben = consumer.signedIn("ben");
        Response edit = ben.get(fact(ben.get(path), "edit"));
        assertThat(fact(act(ben, edit, "do", "paint", "colour", "red"), "mode")).isEqualTo("view");
        act(ben, edit, "do", "paint", "colour", "green");

        assertThat(fact(consumer.signedIn("ben").get(path), "colour")).isEqualTo("green");
        assertThat(fact(consumer.signedIn("ann").get(path), "colour")).isEqualTo("grey");
        assertThat(fact(consumer.visitor().get(path), "colour")).isEqualTo("grey");
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1", "v2"})
    void signingOutReleasesTheProducersSession(String version) {
        PortalClient ann = consumer.signedIn("ann");
        Response page = act(ann, ann.get("/portal/remote/" + version), "do", "keep", "product", "tea");
        assertThat(fact(page, "basket")).isEqualTo("tea");
        assertThat(relay.messages).doesNotContain(version + " releaseSessions");

        Element form = ann.get("/portal/classic").html().expectFirst("form[action^=/portal/logout]");
        ann.post(
                form.attr("action"),
                Map.of("token", form.expectFirst("[name=token]").val()));
        eventually(() -> assertThat(relay.messages).contains(version + " releaseSessionsResponse"));
    }

    @Test
    void aCloneThatCannotTakeAWindowsPreferencesIsDestroyed() {
        add("unapproved", "'wsdl': '" + wsdl("v2") + "'");
        int before = Collections.frequency(relay.messages, "v2 destroyPortletsResponse");

        assertThat(consumer.visitor().get("/portal/remote/unapproved").windows())
                .contains("wsrp.unapproved/shop.Desk failed");
        eventually(() -> assertThat(Collections.frequency(relay.messages, "v2 destroyPortletsResponse"))
                .isEqualTo(before + 1));
        root.delete("producers/unapproved").expect(204);
    }

    @Test
    void aWindowsPreferencesReachTheProducerAndOnlyEditorsChangeThem() {
        String path = "/portal/remote/set";
        Response page = consumer.visitor().get(path);
        assertThat(fact(page, "colour")).isEqualTo("teal");
        String config = path + "?" + page.window("wsrp.v2/shop.Desk").attr("data-window") + ":mode=config";
        assertThat(fact(consumer.signedIn("ann").get(config), "mode")).isEqualTo("view");

        act(root.browser(), root.browser().get(config), "do", "paint", "colour", "gold");
        assertThat(fact(consumer.visitor().get(path), "colour")).isEqualTo("gold");
    }

    @ParameterizedTest
    @ValueSource(strings = {"v2", "back"})
    void eventsAndPublicParametersCrossInBothDirections(String name) {
        PortalClient visitor = consumer.visitor();
        Response page = visitor.get(fact(visitor.get("/portal/remote/" + name), "next"));
        assertThat(fact(page, "city")).isEqualTo("Tromsø");

        Response ordered = act(visitor, page, "do", "order", "product", "kettles");
        assertThat(ordered.html().select(".order").text()).isEqualTo("Ordered: 3 kettles");
        assertThat(fact(ordered, "note")).isEqualTo("Integer 42");
        assertThat(fact(ordered, "city")).isEqualTo("Tromsø");
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1", "v2"})
    void aFormOnARenderUrlReachesThePortletAndMarkupIsCachedAsItAsks(String version) {
        PortalClient visitor = consumer.visitor();
        String next = fact(visitor.get("/portal/remote/" + version), "next");
        assertThat(fact(visitor.get(next + "&q=tea"), "parameters")).contains("q=[tea]", "page=[2 & 3]");

        String time = fact(visitor.get("/portal/remote/clock"), "time");
        assertThat(fact(consumer.visitor().get("/portal/remote/clock"), "time")).isEqualTo(time);
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1", "v2"})
    void aTokenThatAVisitorTypesStaysText(String version) {
        PortalClient visitor = consumer.visitor();
        String typed = "wsrp_rewrite?wsrp-urlType=resource&wsrp-url=/shop/shop.css/wsrp_rewrite";
        assertThat(fact(act(visitor, visitor.get("/portal/remote/" + version), "do", typed), "parameters"))
                .contains(typed.replace('?', '!'))
                .doesNotContain("wsrp-target");
    }

    @Test
    void aConsumerCannotActAsAnAdministratorWhoNeedsASecondFactor() {
        producersRoot.addUser("boss", "*:/platform/administrators");
        root.addUser("boss");
        PortalClient boss = consumer.signedIn("boss");
        assertThat(fact(boss.get("/portal/remote/v2"), "admin")).isEqualTo("true");

        ApiClient own = ApiClient.signedIn(producer, "boss");
        var secret = new TotpSecret(own.post("me/second-factor/secrets", "{}").text("/secret"));
        String form = "{'secret': '%s', 'code': '%s', 'current': '%s'}";
        own.post("me/second-factor", form.formatted(secret.base32(), secret.codeAt(Instant.now()), PASSWORD))
                .expect(201);

        Response page = boss.get("/portal/remote/v2");
        assertThat(fact(page, "user") + " " + fact(page, "admin")).isEqualTo("null false");
    }

    @Test
    void aConsumerIsBelievedFromItsApprovalUntilItIsRevoked() {
        add(
                "link",
                "'wsdl': '%s', 'user': 'link', 'password': '%s', 'consumerName': 'Branch'"
                        .formatted(wsdl("v2"), PASSWORD));
        Supplier<Response> page = () -> root.browser().get("/portal/remote/link");
        Supplier<String> id = () -> producersRoot.get("consumers").json().get("items").findParents("id").stream()
                .filter(each -> each.get("name").asText().equals("Branch"))
                .findFirst()
                .orElseThrow()
                .get("id")
                .asText();
        assertThat(fact(page.get(), "user")).isEqualTo("null");

        producersRoot.post("consumers/" + id.get() + "/approve", "{}").expect(200);
        assertThat(fact(page.get(), "user") + " " + fact(page.get(), "admin")).isEqualTo("root true");

        producersRoot.post("consumers/" + id.get() + "/revoke", "{}").expect(200);
        assertThat(page.get().windows()).contains("wsrp.link/shop.Desk failed");
        assertThat(root.post("producers/link/refresh", "{}").text("/problem")).contains("revoked");

        producersRoot.delete("consumers/" + id.get()).expect(204);
        assertThat(fact(page.get(), "user"))
                .as("once it has registered again by itself")
                .isEqualTo("null");

        root.delete("producers/link").expect(204);
        assertThat(page.get().windows()).contains("wsrp.link/shop.Desk missing");
        assertThat(producersRoot.get("consumers").response().body()).doesNotContain("Branch");
        assertThat(root.get("producers").response().body()
                        + root.get("changes").response().body()
                        + consumer.log()
                        + producer.log())
                .doesNotContain(PASSWORD);
    }

    @Test
    void aProducerCanServeOnlyTheConsumersThatItHasApproved(@TempDir Path folder) throws Exception {
        TestHome home = TestHome.in(folder)
                .deploy("shop", ShopPortlets.war())
                .write(
                        "conf/lintel.properties",
                        "wsrp.producer.portlets=shop/Clock\nwsrp.producer.registration=approved");
        try (RunningServer strict = RunningServer.start(home)) {
            String address = "/wsrp-producer/v1/MarkupService";
            String unregistered = envelope("<initCookie xmlns='urn:oasis:names:tc:wsrp:v1:types'/>");
            assertThat(strict.cookieless()
                            .send("POST", address, HttpRequest.BodyPublishers.ofString(unregistered))
                            .body())
                    .contains("wsrp:InvalidRegistration");
            assertThat(add("strict", "'wsdl': '" + strict.url(address + "?wsdl") + "'")
                            .text("/problem"))
                    .contains("not approved");

            ApiClient administrator = ApiClient.signedIn(strict, "root");
            administrator
                    .post("consumers/" + administrator.get("consumers").text("/items/0/id") + "/approve", "{}")
                    .expect(200);
            assertThat(root.post("producers/strict/refresh", "{}").texts("/portlets", "id"))
                    .containsExactly("wsrp.strict/shop.Clock");
            root.delete("producers/strict").expect(204);
        }
    }

    @Test
    void onlyAdministratorsUseTheRoutesAndMistakesAreNamed() {
        ApiClient ann = ApiClient.signedIn(consumer, "ann");
        List<String> walked = new ArrayList<>();
        root.get("openapi.json").json().get("paths").properties().stream()
                .filter(path -> path.getKey().matches("/(producers|consumers).*"))
                .forEach(path -> path.getValue().fieldNames().forEachRemaining(verb -> {
                    String url = path.getKey().substring(1).replaceAll("\\{\\w+}", "v2");
                    ann.json(verb.toUpperCase(Locale.ROOT), url, "{}").expect(403);
                    new ApiClient(consumer.visitor())
                            .json(verb.toUpperCase(Locale.ROOT), url, "{}")
                            .expect(401);
                    walked.add(url);
                }));
        assertThat(walked).hasSize(10);

        assertThat(root.post("producers", "{'name': 'a.b'}").errors()).containsExactly("name bad-name");
        assertThat(root.post("producers", "{'name': 'v2'}").errors()).containsExactly("name taken");
        assertThat(root.post("producers", "{'name': 'x', 'wsdl': 'ftp://127.0.0.1/a'}")
                        .errors())
                .containsExactly("wsdl bad-address");
        assertThat(root.post("producers", "{'name': 'x', 'wsdl': '" + relay.url() + "/nothing'}")
                        .text("/detail"))
                .contains("404");
        assertThat(root.put("producers/v2", "{'wsdl': '" + producer.url("/") + "'}")
                        .errors())
                .containsExactly("password secret-again");
    }

    @Test
    void theProducerRefusesWhatIsNoMessageOfWsrp() {
        Function<String, String> answer = body -> producer.cookieless()
                .send(
                        "POST",
                        "/wsrp-producer/v2/MarkupService",
                        HttpRequest.BodyPublishers.ofString(body),
                        "Content-Type",
                        "text/xml")
                .body();
        assertThat(answer.apply("<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>")).contains("soap:Client", "DOCTYPE");
        assertThat(answer.apply("<a>".repeat(200))).contains("soap:Client", "depth");
        assertThat(answer.apply(envelope("<other/>"))).contains("has no operation");
        assertThat(answer.apply(envelope("<copyPortlets xmlns='urn:oasis:names:tc:wsrp:v2:types'/>")))
                .contains("wsrp:OperationNotSupported");
    }

    @Test
    void gateInsFileAndWindowsAreRead() throws Exception {
        assertThat(consumer.visitor().get("/portal/remote/old").windows()).contains("wsrp/selfv2./shop.Desk missing");
        consumer.home().write("conf/wsrp-consumers-config.xml", """
                <deployments xmlns="http://www.gatein.org/xml/ns/gatein_wsrp_consumer_1_0"><deployment>
                  <wsrp-producer id="selfv2" expiration-cache="500"><endpoint-wsdl-url>%s</endpoint-wsdl-url></wsrp-producer>
                </deployment></deployments>""".formatted(wsdl("v2")));
        eventually(() -> assertThat(consumer.visitor().get("/portal/remote/old").windows())
                .contains("wsrp/selfv2./shop.Desk ok"));
        CommandResult check = CommandResult.run(
                "check",
                consumer.home().root().resolve("conf/wsrp-consumers-config.xml").toString());
        assertThat(check.output()).contains("only the XML of this file is checked");
        assertThat(check.exitCode()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"v1, true", "v2, true", "v1, false", "v2, false"})
    void zeepUsesTheProducerFromOasisWsdlAndFromItsOwn(String version, boolean oasis) throws Exception {
        ProcessBuilder builder = ZeepPrograms.python("client.py", relay.url(), version, PASSWORD);
        if (oasis) {
            builder = ZeepPrograms.python(
                    "client.py",
                    relay.url(),
                    version,
                    PASSWORD,
                    CheckoutPaths.shared("wsrp/schemas").toString());
        }
        Process client = builder.redirectErrorStream(true).start();
        assertThat(new String(client.getInputStream().readAllBytes(), UTF_8)).isEqualTo("done\n");
    }

    private static ApiClient.Answer addMock(String name, String file, String more) throws IOException {
        return root.post(
                "producers", "{'name': '%s', 'wsdl': '%s/%s.wsdl'%s}".formatted(name, ZEEP.mockUrl(), file, more));
    }

    private static final String LICENCE = ", 'properties': {'licence': 'open sesame'}";

    @Test
    void theServiceDescriptionsOfRealProducersAreRead() throws IOException {
        Map<String, String> versions = Map.of(
                "simplev1",
                "1.0",
                "simplev2",
                "2.0",
                "both-services",
                "2.0",
                "dot-net-composite",
                "2.0",
                "extra-ports",
                "2.0");
        for (String file : versions.keySet()) {
            ApiClient.Answer added = addMock(file, file, LICENCE).expect(201);
            assertThat(added.text("/state") + " " + added.text("/version"))
                    .as(added.response().body())
                    .isEqualTo("ok " + versions.get(file));
            root.delete("producers/" + file).expect(204);
        }
        assertThat(addMock("refused", "missing-mandatory", "").expect(422).text("/detail"))
                .contains("ServiceDescription");
        assertThat(addMock("portless", "missing-registration-non-std-ns", "").text("/problem"))
                .contains("no port for Registration");
        assertThat(addMock("unlicensed", "simplev2", ", 'properties': {'licence': 'wrong secret'}")
                        .text("/problem"))
                .contains("asks for the properties licence")
                .doesNotContain("wrong secret");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2"})
    void theConsumerWorksWithAProducerMadeFromOasisWsdl(String version) throws Exception {
        addMock("mock" + version, "both-services", LICENCE + ", 'version': '" + version + "'")
                .expect(201);
        PortalClient visitor = consumer.visitor();
        Function<Response, String> state =
                page -> page.html().select("p[id^=w_][id$=_state]").text();
        Response page = visitor.get("/portal/remote/mock" + version);
        assertThat(state.apply(page)).isEqualTo("good None");
        assertThat(state.apply(visitor.get(page.html().select("a.next").attr("href"))))
                .isEqualTo("good a=1&b");
        assertThat(visitor.get(page.html().select("a.own").attr("href")).body())
                .as("the cookie was sent")
                .isEqualTo("True");
        assertThat(page.html().select("a.other").attr("href"))
                .startsWith("http://localhost:")
                .endsWith("/x%22%3E%3Cb%3E");

        send(HttpRequest.newBuilder(URI.create(ZEEP.mockUrl() + "/forget")));
        String action = page.html().select("[data-portlet^=wsrp] form").attr("action");
        assertThat(state.apply(visitor.follow(visitor.post(action, Map.of("a", "b")))))
                .isEqualTo("clone go b cloneBeforeWrite");
        assertThat(state.apply(visitor.follow(visitor.post(action, Map.of("a", "c")))))
                .isEqualTo("clone go c readWrite");
    }

    @Test
    void aSlowOrLyingProducerCostsItsOwnWindows() throws IOException {
        addMock("bad", "simplev2", LICENCE + ", 'timeoutSeconds': 5").expect(201);
        assertThat(consumer.visitor().get("/portal/remote/bad").windows())
                .contains(
                        "wsrp.bad/good ok",
                        "wsrp.bad/slow failed",
                        "wsrp.bad/entity failed",
                        "wsrp.bad/deep failed",
                        "wsrp.bad/huge failed");
        assertThat(consumer.log()).contains("did not answer within 5 s", "DOCTYPE", "depth", "larger than 2 MB");
    }

    @Test
    void aBrowserShowsAnEventPairAndTheConsole() {
        try (BrowserContext profile = ChromiumBrowser.profile()) {
            Page tab = profile.newPage();
            tab.navigate(consumer.url("/portal/remote/v2"));
            tab.getByLabel("Product").fill("kettles");
            tab.locator("button[value=order]").click();
            PlaywrightAssertions.assertThat(tab.locator(".order")).hasText("Ordered: 3 kettles");
            assertThat(tab.evaluate("document.querySelector('[data-portlet^=wsrp] img').decode().then(() => 'shown')"))
                    .isEqualTo("shown");
            picture(tab, "events");

            tab.navigate(consumer.url("/portal/login?initialURI=/portal/console/extensions%3Ftab%3Dproducers"));
            ChromiumBrowser.signIn(tab, "root");
            tab.getByText("Add a producer").click();
            tab.getByLabel("Name", new Page.GetByLabelOptions().setExact(true)).fill("branch");
            tab.getByLabel("WSDL address").fill(relay.url() + "/nothing");
            tab.keyboard().press("Enter");
            tab.getByText("the status 404").first().waitFor();
            picture(tab, "form");
            tab.getByLabel("WSDL address").fill(wsdl("v2"));
            tab.keyboard().press("Enter");
            tab.getByText("wsrp.branch/shop.Desk").waitFor();
            picture(tab, "producers");

            tab.navigate(producer.url("/portal/login?initialURI=/portal/console/extensions%3Ftab%3Dconsumers"));
            ChromiumBrowser.signIn(tab, "root");
            tab.getByText("Waiting").first().waitFor();
            picture(tab, "consumers");
        }
    }

    @Test
    void aBrowserShowsTheReferenceWorkload(@TempDir Path classes) throws IOException {
        producer.home().deploy("bench", SharedWorkload.war(classes));
        eventually(() -> assertThat(
                        root.post("producers/v2/refresh", "{}").response().body())
                .contains("bench.List8"));
        try (BrowserContext profile = ChromiumBrowser.profile()) {
            Page tab = profile.newPage();
            tab.navigate(consumer.url("/portal/remote/bench"));
            for (String turned : List.of("List2", "List7", "List2")) {
                tab.navigate(tab.locator("[data-portlet$=" + turned + "] a:text-matches('^Page ')")
                        .last()
                        .evaluate("a => a.href")
                        .toString());
            }
            assertThat(tab.locator("ul.bench > li:first-child").allTextContents().stream()
                            .map(row -> row.replaceAll("\\D", "")))
                    .containsExactly("0", "40", "0", "0", "0", "0", "20", "0");
            picture(tab, "workload");
        }
    }
}
