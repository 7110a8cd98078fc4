package io.lintel.container.url;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.container.descriptor.Phase;
import io.lintel.container.parameter.ParameterCollector;
import io.lintel.container.parameter.UrlEncoding;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.portlet.PortletMode;
import javax.portlet.WindowState;
import org.jspecify.annotations.Nullable;

/** Reads one query string. Whatever names nothing on the page is dropped, so a stale bookmark still shows the page. */
final class QueryReader {
    private final PageUrls page;
    private final Map<String, String> controls = new HashMap<>();
    private final Map<String, Draft> drafts = new LinkedHashMap<>();
    private final ParameterCollector shared = new ParameterCollector();
    private ParameterCollector loose = new ParameterCollector();
    private @Nullable String lastWindow;

    private static final class Draft {
        final ParameterCollector parameters = new ParameterCollector();
        PortletMode mode = PortletMode.VIEW;
        WindowState state = WindowState.NORMAL;
    }

    QueryReader(PageUrls page) {
        this.page = page;
    }

    PageQuery read(String query) {
        // The tags escape URLs for HTML, and many JSPs put them in a script, where nothing undoes that.
        UrlEncoding.parse(query.replace("&amp;", "&"), UTF_8, this::add);
        Map<String, Navigation> windows = new LinkedHashMap<>();
        drafts.forEach(
                (id, draft) -> windows.put(id, new Navigation(draft.mode, draft.state, draft.parameters.toMap())));
        windows.values().removeIf(Navigation::isInitial);
        Phase phase = phase();
        return new PageQuery(
                phase,
                phase == Phase.RENDER
                        ? lastWindow
                        : controls.get(phase == Phase.ACTION ? Grammar.ACTION : Grammar.RESOURCE),
                new PageState(windows, shared.toMap()),
                loose.toMap(),
                controls.get(Grammar.TOKEN),
                controls.get(Grammar.RESOURCE_ID),
                phase == Phase.RESOURCE
                        ? Cacheability.parse(controls.get(Grammar.CACHEABILITY)).orElse(Cacheability.PAGE)
                        : Cacheability.PAGE);
    }

    private Phase phase() {
        if (controls.containsKey(Grammar.ACTION)) {
            return Phase.ACTION;
        }
        return controls.containsKey(Grammar.RESOURCE) ? Phase.RESOURCE : Phase.RENDER;
    }

    private void add(String name, @Nullable String value) {
        String text = value == null ? "" : value;
        if (Grammar.CONTROLS.contains(name)) {
            controls.putIfAbsent(name, text);
        } else if (name.startsWith(Grammar.LITERAL)) {
            loose.add(name.substring(1), value);
        } else if (name.startsWith(Grammar.PUBLIC)) {
            String key = page.publicNames().keyOf(name.substring(1));
            if (key != null) {
                shared.add(key, value);
            }
        } else if (!page.belongsToPortal(name) && !addToWindow(name, value)) {
            loose.add(name, text);
        }
    }

    private boolean addToWindow(String name, @Nullable String value) {
        String id = Grammar.windowOf(name);
        String rest = name.substring(id.length());
        if (page.window(id) == null || (rest.isEmpty() && value != null && !value.isEmpty())) {
            return false;
        }
        Draft draft = drafts.computeIfAbsent(id, unused -> new Draft());
        if (rest.startsWith(Grammar.PARAMETER)) {
            draft.parameters.add(rest.substring(1), value);
        } else if (value != null && rest.equals(Grammar.MODE)) {
            draft.mode = new PortletMode(value);
        } else if (value != null && rest.equals(Grammar.STATE)) {
            draft.state = new WindowState(value);
        }
        lastWindow = id;
        if (phase() == Phase.RENDER) {
            // What came before was not appended to this window's link: it is the state of a window that the viewer
            // cannot see.
            loose = new ParameterCollector();
        }
        return true;
    }
}
