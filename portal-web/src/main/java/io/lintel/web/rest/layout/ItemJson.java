package io.lintel.web.rest.layout;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.Nulls;
import io.lintel.model.layout.Container;
import io.lintel.model.layout.LayoutItem;
import io.lintel.model.layout.Window;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.PermissionFields;
import io.lintel.web.rest.call.Required;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One child of a layout or container. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(ItemJson.ContainerJson.class),
    @JsonSubTypes.Type(ItemJson.WindowJson.class),
    @JsonSubTypes.Type(ItemJson.PageBodyJson.class)
})
public sealed interface ItemJson {
    @JsonTypeName("container")
    record ContainerJson(
            @Nullable String id,
            @Nullable String kind,
            @Nullable String template,
            @Nullable String name,
            @Nullable String title,
            @Nullable String description,
            @Nullable String icon,
            @Nullable String factoryId,
            @Nullable String width,
            @Nullable String height,
            @Nullable List<String> access,
            @Nullable List<String> moveWindows,
            @Nullable List<String> moveContainers,
            @Nullable Map<String, String> attributes,
            @Nullable Map<String, String> style,
            @Nullable List<ItemJson> children)
            implements ItemJson {}

    @JsonTypeName("window")
    record WindowJson(
            @Nullable String id,
            @Nullable String kind,
            @Required @Nullable String portlet,
            @Nullable List<PreferenceJson> preferences,
            @Nullable String title,
            @Nullable String description,
            @Nullable String icon,
            @Nullable String theme,
            @Nullable String width,
            @Nullable String height,
            @Nullable List<String> access,
            @Nullable Boolean showInfoBar,
            @Nullable Boolean showState,
            @Nullable Boolean showMode,
            @Nullable Map<String, String> properties,
            @Nullable Map<String, String> attributes,
            @Nullable Map<String, String> style)
            implements ItemJson {}

    @JsonTypeName("page-body")
    record PageBodyJson() implements ItemJson {}

    record PreferenceJson(
            @Required @Nullable String name,
            @JsonSetter(contentNulls = Nulls.SET) @Nullable List<@Nullable String> values,
            boolean readOnly) {}

    static ItemJson of(LayoutItem item) {
        if (item instanceof Container box) {
            return new ContainerJson(
                    box.id(),
                    Fields.label(box.kind()),
                    box.template(),
                    box.name(),
                    box.title(),
                    box.description(),
                    box.icon(),
                    box.factoryId(),
                    box.width(),
                    box.height(),
                    PermissionFields.toJson(box.access()),
                    PermissionFields.toJson(box.moves().windows()),
                    PermissionFields.toJson(box.moves().containers()),
                    box.attributes(),
                    box.style(),
                    box.children().stream().map(ItemJson::of).toList());
        }
        if (item instanceof Window window) {
            return new WindowJson(
                    window.id(),
                    Fields.label(window.content().kind()),
                    window.content().id(),
                    window.preferences().stream()
                            .map(each -> new PreferenceJson(each.name(), each.values(), each.readOnly()))
                            .toList(),
                    window.title(),
                    window.description(),
                    window.icon(),
                    window.theme(),
                    window.width(),
                    window.height(),
                    PermissionFields.toJson(window.access()),
                    window.showInfoBar(),
                    window.showState(),
                    window.showMode(),
                    window.properties(),
                    window.attributes(),
                    window.style());
        }
        return new PageBodyJson();
    }
}
