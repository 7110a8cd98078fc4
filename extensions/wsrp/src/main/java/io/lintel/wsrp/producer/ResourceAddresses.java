package io.lintel.wsrp.producer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.lintel.api.identity.User;
import io.lintel.api.portlet.PortletInvocation;
import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.Requests;
import io.lintel.wsrp.protocol.QueryText;
import io.lintel.wsrp.protocol.SigningKey;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The addresses of portlets' resources in WSRP 1.0. A consumer fetches those with plain HTTP and says nothing of itself,
 * its user or the window, so the address holds all that, encrypted. Thread-safe.
 */
final class ResourceAddresses {
    static final String PATH = "/wsrp-producer/v1/resource";
    static final String PARAMETER = "wsrp-request";

    private static final Duration LIFETIME = Duration.ofHours(12);

    private final SigningKey key;

    /**
     * What an address stands for. The account and the user are empty if there was none.
     *
     * @param sessionToken the random part of the session in which it was written
     */
    record Addressed(
            String registration, String account, String user, String sessionToken, Requests.GetResource request) {}

    ResourceAddresses(SigningKey key) {
        this.key = key;
    }

    String write(
            ProducerRequest from,
            Requests.ForWindow request,
            Requests.MimeRequest parameters,
            @Nullable User user,
            String sessionToken,
            PortletInvocation.Link.Resource link) {
        byte[] state = request.portletContext.portletState;
        // By the hour, so that a browser can cache the resource.
        long expiry = Instant.now().plus(LIFETIME).getEpochSecond() / 3600 * 3600;
        Map<String, String[]> fields = new LinkedHashMap<>();
        BiConsumer<String, @Nullable String> put = (name, value) -> fields.put(name, new String[] {value});
        put.accept("expiry", String.valueOf(expiry));
        put.accept("registration", from.consumer().registration());
        put.accept("account", from.consumer().accountName());
        put.accept("user", user == null ? "" : user.name());
        put.accept("session", sessionToken);
        put.accept("handle", request.portletContext.portletHandle);
        put.accept("state", state == null ? null : new String(state, UTF_8));
        put.accept("window", request.runtimeContext.portletInstanceKey);
        put.accept("namespace", request.runtimeContext.namespacePrefix);
        put.accept("locale", parameters.locales.stream().findFirst().orElse(""));
        put.accept("mode", parameters.mode);
        put.accept("windowState", parameters.windowState);
        put.accept(
                "navigation",
                parameters.navigationalContext == null ? null : parameters.navigationalContext.opaqueValue);
        put.accept("id", requireNonNullElse(link.id(), ProducerUrls.NO_RESOURCE_ID));
        put.accept("parameters", QueryText.write(link.parameters()));
        return from.call().origin() + PATH + "?" + PARAMETER + "=" + key.encrypt(PATH, QueryText.write(fields));
    }

    /** Empty if this producer did not write it, or too long ago. */
    Optional<Addressed> read(String encrypted) {
        return key.decrypt(PATH, encrypted)
                .map(QueryText::read)
                .filter(fields ->
                        Long.parseLong(text(fields, "expiry")) > Instant.now().getEpochSecond())
                .map(fields -> new Addressed(
                        text(fields, "registration"),
                        text(fields, "account"),
                        text(fields, "user"),
                        text(fields, "session"),
                        request(fields)));
    }

    private static Requests.GetResource request(Map<String, String[]> fields) {
        var parameters = new Requests.ResourceParams();
        parameters.locales.add(text(fields, "locale"));
        parameters.mode = text(fields, "mode");
        parameters.windowState = text(fields, "windowState");
        parameters.navigationalContext = new Contexts.NavigationalContext();
        parameters.navigationalContext.opaqueValue = text(fields, "navigation");
        parameters.resourceID = text(fields, "id");
        parameters.resourceState = text(fields, "parameters");

        var request = new Requests.GetResource();
        request.portletContext = Contexts.PortletContext.of(
                text(fields, "handle"), text(fields, "state").getBytes(UTF_8));
        request.runtimeContext = new Contexts.RuntimeContext();
        request.runtimeContext.portletInstanceKey = value(fields, "window");
        request.runtimeContext.namespacePrefix = value(fields, "namespace");
        request.resourceParams = parameters;
        return request;
    }

    private static @Nullable String value(Map<String, String[]> fields, String name) {
        return requireNonNull(fields.get(name))[0];
    }

    private static String text(Map<String, String[]> fields, String name) {
        return requireNonNullElse(value(fields, name), "");
    }
}
