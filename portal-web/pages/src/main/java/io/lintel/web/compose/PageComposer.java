package io.lintel.web.compose;

import static java.util.Objects.requireNonNull;

import io.lintel.api.web.PageVisit;
import io.lintel.container.page.PageOutcome;
import io.lintel.container.page.RenderedWindow;
import io.lintel.model.layout.Container;
import io.lintel.web.plan.PagePlan;
import io.lintel.web.plan.PlanItem;
import io.lintel.web.template.TemplateOutput;
import io.lintel.web.view.ComponentView;
import io.lintel.web.view.TemplateRenderer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a page's rendered windows into its plan. Templates are only ever shown what the user may see. */
public final class PageComposer {
    private final TemplateRenderer renderer;
    private final PageVisit visit;
    private boolean hasSections;
    private final PagePlan plan;
    private final Map<String, Map<String, String>> controlLabels = new HashMap<>();
    private final PageOutcome.Rendered rendered;
    private final String title;
    private final PageHeading heading;

    /** @param title the page's, as HTML */
    public PageComposer(
            TemplateRenderer renderer, PagePlan plan, PageOutcome.Rendered rendered, PageVisit visit, String title) {
        this.visit = visit;
        this.renderer = renderer;
        this.plan = plan;
        this.rendered = rendered;
        this.title = title;
        this.heading = new PageHeading(rendered.windows().values());
    }

    /** The markup of the document's body. */
    public TemplateOutput body() {
        var root = new ComponentView("UIWorkingWorkspace");
        return renderer.capture(() -> views(plan.items()).forEach(root::renderUIComponent));
    }

    public PageOutcome.Rendered rendered() {
        return rendered;
    }

    public boolean hasHeadingInWindow() {
        return heading.isPrintedByWindow();
    }

    /** The markup that the windows' templates get, of those that are not blank. */
    public List<String> contents() {
        List<String> contents = new ArrayList<>(rendered.windows().size());
        for (RenderedWindow window : rendered.windows().values()) {
            if (!window.markup().isBlank()) {
                contents.add(markupOf(window));
            }
        }
        return contents;
    }

    /** What the portal calls a mode or state; the same few are asked for by every window. */
    String controlLabel(String keyPrefix, String name) {
        return controlLabels
                .computeIfAbsent(keyPrefix, unused -> new HashMap<>())
                .computeIfAbsent(
                        name,
                        unused ->
                                renderer.visit().texts().find(keyPrefix + name).orElse(name));
    }

    /** The text of the {@code h1} that the page's template must print; null if a window has one. */
    @Nullable
    String missingHeading() {
        return heading.isPrintedByWindow() ? null : title;
    }

    String markupOf(RenderedWindow window) {
        return heading.markupOf(window);
    }

    TemplateRenderer renderer() {
        return renderer;
    }

    List<ComponentView> childrenOf(PlanItem.ContainerItem containerItem) {
        String maximized = rendered.maximized();
        if (containerItem.role() == PlanItem.ContainerItem.Role.PAGE && maximized != null) {
            return plan.windowItems(renderer.visit()::may).stream()
                    .filter(windowItem -> windowItem.id().equals(maximized))
                    .<ComponentView>map(windowItem -> new WindowView(
                            this, windowItem, requireNonNull(rendered.windows().get(maximized))))
                    .toList();
        }
        return views(containerItem.children());
    }

    private List<ComponentView> views(List<PlanItem> items) {
        List<ComponentView> views = new ArrayList<>(items.size());
        for (PlanItem item : items) {
            if (item instanceof PlanItem.WindowItem windowItem) {
                RenderedWindow window = rendered.windows().get(windowItem.id());
                if (window != null && !windowItem.id().equals(rendered.maximized())) {
                    views.add(new WindowView(this, windowItem, window));
                }
            } else if (renderer.visit().may(item.access())) {
                views.add(new ContainerView(this, (PlanItem.ContainerItem) item));
            }
        }
        return views;
    }

    boolean mayEdit(PlanItem.WindowItem windowItem) {
        return plan.isEditable(windowItem, renderer.visit());
    }

    SectionView section(Container container) {
        hasSections = true;
        return new SectionView(container.attributes(), visit);
    }

    /** The portlets, and whatever else in the {@link #body} has a style sheet of its own. */
    public List<String> styledParts(List<String> portlets) {
        return hasSections
                ? Stream.concat(Stream.of(SectionView.SKIN_NAME), portlets.stream())
                        .toList()
                : portlets;
    }
}
