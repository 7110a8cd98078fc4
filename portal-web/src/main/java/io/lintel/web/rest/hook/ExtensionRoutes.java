package io.lintel.web.rest.hook;

import io.lintel.web.lent.RouteTable;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;
import io.lintel.web.visit.Exchange;
import java.io.IOException;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import javax.servlet.http.HttpServletResponse;

/** Hands requests to the routes that extensions provide. */
public final class ExtensionRoutes {
    private ExtensionRoutes() {}

    /** @return false if no extension has this path */
    public static boolean serveInApi(Call call) throws IOException {
        Exchange exchange = call.exchange();
        List<RouteTable.Match> matches = matches(exchange);
        if (matches.isEmpty()) {
            return false;
        }
        RouteTable.Match match = forMethod(matches, exchange).orElseThrow(() -> {
            exchange.response()
                    .setHeader(
                            "Allow",
                            matches.stream()
                                    .map(each -> each.route().method())
                                    .distinct()
                                    .sorted()
                                    .collect(Collectors.joining(", ")));
            return new Refusal(HttpServletResponse.SC_METHOD_NOT_ALLOWED, Text.of("no-route"));
        });
        call.require(match.route().isOpenToVisitors() ? Endpoint.Access.ANYONE : Endpoint.Access.SIGNED_IN);
        try {
            new LentCall(exchange, match).answer();
            return true;
        } catch (ConcurrentModificationException stale) {
            throw new Refusal(HttpServletResponse.SC_PRECONDITION_FAILED, Text.of("stale"));
        } catch (io.lintel.api.web.Refusal refusal) {
            throw new Refusal(
                    refusal.status(),
                    worded(refusal.code(), String.valueOf(refusal.getMessage())),
                    refusal.errors().stream()
                            .map(error -> new Refusal.FieldError(error.field(), worded(error.code(), error.message())))
                            .toList());
        }
    }

    /**
     * Only reading is served here, where nothing checks for forgery.
     *
     * @return the status of the error page to send, unless the request has been answered
     */
    public static OptionalInt serveOutsideApi(Exchange exchange) throws IOException {
        RouteTable.Match match = forMethod(matches(exchange), exchange)
                .filter(found -> found.route().method().equals("GET"))
                .orElse(null);
        if (match == null) {
            return OptionalInt.of(HttpServletResponse.SC_NOT_FOUND);
        }
        if (exchange.user() == null && !match.route().isOpenToVisitors()) {
            exchange.redirect(exchange.urls(null).login(exchange.url()));
            return OptionalInt.empty();
        }
        try {
            new LentCall(exchange, match).answer();
            return OptionalInt.empty();
        } catch (io.lintel.api.web.Refusal refusal) {
            return OptionalInt.of(refusal.status());
        }
    }

    private static List<RouteTable.Match> matches(Exchange exchange) {
        return exchange.deployment()
                .contributions()
                .routes()
                .find(exchange.request().getRequestURI());
    }

    private static Optional<RouteTable.Match> forMethod(List<RouteTable.Match> matches, Exchange exchange) {
        String method = exchange.request().getMethod().replace("HEAD", "GET");
        return matches.stream()
                .filter(match -> match.route().method().equals(method))
                .findFirst();
    }

    private static Text worded(String code, String message) {
        return new Text(code, "refused", List.of(message));
    }
}
