package io.lintel.web.rest.page;

import io.lintel.model.page.Page;
import io.lintel.navigation.tree.Trees;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.PermissionFields;
import io.lintel.web.rest.call.ReadOnly;
import io.lintel.web.rest.document.DocumentJson;
import io.lintel.web.rest.layout.DashboardQuota;
import io.lintel.web.rest.layout.LayoutInput;
import io.lintel.web.rest.layout.LayoutJson;
import io.lintel.web.route.PortalUrls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page. */
public record PageJson(
        @ReadOnly @Nullable String key,
        @ReadOnly @Nullable Long revision,
        @ReadOnly @Nullable String displayName,
        @ReadOnly @Nullable List<String> can,
        @ReadOnly @Nullable List<LinkJson> nodes,
        @Nullable String title,
        @Nullable String description,
        @Nullable List<String> access,
        @Nullable String edit,
        boolean showMaxWindow,
        boolean hideSharedLayout,
        @Nullable LayoutJson layout)
        implements DocumentJson {

    /** A node that leads to the page. */
    public record LinkJson(String site, String path, String url) {}

    static PageJson of(Call call, Page page, long revision, References references, boolean withLayout) {
        List<LinkJson> links = references.to(page.key()).stream()
                .map(node -> new LinkJson(
                        node.site().key().toString(),
                        node.path(),
                        new PortalUrls(null).node(node.site().key(), Trees.names(node.path()))))
                .toList();
        return new PageJson(
                page.key().toString(),
                revision,
                displayName(call, page),
                call.access().canManage(call.user(), page) ? List.of("edit") : List.of(),
                links,
                page.title(),
                page.description(),
                PermissionFields.toJson(page.access()),
                page.edit().toString(),
                page.showMaxWindow(),
                page.hideSharedLayout(),
                withLayout ? LayoutJson.of(page.layout()) : null);
    }

    static String displayName(Call call, Page page) {
        return page.title() == null ? page.key().name() : call.resolve(page.title());
    }

    /** Leaving out a permission or the layout keeps the current one. */
    Page toPage(Call call, Fields fields, Page current) {
        var permissions = new PermissionFields(call);
        var page = new Page(
                current.key(),
                fields.optional("title", title, Fields.LINE),
                fields.optional("description", description, Fields.PARAGRAPH),
                current.factoryId(),
                permissions.list(fields, "access", access, current.access()),
                permissions.single(fields, "edit", edit, current.edit()),
                showMaxWindow,
                hideSharedLayout,
                layout == null ? current.layout() : LayoutInput.read(call, fields.at("layout"), layout, false));
        DashboardQuota.check(fields.at("layout"), page);
        return page;
    }
}
