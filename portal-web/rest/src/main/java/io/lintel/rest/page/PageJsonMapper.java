package io.lintel.rest.page;

import io.lintel.model.page.Page;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.tree.NodeTrees;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.CallerPermissions;
import io.lintel.rest.call.FieldValidator;
import io.lintel.rest.call.PermissionFields;
import io.lintel.rest.layout.DashboardQuota;
import io.lintel.rest.layout.LayoutInput;
import io.lintel.rest.layout.LayoutJson;
import io.lintel.rest.page.PageJson.LinkJson;
import io.lintel.web.route.PortalUrls;
import java.util.List;
import java.util.function.Supplier;

/** Converts pages to and from the JSON of the API. */
public final class PageJsonMapper {
    private final ApiCall call;
    private final CallerPermissions caller;
    private final PermissionFields permissionFields;
    private final Supplier<LayoutInput> layoutInputs;

    public PageJsonMapper(
            ApiCall call,
            CallerPermissions caller,
            PermissionFields permissionFields,
            Supplier<LayoutInput> layoutInputs) {
        this.call = call;
        this.caller = caller;
        this.permissionFields = permissionFields;
        this.layoutInputs = layoutInputs;
    }

    PageJson toJson(Page page, long revision, PageReferences references, boolean withLayout) {
        List<LinkJson> links = references.to(page.key()).stream()
                .map(node -> new LinkJson(
                        node.site().key().toString(),
                        node.path(),
                        new PortalUrls(null).node(node.site().key(), NodeTrees.names(node.path()))))
                .toList();
        return new PageJson(
                page.key().toString(),
                revision,
                displayName(page),
                caller.canManage(page) ? List.of("edit") : List.of(),
                links,
                !page.unpublished(),
                page.title(),
                page.description(),
                PermissionFields.toJson(page.access()),
                caller.editorsOf(page).toString(),
                page.inheritsEdit() ? caller.editorsOf(page).toString() : null,
                page.showMaxWindow(),
                page.hideSharedLayout(),
                withLayout ? LayoutJson.of(page.layout()) : null);
    }

    String displayName(Page page) {
        return page.title() == null ? page.key().name() : call.resolve(page.title());
    }

    /** Leaving out a permission or the layout keeps the current one. */
    Page fromJson(FieldValidator fields, PageJson json, Page current) {

        boolean inherits = json.edit() == null
                ? current.inheritsEdit()
                : current.key().site().type() == SiteType.PORTAL
                        && (json.edit().equals(PageJson.INHERIT) || json.edit().equals(json.inheritedEdit()));
        var page = new Page(
                current.key(),
                fields.optional("title", json.title(), FieldValidator.LINE),
                fields.optional("description", json.description(), FieldValidator.PARAGRAPH),
                current.factoryId(),
                permissionFields.list(fields, "access", json.access(), current.access()),
                inherits ? current.edit() : permissionFields.single(fields, "edit", json.edit(), current.edit()),
                json.showMaxWindow(),
                json.hideSharedLayout(),
                json.layout() == null
                        ? current.layout()
                        : layoutInputs.get().read(fields.at("layout"), json.layout(), current),
                inherits,
                current.unpublished());
        DashboardQuota.check(fields.at("layout"), page);
        return page;
    }
}
