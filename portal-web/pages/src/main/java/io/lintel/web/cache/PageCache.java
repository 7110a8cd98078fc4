package io.lintel.web.cache;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.lintel.api.identity.User;
import io.lintel.container.call.PageCall;
import io.lintel.container.exchange.ServerOrigin;
import io.lintel.store.Database;
import io.lintel.store.StoreGeneration;
import io.lintel.web.plan.PagePlan;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.signin.SignedIn;
import io.lintel.web.visit.ContributedPage;
import io.lintel.web.visit.EditedDraft;
import io.lintel.web.visit.PortalExchange;
import io.lintel.web.visit.SiteVisit;
import java.util.Locale;
import javax.servlet.ServletResponseWrapper;
import javax.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

/**
 * Keeps, for an address and a viewer, the parts of a page that follow from what is stored: see {@link CachedPage}. Any
 * change to the store drops all of it, so that nothing has to know what a page depends on. Thread-safe.
 */
public final class PageCache {
    private static final int MAX_QUERY_LENGTH = 1_000;
    private static final long MAX_BYTES =
            Math.min(32 * 1024 * 1024, Runtime.getRuntime().maxMemory() / 32);
    private static final int RECENT_KEYS = 1 << 14;

    private final Cache<Key, CachedPage> pages = Caffeine.newBuilder()
            .maximumWeight(MAX_BYTES)
            .<Key, CachedPage>weigher((key, page) -> key.length() + page.weight())
            .executor(Runnable::run)
            .build();

    /** The hashes of keys that were asked for lately. A lost write only puts off caching by one view. */
    private final int[] recent = new int[RECENT_KEYS];

    private final Database database;
    private final boolean contributorsCacheable;
    private final boolean enabled;

    /**
     * @param signIn null for a visitor
     * @param query null in the key of the windows that ignore it
     */
    record Key(
            @Nullable String signIn,
            String path,
            @Nullable String query,
            PortalUrls urls,
            ServerOrigin origin,
            Locale locale,
            String skin) {
        Key withAnyQuery() {
            return new Key(signIn, path, null, urls, origin, locale, skin);
        }

        int length() {
            return path.length() + (query == null ? 0 : query.length());
        }
    }

    public PageCache(Database database, boolean contributorsCacheable, boolean enabled) {
        this.database = database;
        this.contributorsCacheable = contributorsCacheable;
        this.enabled = enabled;
    }

    /** Take this before reading the site, the navigation or the page. */
    public StoreGeneration generation() {
        return database.generation();
    }

    /** Call this once the user has been admitted to the page. Null if the request must not use the cache. */
    public @Nullable PageCacheSlot slot(
            StoreGeneration generation, PortalExchange exchange, SiteVisit visit, PagePlan plan) {
        HttpServletRequest request = exchange.request();
        String query = request.getQueryString();
        if (!enabled
                || !(request.getMethod().equals("GET") || request.getMethod().equals("HEAD"))
                || (query != null && query.length() > MAX_QUERY_LENGTH)
                || request.getAttribute(ContributedPage.PREVIEW_ATTRIBUTE) != null
                || EditedDraft.of(request) != null
                // A visitor's session may hold preferences, and markup in the portlets' cache, that are theirs alone.
                || (visit.user() == null && request.getSession(false) != null)) {
            return null;
        }
        SignedIn signedIn = visit.signedIn();
        var key = new Key(
                signedIn == null ? null : signedIn.secret(),
                request.getRequestURI(),
                requireNonNullElse(query, ""),
                visit.urls(),
                ServerOrigin.of(request),
                PageCall.withRegion(visit.locale(), request),
                visit.skin());
        // A filter that has wrapped the response may change it each time, which a 304 would hide.
        boolean shared =
                signedIn == null && contributorsCacheable && !(exchange.response() instanceof ServletResponseWrapper);
        CachedPageUpdate address = entry(key, generation, plan, visit.user());
        return new PageCacheSlot(
                address,
                () -> entry(key.withAnyQuery(), generation, plan, visit.user()),
                signedIn,
                // Advertisers' links have a new query each time, and keeping those pages would flush all others.
                shared && (query == null || address.keepsParts()));
    }

    private CachedPageUpdate entry(Key key, StoreGeneration generation, PagePlan plan, @Nullable User user) {
        CachedPage found = pages.getIfPresent(key);
        return new CachedPageUpdate(
                found != null && found.isValidFor(generation, plan, user)
                        ? found
                        : CachedPage.empty(generation, plan, user),
                // Most of a user's addresses are seen once, and keeping those would only cost time and memory.
                found != null || wasAskedFor(key),
                page -> pages.put(key, page));
    }

    private boolean wasAskedFor(Key key) {
        int hash = key.hashCode();
        int index = (hash ^ (hash >>> 16)) & (RECENT_KEYS - 1);
        boolean known = recent[index] == hash;
        recent[index] = hash;
        return known;
    }
}
