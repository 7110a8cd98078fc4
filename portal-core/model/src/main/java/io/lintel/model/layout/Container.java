package io.lintel.model.layout;

import io.lintel.model.permission.PermissionList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A box of windows and further containers, rendered by its template.
 *
 * @param id unique among the containers and windows of its document
 * @param attributes the element's other attributes, such as {@code cssClass}, {@code col-span} and {@code profiles}
 * @param style the entries of Meeds' {@code css-style}
 */
public record Container(
        String id,
        Kind kind,
        @Nullable String template,
        @Nullable String name,
        @Nullable String title,
        @Nullable String description,
        @Nullable String icon,
        @Nullable String factoryId,
        @Nullable String width,
        @Nullable String height,
        PermissionList access,
        MovePermissions moves,
        Map<String, String> attributes,
        Map<String, String> style,
        List<LayoutItem> children)
        implements LayoutItem {

    /** The element that declared the container; all but the first are Meeds'. */
    public enum Kind {
        CONTAINER,
        SECTION_COLUMNS,
        SECTION_GRID,
        COLUMN,
        CELL
    }

    public Container {
        attributes = Map.copyOf(attributes);
        style = Map.copyOf(style);
        children = List.copyOf(children);
    }

    public Container withChildren(List<LayoutItem> items) {
        return new Container(
                id,
                kind,
                template,
                name,
                title,
                description,
                icon,
                factoryId,
                width,
                height,
                access,
                moves,
                attributes,
                style,
                items);
    }

    public Container withAttributes(Map<String, String> changed) {
        return new Container(
                id,
                kind,
                template,
                name,
                title,
                description,
                icon,
                factoryId,
                width,
                height,
                access,
                moves,
                changed,
                style,
                children);
    }

    public Container withoutTemplate() {
        return new Container(
                id,
                kind,
                null,
                name,
                title,
                description,
                icon,
                factoryId,
                width,
                height,
                access,
                moves,
                attributes,
                style,
                children);
    }

    @Override
    public Stream<LayoutItem> flatten() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(LayoutItem::flatten));
    }
}
