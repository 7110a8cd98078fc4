package io.lintel.host.route;

import io.lintel.api.web.Route;
import io.lintel.api.web.RouteProvider;
import io.lintel.kernel.classpath.ContextClassLoaderScope;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.Problem.Kind;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.web.route.UrlText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds the extension's route for a request. Of two that match, the earlier extension's answers. Thread-safe. */
public final class RouteTable {
    private static final Logger LOG = LoggerFactory.getLogger(RouteTable.class);

    private final List<RouteProvider> providers;
    private final Map<Class<?>, String> failures = new ConcurrentHashMap<>();
    private volatile @Nullable List<Entry> entries;

    /** A route with the values of its path's variables, and with its method in upper case. */
    public record Match(Route route, String method, Map<String, String> variables) {}

    private record Entry(Route route, RoutePattern pattern, Class<?> provider) {}

    public RouteTable(List<RouteProvider> providers) {
        this.providers = providers;
    }

    public List<Route> all() {
        return entries().stream().map(Entry::route).toList();
    }

    /**
     * The routes for a path, whatever their methods.
     *
     * @param rawPath still percent-encoded
     */
    public List<Match> find(String rawPath) {
        List<String> path = UrlText.segments(rawPath);
        return path == null
                ? List.of()
                : entries().stream()
                        .flatMap(entry -> entry
                                .pattern
                                .match(path)
                                .map(variables -> new Match(entry.route, entry.pattern.method(), variables))
                                .stream())
                        .toList();
    }

    /** What is wrong with the routes of the extensions that are not bundled. */
    public List<Problem> problems(ResourceView view) {
        List<Problem> problems = new ArrayList<>();
        for (Class<?> provider :
                providers.stream().<Class<?>>map(Object::getClass).distinct().toList()) {
            ownerOf(provider, view).ifPresent(owner -> {
                String file =
                        owner.name() + "/WEB-INF/classes/" + provider.getName().replace('.', '/') + ".class";
                List<Entry> all = entries();
                for (int i = 0; i < all.size(); i++) {
                    if (all.get(i).provider == provider) {
                        problems.addAll(check(all, i, file, view));
                    }
                }
                Optional.ofNullable(failures.get(provider))
                        .ifPresent(cause -> problems.add(Problem.warning(
                                Kind.FAULT, file, "its routes are left out, because routes() threw " + cause)));
            });
        }
        return problems;
    }

    private static List<Problem> check(List<Entry> all, int index, String file, ResourceView view) {
        Entry entry = all.get(index);
        List<Problem> findings =
                new ArrayList<>(RouteRules.check(entry.route.method(), entry.route.path(), file, view));
        if (!RouteRules.isInApi(entry.pattern)
                && !entry.pattern.method().equals("GET")
                && !entry.route.isForServers()) {
            findings.add(Problem.warning(
                    Kind.FAULT,
                    file,
                    "the route " + entry.pattern
                            + " never answers: outside /api/v1/ only GET does, unless the route is forServers()"));
        }
        all.subList(0, index).stream()
                .filter(earlier -> earlier.pattern.covers(entry.pattern))
                .findFirst()
                .ifPresent(earlier -> findings.add(Problem.warning(
                        Kind.FAULT,
                        file,
                        "the route " + entry.pattern + " never answers, because "
                                + earlier.pattern + " of "
                                + ownerOf(earlier.provider, view)
                                        .map(Extension::name)
                                        .orElse("Lintel") + " comes first")));
        List<RoutePattern> hidden = all.subList(index + 1, all.size()).stream()
                .filter(later -> ownerOf(later.provider, view).isEmpty() && entry.pattern.covers(later.pattern))
                .map(Entry::pattern)
                .toList();
        if (!hidden.isEmpty()) {
            findings.add(RouteRules.replacing(entry.pattern, hidden, file));
        }
        return findings;
    }

    /** Empty for Lintel's own. */
    private static Optional<Extension> ownerOf(Class<?> provider, ResourceView view) {
        return view.extensions().stream()
                .filter(each -> !each.isBundled() && each.classLoader().equals(provider.getClassLoader()))
                .findFirst();
    }

    /** A provider that fails is asked again next time, and takes no other's routes with it. */
    private List<Entry> entries() {
        List<Entry> known = entries;
        if (known != null) {
            return known;
        }
        List<Entry> found = new ArrayList<>();
        boolean complete = true;
        for (RouteProvider provider : providers) {
            Class<?> type = provider.getClass();
            try {
                ContextClassLoaderScope.call(type.getClassLoader(), provider::routes)
                        .forEach(route ->
                                found.add(new Entry(route, RoutePattern.of(route.method(), route.path()), type)));
            } catch (RuntimeException | LinkageError e) {
                complete = false;
                if (failures.put(type, e.toString()) == null) {
                    LOG.warn("{} gives no routes", type.getName(), e);
                }
            }
        }
        // A method in lower case once never answered, and so must not hide a route that did.
        found.sort(Comparator.comparing(entry -> !entry.route.method().equals(entry.pattern.method())));
        if (complete) {
            entries = found;
        }
        return found;
    }
}
