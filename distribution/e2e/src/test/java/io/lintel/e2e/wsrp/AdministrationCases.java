package io.lintel.e2e.wsrp;

import static io.lintel.e2e.support.RunningServer.eventually;
import static io.lintel.e2e.support.TestAccounts.PASSWORD;
import static io.lintel.e2e.wsrp.WsrpSteps.envelope;
import static io.lintel.e2e.wsrp.WsrpSteps.fact;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.CommandResult;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.PortalClient.Response;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import io.lintel.model.identity.TotpSecret;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Administrators add producers, and decide which consumers are believed. */
abstract class AdministrationCases extends WsrpCases {
    AdministrationCases(WsrpServers servers) {
        super(servers);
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
}
