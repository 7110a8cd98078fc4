package io.lintel.rest.layout;

import static io.lintel.rest.call.FieldValidator.LINE;
import static io.lintel.rest.call.FieldValidator.PARAGRAPH;

import io.lintel.model.block.BlockPreferences;
import io.lintel.model.descriptor.ItemIds;
import io.lintel.model.image.PictureName;
import io.lintel.model.layout.Container;
import io.lintel.model.layout.Layout;
import io.lintel.model.layout.LayoutItem;
import io.lintel.model.layout.MovePermissions;
import io.lintel.model.layout.PageBody;
import io.lintel.model.layout.Window;
import io.lintel.model.layout.WindowContent;
import io.lintel.model.layout.WindowPreference;
import io.lintel.model.page.Page;
import io.lintel.model.permission.PermissionList;
import io.lintel.model.site.Site;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.FieldValidator;
import io.lintel.rest.call.PermissionFields;
import io.lintel.rest.layout.ItemJson.ContainerJson;
import io.lintel.rest.layout.ItemJson.PreferenceJson;
import io.lintel.rest.layout.ItemJson.WindowJson;
import io.lintel.web.branding.BrandingKey;
import io.lintel.web.deployment.DeployedPortlets;
import io.lintel.web.plan.ItemSize;
import io.lintel.web.template.TemplateResolver;
import io.lintel.web.visit.SiteVisitFactory;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Validates one layout of a request, so each layout needs a new instance. What it accepts can be exported and imported again unchanged. */
public final class LayoutInput {
    private static final int MAX_DEPTH = 40;
    private static final int MAX_ITEMS = 1_000;
    private static final int MAX_PREFERENCE = 100_000;
    private static final Pattern ID = Pattern.compile("[A-Za-z_][A-Za-z0-9_-]{0,63}");
    private static final Pattern XML_NAME = Pattern.compile("(?!(?i:xml))[A-Za-z_][A-Za-z0-9_.-]*");
    private static final Set<String> OWN_ATTRIBUTES = Set.of("id", "template", "width", "height");

    private final ApiCall call;
    private final TemplateResolver templates;
    private final DeployedPortlets portlets;
    private final SiteVisitFactory visits;
    private final PermissionFields permissionFields;
    private final PictureRights pictures;

    private final ItemIds ids = new ItemIds();
    private final Set<String> warnings = new LinkedHashSet<>();
    private int items;
    private int bodies;

    public LayoutInput(
            ApiCall call,
            TemplateResolver templates,
            DeployedPortlets portlets,
            SiteVisitFactory visits,
            PermissionFields permissionFields,
            PictureRights pictures) {
        this.call = call;
        this.templates = templates;
        this.portlets = portlets;
        this.visits = visits;
        this.permissionFields = permissionFields;
        this.pictures = pictures;
    }

    public Layout read(FieldValidator fields, LayoutJson json, Page current) {
        Layout layout = readItems(fields, json, false);
        checkPictures(fields, layout, picture -> pictures.mayUse(call.user(), picture, current));
        return layout;
    }

    public Layout read(FieldValidator fields, LayoutJson json, Site current) {
        Layout layout = readItems(fields, json, true);
        checkPictures(fields, layout, picture -> pictures.mayUse(call.user(), picture, current));
        return layout;
    }

    /** It stops at the first that is refused, because each refusal reads the whole history. */
    private static void checkPictures(FieldValidator fields, Layout layout, Predicate<PictureName> usable) {
        PictureName.allIn(layout, permissions -> true)
                .distinct()
                .filter(usable.negate())
                .findFirst()
                .ifPresent(picture -> fields.reject("children", ApiMessage.of("picture-not-allowed", picture.value())));
    }

