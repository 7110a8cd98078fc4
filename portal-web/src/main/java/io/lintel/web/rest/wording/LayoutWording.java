package io.lintel.web.rest.wording;

import io.lintel.model.layout.Container;
import io.lintel.model.layout.Layout;
import io.lintel.model.layout.LayoutItem;
import io.lintel.model.layout.Window;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Text;
import io.lintel.web.rest.layout.Outline;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Describes what became of a layout's windows and containers. */
final class LayoutWording {
    private final Call call;
    private final Notes notes;

    LayoutWording(Call call, Notes notes) {
        this.call = call;
        this.notes = notes;
    }

    void compare(Layout before, Layout after) {
        var old = new Outline(before);
        var edited = new Outline(after);
        var names = new ItemNames(call, edited);
        old.items().forEach((id, placed) -> {
            if (!isSame(placed, edited.items().get(id))) {
                notes.add(Text.of("change.removed", new ItemNames(call, old).of(id)));
            }
        });
        edited.items().forEach((id, placed) -> {
            Outline.Placed earlier = old.items().get(id);
            if (earlier == null || !isSame(earlier, placed)) {
                notes.add(Text.of("change.added", names.of(id)));
                return;
            }
            if (!earlier.parent().equals(placed.parent())) {
                notes.add(Text.of("change.moved", names.of(id)));
            }
            details(notes.about(names.of(id)), earlier.item(), placed.item());
        });
        for (String parent : edited.parents()) {
            if (Notes.reordered(old.childIds(parent, item -> true), edited.childIds(parent, item -> true))) {
                notes.add(Text.of("change.reordered", names.of(parent)));
            }
        }
        notes.compare(
                before,
                after,
                Text.of("field.move-windows"),
                layout -> layout.moves().windows());
        notes.compare(
                before,
                after,
                Text.of("field.move-containers"),
                layout -> layout.moves().containers());
    }

    private static boolean isSame(Outline.Placed one, Outline.@Nullable Placed other) {
        return other != null
                && (one.item() instanceof Window window
                        ? other.item() instanceof Window second
                                && window.content().equals(second.content())
                        : one.item().getClass().equals(other.item().getClass()));
    }

    private static void details(Notes about, LayoutItem before, LayoutItem after) {
        if (before instanceof Window old && after instanceof Window window) {
            about.compare(old, window, Text.of("field.title"), Window::title);
            about.compare(old, window, Text.of("field.theme"), Window::theme);
            about.compare(old, window, Text.of("field.width"), Window::width);
            about.compare(old, window, Text.of("field.access"), Window::access);
            about.comparePairs(preferences(old), preferences(window), name -> Text.of("field.preference", name));
            if (old.showInfoBar() != window.showInfoBar()) {
                about.add(
                        Text.of(window.showInfoBar() ? "change.added" : "change.removed", Text.of("field.title-bar")));
            }
        } else if (before instanceof Container old && after instanceof Container container) {
            about.compare(old, container, Text.of("field.title"), Container::title);
            about.compare(
                    old, container, Text.of("field.template"), each -> FilenameUtils.getBaseName(each.template()));
            about.compare(old, container, Text.of("field.width"), Container::width);
            about.compare(old, container, Text.of("field.access"), Container::access);
            about.compare(
                    old,
                    container,
                    Text.of("field.move-windows"),
                    each -> each.moves().windows());
            about.compare(
                    old,
                    container,
                    Text.of("field.move-containers"),
                    each -> each.moves().containers());
        }
    }

    private static Map<String, String> preferences(Window window) {
        Map<String, String> values = new HashMap<>();
        window.preferences()
                .forEach(each -> values.put(each.name(), Objects.toString(StringUtils.join(each.values(), ", "), "")));
        return values;
    }
}
