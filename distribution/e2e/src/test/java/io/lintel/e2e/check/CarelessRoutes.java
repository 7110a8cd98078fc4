package io.lintel.e2e.check;

import io.lintel.api.web.Route;
import io.lintel.api.web.RouteProvider;
import java.util.List;

/** Routes with each mistake that their method and path can show. */
public final class CarelessRoutes implements RouteProvider {
    public record Answer(String from) {}

    @Override
    public List<Route> routes() {
        return List.of(
                Route.of("get", "/api/v1/orders", "In lower case", call -> new Answer("orders")),
                Route.of("GTE", "/api/v1/parcels", "Misspelt", call -> new Answer("parcels")),
                Route.of("GET", "/api/v1/groups", "One of Lintel's", call -> new Answer("groups")),
                Route.of("GET", "/routes/hello", "Below its own WAR", call -> new Answer("hello")));
    }

    /** Mistakes that show only when the code runs. */
    public static final class Computed implements RouteProvider {
        @Override
        public List<Route> routes() {
            return List.of("GET /api/v1/orders/{id}", "GET /api/v1/orders/new", "POST /hook", "POST /api/v1/pictures")
                    .stream()
                    .map(route -> route.split(" ", 2))
                    .map(parts -> Route.of(parts[0], parts[1], "Computed", call -> new Answer("computed")))
                    .toList();
        }
    }

    public static final class Throwing implements RouteProvider {
        @Override
        public List<Route> routes() {
            throw new IllegalStateException("not configured");
        }
    }
}
