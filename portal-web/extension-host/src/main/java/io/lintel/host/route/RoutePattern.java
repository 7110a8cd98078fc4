package io.lintel.host.route;

import io.lintel.rest.BuiltInRoutes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A route's method and path, as requests are matched against them.
 *
 * @param method in upper case, however it was written
 */
public record RoutePattern(String method, List<String> segments) {
    public static RoutePattern of(String method, String path) {
        return new RoutePattern(
                method.strip().toUpperCase(Locale.ROOT),
                Arrays.stream(path.split("/", -1))
                        .filter(part -> !part.isEmpty())
                        .toList());
    }

    /** The API's own. */
    static Stream<RoutePattern> builtIn() {
        return BuiltInRoutes.ALL.stream().map(route -> route.split(" ", 2)).map(parts -> of(parts[0], parts[1]));
    }

    /** The values of its variables, if it has this path. */
    Optional<Map<String, String>> match(List<String> path) {
        Map<String, String> variables = new HashMap<>();
        for (int i = 0; i < segments.size(); i++) {
            String part = segments.get(i);
            if (part.endsWith("*}")) {
                variables.put(part.substring(1, part.length() - 2), String.join("/", path.subList(i, path.size())));
                return Optional.of(variables);
            }
            if (i == path.size() || !(part.startsWith("{") || part.equals(path.get(i)))) {
                return Optional.empty();
            }
            if (part.startsWith("{")) {
                variables.put(part.substring(1, part.length() - 1), path.get(i));
            }
        }
        return segments.size() == path.size() ? Optional.of(variables) : Optional.empty();
    }

    /** Whether it matches every request that the other does. */
    boolean covers(RoutePattern other) {
        return method.equals(other.method)
                && match(other.segments).isPresent()
                && (isOpenEnded() || !other.isOpenEnded());
    }

    private boolean isOpenEnded() {
        return segments.stream().anyMatch(part -> part.endsWith("*}"));
    }

    String path() {
        return "/" + String.join("/", segments);
    }

    @Override
    public String toString() {
        return method + " " + path();
    }
}
