package io.lintel.web.route;

import io.lintel.model.locale.Language;
import io.lintel.model.site.SiteKey;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Reads paths. {@link PortalUrls} writes them. */
public final class Routes {
    private Routes() {}

    /**
     * @param rawPath below {@code /portal}, still percent-encoded
     * @param isSite settles whether a first segment such as {@code de} is a language or a site
     */
    public static Route parse(String rawPath, Predicate<String> isSite) {
        List<String> path = UrlText.segments(rawPath);
        if (path == null) {
            return Route.Fixed.UNKNOWN;
        }
        if (path.isEmpty()) {
            return new Route.Entrance(null);
        }
        String first = path.get(0);
        List<String> rest = from(path, 1);
        return switch (first) {
            case "login", "dologin" -> rest.isEmpty() ? Route.Fixed.LOGIN : Route.Fixed.UNKNOWN;
            case "logout" -> rest.isEmpty() ? Route.Fixed.LOGOUT : Route.Fixed.UNKNOWN;
            case "skins", "scripts" -> Route.Fixed.UNKNOWN;
            case "-" -> own(rest);
            case "g" ->
                rest.isEmpty()
                        ? Route.Fixed.UNKNOWN
                        : new Route.SiteNode(null, SiteKey.group(groupOf(rest.get(0))), from(rest, 1));
            case "u" ->
                rest.isEmpty()
                        ? Route.Fixed.UNKNOWN
                        : new Route.SiteNode(null, SiteKey.user(rest.get(0)), from(rest, 1));
            case "public", "private" ->
                isLegacy(first, rest, isSite)
                        ? new Route.Legacy(first.equals("private"), rest.isEmpty() ? "" : rest.get(0), from(rest, 1))
                        : portalSite(first, rest, isSite);
            default -> portalSite(first, rest, isSite);
        };
    }

    /** Meeds has a site that is called {@code public}. */
    private static boolean isLegacy(String first, List<String> rest, Predicate<String> isSite) {
        return !isSite.test(first) || (!rest.isEmpty() && isSite.test(rest.get(0)));
    }

    private static Route portalSite(String first, List<String> rest, Predicate<String> isSite) {
        boolean namesSite = isSite.test(first) && (rest.isEmpty() || !isSite.test(rest.get(0)));
        Locale language = namesSite ? null : Language.parse(first).orElse(null);
        if (language == null) {
            return new Route.SiteNode(null, SiteKey.portal(first), rest);
        }
        return rest.isEmpty()
                ? new Route.Entrance(language)
                : new Route.SiteNode(language, SiteKey.portal(rest.get(0)), from(rest, 1));
    }

    private static Route own(List<String> path) {
        if (path.equals(List.of("preference"))) {
            return Route.Fixed.PREFERENCE;
        }
        if (path.size() > 1
                && path.get(0).equals("sign-in")
                && (path.size() == 2 || from(path, 2).equals(List.of("callback")))) {
            return new Route.Provider(path.get(1), path.size() > 2);
        }
        if (path.size() > 3 && path.get(0).equals("branding")) {
            return Language.parse(path.get(2))
                    .<Route>map(language ->
                            new Route.BrandedFile(path.get(1), language, "/" + String.join("/", from(path, 3))))
                    .orElse(Route.Fixed.UNKNOWN);
        }
        return Route.Fixed.UNKNOWN;
    }

    private static String groupOf(String segment) {
        return segment.replace(':', '/');
    }

    private static List<String> from(List<String> path, int start) {
        return start >= path.size() ? List.of() : path.subList(start, path.size());
    }
}
