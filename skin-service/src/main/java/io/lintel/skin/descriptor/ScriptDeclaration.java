package io.lintel.skin.descriptor;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A {@code module} or {@code scripts} element.
 *
 * @param name of the shared resource, the portlet or the site
 * @param url where the browser fetches it from, in place of {@code sources}
 */
public record ScriptDeclaration(
        Scope scope,
        String name,
        Kind kind,
        @Nullable String alias,
        @Nullable String loadGroup,
        @Nullable String url,
        List<Locale> locales,
        List<Source> sources,
        List<Dependency> dependencies,
        int line) {

    /** The shared script that the legacy {@code javascript} elements are joined into. */
    public static final String MERGED = "merged";

    public enum Scope {
        SHARED,
        PORTLET,
        PORTAL
    }

    public enum Kind {
        /** Runs as it is, from the page's head. */
        PLAIN,
        /** An expression that the portal wraps in {@code define}. */
        MODULE,
        /** Calls {@code define} itself. */
        NATIVE_MODULE
    }

    /** @param bundle the resource bundle that fills in {@code ${key}} */
    public record Source(List<Part> parts, @Nullable String bundle, int line) {}

    public sealed interface Part {
        record Text(String code) implements Part {}

        record File(String path) implements Part {}
    }

    /** @param resource the argument for a loader plugin */
    public record Dependency(
            String name, @Nullable String alias, @Nullable String resource, int line) {}
}
