package io.lintel.e2e.wsrp;

import static io.lintel.e2e.support.TestAccounts.PASSWORD;
import static io.lintel.e2e.wsrp.WsrpSteps.envelope;
import static io.lintel.e2e.wsrp.WsrpSteps.send;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.CheckoutPaths;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.PortalClient.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each side works with programs that are not Lintel, such as those that zeep makes of OASIS's WSDL. */
abstract class OtherProductCases extends WsrpCases {
    OtherProductCases(WsrpServers servers) {
        super(servers);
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
    void theProducerReadsAMessageThatIsPackedWithGzip() throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(envelope("<getServiceDescription xmlns='urn:oasis:names:tc:wsrp:v2:types'/>")
                    .getBytes(UTF_8));
        }
        Function<byte[], String> answer = body -> producer.cookieless()
                .send(
                        "POST",
                        "/wsrp-producer/v2/ServiceDescriptionService",
                        HttpRequest.BodyPublishers.ofByteArray(body),
                        "Content-Type",
                        "text/xml",
                        "Content-Encoding",
                        "gzip")
                .body();

        assertThat(answer.apply(packed.toByteArray())).contains("getServiceDescriptionResponse", "shop.Desk");
        assertThat(answer.apply("<plain/>".getBytes(UTF_8))).contains("soap:Client", "not valid gzip");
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

    private ApiClient.Answer addMock(String name, String file, String more) throws IOException {
        return root.post(
                "producers", "{'name': '%s', 'wsdl': '%s/%s.wsdl'%s}".formatted(name, zeep.mockUrl(), file, more));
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

        send(HttpRequest.newBuilder(URI.create(zeep.mockUrl() + "/forget")));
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
}
