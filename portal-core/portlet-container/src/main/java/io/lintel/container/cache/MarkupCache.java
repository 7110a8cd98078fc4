package io.lintel.container.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.lintel.container.application.DeployedPortlet;
import io.lintel.container.call.WindowCall;
import io.lintel.container.descriptor.PreferenceValue;
import io.lintel.container.exchange.ServerOrigin;
import io.lintel.container.host.PortletUser;
import io.lintel.container.page.RenderedMarkup;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.portlet.CacheControl;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the markup that portlets declare cacheable, until it expires or its window gets an action or an event.
 * Thread-safe.
 */
public final class MarkupCache {
    private static final long MAX_CHARACTERS = 16 * 1024 * 1024;
    private static final int ENTRY_OVERHEAD = 256;
    private static final int STRIPES = 4096;
    private static final long FOREVER_NANOS = Duration.ofDays(3650).toNanos();
    private static final String EVERYONE = "";
    private static final String VISITORS = " ";

    private final Cache<Key, Entry> entries = Caffeine.newBuilder()
            .maximumWeight(MAX_CHARACTERS)
            .<Key, Entry>weigher((key, entry) -> ENTRY_OVERHEAD
                    + key.url().length()
                    + entry.markup().body().length()
                    + entry.markup().head().length())
            .executor(Runnable::run)
            .build();

    /** Counts the changes of each window and audience. Two that share a counter only expire each other early. */
    private final AtomicLongArray changes = new AtomicLongArray(STRIPES);

    /** Markup holds links with the state of every window, so the whole URL is part of its key. */
    private record Key(
            DeployedPortlet portlet, String window, String audience, String url, Locale locale, ServerOrigin origin) {}

    /**
     * @param preferences those of the window when it was rendered
     * @param urlToken what the markup's action URLs carry; null if it has none, or they are a visitor's
     */
    public record Entry(
            RenderedMarkup markup,
            @Nullable String etag,
            long expiry,
            long change,
            boolean shared,
            Map<String, PreferenceValue> preferences,
            boolean personal,
            @Nullable String urlToken) {
        public boolean isFresh() {
            return expiry - System.nanoTime() > 0;
        }

        /** Cached markup must not repeat one token in many responses. */
        private Entry withTokenOf(PortletUser user) {
            String current = urlToken == null ? null : user.urlToken();
            return urlToken == null || current == null
                    ? this
                    : new Entry(
                            markup.replacing(urlToken, current),
                            etag,
                            expiry,
                            change,
                            shared,
                            preferences,
                            personal,
                            current);
        }
    }

    /** Call this before the portlet runs, so that a change during its run is not missed. */
    public Slot slot(WindowCall call, String pageUrl) {
        return new Slot(call, pageUrl);
    }

    /** Drops the viewer's own markup for the window, and what all viewers share. */
    public void expire(WindowCall call) {
        changes.incrementAndGet(stripe(call, EVERYONE));
        String userKey = call.page().userKey();
        if (userKey != null) {
            changes.incrementAndGet(ownStripe(call, userKey));
        }
    }

    public void clear() {
        entries.invalidateAll();
    }

    /** A user's preferences apply in all their browsers, so a change in one counts for all. */
    private static int ownStripe(WindowCall call, String userKey) {
        return stripe(call, Objects.requireNonNullElse(call.page().user().name(), userKey));
    }

    private static int stripe(WindowCall call, String audience) {
        return Math.floorMod(31 * call.window().key().hashCode() + audience.hashCode(), STRIPES);
    }

    private static BooleanSupplier validity(AtomicLongArray changes, int stripe, long change, long expiry) {
        return () -> changes.get(stripe) == change && expiry - System.nanoTime() > 0;
    }

    /** The place of one window's markup, for one viewer. */
    public final class Slot {
        private final WindowCall call;
        private final String url;
        private final @Nullable String userKey;
        private final long sharedChange;
        private final long ownChange;

        private Slot(WindowCall call, String url) {
            this.call = call;
            this.url = url;
            this.userKey = call.page().userKey();
            this.sharedChange = changes.get(stripe(call, EVERYONE));
            this.ownChange = userKey == null ? 0 : changes.get(ownStripe(call, userKey));
        }

        /** The entry may have expired; the portlet can then still declare it valid. */
        public @Nullable Entry find() {
            if (!call.portlet().wasEverCached()) {
                return null;
            }
            Entry found = userKey == null ? null : current(userKey, ownChange);
            found = found != null ? found : current(sameTokenAudience(), sharedChange);
            return found != null ? found : current(EVERYONE, sharedChange);
        }

        private @Nullable Entry current(String audience, long change) {
            Entry entry = entries.getIfPresent(key(audience));
            return entry != null
                            && entry.change() == change
                            && entry.preferences().equals(call.window().preferences())
                    ? entry.withTokenOf(call.page().user())
                    : null;
        }

        /** Tells whether a shared entry is still valid; null for a private one. It refers to nothing of the request. */
        public @Nullable BooleanSupplier sharedValidity(Entry entry) {
            return entry.shared() ? validity(changes, stripe(call, EVERYONE), entry.change(), entry.expiry()) : null;
        }

        /**
         * @param personal whether the markup holds an action URL, which is valid only for users with the same token
         * @return null if the markup is not to be cached
         */
        public @Nullable Entry keep(
                RenderedMarkup markup, CacheControl control, @Nullable String etag, boolean personal) {
            int seconds = control.getExpirationTime();
            if (call.portlet().wasEverCached()) {
                Stream.of(userKey, sameTokenAudience(), EVERYONE)
                        .filter(Objects::nonNull)
                        .forEach(audience -> entries.invalidate(key(audience)));
            }
            String audience = control.isPublicScope() ? personal ? sameTokenAudience() : EVERYONE : userKey;
            if (audience == null || (seconds == 0 && etag == null)) {
                return null;
            }
            var entry = new Entry(
                    markup,
                    etag,
                    System.nanoTime() + (seconds < 0 ? FOREVER_NANOS : TimeUnit.SECONDS.toNanos(seconds)),
                    control.isPublicScope() ? sharedChange : ownChange,
                    control.isPublicScope(),
                    call.window().preferences(),
                    personal,
                    personal ? call.page().user().urlToken() : null);
            entries.put(key(audience), entry);
            call.portlet().noteCached();
            return entry;
        }

        /** The audience that can use the same action URLs: one sign-in, or all visitors. */
        private String sameTokenAudience() {
            String token = call.page().user().token();
            return token == null ? VISITORS : VISITORS + token;
        }

        private Key key(String audience) {
            return new Key(
                    call.portlet(),
                    call.window().key(),
                    audience,
                    url,
                    call.page().locale(),
                    call.page().origin());
        }
    }
}
