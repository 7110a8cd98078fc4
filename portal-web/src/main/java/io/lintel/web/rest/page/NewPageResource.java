package io.lintel.web.rest.page;

import static io.lintel.web.rest.call.Endpoint.Access.PERMITTED;

import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.Problems;
import io.lintel.model.descriptor.PageDescriptor;
import io.lintel.model.layout.Window;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.store.Stored;
import io.lintel.navigation.descriptor.NavigationDescriptor;
import io.lintel.navigation.importer.DescriptorFile;
import io.lintel.navigation.importer.ImportMode;
import io.lintel.navigation.importer.NavigationMerge;
import io.lintel.navigation.tree.Label;
import io.lintel.navigation.tree.Navigation;
import io.lintel.navigation.tree.Node;
import io.lintel.navigation.tree.Trees;
import io.lintel.navigation.tree.Visibility;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.Keys;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Required;
import io.lintel.web.rest.call.Text;
import io.lintel.web.rest.layout.DashboardQuota;
import io.lintel.web.rest.layout.LayoutJson;
import io.lintel.web.rest.layout.Outline;
import io.lintel.web.rest.layout.Palette;
import io.lintel.web.rest.navigation.NavigationResource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;

/** Adds a page, and a node for it. */
@Path(Keys.SITE_PATH + "/pages")
public final class NewPageResource {
    private final Call call;
    private final SiteKey site;

    public record NewPageJson(
            @Required @Nullable String name,
            @Nullable String title,
            @Nullable String description,
            @Nullable List<String> access,
            @Nullable String edit,
            @Nullable String template,
            @Nullable String copyOf,
            @Nullable LayoutJson layout,
            @Nullable NewNodeJson node) {}

    /** @param parent the path of the node to go under; the name and label default to the page's name and title */
    public record NewNodeJson(
            @Nullable String parent,
            @Nullable String name,
            @Nullable String label,
            @Nullable String visibility) {}

    private record Addition(Page page, List<Node> nodes) {}

    public NewPageResource(@Context Call call, @PathParam("type") String type, @PathParam("site") String site) {
        this.call = call;
        this.site = Keys.site(type, site);
    }

    @POST
    @Endpoint(
            summary = "Adds a page, from a template or as a copy, and optionally its node",
            access = PERMITTED,
            status = 201)
    public PageJson create(NewPageJson body) {
        call.require(call.managesPagesOf(site));
        Site owner = call.store().sites().find(site).orElseThrow(() -> Refusal.notFound(site));
        Stored<Navigation> navigation = NavigationResource.of(call, site);
        Addition addition = Fields.check(fields -> {
            Page page = page(fields, owner, body);
            List<Node> nodes = navigation.value().nodes();
            return new Addition(
                    page, body.node() == null ? nodes : withNode(fields.at("node"), nodes, body.node(), page));
        });
        long revision = call.commit(change -> {
            DashboardQuota.requireRoomForPage(call, change, site);
            NavigationResource.saveNodes(call, change, navigation, addition.nodes());
            return call.store().pages().put(change, addition.page(), Stored.NONE);
        });
        call.locate(
                "sites",
                site.type().label(),
                Keys.segment(site.name()),
                "pages",
                addition.page().key().name());
        call.versions().tag(revision);
        return PageJson.of(call, addition.page(), revision, new References(call), true);
    }

    private Page page(Fields fields, Site owner, NewPageJson body) {
        var key = new PageKey(site, fields.name("name", body.name()));
        if (call.store().pages().find(key).isPresent()) {
            fields.reject("name", Text.of("taken", key.name()));
        }
        Page start = call.access().newPage(owner, key);
        if (body.copyOf() != null) {
            start = copy(fields, start, body.copyOf());
            if (body.layout() == null) {
                checkPalette(fields, start);
            }
        } else if (body.template() != null) {
            start = start.withLayout(
                    template(fields, key, body.template()).orElse(start).layout());
        }
        return new PageJson(
                        null,
                        null,
                        null,
                        null,
                        null,
                        body.title(),
                        body.description(),
                        body.access(),
                        body.edit(),
                        start.showMaxWindow(),
                        start.hideSharedLayout(),
                        body.layout())
                .toPage(call, fields, start);
    }

    /** Only of a page that the caller may edit, since the copy's editor sees every window in it. It is as restricted as the original. */
    private Page copy(Fields fields, Page blank, String original) {
        Optional<Page> source = call.store()
                .pages()
                .find(Keys.parse("copyOf", original, PageKey::parse))
                .filter(page -> call.access().canManage(call.user(), page));
        if (source.isEmpty()) {
            fields.reject("copyOf", Text.of("not-found", original));
        }
        return source.map(page -> page.withKey(blank.key())).orElse(blank);
    }

    private void checkPalette(Fields fields, Page copy) {
        new Outline(copy.layout())
                .windows()
                .map(Window::content)
                .distinct()
                .filter(new Palette(call)::withholds)
                .forEach(content -> fields.reject("copyOf", Text.of("portlet-not-allowed", content.id())));
    }

    private Optional<Page> template(Fields fields, PageKey key, String name) {
        Optional<DescriptorFile> file =
                call.deployment().siteKit().pageTemplates().apply(name);
        if (file.isEmpty()) {
            fields.reject(
                    "template",
                    Fields.withNearest(
                            Text.of("unknown-template", name),
                            call.deployment().siteKit().pageTemplateNames(),
                            name));
            return Optional.empty();
        }
        var problems = new Problems(file.get().displayName());
        Optional<Page> page = PageDescriptor.readTemplate(file.get().path(), key, problems);
        problems.list().stream()
                .filter(Problem::isError)
                .forEach(problem -> fields.reject("template", Text.of("refused", problem.toString())));
        return page;
    }

    private static List<Node> withNode(Fields fields, List<Node> nodes, NewNodeJson json, Page page) {
        List<String> parent = Trees.names(Objects.requireNonNullElse(json.parent(), ""));
        String parentPath = String.join("/", parent);
        String name = json.name() == null ? page.key().name() : fields.name("name", json.name());
        Map<String, Node> existing = Trees.byPath(nodes);
        if (!parent.isEmpty() && !existing.containsKey(parentPath)) {
            fields.reject("parent", Text.of("not-found", parentPath));
            return nodes;
        }
        if (existing.containsKey(parent.isEmpty() ? name : parentPath + "/" + name)) {
            fields.reject("name", Text.of("taken", name));
        }
        var label = new Label(
                json.label() == null ? page.title() : fields.optional("label", json.label(), Fields.LINE), Map.of());
        var node = new Node(
                name,
                label,
                null,
                fields.choice("visibility", json.visibility(), Visibility.DISPLAYED),
                null,
                null,
                page.key(),
                Map.of(),
                List.of());
        return NavigationMerge.apply(
                nodes, new NavigationDescriptor.Fragment(parent, List.of(node)), ImportMode.INSERT);
    }
}
