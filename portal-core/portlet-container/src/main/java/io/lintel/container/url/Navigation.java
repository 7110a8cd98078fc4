package io.lintel.container.url;

import java.util.Map;
import javax.portlet.PortletMode;
import javax.portlet.WindowState;
import org.jspecify.annotations.Nullable;

/** What a URL remembers of one window. Immutable. */
public final class Navigation {
    public static final Navigation INITIAL = new Navigation(PortletMode.VIEW, WindowState.NORMAL, Map.of());

    private final PortletMode mode;
    private final WindowState state;
    private final Map<String, String[]> parameters;
    private @Nullable String query;

    /** @param parameters the private render parameters */
    public Navigation(PortletMode mode, WindowState state, Map<String, String[]> parameters) {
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

    public Navigation in(PortletMode newMode) {
        return new Navigation(newMode, state, parameters);
    }

    public Navigation in(WindowState newState) {
        return new Navigation(mode, newState, parameters);
    }

    public boolean isMaximized() {
        return state.equals(WindowState.MAXIMIZED);
    }

    boolean isInitial() {
        return parameters.isEmpty() && mode.equals(PortletMode.VIEW) && state.equals(WindowState.NORMAL);
    }

    /** Kept, because every link of every other window repeats it. Only the initial state, which is empty, serves two windows. */
    String query(String window) {
        String known = query;
        if (known == null) {
            var text = new Query("");
            writeTo(text, window);
            known = text.toString();
            query = known;
        }
        return known;
    }

    void writeTo(Query out, String window) {
        if (!mode.equals(PortletMode.VIEW)) {
            out.add(window, Grammar.MODE, mode.toString());
        }
        if (!state.equals(WindowState.NORMAL)) {
            out.add(window, Grammar.STATE, state.toString());
        }
        if (!parameters.isEmpty()) {
            out.addAll(window + Grammar.PARAMETER, parameters);
        }
    }
}
