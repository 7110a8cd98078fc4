package io.lintel.testing.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** One person's requests to one portal, with their cookies. It follows no redirect and reaches no other server. */
public final class PortalConnection {
    public static final String FORM_TYPE = "application/x-www-form-urlencoded";
    private static final Duration TIMEOUT = Duration.ofMinutes(2);

    private final URI server;
    private final HttpClient http;

    public PortalConnection(URI server, CookieManager cookies) {
        this.server = server.resolve("/");
        this.http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .cookieHandler(cookies)
                .build();
    }

    public static String encodeForm(Collection<Map.Entry<String, String>> fields) {
        return fields.stream()
                .map(field ->
                        URLEncoder.encode(field.getKey(), UTF_8) + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
    }

    /** @param headers names and values in turn */
    public HttpResponse<byte[]> send(String method, URI url, HttpRequest.BodyPublisher body, String... headers) {
        URI uri = server.resolve(url);
        if (!isOnServer(uri)) {
            throw new AssertionError(uri + " is outside the portal under test, which is at " + server);
        }
        HttpRequest.Builder request =
                HttpRequest.newBuilder(uri).method(method, body).timeout(TIMEOUT);
        if (headers.length > 0) {
            request.headers(headers);
        }
        try {
            return http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException e) {
            throw new IllegalStateException(method + " " + uri + " failed", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(method + " " + uri + " was interrupted", e);
        }
    }

    public boolean isOnServer(URI url) {
        return Objects.equals(url.getAuthority(), server.getAuthority());
    }
}
