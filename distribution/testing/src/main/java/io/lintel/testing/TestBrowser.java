package io.lintel.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.testing.internal.PortalConnection;
import io.lintel.testing.internal.ServerLog;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One person's browser. It keeps cookies and follows redirects within the portal. It runs no scripts, and never asks
 * another server for anything. Use each from one thread at a time.
 */
public final class TestBrowser {
    private static final int MAX_REDIRECTS = 20;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Pattern CSRF_TOKEN = Pattern.compile("\"csrfToken\"\\s*:\\s*\"([^\"]+)\"");

    private final URI root;
    private final ServerLog log;
    private final PortalConnection connection;
    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    TestBrowser(URI server, ServerLog log) {
        this.root = server.resolve("/");
        this.log = log;
        this.connection = new PortalConnection(server, new CookieManager());
    }

    /** Sends this header, such as {@code Accept-Language}, with each later request. */
    public TestBrowser header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    /**
     * Gets a page, or anything else that the portal serves. A refusal is a page too: see {@link TestPage#status}.
     *
     * @param url such as {@code /portal/classic/home}
     */
    public TestPage open(String url) {
        return get(Addresses.resolve(root, url));
    }

    /**
     * Calls the REST API or an extension's route as this person, with the header that guards against forgery.
     *
     * @param url such as {@code /api/v1/orders}
     * @param json the request's body; empty for none
     */
    public TestPage send(String method, String url, String json) {
        Matcher token = CSRF_TOKEN.matcher(open("/api/v1/me").body());
        Map<String, String> own = new TreeMap<>();
        if (token.find()) {
            own.put("X-CSRF-Token", token.group(1));
        }
        if (!json.isEmpty()) {
            own.put("Content-Type", "application/json");
        }
        return load(method, Addresses.resolve(root, url), BodyPublishers.ofString(json), own);
    }

    /** Posts the fields directly, because an extension may have replaced the page that has the form. */
    void signIn(String user, String password) {
        String form =
                PortalConnection.encodeForm(List.of(Map.entry("username", user), Map.entry("password", password)));
        HttpResponse<byte[]> answer = request(
                "POST",
                root.resolve("/portal/login"),
                BodyPublishers.ofString(form),
                Map.of("Content-Type", PortalConnection.FORM_TYPE));
        if (answer.statusCode() != 303) {
            throw new TestPage(this, answer).failure(user + " cannot sign in");
        }
    }

    TestPage get(URI url) {
        return load("GET", url, BodyPublishers.noBody(), Map.of());
    }

    TestPage post(URI url, String type, byte[] body) {
        return load("POST", url, BodyPublishers.ofByteArray(body), Map.of("Content-Type", type));
    }

    TestPage post(URI url, String form) {
        return post(url, PortalConnection.FORM_TYPE, form.getBytes(UTF_8));
    }

    boolean reaches(URI url) {
        return connection.isOnServer(url);
    }

    ServerLog log() {
        return log;
    }

    private TestPage load(String method, URI url, BodyPublisher body, Map<String, String> own) {
        HttpResponse<byte[]> answer = request(method, url, body, own);
        for (int hop = 0; hop < MAX_REDIRECTS; hop++) {
            Optional<URI> next = redirectOf(answer);
            if (next.isEmpty()) {
                return new TestPage(this, answer);
            }
            answer = answer.statusCode() >= 307 && answer.request().method().equals(method)
                    ? request(method, next.get(), body, own)
                    : request("GET", next.get(), BodyPublishers.noBody(), Map.of());
        }
        throw new AssertionError(
                url + " still redirects after " + MAX_REDIRECTS + " steps, the last at " + answer.uri());
    }

    private Optional<URI> redirectOf(HttpResponse<byte[]> answer) {
        return answer.headers()
                .firstValue("Location")
                .filter(location -> REDIRECTS.contains(answer.statusCode()))
                .map(location -> Addresses.resolve(answer.uri(), location))
                .filter(this::reaches);
    }

    private HttpResponse<byte[]> request(String method, URI url, BodyPublisher body, Map<String, String> own) {
        Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        all.putAll(own);
        all.putAll(headers);
        List<String> pairs = new ArrayList<>();
        all.forEach((name, value) -> pairs.addAll(List.of(name, value)));
        return connection.send(method, url, body, pairs.toArray(String[]::new));
    }
}
