package io.lintel.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.ZstdInputStream;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * A page to put under load.
 *
 * @param cookie empty for a visitor
 * @param encodings the header {@code Accept-Encoding}; empty for none
 * @param content a selector that must match {@code count} elements
 * @param calls how many portlets of the reference workload each view must call
 * @param renderer the server on which its portlets run
 * @param newAddresses whether each request has a query that no other had
 */
record BenchmarkTarget(
        RunningServer server,
        String path,
        String cookie,
        String encodings,
        String content,
        int count,
        int calls,
        RunningServer renderer,
        boolean newAddresses) {
    static final String BROWSER_ENCODINGS = "gzip, deflate, br, zstd";
    private static final int ROWS = 20;

    /** A page of the reference workload's rows, for a visitor. */
    static BenchmarkTarget rows(RunningServer server, String path, int windows, boolean rendersEachTime) {
        return new BenchmarkTarget(
                server, path, "", "", "ul.bench > li", ROWS * windows, rendersEachTime ? windows : 0, server, false);
    }

    static BenchmarkTarget showing(RunningServer server, String path, String content, int count) {
        return new BenchmarkTarget(server, path, "", "", content, count, 0, server, false);
    }

    static BenchmarkTarget bareServlet(RunningServer server) {
        return rows(server, ReferenceWorkload.BARE_SERVLET, ReferenceWorkload.WINDOWS, false);
    }

    static BenchmarkTarget page(RunningServer server) {
        return rows(server, ReferenceWorkload.PAGE, ReferenceWorkload.WINDOWS, true);
    }

    /** With the cookies that a browser holds after a sign-in. */
    BenchmarkTarget signedIn() {
        return withCookie(cookiesOf(server.cookieless()
                .post("/portal/login", Map.of("username", "reader", "password", TestAccounts.PASSWORD))));
    }

    BenchmarkTarget withCookie(String header) {
        return new BenchmarkTarget(server, path, header, encodings, content, count, calls, renderer, newAddresses);
    }

    BenchmarkTarget accepting(String header) {
        return new BenchmarkTarget(server, path, cookie, header, content, count, calls, renderer, newAddresses);
    }

    BenchmarkTarget renderedOn(RunningServer producer) {
        return new BenchmarkTarget(server, path, cookie, encodings, content, count, calls, producer, newAddresses);
    }

    BenchmarkTarget atNewAddresses() {
        return new BenchmarkTarget(server, path, cookie, encodings, content, count, calls, renderer, true);
    }

    static String cookiesOf(PortalClient.Response response) {
        return response.headers().allValues("Set-Cookie").stream()
                .map(cookie -> cookie.split(";")[0])
                .collect(Collectors.joining("; "));
    }

    /** As name, value pairs. */
    List<String> headers() {
        List<String> headers = new ArrayList<>();
        if (!cookie.isEmpty()) {
            headers.addAll(List.of("Cookie", cookie));
        }
        if (!encodings.isEmpty()) {
            headers.addAll(List.of("Accept-Encoding", encodings));
        }
        return headers;
    }

    /** Fetches the page, checks that nothing is missing from it, and returns its size in bytes as it was sent. */
    int wholeSize() {
        PortalClient.Response response = server.cookieless().get(path, headers().toArray(String[]::new));
        Document page = Jsoup.parse(decoded(response));
        assertThat(response.status()).as(path).isEqualTo(200);
        assertThat(response.header("Content-Encoding") == null)
                .as("sent as it is")
                .isEqualTo(encodings.isEmpty());
        assertThat(page.select(content)).as(content + " in " + path).hasSize(count);
        assertThat(page.select("[data-portlet]:not([data-status=ok])"))
                .as("failed windows of " + path)
                .isEmpty();
        assertThat(page.select("form[action^=/portal/logout]").isEmpty())
                .as("seen as a visitor")
                .isEqualTo(cookie.isEmpty());
        return response.bytes().length;
    }

    static String decoded(PortalClient.Response response) {
        var sent = new ByteArrayInputStream(response.bytes());
        try (InputStream in = switch (String.valueOf(response.header("Content-Encoding"))) {
            case "gzip" -> new GZIPInputStream(sent);
            case "zstd" -> new ZstdInputStream(sent);
            default -> sent;
        }) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    long renders() {
        return calls == 0
                ? 0
                : Long.parseLong(renderer.visitor().get("/bench/renders").body());
    }
}
