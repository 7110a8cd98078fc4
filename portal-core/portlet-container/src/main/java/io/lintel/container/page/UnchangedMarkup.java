package io.lintel.container.page;

import io.lintel.container.window.WindowDefinition;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The host's cache for the portlets with the option {@code io.lintel.cacheUntilChanged}, as one request sees it. Only the
 * host knows when something has changed. It is used only by requests that do nothing but render.
 */
public interface UnchangedMarkup {
    UnchangedMarkup NONE = new UnchangedMarkup() {
        @Override
        public @Nullable RenderedMarkup find(WindowDefinition window) {
            return null;
        }

        @Override
        public Consumer<RenderedMarkup> beginRender(WindowDefinition window) {
            return markup -> {};
        }
    };

    @Nullable
    RenderedMarkup find(WindowDefinition window);

    /** Called on the portlet's thread. The result is given the markup, unless the portlet fails or sets headers. */
    Consumer<RenderedMarkup> beginRender(WindowDefinition window);
}
