package io.lintel.web.rest.page;

import static io.lintel.web.rest.call.Endpoint.Access.PERMITTED;

import io.lintel.model.layout.Layout;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.store.Change;
import io.lintel.model.store.Step;
import io.lintel.model.store.Stored;
import io.lintel.navigation.descriptor.NavigationDescriptor;
import io.lintel.navigation.importer.ImportMode;
import io.lintel.navigation.importer.NavigationMerge;
import io.lintel.navigation.tree.Navigation;
import io.lintel.navigation.tree.NavigationStore;
import io.lintel.navigation.tree.Node;
import io.lintel.navigation.tree.Trees;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.Keys;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;
import io.lintel.web.rest.document.DocumentResource;
import io.lintel.web.rest.document.Preview;
import io.lintel.web.rest.layout.DashboardQuota;
import io.lintel.web.rest.layout.MoveRules;
import io.lintel.web.rest.navigation.NavigationResource;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.ws.rs.BeanParam;
import javax.ws.rs.DELETE;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.Produces;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;

/** One page. */
@Path(Keys.SITE_PATH + "/pages/{page}")
public final class PageResource extends DocumentResource<PageKey, Page, PageJson> {
    public PageResource(
            @Context Call call,
            @PathParam("type") String type,
            @PathParam("site") String site,
            @PathParam("page") String page) {
        super(call, call.store().pages(), new PageKey(Keys.site(type, site), Keys.page(page)), PageJson.class);
    }

    @DELETE
    @Endpoint(
            summary = "Deletes the page, and optionally the childless nodes of its site that lead to it",
            access = PERMITTED)
    public void delete(@QueryParam("withNodes") boolean withNodes) {
        long revision = editable().revision();
        call.require(!withNodes || call.managesPagesOf(key.site()));
        call.versions().expect(id(), revision);
        Stored<Navigation> navigation = NavigationResource.of(call, key.site());
        List<Node> nodes = Trees.rewrite(
                navigation.value().nodes(),
                node -> Optional.of(node)
                        .filter(each -> !withNodes
                                || !key.equals(each.page())
                                || !each.children().isEmpty()));
        call.commit(change -> {
            NavigationResource.saveNodes(call, change, navigation, nodes);
            return call.store().pages().delete(change, key, revision);
        });
    }

    @GET
    @Path("preview")
    @Produces(MediaType.TEXT_HTML)
    @Endpoint(summary = "Renders the page with its portlets", access = PERMITTED)
    public void preview(@BeanParam Preview preview, @QueryParam("revision") @Nullable Long revision)
            throws IOException {
        Page page = unpublished(revision);
        String path = new References(call)
                .to(key).stream()
                        .filter(node -> node.site().key().equals(key.site()))
                        .map(References.Reference::path)
                        .findFirst()
                        .orElse(null);
        // An editor of one page need not be let into its site, whose layout and menus then stay hidden.
        Site site = site();
        boolean admitted = call.access().canView(call.user(), site) || call.managesPagesOf(key.site());
        preview.showPage(admitted ? site : site.withLayout(Layout.PAGE_ONLY), page, path);
    }

    @Override
    protected boolean mayEdit(Page page) {
        return call.access().canManage(call.user(), page);
    }

    @Override
    protected boolean mayLookFor() {
        return call.managesPagesOf(key.site());
    }

    @Override
    protected PageJson toJson(Page page, long revision) {
        return PageJson.of(call, page, revision, new References(call), true);
    }

    @Override
    protected Page fromJson(Fields fields, PageJson json, Page current) {
        return json.toPage(call, fields, current);
    }

    @Override
    protected void guard(Page current, Page next) {
        MoveRules.enforce(call, current.layout(), next.layout());
    }

    /** Puts back the nodes that were deleted with the page, whatever else has happened to the navigation since. */
    @Override
    protected void revive(Change change, Step deletion) {
        SiteKey site = site().key();
        DashboardQuota.requireRoomForPage(call, change, site);
        NavigationStore navigations = call.store().navigations();
        Optional<Navigation> earlier = call.history().of(navigations.id(site)).stream()
                .filter(step -> step.change() == deletion.change() && call.managesPagesOf(site))
                .findFirst()
                .flatMap(step -> navigations.at(site, step.revision() - 1));
        if (earlier.isPresent()) {
            Stored<Navigation> current = NavigationResource.of(call, site);
            List<Node> nodes = current.value().nodes();
            var lost = new NavigationDescriptor.Fragment(
                    List.of(),
                    ownAndSurviving(
                            earlier.get().nodes(), "", Trees.byPath(nodes).keySet()));
            NavigationResource.saveNodes(call, change, current, NavigationMerge.apply(nodes, lost, ImportMode.INSERT));
        }
    }

    /** The surviving nodes are there to show where this page's belong among them. */
    private List<Node> ownAndSurviving(List<Node> nodes, String prefix, Set<String> surviving) {
        return nodes.stream()
                .map(node -> node.withChildren(ownAndSurviving(node.children(), prefix + node.name() + "/", surviving)))
                .filter(node -> key.equals(node.page())
                        || !node.children().isEmpty()
                        || surviving.contains(prefix + node.name()))
                .toList();
    }

    private Site site() {
        return call.store()
                .sites()
                .find(key.site())
                .orElseThrow(() ->
                        Refusal.impossible(Text.of("site-missing", key.site().name())));
    }
}
