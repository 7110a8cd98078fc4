package io.lintel.web.rest.layout;

import static io.lintel.web.rest.call.Fields.LINE;
import static io.lintel.web.rest.call.Fields.PARAGRAPH;

import io.lintel.model.descriptor.ItemIds;
import io.lintel.model.layout.Container;
import io.lintel.model.layout.Content;
import io.lintel.model.layout.Layout;
import io.lintel.model.layout.LayoutItem;
import io.lintel.model.layout.MovePermissions;
import io.lintel.model.layout.PageBody;
import io.lintel.model.layout.Preference;
import io.lintel.model.layout.Window;
import io.lintel.model.permission.Permissions;
import io.lintel.web.branding.Brand;
import io.lintel.web.plan.Size;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.PermissionFields;
import io.lintel.web.rest.call.Text;
import io.lintel.web.rest.layout.ItemJson.ContainerJson;
import io.lintel.web.rest.layout.ItemJson.PreferenceJson;
import io.lintel.web.rest.layout.ItemJson.WindowJson;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Validates one layout of a request. What it accepts can be exported and imported again unchanged. */
public final class LayoutInput {
    private static final int MAX_DEPTH = 40;
    private static final int MAX_ITEMS = 1_000;
    private static final int MAX_PREFERENCE = 100_000;
    private static final Pattern ID = Pattern.compile("[A-Za-z_][A-Za-z0-9_-]{0,63}");
    private static final Pattern XML_NAME = Pattern.compile("(?!(?i:xml))[A-Za-z_][A-Za-z0-9_.-]*");
    private static final Set<String> OWN_ATTRIBUTES = Set.of("id", "template", "width", "height");

    private final Call call;
    private final PermissionFields permissions;
    private final Palette palette;
    private final ItemIds ids = new ItemIds();
    private int items;
    private int bodies;

    private LayoutInput(Call call) {
        this.call = call;
        this.permissions = new PermissionFields(call);
        this.palette = new Palette(call);
    }

    /** @param ofSite whether the layout is a site's, which shows its pages at one {@code page-body} */
    public static Layout read(Call call, Fields fields, LayoutJson json, boolean ofSite) {
        var input = new LayoutInput(call);
        input.reserveIds(json.children());
        var layout = new Layout(
                input.children(fields, json.children(), 1),
                input.moves(fields, json.moveWindows(), json.moveContainers()),
                names(fields, "attributes", json.attributes(), Set.of()));
        if (input.bodies != (ofSite ? 1 : 0)) {
            fields.reject("children", ofSite ? Text.of("needs-page-body", input.bodies) : Text.of("page-body-in-page"));
        }
        if (input.items > MAX_ITEMS) {
            fields.reject("children", Text.of("too-many", MAX_ITEMS));
        }
        return layout;
    }

    private void reserveIds(@Nullable List<ItemJson> children) {
        for (ItemJson child : Objects.requireNonNullElse(children, List.<ItemJson>of())) {
            if (child instanceof ContainerJson container) {
                Optional.ofNullable(container.id()).ifPresent(ids::reserve);
                reserveIds(container.children());
            } else if (child instanceof WindowJson window) {
                Optional.ofNullable(window.id()).ifPresent(ids::reserve);
            }
        }
    }

    private List<LayoutItem> children(Fields parent, @Nullable List<ItemJson> children, int depth) {
        if (depth == MAX_DEPTH) {
            parent.reject("children", Text.of("too-deep", MAX_DEPTH));
        }
        return parent.each("children", children, (fields, child) -> {
            items++;
            if (child instanceof ContainerJson container) {
                return container(fields, container, depth);
            }
            if (child instanceof WindowJson window) {
                return window(fields, window);
            }
            bodies++;
            return new PageBody();
        });
    }

    private Container container(Fields fields, ContainerJson json, int depth) {
        String template = fields.optional("template", json.template(), LINE);
        var brand = new Brand(call.exchange().defaultSite().name(), call.locale());
        if (template != null
                && !call.deployment().templates().find(template, brand, null).exists()) {
            fields.reject("template", Text.of("unknown-template", template));
        }
        return new Container(
                id(fields, json.id(), "container"),
                fields.choice("kind", json.kind(), Container.Kind.CONTAINER),
                template,
                fields.optional("name", json.name(), LINE),
                fields.optional("title", json.title(), LINE),
                fields.optional("description", json.description(), PARAGRAPH),
                fields.optional("icon", json.icon(), LINE),
                fields.optional("factoryId", json.factoryId(), LINE),
                size(fields, "width", json.width()),
                size(fields, "height", json.height()),
                permissions.list(fields, "access", json.access(), Permissions.EVERYONE),
                moves(fields, json.moveWindows(), json.moveContainers()),
                names(fields, "attributes", json.attributes(), OWN_ATTRIBUTES),
                names(fields, "style", json.style(), Set.of()),
                children(fields, json.children(), depth + 1));
    }

