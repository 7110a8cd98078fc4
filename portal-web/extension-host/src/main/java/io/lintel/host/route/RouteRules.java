package io.lintel.host.route;

import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.resource.ResourceView;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What a route's method and path alone say against it. The server asks about running routes, and the checker about those that it finds in classes. */
public final class RouteRules {
    private static final List<String> METHODS = List.of("GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");
    private static final Pattern OF_PORTAL =
            Pattern.compile("/|/portal|/portal/(login|dologin|logout)|/health/(live|ready)|/metrics");

    private static final String READ_AS = " is read as \"";
    private static final String REPLACES = " takes the place of Lintel's own ";

    private RouteRules() {}

    /** Whether a warning is one of these about a route that answers all the same. */
    public static boolean isAboutAnsweringRoute(String warning) {
        return warning.contains("the route ") && (warning.contains(READ_AS) || warning.contains(REPLACES));
    }

    /** @param view its applications answer below their own paths */
    public static List<String> check(String method, String path, ResourceView view) {
        RoutePattern route = RoutePattern.of(method, path);
        String subject = "the route " + route;
        List<String> findings = new ArrayList<>();
        if (route.method().equals("HEAD")) {
            findings.add(subject + " never answers: HEAD requests go to the GET route");
        } else if (!METHODS.contains(route.method())) {
            findings.add(subject + " has an unknown method" + NearestName.hint(METHODS, route.method()));
        } else if (!route.method().equals(method)) {
            findings.add("the method \"" + method + "\" of " + subject + READ_AS + route.method()
                    + "\"; write it in upper case");
        }
        if (!path.startsWith("/")) {
            findings.add("the path \"" + path + "\" of " + subject + " needs a / at its start");
        }
        if (isInApi(route)) {
            List<RoutePattern> hidden =
                    RoutePattern.builtIn().filter(route::covers).toList();
            if (!hidden.isEmpty()) {
                findings.add(replacing(route, hidden));
            }
        } else if (OF_PORTAL.matcher(route.path()).matches()) {
            findings.add(subject + " never answers, because the portal itself has that address");
        }
        view.extensions().stream()
                .filter(each -> (route.path() + "/").startsWith(each.contextPath() + "/"))
                .forEach(each -> findings.add(subject + " never answers, because the files and servlets of "
                        + each.name() + " have that address; put it below /api/v1/"));
        return findings;
    }

    static boolean isInApi(RoutePattern route) {
        return route.path().startsWith("/api/v1/");
    }

    static String replacing(RoutePattern route, List<RoutePattern> ofLintel) {
        return "the route " + route + REPLACES + ofLintel.get(0)
                + (ofLintel.size() > 1 ? " and " + (ofLintel.size() - 1) + " more" : "")
                + ", which the console and scripts may need; unless you mean that, give it another path";
    }
}
