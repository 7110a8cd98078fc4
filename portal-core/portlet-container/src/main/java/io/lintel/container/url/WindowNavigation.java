package io.lintel.container.url;

import java.util.Map;
import javax.portlet.PortletMode;
import javax.portlet.WindowState;
import org.jspecify.annotations.Nullable;

/** What a URL remembers of one window. Immutable. */
public final class WindowNavigation {
    public static final WindowNavigation INITIAL = new WindowNavigation(PortletMode.VIEW, WindowState.NORMAL, Map.of());

    private final PortletMode mode;
    private final WindowState state;
    private final Map<String, String[]> parameters;
    private @Nullable String query;

    /** @param parameters the private render parameters */
    public WindowNavigation(PortletMode mode, WindowState state, Map<String, String[]> parameters) {
        this.mode = mode;
        this.state = state;
        this.parameters = parameters;
    }

    public PortletMode mode() {
        return mode;
    }

    public WindowState state() {
        return state;
    }

    public Map<String, String[]> parameters() {
        return parameters;
    }

    public WindowNavigation in(PortletMode newMode) {
        return new WindowNavigation(newMode, state, parameters);
    }

    public WindowNavigation in(WindowState newState) {
        return new WindowNavigation(mode, newState, parameters);
    }

    public boolean isMaximized() {
        return state.equals(WindowState.MAXIMIZED);
    }

    public boolean isInitial() {
        return parameters.isEmpty() && mode.equals(PortletMode.VIEW) && state.equals(WindowState.NORMAL);
    }

    /**
     * The encoded state, cached because every link of every other window repeats it. The cache can ignore {@code
     * window}: only the initial state is shared between windows, and its query is empty.
     */
    String query(String window) {
        String known = query;
        if (known == null) {
            var text = new QueryBuilder("");
            writeTo(text, window);
            known = text.toString();
            query = known;
        }
        return known;
    }

    void writeTo(QueryBuilder out, String window) {
        if (!mode.equals(PortletMode.VIEW)) {
            out.add(window, QueryGrammar.MODE, mode.toString());
        }
        if (!state.equals(WindowState.NORMAL)) {
            out.add(window, QueryGrammar.STATE, state.toString());
        }
        if (!parameters.isEmpty()) {
            out.addAll(window + QueryGrammar.PARAMETER, parameters);
        }
    }
}
