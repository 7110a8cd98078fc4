package io.lintel.web.cache;

import io.lintel.api.identity.User;
import io.lintel.container.page.RenderedMarkup;
import io.lintel.store.StoreGeneration;
import io.lintel.web.plan.PagePlan;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one page for one viewer. Either all of it is shared by visitors, or parts of it are kept.
 *
 * @param user as they were, since an extension's user store does not announce its changes
 * @param windows the markup of portlets that are cached until something changes, by window id
 */
record CachedPage(
        StoreGeneration generation,
        Instant expiry,
        PagePlan plan,
        @Nullable User user,
        Map<String, WindowMarkup> windows,
        @Nullable SurroundingMarkup surrounding,
        @Nullable SharedPage shared) {
    /** For the little that comes from outside the store, such as the year in a footer. */
    private static final Duration MAX_AGE = Duration.ofMinutes(1);

    private static final int OVERHEAD_BYTES = 512;

    /** @param token the forgery token in the markup, which each response must have anew; null if it has none */
    record WindowMarkup(RenderedMarkup markup, @Nullable String token) {}

    static CachedPage empty(StoreGeneration generation, PagePlan plan, @Nullable User user) {
        return new CachedPage(generation, Instant.now().plus(MAX_AGE), plan, user, Map.of(), null, null);
    }

    @SuppressWarnings("ReferenceEquality") // Each is the same instance until it changes.
    boolean isValidFor(StoreGeneration read, PagePlan current, @Nullable User viewer) {
        return plan == current
                && generation == read
                && generation.isCurrent()
                && Instant.now().isBefore(expiry)
                && Objects.equals(user, viewer);
    }

    /** Roughly, in bytes. */
    int weight() {
        int characters = windows.values().stream()
                .mapToInt(window -> OVERHEAD_BYTES + window.markup().body().length())
                .sum();
        characters += surrounding == null ? 0 : surrounding.length();
        characters += shared == null ? 0 : shared.body().length();
        return OVERHEAD_BYTES + 2 * characters;
    }
}
