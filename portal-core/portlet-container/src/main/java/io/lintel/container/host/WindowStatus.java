package io.lintel.container.host;

import java.util.Locale;

/** How a window, or one call to its portlet, ended. */
public enum WindowStatus {
    OK,
    MISSING,
    FAILED,
    TIMEOUT;

    private final String label = name().toLowerCase(Locale.ROOT);

    public String label() {
        return label;
    }
}