    private Window window(Fields fields, WindowJson json) {
        Content content = content(fields, json);
        String id = id(fields, json.id(), ItemIds.slug(content.name()));
        checkPortlet(fields, id, content);
        Set<String> names = new HashSet<>();
        return new Window(
                id,
                content,
                fields.each(
                        "preferences", json.preferences(), (each, preference) -> preference(each, preference, names)),
                fields.optional("title", json.title(), LINE),
                fields.optional("description", json.description(), PARAGRAPH),
                fields.optional("icon", json.icon(), LINE),
                fields.optional("theme", json.theme(), LINE),
                size(fields, "width", json.width()),
                size(fields, "height", json.height()),
                permissions.list(fields, "access", json.access(), Permissions.EVERYONE),
                Objects.requireNonNullElse(json.showInfoBar(), true),
                Objects.requireNonNullElse(json.showState(), true),
                Objects.requireNonNullElse(json.showMode(), true),
                fields.pairs("properties", json.properties()),
                names(fields, "attributes", json.attributes(), Set.of("id")),
                names(fields, "style", json.style(), Set.of()));
    }

    private static Content content(Fields fields, WindowJson json) {
        String[] parts = fields.required("portlet", json.portlet()).split("/", 2);
        return new Content(
                fields.choice("kind", json.kind(), Content.Kind.PORTLET), parts[0], parts.length == 2 ? parts[1] : "");
    }

    /** The fault carries the window's id, so that a stored window is excused and a copy of it is not. */
    private void checkPortlet(Fields fields, String window, Content content) {
        if (palette.withholds(content)) {
            fields.reject("portlet", Text.of("portlet-not-allowed", content.id(), window));
        } else if (call.deployment().portlet(content).isEmpty()
                && !(content.application() + content.name()).isEmpty()) {
            fields.reject("portlet", Text.of("unknown-portlet", content.id(), window));
        }
    }

    private static Preference preference(Fields fields, PreferenceJson json, Set<String> names) {
        String name = fields.required("name", json.name());
        if (!names.add(name)) {
            fields.reject("name", Text.of("taken", name));
        }
        if (json.values() != null) {
            json.values().stream()
                    .filter(Objects::nonNull)
                    .forEach(value -> fields.verbatim("values", value, MAX_PREFERENCE));
        }
        return new Preference(name, json.values(), json.readOnly());
    }

    private String id(Fields fields, @Nullable String wanted, String stem) {
        if (wanted == null || wanted.isEmpty()) {
            return ids.derived(stem);
        }
        if (!ID.matcher(wanted).matches()) {
            fields.reject("id", Text.of("bad-id", wanted));
        }
        if (!ids.declared(wanted).equals(wanted)) {
            fields.reject("id", Text.of("taken", wanted));
        }
        return wanted;
    }

    private MovePermissions moves(Fields fields, @Nullable List<String> windows, @Nullable List<String> containers) {
        return new MovePermissions(
                permissions.list(fields, "moveWindows", windows, Permissions.EVERYONE),
                permissions.list(fields, "moveContainers", containers, Permissions.EVERYONE));
    }

    private static @Nullable String size(Fields fields, String field, @Nullable String value) {
        String size = fields.optional(field, value, LINE);
        if (size != null && !Size.isLength(size)) {
            fields.reject(field, Text.of("bad-size", size));
        }
        return size;
    }

    /** Pairs whose keys become names in XML. */
    private static Map<String, String> names(
            Fields fields, String field, @Nullable Map<String, String> json, Set<String> reserved) {
        Map<String, String> pairs = fields.pairs(field, json);
        pairs.values().removeIf(String::isEmpty);
        pairs.keySet().stream()
                .filter(name -> !XML_NAME.matcher(name).matches() || reserved.contains(name))
                .forEach(name -> fields.at(field).reject(name, Text.of("bad-id", name)));
        return pairs;
    }
}
