package io.lintel.web.rest.wording;

import io.lintel.model.layout.Container;
import io.lintel.model.layout.Window;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Text;
import io.lintel.web.rest.layout.Outline;
import java.util.Objects;

/** Calls a layout's items what the editor calls them, since their ids mean nothing to a reader. */
record ItemNames(Call call, Outline outline) {
    Text of(String id) {
        Outline.Placed placed = outline.items().get(id);
        if (placed == null) {
            return Text.of("item.layout");
        }
        if (placed.item() instanceof Window window) {
            return Text.of("item.window", window.title() != null ? call.resolve(window.title()) : portletName(window));
        }
        return placed.item() instanceof Container container
                ? name(container, placed.parent())
                : Text.of("item.page-body");
    }

    private String portletName(Window window) {
        return call.deployment()
                .portlet(window.content())
                .map(portlet -> portlet.displayName(call.locale()))
                .orElse(window.content().name());
    }

    private Text name(Container container, String parentId) {
        if (container.title() != null) {
            return Text.of("item.container", call.resolve(container.title()));
        }
        if (isColumns(container)) {
            return Text.of("item.columns");
        }
        if (isTabs(container)) {
            return Text.of("item.tabs");
        }
        Outline.Placed above = outline.items().get(parentId);
        if (above != null && above.item() instanceof Container parent && (isColumns(parent) || isTabs(parent))) {
            int position = parent.children().indexOf(container) + 1;
            return isTabs(parent) ? Text.of("item.tab", position) : Text.of("item.column", position);
        }
        return Text.of("item.row");
    }

    private static boolean isColumns(Container container) {
        String template = Objects.toString(container.template(), "");
        return container.kind() == Container.Kind.SECTION_COLUMNS
                || template.contains("/UITable")
                || template.contains("/UISwitching");
    }

    private static boolean isTabs(Container container) {
        return Objects.toString(container.template(), "").contains("/UITabContainer");
    }
}
