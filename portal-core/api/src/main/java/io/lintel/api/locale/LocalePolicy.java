package io.lintel.api.locale;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Picks a request's language. An extension replaces it by declaring a component with this interface as its key. */
public interface LocalePolicy {
    /** Called on every page view, from many threads. An answer that is not supported gives the default language. */
    Locale choose(Candidates candidates);

    /**
     * What a request says about language. Any of it may be unsupported.
     *
     * @param accepted the browser's {@code Accept-Language}, best first
     * @param supported the portal's languages, the default first
     */
    record Candidates(
            @Nullable Locale url,
            @Nullable Locale profile,
            @Nullable Locale cookie,
            List<Locale> accepted,
            @Nullable Locale site,
            List<Locale> supported) {}
}
