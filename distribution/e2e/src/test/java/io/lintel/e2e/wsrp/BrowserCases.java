package io.lintel.e2e.wsrp;

import static io.lintel.e2e.support.RunningServer.eventually;
import static io.lintel.e2e.wsrp.WsrpSteps.picture;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import io.lintel.e2e.support.ChromiumBrowser;
import io.lintel.e2e.support.SharedWorkload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Remote portlets and the screens that manage them, in a real browser. */
abstract class BrowserCases extends WsrpCases {
    BrowserCases(WsrpServers servers) {
        super(servers);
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
