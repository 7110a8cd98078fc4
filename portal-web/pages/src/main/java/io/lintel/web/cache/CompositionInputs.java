package io.lintel.web.cache;

import io.lintel.container.host.WindowStatus;
import io.lintel.container.page.PageOutcome;
import io.lintel.container.page.RenderedMarkup;
import io.lintel.container.page.RenderedWindow;
import io.lintel.skin.sheet.StyleText;
import io.lintel.web.document.WindowModules;
import io.lintel.web.view.VisitView;
import io.lintel.web.visit.ContributedPage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.portlet.PortletMode;
import org.exoplatform.web.application.RequireJS;
import org.jspecify.annotations.Nullable;

/**
 * All that portlets and contributors can change about the markup around the windows. The rest follows from the cache's
 * key and from the store.
 */
record CompositionInputs(
        List<WindowFacts> windows,
        boolean headingInWindow,
        Optional<String> title,
        Optional<String> soleWindow,
        String contributedHead,
        List<StyleText> sheets,
        String portletsHead,
        List<String> scriptModules,
        List<ScriptBlock> scripts) {

    /** @param blankMarkup null unless it is blank, which hides the window */
    record WindowFacts(
            String id,
            String title,
            @Nullable Set<PortletMode> nextModes,
            @Nullable String blankMarkup) {}

    record ScriptBlock(List<String> modules, String code) {}

    /** Null if a window has failed or is missing, since its placeholder differs each time. */
    static @Nullable CompositionInputs of(
            PageOutcome.Rendered rendered, boolean headingInWindow, ContributedPage contributed, VisitView view) {
        List<WindowFacts> windows = new ArrayList<>(rendered.windows().size());
        for (RenderedWindow window : rendered.windows().values()) {
            RenderedMarkup content = window.content();
            if (content == null || window.status() != WindowStatus.OK) {
                return null;
            }
            windows.add(new WindowFacts(
                    window.window().id(),
                    content.title(),
                    content.nextModes(),
                    content.body().isBlank() ? content.body() : null));
        }
        List<ScriptBlock> scripts = new ArrayList<>(0);
        for (RequireJS block : view.scripts().blocks()) {
            scripts.add(new ScriptBlock(List.copyOf(block.modules().keySet()), block.toString()));
        }
        return new CompositionInputs(
                windows,
                headingInWindow,
                contributed.title(),
                contributed.soleWindow(),
                contributed.head(),
                contributed.sheets(),
                rendered.head(),
                WindowModules.of(rendered),
                scripts);
    }
}
