package io.lintel.container.url;

import io.lintel.container.window.Window;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.portlet.WindowState;
import org.jspecify.annotations.Nullable;

/** Writes and reads the URLs of one page, as {@link Grammar} describes them. Thread-safe. */
public final class PageUrls {
    /** Beyond this, a URL would not get through the usual proxies. */
    public static final int MAX_LENGTH = 8000;

    private final String path;
    private final String base;
    private final Set<String> portalParameters;
    private final List<Window> windows;
    private final PublicNames publicNames;

    public PageUrls(String path, Map<String, String> portalParameters, List<Window> windows) {
        var start = new Query(path);
        portalParameters.forEach((name, value) -> start.add("", name, value));
        this.base = portalParameters.isEmpty() ? path : start.toString();
        this.path = path;
        this.portalParameters = portalParameters.keySet();
        this.windows = windows;
        this.publicNames = PublicNames.of(windows);
    }

    public String path() {
        return path;
    }

    public PublicNames publicNames() {
        return publicNames;
    }

    public @Nullable Window window(String id) {
        for (Window window : windows) {
            if (window.id().equals(id)) {
                return window;
            }
        }
        return null;
    }

    boolean belongsToPortal(String name) {
        return portalParameters.contains(name);
    }

    public PageQuery parse(@Nullable String query) {
        return query == null || query.isEmpty() ? PageQuery.EMPTY : new QueryReader(this).read(query);
    }

    public String page(PageState state) {
        return state.windows().isEmpty() && state.shared().isEmpty() ? base : write(base, state);
    }

    public String query(PageState state) {
        return write("", state);
    }

    /** Whether {@link #page} gives a usable URL that loses nothing. */
    public boolean canCarry(PageState state) {
        return page(state).length() <= MAX_LENGTH
                && state.windows().entrySet().stream()
                        .allMatch(window ->
                                window.getValue().query(window.getKey()).length() <= MAX_LENGTH);
    }

    private static String write(String start, PageState state) {
        var query = new Query(start);
        state.windows().forEach((id, navigation) -> addBystander(query, id, navigation));
        query.addAll(Grammar.PUBLIC, state.shared());
        return query.toString();
    }

    /** A link for a portlet. It names the window last, so that a form's fields and appended parameters reach it. */
    public String render(PageState page, PageState.Change change) {
        var query = new Query(base);
        addState(query, page, change);
        if (change.navigation().isInitial()) {
            query.addEncoded(change.window());
        }
        return query.toString();
    }

    /** A link for the portal's own controls, to which nothing is ever appended. */
    public String control(PageState page, PageState.Change change) {
        var query = new Query(base);
        addState(query, page, change);
        return query.toString();
    }

    public String action(
            PageState page, PageState.Change change, @Nullable String token, Map<String, String[]> parameters) {
        var query = new Query(base);
        query.add("", Grammar.ACTION, change.window());
        addState(query, page, change);
        addOwn(query, parameters);
        if (token != null) {
            query.add("", Grammar.TOKEN, token);
        }
        return query.toString();
    }

    public String resource(
            PageState page,
            PageState.Change change,
            @Nullable String id,
            Cacheability level,
            Map<String, String[]> parameters) {
        var query = new Query(base);
        query.add("", Grammar.RESOURCE, change.window());
        if (id != null) {
            query.add("", Grammar.RESOURCE_ID, id);
        }
        if (level != Cacheability.PAGE) {
            query.add("", Grammar.CACHEABILITY, level.label());
        }
        if (level != Cacheability.FULL) {
            addState(query, level == Cacheability.PAGE ? page : PageState.INITIAL, change);
        }
        addOwn(query, parameters);
        return query.toString();
    }

    private static void addState(Query query, PageState page, PageState.Change change) {
        if (!page.windows().isEmpty()) {
            boolean takesOver = change.navigation().isMaximized();
            page.windows().forEach((id, other) -> {
                if (!id.equals(change.window())) {
                    addBystander(query, id, takesOver && other.isMaximized() ? other.in(WindowState.NORMAL) : other);
                }
            });
        }
        if (!change.shared().isEmpty()) {
            query.addAll(Grammar.PUBLIC, change.shared());
        }
        change.navigation().writeTo(query, change.window());
    }

    /** One window's oversized parameters must not break the links of all the others. */
    private static void addBystander(Query query, String id, Navigation navigation) {
        String encoded = navigation.query(id);
        if (encoded.length() <= MAX_LENGTH) {
            query.addEncoded(encoded);
        } else {
            new Navigation(navigation.mode(), navigation.state(), Map.of()).writeTo(query, id);
        }
    }

    private void addOwn(Query query, Map<String, String[]> parameters) {
        parameters.forEach((name, values) -> {
            boolean misleading = Grammar.CONTROLS.contains(name)
                    || name.startsWith(Grammar.PUBLIC)
                    || name.startsWith(Grammar.LITERAL)
                    || belongsToPortal(name)
                    || window(Grammar.windowOf(name)) != null;
            for (String value : values) {
                query.add(misleading || value == null ? Grammar.LITERAL : "", name, value);
            }
        });
    }
}
