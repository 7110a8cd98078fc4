package io.lintel.container.page;

import io.lintel.container.host.WindowStatus;
import io.lintel.container.window.WindowDefinition;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One window of a rendered page. Only {@link #markup()} is HTML; titles and URLs still need escaping. */
public interface RenderedWindow {
    WindowDefinition window();

    WindowStatus status();

    /** Finds the cause in the log when the status is failed or timeout. */
    @Nullable
    String errorReference();

    /** What the log has under the {@link #errorReference}. It is for developers, and may hold secrets. */
    default @Nullable Throwable errorCause() {
        return null;
    }

    /** What the portlet set, else the title from its bundle or descriptor; empty for a missing portlet. */
    String title();

    /** Empty unless the status is ok, or only the window's action has failed. */
    String markup();

    /** All that the portlet rendered; null if it rendered nothing. */
    @Nullable
    RenderedMarkup content();

    /** Tells whether all visitors without a session still get this content from the cache; null if they never did. */
    @Nullable
    BooleanSupplier sharedValidity();

    /** In lower case, such as {@code view}. */
    String mode();

    /** In lower case, such as {@code normal}. */
    String state();

    /** The modes that the viewer can switch to; the current one is not among them. Worked out on each call. */
    List<Control> modes();

    /** The window states that the viewer can switch to; the current one is not among them. Worked out on each call. */
    List<Control> states();

    /** Whether the portlet wants its links and forms to refresh the page in place. */
    boolean refreshesInPlace();

    /** @param label the portlet application's own name for a custom mode or state, if it gives one */
    record Control(String name, @Nullable String label, String url) {}
}
