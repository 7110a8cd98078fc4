package io.lintel.web.cache;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An entry of the {@link PageCache} as one request found it, with the windows that the request has rendered since. */
final class CachedPageUpdate {
    private final CachedPage known;
    private final boolean keepsParts;
    private final Consumer<CachedPage> store;
    /** Written on portlets' threads. */
    private final Map<String, CachedPage.WindowMarkup> newWindows = new ConcurrentHashMap<>();

    /** @param keepsParts false if only a whole page is worth keeping */
    CachedPageUpdate(CachedPage known, boolean keepsParts, Consumer<CachedPage> store) {
        this.known = known;
        this.keepsParts = keepsParts;
        this.store = store;
    }

    CachedPage known() {
        return known;
    }

    boolean keepsParts() {
        return keepsParts;
    }

    void addWindow(String id, CachedPage.WindowMarkup markup) {
        if (keepsParts) {
            newWindows.put(id, markup);
        }
    }

    boolean hasNewWindows() {
        return !newWindows.isEmpty();
    }

    void save(Instant expiry, @Nullable SurroundingMarkup surrounding, @Nullable SharedPage shared) {
        Map<String, CachedPage.WindowMarkup> windows = new HashMap<>(known.windows());
        windows.putAll(newWindows);
        store.accept(new CachedPage(
                known.generation(),
                expiry.isBefore(known.expiry()) ? expiry : known.expiry(),
                known.plan(),
                known.user(),
                windows,
                surrounding,
                shared));
    }
}
