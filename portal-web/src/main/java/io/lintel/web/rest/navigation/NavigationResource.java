package io.lintel.web.rest.navigation;

import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.model.store.Change;
import io.lintel.model.store.Step;
import io.lintel.model.store.Stored;
import io.lintel.navigation.tree.Navigation;
import io.lintel.navigation.tree.Node;
import io.lintel.navigation.tree.Trees;
import io.lintel.navigation.tree.Visibility;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.Keys;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;
import io.lintel.web.rest.document.DocumentResource;
import io.lintel.web.rest.layout.DashboardQuota;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.core.Context;

/** One site's navigation. */
@Path(Keys.SITE_PATH + "/navigation")
public final class NavigationResource extends DocumentResource<SiteKey, Navigation, NavigationJson> {
    public NavigationResource(@Context Call call, @PathParam("type") String type, @PathParam("site") String site) {
        super(call, call.store().navigations(), Keys.site(type, site), NavigationJson.class);
    }

    /** The stored navigation, or an empty one that is yet to be stored. */
    public static Stored<Navigation> of(Call call, SiteKey site) {
        return call.store()
                .navigations()
                .current(site)
                .orElseGet(() -> new Stored<>(new Navigation(site, Navigation.NO_PRIORITY, List.of()), Stored.NONE));
    }

    /** Stores other nodes for a navigation, as part of a change to a page. */
    public static void saveNodes(Call call, Change change, Stored<Navigation> base, List<Node> nodes) {
        var next = new Navigation(base.value().site(), base.value().priority(), nodes);
        if (!next.equals(base.value())) {
            guardSystemNodes(call, base.value(), next);
            DashboardQuota.requireRoom(base.value(), next);
            call.store().navigations().put(change, next, base.revision());
        }
    }

    @Override
    protected Optional<Stored<Navigation>> find() {
        return call.store().sites().find(key).map(site -> of(call, key));
    }

    @Override
    protected boolean mayEdit(Navigation navigation) {
        return mayLookFor();
    }

    /** A navigation has no permissions of its own, so those count that its site had when that was next deleted. */
    @Override
    protected boolean couldEdit(Step deletion) {
        SiteStore sites = call.store().sites();
        return call.history().of(sites.id(key)).stream()
                .filter(step -> step.action() == Step.Action.DELETED && step.change() >= deletion.change())
                .allMatch(step -> sites.at(key, step.revision() - 1)
                        .filter(site -> call.access().canManagePages(call.user(), site))
                        .isPresent());
    }

    @Override
    protected boolean mayLookFor() {
        return call.managesPagesOf(key);
    }

    @Override
    protected NavigationJson toJson(Navigation navigation, long revision) {
        return NavigationJson.of(call, navigation, revision);
    }

    @Override
    protected Navigation fromJson(Fields fields, NavigationJson json, Navigation current) {
        // Taking a forgotten field for an empty tree would delete every node.
        if (json.nodes() == null) {
            fields.reject("nodes", Text.of("required"));
        }
        var navigation =
                new Navigation(key, json.priority(), new NodeInput(call).siblings(fields, "nodes", json.nodes(), 1));
        DashboardQuota.check(fields.at("nodes"), navigation);
        return navigation;
    }

    @Override
    protected void guard(Navigation current, Navigation next) {
        guardSystemNodes(call, current, next);
    }

    @Override
    protected void revive(Change change, Step deletion) {
        throw Refusal.impossible(Text.of("site-missing", key.name()));
    }

    private static void guardSystemNodes(Call call, Navigation current, Navigation next) {
        if (!call.access().isSuperUser(call.user()) && !systemNodes(current).equals(systemNodes(next))) {
            throw new Refusal(403, Text.of("system-node"));
        }
    }

    private static Map<String, Node> systemNodes(Navigation navigation) {
        Map<String, Node> nodes = Trees.byPath(navigation.nodes());
        nodes.values().removeIf(node -> node.visibility() != Visibility.SYSTEM);
        nodes.replaceAll((path, node) -> node.withChildren(List.of()));
        return nodes;
    }
}
