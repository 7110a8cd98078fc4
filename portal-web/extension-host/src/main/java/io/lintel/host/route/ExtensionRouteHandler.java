package io.lintel.host.route;

import io.lintel.api.web.Route;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.Endpoint;
import io.lintel.rest.call.ExtensionRoutes;
import io.lintel.web.view.VisitViewFactory;
import io.lintel.web.visit.FallbackRoutes;
import io.lintel.web.visit.PortalExchange;
import io.lintel.web.visit.SiteVisitFactory;
import java.io.IOException;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import javax.servlet.http.HttpServletResponse;

/** Hands requests to the routes that extensions provide. */
public final class ExtensionRouteHandler implements ExtensionRoutes, FallbackRoutes {
    private final RouteTable routes;
    private final SiteVisitFactory visits;
    private final VisitViewFactory views;
    private final RouteServices services;

    public ExtensionRouteHandler(
            RouteTable routes, SiteVisitFactory visits, VisitViewFactory views, RouteServices services) {
        this.routes = routes;
        this.visits = visits;
        this.views = views;
        this.services = services;
    }

    @Override
    public List<Route> all() {
        return routes.all();
    }

    @Override
    public boolean serveInApi(ApiCall call) throws IOException {
        PortalExchange exchange = call.exchange();
        List<RouteTable.Match> matches = matches(exchange);
        if (matches.isEmpty() || (forMethod(matches, exchange).isEmpty() && isBuiltIn(exchange))) {
            return false;
        }
        RouteTable.Match match = forMethod(matches, exchange).orElseThrow(() -> {
            exchange.response()
                    .setHeader(
                            "Allow",
                            matches.stream()
                                    .map(RouteTable.Match::method)
                                    .distinct()
                                    .sorted()
                                    .collect(Collectors.joining(", ")));
            return new ApiException(HttpServletResponse.SC_METHOD_NOT_ALLOWED, ApiMessage.of("no-route"));
        });
        call.require(match.route().isOpenToVisitors() ? Endpoint.Access.ANYONE : Endpoint.Access.SIGNED_IN);
        try {
            answer(exchange, match);
            return true;
        } catch (ConcurrentModificationException stale) {
            throw new ApiException(HttpServletResponse.SC_PRECONDITION_FAILED, ApiMessage.of("stale"));
        } catch (io.lintel.api.web.Refusal refusal) {
            throw new ApiException(
                    refusal.status(),
                    verbatim(refusal.code(), String.valueOf(refusal.getMessage())),
                    refusal.errors().stream()
                            .map(error ->
                                    new ApiException.FieldError(error.field(), verbatim(error.code(), error.message())))
                            .toList());
        }
    }

    /** Outside the API nothing checks for forgery, so a signed-in user can only read there. */
    @Override
    public OptionalInt serve(PortalExchange exchange) throws IOException {
        RouteTable.Match match = forMethod(matches(exchange), exchange)
                .filter(found ->
                        found.method().equals("GET") || (found.route().isForServers() && !exchange.isCrossSite()))
                .orElse(null);
        if (match == null) {
            return OptionalInt.of(HttpServletResponse.SC_NOT_FOUND);
        }
        if (exchange.user() == null && !match.route().isOpenToVisitors()) {
            exchange.redirect(exchange.urls(null).login(exchange.url()));
            return OptionalInt.empty();
        }
        try {
            answer(
                    match.route().isForServers()
                            ? new PortalExchange(exchange.request(), exchange.response(), null)
                            : exchange,
                    match);
            return OptionalInt.empty();
        } catch (io.lintel.api.web.Refusal refusal) {
            return OptionalInt.of(refusal.status());
        }
    }

    private void answer(PortalExchange exchange, RouteTable.Match match) throws IOException {
        new CallAdapter(views, visits.ofDefaultSite(exchange), exchange, match, services).answer();
    }

    private List<RouteTable.Match> matches(PortalExchange exchange) {
        return routes.find(exchange.request().getRequestURI());
    }

    private static Optional<RouteTable.Match> forMethod(List<RouteTable.Match> matches, PortalExchange exchange) {
        return matches.stream()
                .filter(match -> match.method().equals(methodOf(exchange)))
                .findFirst();
    }

    /** An extension that takes one method of a path leaves Lintel the others. */
    private static boolean isBuiltIn(PortalExchange exchange) {
        RoutePattern request =
                RoutePattern.of(methodOf(exchange), exchange.request().getRequestURI());
        return RoutePattern.builtIn().anyMatch(route -> route.covers(request));
    }

    private static String methodOf(PortalExchange exchange) {
        return exchange.request().getMethod().replace("HEAD", "GET");
    }

    private static ApiMessage verbatim(String code, String message) {
        return new ApiMessage(code, "refused", List.of(message));
    }
}
