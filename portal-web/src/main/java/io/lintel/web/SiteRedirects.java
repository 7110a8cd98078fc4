package io.lintel.web;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.lintel.model.site.Redirect;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.tree.Trees;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.visit.Exchange;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Sends a browser to the site that {@code portal-redirects} name for it. */
final class SiteRedirects {
    /** Bounds what a slow expression can cost. Real headers are far shorter. */
    private static final int MAX_USER_AGENT = 512;

    private static final LoadingCache<String, Optional<Pattern>> PATTERNS =
            Caffeine.newBuilder().maximumSize(1_000).executor(Runnable::run).build(SiteRedirects::compile);

    private final Exchange exchange;
    private final String userAgent;

    private record Place(Site site, List<String> path) {}

    private SiteRedirects(Exchange exchange) {
        this.exchange = exchange;
        String header = Objects.toString(exchange.request().getHeader("User-Agent"), "");
        this.userAgent = header.substring(0, Math.min(header.length(), MAX_USER_AGENT));
    }

    /** @return false if the browser stays */
    static boolean send(Exchange exchange, Site site, List<String> path, PortalUrls urls) {
        String method = exchange.request().getMethod();
        if (site.key().type() != SiteType.PORTAL || !(method.equals("GET") || method.equals("HEAD"))) {
            return false;
        }
        exchange.response().addHeader("Vary", "User-Agent");
        Optional<Place> end = new SiteRedirects(exchange).follow(new Place(site, path));
        end.ifPresent(place -> exchange.redirect(PortalUrls.withQuery(
                urls.path(place.site().key(), place.path()), exchange.request().getQueryString())));
        return end.isPresent();
    }

    /** Where the redirects end; empty if there is none, or they go round in a circle. */
    private Optional<Place> follow(Place start) {
        Set<SiteKey> seen = new HashSet<>(Set.of(start.site().key()));
        Optional<Place> end = Optional.empty();
        for (Optional<Place> next = step(start); next.isPresent(); next = step(next.get())) {
            if (!seen.add(next.get().site().key())) {
                return Optional.empty();
            }
            end = next;
        }
        return end;
    }

    private Optional<Place> step(Place from) {
        for (Redirect redirect : from.site().redirects()) {
            Optional<Site> target = redirect.enabled() && applies(redirect)
                    ? exchange.store()
                            .sites()
                            .find(SiteKey.portal(redirect.site()))
                            .filter(site -> exchange.deployment().access().canView(exchange.user(), site))
                    : Optional.empty();
            if (target.isPresent()) {
                return Optional.ofNullable(redirect.mapping())
                        .flatMap(mapping -> counterpart(mapping, from.path(), target.get()))
                        .map(path -> new Place(target.get(), path));
            }
        }
        return Optional.empty();
    }

    /** The first condition whose user agent fits decides, and a device's properties are never known. */
    private boolean applies(Redirect redirect) {
        return redirect.conditions().stream()
                .filter(condition -> findsAny(condition.contains()) && !findsAny(condition.doesNotContain()))
                .findFirst()
                .filter(condition -> condition.device().isEmpty())
                .isPresent();
    }

    private boolean findsAny(List<String> expressions) {
        return expressions.stream()
                .flatMap(expression -> PATTERNS.get(expression).stream())
                .anyMatch(pattern -> pattern.matcher(userAgent).find());
    }

    private Optional<List<String>> counterpart(Redirect.NodeMapping mapping, List<String> path, Site target) {
        return mapping.nodes().entrySet().stream()
                .filter(entry -> Trees.names(entry.getKey()).equals(path))
                .map(entry -> Trees.names(entry.getValue()))
                .findFirst()
                .or(() -> Optional.of(path).filter(same -> mapping.byName() && exists(target, same)))
                .or(() -> switch (mapping.unresolved()) {
                    case NO_REDIRECT -> Optional.empty();
                    case REDIRECT -> Optional.of(path);
                    case ROOT -> Optional.of(List.of());
                    case COMMON_ANCESTOR_NAME_MATCH -> Optional.of(commonAncestor(path, target));
                });
    }

    private List<String> commonAncestor(List<String> path, Site target) {
        int depth = 0;
        while (depth < path.size() && exists(target, path.subList(0, depth + 1))) {
            depth++;
        }
        return path.subList(0, depth);
    }

    private boolean exists(Site site, List<String> path) {
        return exchange.deployment()
                .navigator()
                .resolve(site.key(), String.join("/", path), exchange.user())
                .isPresent();
    }

    /** The descriptor's reader has warned of a malformed one. */
    private static Optional<Pattern> compile(String expression) {
        try {
            return Optional.of(Pattern.compile(expression));
        } catch (PatternSyntaxException e) {
            return Optional.empty();
        }
    }
}
