package io.lintel.web.compose;

import static java.util.Objects.requireNonNull;

import io.lintel.container.page.PageOutcome;
import io.lintel.container.page.RenderedWindow;
import io.lintel.web.plan.PagePlan;
import io.lintel.web.plan.PlanItem;
import io.lintel.web.template.Markup;
import io.lintel.web.view.Canvas;
import io.lintel.web.view.ComponentView;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts a page's rendered windows into its plan. Templates are only ever shown what the user may see. */
public final class Composition {
    private final Canvas canvas;
    private final PagePlan plan;
    private final Map<String, Map<String, String>> controlLabels = new HashMap<>();
    private final PageOutcome.Rendered rendered;

    public Composition(Canvas canvas, PagePlan plan, PageOutcome.Rendered rendered) {
        this.canvas = canvas;
        this.plan = plan;
        this.rendered = rendered;
    }

    /** The markup of the document's body. */
    public Markup body() {
        var root = new ComponentView("UIWorkingWorkspace");
        return canvas.capture(() -> views(plan.items()).forEach(root::renderUIComponent));
    }

    /** What the portal calls a mode or state; the same few are asked for by every window. */
    String controlLabel(String keyPrefix, String name) {
        return controlLabels
                .computeIfAbsent(keyPrefix, unused -> new HashMap<>())
                .computeIfAbsent(
                        name,
                        unused -> canvas.visit().texts().find(keyPrefix + name).orElse(name));
    }

    Canvas canvas() {
        return canvas;
    }

    List<ComponentView> childrenOf(PlanItem.Box box) {
        String maximized = rendered.maximized();
        if (box.role() == PlanItem.Box.Role.PAGE && maximized != null) {
            return plan.slots(canvas.visit()::may).stream()
                    .filter(slot -> slot.id().equals(maximized))
                    .<ComponentView>map(slot -> new WindowView(
                            this, slot, requireNonNull(rendered.windows().get(maximized))))
                    .toList();
        }
        return views(box.children());
    }

    private List<ComponentView> views(List<PlanItem> items) {
        List<ComponentView> views = new ArrayList<>(items.size());
        for (PlanItem item : items) {
            if (item instanceof PlanItem.Slot slot) {
                RenderedWindow window = rendered.windows().get(slot.id());
                if (window != null && !slot.id().equals(rendered.maximized())) {
                    views.add(new WindowView(this, slot, window));
                }
            } else if (canvas.visit().may(item.access())) {
                views.add(new BoxView(this, (PlanItem.Box) item));
            }
        }
        return views;
    }

    boolean mayEdit(PlanItem.Slot slot) {
        return plan.isEditable(slot, canvas.visit());
    }
}
