package io.lintel.e2e.wsrp;

import static io.lintel.e2e.support.RunningServer.eventually;
import static io.lintel.e2e.wsrp.WsrpSteps.act;
import static io.lintel.e2e.wsrp.WsrpSteps.fact;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.PortalClient.Response;
import java.net.http.HttpRequest;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A remote portlet behaves as a local one does. */
abstract class RemoteWindowCases extends WsrpCases {
    RemoteWindowCases(WsrpServers servers) {
        super(servers);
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
        // zeep's client releases sessions through the same relay.
        int before = Collections.frequency(relay.messages, version + " releaseSessions");
        PortalClient ann = consumer.signedIn("ann");
        Response page = act(ann, ann.get("/portal/remote/" + version), "do", "keep", "product", "tea");
        assertThat(fact(page, "basket")).isEqualTo("tea");
        assertThat(Collections.frequency(relay.messages, version + " releaseSessions"))
                .isEqualTo(before);

        Element form = ann.get("/portal/classic").html().expectFirst("form[action^=/portal/logout]");
        ann.post(
                form.attr("action"),
                Map.of("token", form.expectFirst("[name=token]").val()));
        eventually(() -> assertThat(Collections.frequency(relay.messages, version + " releaseSessionsResponse"))
                .isEqualTo(before + 1));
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
}
