package io.lintel.rest.call;

import static java.util.Objects.requireNonNull;

import io.lintel.api.identity.User;
import io.lintel.web.route.UrlText;
import io.lintel.web.visit.PortalExchange;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** One request to the API, with its caller known. */
public final class ApiCall {
    private static final int MAX_WARNING = 1_000;

    private final PortalExchange exchange;
    private final ApiCredentials.AuthMethod authMethod;
    private final boolean administrator;
    private final Locale locale;
    private final UnaryOperator<String> labels;

    /** @param labels gives the text of a {@code #{key}} in the caller's language */
    public ApiCall(
            PortalExchange exchange,
            ApiCredentials.AuthMethod authMethod,
            boolean administrator,
            Locale locale,
            UnaryOperator<String> labels) {
        this.exchange = exchange;
        this.authMethod = authMethod;
        this.administrator = administrator;
        this.locale = locale;
        this.labels = labels;
    }

    public PortalExchange exchange() {
        return exchange;
    }

    public ApiCredentials.AuthMethod authMethod() {
        return authMethod;
    }

    /** @throws ApiException for a visitor */
    public User user() {
        requireSignedIn();
        return requireNonNull(exchange.user());
    }

    private void requireSignedIn() {
        if (exchange.user() == null) {
            throw new ApiException(401, ApiMessage.of("sign-in"));
        }
    }

    /** @throws ApiException for a visitor */
    public boolean isAdministrator() {
        requireSignedIn();
        return administrator;
    }

    public void require(boolean permitted) {
        if (!permitted) {
            throw new ApiException(403, ApiMessage.of("forbidden"));
        }
    }

    public void require(Endpoint.Access access) {
        if (access != Endpoint.Access.ANYONE) {
            require(isAdministrator() || access != Endpoint.Access.ADMINISTRATOR);
        }
    }

    public Locale locale() {
        return locale;
    }

    /** A title or label in the caller's language, if it is a {@code #{key}}. */
    public String resolve(String label) {
        return labels.apply(label);
    }

    /** Tells the caller what was left out of a request that is otherwise accepted. */
    public void setWarning(String text) {
        String printable = StringUtils.abbreviate(text, MAX_WARNING).replaceAll("[^ -~]", "?");
        exchange.response().setHeader("Lintel-Warning", printable);
    }

    /** @param path below the API's root, not yet encoded */
    public void setLocation(String... path) {
        exchange.response()
                .setHeader(
                        "Location",
                        Arrays.stream(path).map(UrlText::encode).collect(Collectors.joining("/", "/api/v1/", "")));
    }
}
