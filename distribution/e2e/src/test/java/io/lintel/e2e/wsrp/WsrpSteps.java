package io.lintel.e2e.wsrp;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.lintel.e2e.support.CheckoutPaths;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.PortalClient.Response;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.nodes.Element;

/** What the tests of WSRP do with pages, browsers and messages. */
final class WsrpSteps {
    private WsrpSteps() {}

    static String fact(Response page, String name) {
        Element fact = page.html().selectFirst("[data-fact=" + name + "]");
        assertThat(fact)
                .as("%s in %s, status %d: %s", name, page.uri(), page.status(), page.windows())
                .isNotNull();
        return fact.attr("data-value");
    }

    static Response act(PortalClient client, Response page, String... fields) {
        Map<String, String> form = new HashMap<>();
        for (int i = 0; i < fields.length; i += 2) {
            form.put(fields[i], fields[i + 1]);
        }
        return client.follow(client.post(fact(page, "action"), form));
    }

    /** To the relay or the mock. */
    static void send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpClient.newHttpClient()
                .send(request.version(HttpClient.Version.HTTP_1_1).build(), HttpResponse.BodyHandlers.discarding());
    }

    static String envelope(String body) {
        return "<Envelope xmlns='http://schemas.xmlsoap.org/soap/envelope/'><Body>" + body + "</Body></Envelope>";
    }

    /** For whoever wants to see what the test saw. */
    static void picture(Page tab, String name) {
        tab.screenshot(new Page.ScreenshotOptions()
                .setPath(CheckoutPaths.TARGET.resolve("screenshots/wsrp-" + name + ".png")));
    }
}
