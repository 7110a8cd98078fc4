package io.lintel.container.call;

import io.lintel.container.exchange.GuardedExchange;
import io.lintel.container.exchange.ServerOrigin;
import io.lintel.container.host.ContainerSettings;
import io.lintel.container.host.PortletUser;
import io.lintel.container.page.PageAddress;
import io.lintel.container.page.PageRequest;
import io.lintel.container.url.PageState;
import io.lintel.container.url.PageUrls;
import io.lintel.container.window.PreferenceStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.portlet.PortalContext;
import javax.servlet.http.Cookie;
import javax.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

/**
 * What the portlets of one page request share. Thread-safe. A portlet that has timed out may keep using it without
 * harm.
 */
public final class PageCall {
    private final GuardedExchange exchange;
    private final ContainerSettings settings;
    private final PortalContext portal;
    private final Locale locale;
    private final PortletUser user;
    private final PreferenceStore preferences;
    private final PageUrls urls;
    private final ServerOrigin origin;
    private final ApplicationSessions sessions;
    private final Function<PageAddress, Map<String, Object>> attributeSource;
    private final Function<String, Optional<String>> languageAddresses;
    private final List<Cookie> newCookies = new CopyOnWriteArrayList<>();
    private volatile PageState state = PageState.INITIAL;
    private volatile @Nullable Map<String, Object> attributes;

    public PageCall(
            PageRequest page,
            GuardedExchange exchange,
            PageUrls urls,
            ContainerSettings settings,
            PortalContext portal) {
        this.exchange = exchange;
        this.settings = settings;
        this.portal = portal;
        this.locale = withRegion(page.locale(), page.request());
        this.user = page.user();
        this.preferences = page.preferences();
        this.urls = urls;
        this.origin = ServerOrigin.of(page.request());
        this.sessions = new ApplicationSessions(exchange, page.request());
        this.attributeSource = page.attributes();
        this.languageAddresses = page.inLanguage();
    }

    /** The portal chooses the language. The browser's region still counts, for the sake of dates and numbers. */
    public static Locale withRegion(Locale language, HttpServletRequest request) {
        if (language.getCountry().isEmpty() && request.getHeader("Accept-Language") != null) {
            for (Locale wanted : Collections.list(request.getLocales())) {
                if (wanted.getLanguage().equals(language.getLanguage())
                        && !wanted.getCountry().isEmpty()) {
                    return new Locale(language.getLanguage(), wanted.getCountry());
                }
            }
        }
        return language;
    }

    /** @param calls those that are about to render, in the page's order */
    public void noteRendering(List<WindowCall> calls) {
        sessions.noteRendering(calls);
    }

    public GuardedExchange exchange() {
        return exchange;
    }

    public Locale locale() {
        return locale;
    }

    public PortletUser user() {
        return user;
    }

    public PageUrls urls() {
        return urls;
    }

    public ServerOrigin origin() {
        return origin;
    }

    /** Where the portal answers over TLS; null if it does not. */
    public @Nullable ServerOrigin secureOrigin() {
        if (origin.secure()) {
            return origin;
        }
        return settings.securePort() > 0 ? origin.secureOn(settings.securePort()) : null;
    }

    public PageState state() {
        return state;
    }

    public void moveTo(PageState next) {
        state = next;
    }

    public PageAddress address() {
        return new PageAddress() {
            @Override
            public String url() {
                return urls.page(state);
            }

            @Override
            public String windowQuery() {
                return urls.query(state);
            }
        };
    }

    /** One of this page's URLs, changed to show it in the language with this code. */
    String inLanguage(String url, String code) {
        return languageAddresses
                .apply(code)
                .map(other -> {
                    String rest = url.substring(urls.page(PageState.INITIAL).length());
                    return other + rest.replaceFirst("^[?&]", other.contains("?") ? "&" : "?");
                })
                .orElse(url);
    }

    /** Identifies the user by sign-in token, else by session id. Null for a visitor with neither. */
    public @Nullable String userKey() {
        String token = user.token();
        return token != null ? token : sessions.portalId();
    }

    /** Lets the later phases of this request see a cookie that the browser has not received yet. */
    public void remember(List<Cookie> cookies) {
        newCookies.addAll(cookies);
    }

    List<Cookie> cookies() {
        List<Cookie> all = new ArrayList<>();
        exchange.use(request -> {
            Cookie[] sent = request.getCookies();
            Stream.ofNullable(sent).flatMap(Arrays::stream).forEach(cookie -> all.add((Cookie) cookie.clone()));
        });
        for (Cookie cookie : newCookies) {
            all.removeIf(older -> older.getName().equals(cookie.getName()));
            if (cookie.getMaxAge() != 0) {
                all.add((Cookie) cookie.clone());
            }
        }
        return all;
    }

    PortalContext portal() {
        return portal;
    }

    PreferenceStore preferences() {
        return preferences;
    }

    ApplicationSessions sessions() {
        return sessions;
    }

    Map<String, Object> attributes() {
        Map<String, Object> made = attributes;
        return made != null ? made : makeAttributes();
    }

    private synchronized Map<String, Object> makeAttributes() {
        Map<String, Object> made = attributes;
        if (made == null) {
            made = attributeSource.apply(address());
            attributes = made;
        }
        return made;
    }
}