    /** @param ofSite whether the layout is a site's, which shows its pages at one {@code page-body} */
    private Layout readItems(FieldValidator fields, LayoutJson json, boolean ofSite) {
        reserveIds(json.children());
        var layout = new Layout(
                children(fields, json.children(), 1),
                moves(fields, json.moveWindows(), json.moveContainers()),
                names(fields, "attributes", json.attributes(), Set.of()));
        if (bodies != (ofSite ? 1 : 0)) {
            fields.reject(
                    "children", ofSite ? ApiMessage.of("needs-page-body", bodies) : ApiMessage.of("page-body-in-page"));
        }
        if (items > MAX_ITEMS) {
            fields.reject("children", ApiMessage.of("too-many", MAX_ITEMS));
        }
        if (!warnings.isEmpty()) {
            call.setWarning(String.join("; ", warnings));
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

    private List<LayoutItem> children(FieldValidator parent, @Nullable List<ItemJson> children, int depth) {
        if (depth == MAX_DEPTH) {
            parent.reject("children", ApiMessage.of("too-deep", MAX_DEPTH));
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

    private Container container(FieldValidator fields, ContainerJson json, int depth) {
        String template = fields.optional("template", json.template(), LINE);
        var brand = new BrandingKey(visits.defaultSite(call.exchange()).name(), call.locale());
        if (template != null && !templates.find(template, brand, null).exists()) {
            fields.reject("template", ApiMessage.of("unknown-template", template));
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
                permissionFields.list(fields, "access", json.access(), PermissionList.EVERYONE),
                moves(fields, json.moveWindows(), json.moveContainers()),
                names(fields, "attributes", json.attributes(), OWN_ATTRIBUTES),
                names(fields, "style", json.style(), Set.of()),
                children(fields, json.children(), depth + 1));
    }

    private Window window(FieldValidator fields, WindowJson json) {
        WindowContent content = content(fields, json);
        String id = id(fields, json.id(), ItemIds.slug(content.name()));
        checkPortlet(fields, id, content);
        Set<String> names = new HashSet<>();
        List<WindowPreference> preferences = fields.each(
                "preferences", json.preferences(), (each, preference) -> preference(each, preference, names));
        return new Window(
                id,
                content,
                BlockPreferences.clean(content, preferences, warnings::add),
                fields.optional("title", json.title(), LINE),
                fields.optional("description", json.description(), PARAGRAPH),
                fields.optional("icon", json.icon(), LINE),
                fields.optional("theme", json.theme(), LINE),
                size(fields, "width", json.width()),
                size(fields, "height", json.height()),
                permissionFields.list(fields, "access", json.access(), PermissionList.EVERYONE),
                Objects.requireNonNullElse(json.showInfoBar(), true),
                Objects.requireNonNullElse(json.showState(), true),
                Objects.requireNonNullElse(json.showMode(), true),
                fields.pairs("properties", json.properties()),
                names(fields, "attributes", json.attributes(), Set.of("id")),
                names(fields, "style", json.style(), Set.of()));
    }

    private static WindowContent content(FieldValidator fields, WindowJson json) {
        String[] parts = fields.required("portlet", json.portlet()).split("/", 2);
        return new WindowContent(
                fields.choice("kind", json.kind(), WindowContent.Kind.PORTLET),
                parts[0],
                parts.length == 2 ? parts[1] : "");
    }

    /** The error names the window's id, so that it is ignored for a stored window but not for a copy of it. */
    private void checkPortlet(FieldValidator fields, String window, WindowContent content) {
        if (portlets.find(content).isEmpty() && !(content.application() + content.name()).isEmpty()) {
            fields.reject("portlet", ApiMessage.of("unknown-portlet", content.id(), window));
        }
    }

    private static WindowPreference preference(FieldValidator fields, PreferenceJson json, Set<String> names) {
        String name = fields.required("name", json.name());
        if (!names.add(name)) {
            fields.reject("name", ApiMessage.of("taken", name));
        }
        if (json.values() != null) {
            json.values().stream()
                    .filter(Objects::nonNull)
                    .forEach(value -> fields.verbatim("values", value, MAX_PREFERENCE));
        }
        return new WindowPreference(name, json.values(), json.readOnly());
    }

    private String id(FieldValidator fields, @Nullable String wanted, String stem) {
        if (wanted == null || wanted.isEmpty()) {
            return ids.derived(stem);
        }
        if (!ID.matcher(wanted).matches()) {
            fields.reject("id", ApiMessage.of("bad-id", wanted));
        }
        if (!ids.declared(wanted).equals(wanted)) {
            fields.reject("id", ApiMessage.of("taken", wanted));
        }
        return wanted;
    }

    private MovePermissions moves(
            FieldValidator fields, @Nullable List<String> windows, @Nullable List<String> containers) {
        return new MovePermissions(
                permissionFields.list(fields, "moveWindows", windows, PermissionList.EVERYONE),
                permissionFields.list(fields, "moveContainers", containers, PermissionList.EVERYONE));
    }

    private static @Nullable String size(FieldValidator fields, String field, @Nullable String value) {
        String size = fields.optional(field, value, LINE);
        if (size != null && !ItemSize.isLength(size)) {
            fields.reject(field, ApiMessage.of("bad-size", size));
        }
        return size;
    }

    /** Pairs whose keys become names in XML. */
    private static Map<String, String> names(
            FieldValidator fields, String field, @Nullable Map<String, String> json, Set<String> reserved) {
        Map<String, String> pairs = fields.pairs(field, json);
        pairs.values().removeIf(String::isEmpty);
        pairs.keySet().stream()
                .filter(name -> !XML_NAME.matcher(name).matches() || reserved.contains(name))
                .forEach(name -> fields.at(field).reject(name, ApiMessage.of("bad-id", name)));
        return pairs;
    }
}
