package io.lintel.web.route;

import io.lintel.model.site.SiteKey;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a path below {@code /portal} asks for. */
public sealed interface Route {

    /** The portal itself, which leads to the default site. */
    record Entrance(@Nullable Locale language) implements Route {}

    /** @param nodePath the names from the top of the navigation; empty for the site's first page */
    record SiteNode(@Nullable Locale language, SiteKey site, List<String> nodePath) implements Route {}

    /** GateIn 3.0's {@code /public/site/path} and {@code /private/site/path}. */
    record Legacy(boolean needsSignIn, String site, List<String> nodePath) implements Route {}

    /** A file of a site's branding, or else of the merged view. */
    record BrandedFile(String site, Locale language, String path) implements Route {}

    /** The way to a sign-in provider, or back from it. */
    record Provider(String name, boolean returning) implements Route {}

    enum Fixed implements Route {
        LOGIN,
        LOGOUT,
        PREFERENCE,
        UNKNOWN
    }
}
