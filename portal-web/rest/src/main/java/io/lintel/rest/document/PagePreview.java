package io.lintel.rest.document;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.model.access.AccessControl;
import io.lintel.model.identity.UserGroup;
import io.lintel.model.layout.Layout;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.page.PageStore;
import io.lintel.model.permission.Permission;
import io.lintel.model.permission.PermissionList;
import io.lintel.model.site.Site;
import io.lintel.navigation.view.NavigationResolver;
import io.lintel.navigation.view.TreeNode;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.CallerPermissions;
import io.lintel.rest.call.FieldValidator;
import io.lintel.rest.call.PermissionFields;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.route.UrlText;
import io.lintel.web.signin.SignedIn;
import io.lintel.web.visit.EditedDraft;
import io.lintel.web.visit.PortalExchange;
import io.lintel.web.visit.PreviewRenderer;
import io.lintel.web.visit.SiteVisit;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletRequestWrapper;
import org.exoplatform.services.security.ConversationState;
import org.jspecify.annotations.Nullable;

/** Shows a version of a page that need not be the published one, to the caller or as someone else would see it. */
public final class PagePreview {
    private static final String VISITOR = "visitor";

    private final ApiCall call;
    private final CallerPermissions caller;
    private final PageStore pageStore;
    private final AccessControl accessControl;
    private final NavigationResolver navigationResolver;
    private final PreviewRenderer previewRenderer;
    private final PermissionFields permissionFields;

    public PagePreview(
            ApiCall call,
            CallerPermissions caller,
            PageStore pageStore,
            AccessControl accessControl,
            NavigationResolver navigationResolver,
            PreviewRenderer previewRenderer,
            PermissionFields permissionFields) {
        this.call = call;
        this.caller = caller;
        this.pageStore = pageStore;
        this.accessControl = accessControl;
        this.navigationResolver = navigationResolver;
        this.previewRenderer = previewRenderer;
        this.permissionFields = permissionFields;
    }

    /**
     * @param defaultPath of a node that leads to the page, for when the request names none
     * @param draft takes the layout if its portlets have changed it; null for an earlier revision
     */
    public void showPage(
            PreviewQuery query, Site site, Page page, @Nullable String defaultPath, @Nullable Consumer<Layout> draft)
            throws IOException {
        String path = query.nodePath() != null ? query.nodePath() : defaultPath;
        EditedDraft edited = draft == null ? null : edit(query, new DraftPortletRoute(site.key(), page.key()));
        show(query, site, path == null ? Optional.empty() : node(site, path), page);
        finish(edited, page.layout(), draft);
    }

    /** Around the page of the node that the request names, else the site's first, else an empty one. */
    public void showSite(PreviewQuery query, Site site, @Nullable Consumer<Layout> draft) throws IOException {
        Optional<TreeNode> node = node(site, Objects.requireNonNullElse(query.nodePath(), ""));
        Page page = node.map(found -> found.node().page())
                .flatMap(pageStore::find)
                .filter(found -> found.unpublished() ? caller.canManage(found) : caller.canView(found))
                .orElseGet(() ->
                        Page.blank(new PageKey(site.key(), "preview"), PermissionList.EVERYONE, Permission.NOBODY));
        EditedDraft edited = draft == null ? null : edit(query, new DraftPortletRoute(site.key(), null));
        show(query, site, node, page);
        finish(edited, site.layout(), draft);
    }

    /** Makes the portlets' URLs lead to the draft. Null in someone else's view, where nobody may act. */
    private @Nullable EditedDraft edit(PreviewQuery query, DraftPortletRoute route) {
        if (!query.viewer().isEmpty()) {
            return null;
        }
        Map<String, String> parameters = new TreeMap<>();
        Optional.ofNullable(query.nodePath()).ifPresent(path -> parameters.put(DraftPortletRoute.NODE_PARAMETER, path));
        Optional.ofNullable(call.exchange().urls(null).language())
                .ifPresent(language -> parameters.put(PortalUrls.LANGUAGE_PARAMETER, language.toLanguageTag()));
        var edited = new EditedDraft(route.path(), parameters, route.page() == null);
        edited.attachTo(call.exchange().request());
        return edited;
    }

    /** Saves before the answer is sent, so that the request which follows an action's redirect sees the change. */
    private void finish(@Nullable EditedDraft edited, Layout shown, @Nullable Consumer<Layout> draft)
            throws IOException {
        Layout changed = edited == null ? shown : edited.changed(shown);
        if (draft != null && !changed.equals(shown)) {
            draft.accept(changed);
        }
        call.exchange().response().setHeader("Cache-Control", "no-store");
        call.exchange().response().flushBuffer();
    }

    private Optional<TreeNode> node(Site site, String path) {
        return navigationResolver.resolve(site.key(), path, call.user());
    }

    private void show(PreviewQuery query, Site site, Optional<TreeNode> node, Page page) throws IOException {
        String viewer = query.viewer();
        PortalExchange own = call.exchange();
        SignedIn signedIn = viewer.isEmpty() ? own.signedIn() : viewer.equals(VISITOR) ? null : member(viewer);
        User user = signedIn == null ? null : signedIn.user();
        boolean admitted = viewer.isEmpty() || (accessControl.canView(user, site) && accessControl.canView(user, page));
        var exchange = new PortalExchange(
                query.runsPortlets() ? own.request() : new RenderOnlyRequest(own.request()), own.response(), signedIn);
        ConversationState.begin(user);
        previewRenderer.preview(exchange, site, node.map(TreeNode::trail).orElse(List.of()), page, admitted);
    }

    /** Someone with that membership and nothing of the caller's. No account can have this name. */
    private SignedIn member(String viewer) {
        Membership membership = FieldValidator.check(fields -> permissionFields.membership(fields.at("as"), viewer));
        call.require(accessControl.canPreviewAs(call.user(), membership));
        Set<Membership> held = Set.copyOf(List.of(membership, new Membership("member", UserGroup.USERS)));
        var user = new User(
                "preview:" + call.user().name(),
                "",
                "",
                viewer,
                "",
                true,
                held,
                Map.of(SiteVisit.LANGUAGE_ATTRIBUTE, call.locale().toString()));
        return new SignedIn(user, UUID.randomUUID().toString());
    }

    /** Hides the query from the portlets, so that a preview can only render: no action runs and no resource is served. */
    private static final class RenderOnlyRequest extends HttpServletRequestWrapper {
        RenderOnlyRequest(HttpServletRequest request) {
            super(request);
        }

        @Override
        public @Nullable String getQueryString() {
            String language = UrlText.parameter(super.getQueryString(), PortalUrls.LANGUAGE_PARAMETER);
            return language == null ? null : PortalUrls.LANGUAGE_PARAMETER + "=" + UrlText.encode(language);
        }
    }
}
