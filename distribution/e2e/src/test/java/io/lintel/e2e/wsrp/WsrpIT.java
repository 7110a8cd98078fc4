package io.lintel.e2e.wsrp;

import static io.lintel.e2e.support.TestAccounts.PASSWORD;
import static io.lintel.e2e.wsrp.WsrpSteps.envelope;
import static io.lintel.e2e.wsrp.WsrpSteps.send;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.CheckoutPaths;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * One server shows another's portlets. The groups of tests are nested here, because classes of their own could run in
 * different processes and would each start the servers.
 */
class WsrpIT {
    private static WsrpServers servers;
    private static List<String> extensionsAtStart;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        servers = new WsrpServers(folder);
        for (ApiClient stranger : List.of(
                new ApiClient(servers.consumer.visitor()), ApiClient.basic(servers.consumer, "nobody", "wrong"))) {
            stranger.get("producers").expect(401);
            stranger.get("openapi.json");
        }
        extensionsAtStart = servers.root.get("extensions").texts("", "name");
        servers.add("v2", "'wsdl': '%s', 'user': 'root', 'password': '%s'".formatted(servers.wsdl("v2"), PASSWORD));
        servers.add(
                "v1",
                "'wsdl': '%s', 'user': 'root', 'password': '%s', 'authentication': 'ws-security'"
                        .formatted(servers.wsdl("v1"), PASSWORD));
    }

    @AfterAll
    static void stop() throws InterruptedException {
        servers.stop();
    }

    @AfterEach
    void everyMessageWasValid() {
        List<String> problems = List.copyOf(servers.relay.problems);
        servers.relay.problems.clear();
        assertThat(problems).isEmpty();
    }

    @Test
    void theExtensionIsOffUntilItIsAskedForAndThenOffersNothing() {
        assertThat(extensionsAtStart).contains("shop").doesNotContain("wsrp");
        assertThat(servers.producer.log())
                .containsOnlyOnce("names shop/Dsek, but no such portlet")
                .doesNotContain("names shop/Desk");
        assertThat(servers.consumer
                        .visitor()
                        .get("/wsrp-producer/v2/MarkupService?wsdl")
                        .status())
                .isEqualTo(404);
        assertThat(servers.root.get("palette").response().body())
                .contains("wsrp.v2/shop.Desk", "Order desk")
                .doesNotContain("shop.Private");
        assertThat(servers.root.get("palette?lang=fr").json().findParents("id"))
                .anyMatch(portlet -> portlet.path("id").asText().equals("wsrp.v2/shop.Desk")
                        && portlet.path("title").asText().equals("Guichet"));
    }

    @Test
    void theMessagesAreCheckedAgainstOasisSchemas() throws Exception {
        CheckoutPaths.shared("wsrp/schemas");
        assertThat(servers.relay.messages).contains("v1 register", "v2 getServiceDescriptionResponse");
        send(HttpRequest.newBuilder(URI.create(servers.wsdl("v2")))
                .header("SOAPAction", "getMarkup")
                .POST(HttpRequest.BodyPublishers.ofString(
                        envelope("<getMarkup xmlns='urn:oasis:names:tc:wsrp:v2:types'/>"))));
        assertThat(servers.relay.messages).contains("v2 MissingParameters");
        assertThat(servers.relay.problems).singleElement().asString().contains("cvc-complex-type");
        servers.relay.problems.clear();
    }

    @Nested
    class Windows extends RemoteWindowCases {
        Windows() {
            super(WsrpIT.servers);
        }
    }

    @Nested
    class Administration extends AdministrationCases {
        Administration() {
            super(WsrpIT.servers);
        }
    }

    @Nested
    class OtherProducts extends OtherProductCases {
        OtherProducts() {
            super(WsrpIT.servers);
        }
    }

    @Nested
    class InABrowser extends BrowserCases {
        InABrowser() {
            super(WsrpIT.servers);
        }
    }
}
