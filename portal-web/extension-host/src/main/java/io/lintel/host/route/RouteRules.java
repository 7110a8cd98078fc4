package io.lintel.host.route;

import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.Problem.Kind;
import io.lintel.kernel.resource.ResourceView;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** What a route's method and path alone say against it. The server asks about running routes, and the checker about those that it finds in classes. */
public final class RouteRules {
    private static final List<String> METHODS = List.of("GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");
    private static final Pattern OF_PORTAL =
            Pattern.compile("/|/portal|/portal/(login|dologin|logout)|/health/(live|ready)|/metrics");

    private RouteRules() {}

    /**
     * @param file that declares the route
     * @param view its applications answer below their own paths
     */
    public static List<Problem> check(String method, String path, String file, ResourceView view) {
        RoutePattern route = RoutePattern.of(method, path);
        String subject = "the route " + route;
        List<Problem> findings = new ArrayList<>();
        Consumer<String> fault = message -> findings.add(Problem.warning(Kind.FAULT, file, message));
        if (route.method().equals("HEAD")) {
            fault.accept(subject + " never answers: HEAD requests go to the GET route");
        } else if (!METHODS.contains(route.method())) {
            fault.accept(subject + " has an unknown method" + NearestName.hint(METHODS, route.method()));
        } else if (!route.method().equals(method)) {
            findings.add(Problem.warning(
                    Kind.DOUBT,
                    file,
                    "the method \"" + method + "\" of " + subject + " is read as \"" + route.method()
                            + "\"; write it in upper case"));
        }
        if (!path.startsWith("/")) {
            fault.accept("the path \"" + path + "\" of " + subject + " needs a / at its start");
        }
        if (isInApi(route)) {
            List<RoutePattern> hidden =
                    RoutePattern.builtIn().filter(route::covers).toList();
            if (!hidden.isEmpty()) {
                findings.add(replacing(route, hidden, file));
            }
        } else if (OF_PORTAL.matcher(route.path()).matches()) {
            fault.accept(subject + " never answers, because the portal itself has that address");
        }
        view.extensions().stream()
                .filter(each -> (route.path() + "/").startsWith(each.contextPath() + "/"))
                .forEach(each -> fault.accept(subject + " never answers, because the files and servlets of "
                        + each.name() + " have that address; put it below /api/v1/"));
        return findings;
    }

    static boolean isInApi(RoutePattern route) {
        return route.path().startsWith("/api/v1/");
    }

    static Problem replacing(RoutePattern route, List<RoutePattern> ofLintel, String file) {
        return Problem.warning(
                Kind.DOUBT,
                file,
                "the route " + route + " takes the place of Lintel's own " + ofLintel.get(0)
                        + (ofLintel.size() > 1 ? " and " + (ofLintel.size() - 1) + " more" : "")
                        + ", which the console and scripts may need; unless you mean that, give it another path");
    }
}
