package io.lintel.container.page;

import io.lintel.container.window.WindowDefinition;
import org.jspecify.annotations.Nullable;

/**
 * The host's cache for the portlets with the option {@code io.lintel.cacheUntilChanged}, as one request sees it. Only the
 * host knows when something has changed. It is used only by requests that do nothing but render.
 */
public interface UnchangedMarkup {
    UnchangedMarkup NONE = new UnchangedMarkup() {
        @Override
        public @Nullable RenderedMarkup find(WindowDefinition window, boolean anyQuery) {
            return null;
        }

        @Override
        public Render beginRender(WindowDefinition window) {
            return (markup, anyQuery) -> {};
        }
    };

    /** One call of a portlet. It is not ended if the portlet fails or sets headers. */
    interface Render {
        /** @param anyQuery whether the markup also suits the page's addresses with other queries */
        void end(RenderedMarkup markup, boolean anyQuery);
    }

    /** @param anyQuery whether markup that was rendered under another query will do */
    @Nullable
    RenderedMarkup find(WindowDefinition window, boolean anyQuery);

    /** Called on the portlet's thread. */
    Render beginRender(WindowDefinition window);
}
