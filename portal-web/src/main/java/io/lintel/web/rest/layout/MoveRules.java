package io.lintel.web.rest.layout;

import io.lintel.model.layout.Content;
import io.lintel.model.layout.Layout;
import io.lintel.model.layout.LayoutItem;
import io.lintel.model.layout.MovePermissions;
import io.lintel.model.layout.Window;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;
import java.util.Optional;
import java.util.function.Predicate;

/** Holds an edit to the move permissions of the layout that it replaces. */
public final class MoveRules {
    private static final Predicate<LayoutItem> WINDOWS = Window.class::isInstance;

    private MoveRules() {}

    /** @throws Refusal that names the first locked place that the edit touches */
    public static void enforce(Call call, Layout before, Layout after) {
        var old = new Outline(before);
        var edited = new Outline(after);
        for (String parent : old.parents()) {
            MovePermissions moves = old.moves(parent).orElseThrow();
            boolean windows = call.access().allows(call.user(), moves.windows());
            boolean containers = call.access().allows(call.user(), moves.containers());
            MovePermissions wanted = edited.moves(parent).orElse(moves);
            boolean unlocks = (!windows && !wanted.windows().equals(moves.windows()))
                    || (!containers && !wanted.containers().equals(moves.containers()));
            if ((!windows && (differ(old, edited, parent, WINDOWS) || swapsPortlet(old, edited, parent)))
                    || (!containers && differ(old, edited, parent, WINDOWS.negate()))
                    || (!windows && !containers && differ(old, edited, parent, item -> true))
                    || (unlocks && !call.isAdministrator())) {
                throw new Refusal(
                        403,
                        Text.of(
                                "locked",
                                parent.equals(Outline.ROOT)
                                        ? Text.of("item.layout")
                                        : Text.of("item.container", parent)));
            }
        }
    }

    private static boolean differ(Outline old, Outline edited, String parent, Predicate<LayoutItem> counts) {
        return !old.childIds(parent, counts).equals(edited.childIds(parent, counts));
    }

    /** Another portlet under the same id is a removal and an addition. */
    private static boolean swapsPortlet(Outline old, Outline edited, String parent) {
        return old.childIds(parent, WINDOWS).stream()
                .anyMatch(id -> !contentOf(old, id).equals(contentOf(edited, id)));
    }

    private static Optional<Content> contentOf(Outline outline, String id) {
        return Optional.ofNullable(outline.items().get(id))
                .map(Outline.Placed::item)
                .filter(WINDOWS)
                .map(item -> ((Window) item).content());
    }
}
