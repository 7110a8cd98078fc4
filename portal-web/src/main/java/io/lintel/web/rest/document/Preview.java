package io.lintel.web.rest.document;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.model.identity.Group;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.permission.Permission;
import io.lintel.model.permission.Permissions;
import io.lintel.model.site.Site;
import io.lintel.navigation.view.TreeNode;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.PermissionFields;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.route.UrlText;
import io.lintel.web.signin.SignedIn;
import io.lintel.web.visit.Exchange;
import io.lintel.web.visit.Visit;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletRequestWrapper;
import javax.ws.rs.DefaultValue;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import org.exoplatform.services.security.ConversationState;
import org.jspecify.annotations.Nullable;

/** Shows a version of a page that need not be the published one, to the caller or as someone else would see it. */
public final class Preview {
    private static final String VISITOR = "visitor";

    private final Call call;
    private final String viewer;
    private final @Nullable String nodePath;

    public Preview(
            @Context Call call,
            @QueryParam("as") @DefaultValue("") String viewer,
            @QueryParam("node") @Nullable String nodePath) {
        this.call = call;
        this.viewer = viewer;
        this.nodePath = nodePath;
    }

    /** @param usualPath of a node that leads to the page, for when the request names none */
    public void showPage(Site site, Page page, @Nullable String usualPath) throws IOException {
        String path = nodePath != null ? nodePath : usualPath;
        show(site, path == null ? Optional.empty() : node(site, path), page);
    }

    /** Around the page of the node that the request names, else the site's first, else an empty one. */
    public void showSite(Site site) throws IOException {
        Optional<TreeNode> node = node(site, Objects.requireNonNullElse(nodePath, ""));
        Page page = node.map(found -> found.node().page())
                .flatMap(call.store().pages()::find)
                .filter(found -> call.access().canView(call.user(), found))
                .orElseGet(
                        () -> Page.blank(new PageKey(site.key(), "preview"), Permissions.EVERYONE, Permission.NOBODY));
        show(site, node, page);
    }

    private Optional<TreeNode> node(Site site, String path) {
        return call.deployment().navigator().resolve(site.key(), path, call.user());
    }

    private void show(Site site, Optional<TreeNode> node, Page page) throws IOException {
        Exchange own = call.exchange();
        SignedIn signedIn = viewer.isEmpty() ? own.signedIn() : viewer.equals(VISITOR) ? null : member();
        User user = signedIn == null ? null : signedIn.user();
        boolean admitted = viewer.isEmpty()
                || (call.access().canView(user, site) && call.access().canView(user, page));
        var exchange =
                new Exchange(new PlainView(own.request()), own.response(), own.deployment(), own.store(), signedIn);
        ConversationState.begin(user);
        call.previews().preview(exchange, site, node.map(TreeNode::trail).orElse(List.of()), page, admitted);
        own.response().setHeader("Cache-Control", "no-store");
        own.response().flushBuffer();
    }

    /** Someone with that membership and nothing of the caller's. No account can have this name. */
    private SignedIn member() {
        Membership membership = Fields.check(fields -> new PermissionFields(call).membership(fields.at("as"), viewer));
        call.require(call.access().canPreviewAs(call.user(), membership));
        Set<Membership> held = Set.copyOf(List.of(membership, new Membership("member", Group.USERS)));
        var user = new User(
                "preview:" + call.user().name(),
                "",
                "",
                viewer,
                "",
                true,
                held,
                Map.of(Visit.LANGUAGE_ATTRIBUTE, call.locale().toString()));
        return new SignedIn(user, UUID.randomUUID().toString());
    }

    /** Hides the query from the portlets, so that a preview can only render: no action runs and no resource is served. */
    private static final class PlainView extends HttpServletRequestWrapper {
        PlainView(HttpServletRequest request) {
            super(request);
        }

        @Override
        public @Nullable String getQueryString() {
            String language = UrlText.parameter(super.getQueryString(), PortalUrls.LANGUAGE_PARAMETER);
            return language == null ? null : PortalUrls.LANGUAGE_PARAMETER + "=" + UrlText.encode(language);
        }
    }
}
