package io.lintel.host.gatein;

import io.lintel.api.identity.User;
import io.lintel.web.PortalDispatcher;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.signin.SignedIn;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.servlet.FilterChain;
import javax.servlet.ServletException;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletRequestWrapper;
import javax.servlet.http.HttpServletResponse;
import org.exoplatform.services.security.ConversationState;
import org.exoplatform.web.filter.Filter;
import org.exoplatform.web.filter.FilterDefinitionPlugin;
import org.gatein.api.CarriedPortalRequest;
import org.jspecify.annotations.Nullable;

/** Runs extensions' filters before the portal. They see a request as GateIn's did: to {@code /portal}, with its user. */
public final class ExtensionFilterRunner implements javax.servlet.Filter {
    private static final Pattern PRIVATE_SEGMENT = Pattern.compile("/private(;[^/]*+)?(?=/)");

    private final Supplier<List<FilterDefinitionPlugin.Mapping>> mappings;
    private final Supplier<@Nullable PortalDispatcher> current;

    /** @param asPublic whether the filter names this private resource by its public address, and is shown that */
    private record Match(Filter filter, boolean asPublic) {}

    public ExtensionFilterRunner(
            Supplier<List<FilterDefinitionPlugin.Mapping>> mappings, Supplier<@Nullable PortalDispatcher> current) {
        this.mappings = mappings;
        this.current = current;
    }

    @Override
    public void doFilter(ServletRequest plainRequest, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        var request = (HttpServletRequest) plainRequest;
        // In this order, because a deployment's filters are in force before its portal is.
        PortalDispatcher portal = current.get();
        List<Match> filters = matching(request.getPathInfo());
        try {
            if (portal == null || filters.isEmpty()) {
                chain.doFilter(request, response);
            } else {
                run(filters, portal, request, response, chain);
            }
        } finally {
            // The portal, too, makes its user and page view current.
            ConversationState.setCurrent(null);
            CarriedPortalRequest.end();
        }
    }

    private static void run(
            List<Match> filters,
            PortalDispatcher portal,
            HttpServletRequest request,
            ServletResponse response,
            FilterChain chain)
            throws IOException {
        SignedIn signedIn = portal.signedIn(request, (HttpServletResponse) response);
        User user = signedIn == null ? null : signedIn.user();
        boolean rewritten = isRest(request.getPathInfo());
        FilterChain rest = inLoader(
                Thread.currentThread().getContextClassLoader(),
                (filtered, out) -> chain.doFilter(
                        new MountedRequest(
                                rewritten
                                        ? at(request.getRequestURI(), (HttpServletRequest) filtered)
                                        : (HttpServletRequest) filtered,
                                "",
                                "",
                                request.getPathInfo(),
                                user),
                        out));
        for (int i = filters.size() - 1; i >= 0; i--) {
            Filter filter = filters.get(i).filter();
            FilterChain next = rest;
            rest = inLoader(
                    filter.getClass().getClassLoader(),
                    filters.get(i).asPublic()
                            ? (in, out) -> runAsPublic(filter, (HttpServletRequest) in, out, next)
                            : (in, out) -> filter.doFilter(in, out, next));
        }
        ConversationState.begin(user);
        try {
            rest.doFilter(
                    new MountedRequest(
                            rewritten ? at(PortalUrls.ROOT + request.getRequestURI(), request) : request,
                            PortalUrls.ROOT,
                            "",
                            belowPortal(request.getPathInfo()),
                            user),
                    response);
        } catch (ServletException | RuntimeException | LinkageError failure) {
            portal.fail(request, (HttpServletResponse) response, signedIn, failure);
        }
    }

    private static void runAsPublic(
            Filter filter, HttpServletRequest request, ServletResponse response, FilterChain next)
            throws IOException, ServletException {
        String uri = request.getRequestURI();
        String path = request.getPathInfo();
        filter.doFilter(
                at(withoutPrivate(uri), withoutPrivate(path), request),
                response,
                (in, out) -> next.doFilter(at(uri, path, (HttpServletRequest) in), out));
    }

    private static String withoutPrivate(String path) {
        return PRIVATE_SEGMENT.matcher(path).replaceFirst("");
    }

    private static FilterChain inLoader(ClassLoader loader, FilterChain step) {
        return (request, response) -> {
            Thread thread = Thread.currentThread();
            ClassLoader outer = thread.getContextClassLoader();
            thread.setContextClassLoader(loader);
            try {
                step.doFilter(request, response);
            } finally {
                thread.setContextClassLoader(outer);
            }
        };
    }

    private List<Match> matching(@Nullable String path) {
        List<FilterDefinitionPlugin.Mapping> all = mappings.get();
        if (all.isEmpty() || path == null || !(isRest(path) || (path + "/").startsWith(PortalUrls.ROOT + "/"))) {
            return List.of();
        }
        String below = belowPortal(path);
        String inPublic = below.startsWith("/rest/private/") ? withoutPrivate(below) : null;
        return all.stream()
                .filter(mapping -> mapping.matches(below) || (inPublic != null && mapping.matches(inPublic)))
                .map(mapping -> new Match(mapping.filter(), !mapping.matches(below)))
                .toList();
    }

    private static String belowPortal(String path) {
        return isRest(path) ? path : path.equals(PortalUrls.ROOT) ? "/" : path.substring(PortalUrls.ROOT.length());
    }

    /** What answers here also answers below the portal, and a filter that guards one address must guard both. */
    private static boolean isRest(String path) {
        return path.startsWith("/rest/");
    }

    private static HttpServletRequest at(String uri, HttpServletRequest request) {
        return at(uri, request.getPathInfo(), request);
    }

    private static HttpServletRequest at(String uri, String path, HttpServletRequest request) {
        return new HttpServletRequestWrapper(request) {
            @Override
            public String getPathInfo() {
                return path;
            }

            @Override
            public String getRequestURI() {
                return uri;
            }
        };
    }
}
