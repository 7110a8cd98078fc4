package io.lintel.e2e.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.testing.internal.PortalConnection;
import java.net.CookieManager;
import java.net.CookiePolicy;
import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * The test kit's connection, for tests of what {@code TestBrowser} hides: it keeps cookies, and follows redirects only
 * when asked. Headers are name, value pairs.
 */
public final class PortalClient {
    static {
        System.setProperty("jdk.httpclient.allowRestrictedHeaders", "host");
    }

    private final CookieManager cookies;
    private final PortalConnection connection;

    public record Response(URI uri, int status, HttpHeaders headers, byte[] bytes) {
        public String body() {
            return new String(bytes, UTF_8);
        }

        public Document html() {
            return Jsoup.parse(body());
        }

        /** Null if there is none. */
        public String header(String name) {
            return headers.firstValue(name).orElse(null);
        }

        /** The first window of the portlet {@code application/name}. */
        public Element window(String portlet) {
            return html().expectFirst("[data-portlet=" + portlet + "]");
        }

        /** Each window as {@code application/name status}. */
        public List<String> windows() {
            return html().select("[data-portlet]").stream()
                    .map(window -> window.attr("data-portlet") + " " + window.attr("data-status"))
                    .toList();
        }
    }

    PortalClient(URI server, CookiePolicy policy) {
        this.cookies = new CookieManager(null, policy);
        this.connection = new PortalConnection(server, cookies);
    }

    public Response get(String url, String... headers) {
        return send("GET", url, HttpRequest.BodyPublishers.noBody(), headers);
    }

    public Response post(String url, Map<String, String> form, String... headers) {
        String body = PortalConnection.encodeForm(form.entrySet());
        String[] all = Stream.concat(Stream.of("Content-Type", PortalConnection.FORM_TYPE), Stream.of(headers))
                .toArray(String[]::new);
        return send("POST", url, HttpRequest.BodyPublishers.ofString(body), all);
    }

    /** Where a response's redirects end. */
    public Response follow(Response first) {
        Response response = first;
        for (int hop = 0; hop < 10 && response.header("Location") != null; hop++) {
            response = get(response.uri().resolve(response.header("Location")).toString());
        }
        return response;
    }

    public Response open(String url) {
        return follow(get(url));
    }

    public Response send(String method, String url, HttpRequest.BodyPublisher body, String... headers) {
        HttpResponse<byte[]> response = connection.send(method, URI.create(url), body, headers);
        return new Response(response.uri(), response.statusCode(), response.headers(), response.body());
    }

    /** Null if there is none. */
    public String cookie(String name) {
        return cookies.getCookieStore().getCookies().stream()
                .filter(cookie -> cookie.getName().equals(name))
                .map(HttpCookie::getValue)
                .findFirst()
                .orElse(null);
    }
}
