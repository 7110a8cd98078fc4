package io.lintel.model.layout;

import io.lintel.model.permission.PermissionList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The content of a site or page.
 *
 * @param attributes those of the {@code portal-layout} or {@code page} element, such as {@code profiles}
 */
public record Layout(List<LayoutItem> children, MovePermissions moves, Map<String, String> attributes) {
    /** A site that shows its pages and nothing around them. */
    public static final Layout PAGE_ONLY = new Layout(List.of(new PageBody()), MovePermissions.EVERYONE, Map.of());

    public Layout {
        children = List.copyOf(children);
        attributes = Map.copyOf(attributes);
    }

    /** Every item at any depth, in document order. */
    public Stream<LayoutItem> flatten() {
        return children.stream().flatMap(LayoutItem::flatten);
    }

    public Stream<Window> windows() {
        return flatten().filter(Window.class::isInstance).map(Window.class::cast);
    }

    /** The attributes of containers and the preferences of windows that are admitted, and inside containers that are. */
    public Stream<String> values(Predicate<PermissionList> admits) {
        return valuesIn(children, admits);
    }

    private static Stream<String> valuesIn(List<LayoutItem> items, Predicate<PermissionList> admits) {
        return items.stream().flatMap(item -> {
            if (item instanceof Container container && admits.test(container.access())) {
                return Stream.concat(container.attributes().values().stream(), valuesIn(container.children(), admits));
            }
            return item instanceof Window window && admits.test(window.access())
                    ? window.preferences().stream()
                            .flatMap(preference -> Stream.ofNullable(preference.values()))
                            .flatMap(List::stream)
                            .filter(Objects::nonNull)
                    : Stream.empty();
        });
    }

    /** @throws NoSuchElementException if no window has this id */
    public Layout withWindow(String id, UnaryOperator<Window> edit) {
        if (windows().noneMatch(window -> window.id().equals(id))) {
            throw new NoSuchElementException("there is no window \"" + id + "\"");
        }
        return rewrite(item ->
                Optional.of(item instanceof Window window && window.id().equals(id) ? edit.apply(window) : item));
    }

    /** Replaces every value of every window's preferences. */
    public Layout withPreferenceValues(UnaryOperator<String> edit) {
        return rewrite(item -> Optional.of(
                item instanceof Window window
                        ? window.withPreferences(window.preferences().stream()
                                .map(preference -> preference.withValues(edit))
                                .toList())
                        : item));
    }

    /** @param edit gets every item at any depth, a container before its children; an empty result removes the item */
    public Layout rewrite(Function<LayoutItem, Optional<LayoutItem>> edit) {
        return new Layout(rewrite(children, edit), moves, attributes);
    }

    private static List<LayoutItem> rewrite(List<LayoutItem> items, Function<LayoutItem, Optional<LayoutItem>> edit) {
        return items.stream()
                .flatMap(item -> edit.apply(item).stream())
                .map(item -> item instanceof Container container
                        ? container.withChildren(rewrite(container.children(), edit))
                        : item)
                .toList();
    }
}
