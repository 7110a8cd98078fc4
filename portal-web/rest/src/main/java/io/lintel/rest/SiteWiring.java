package io.lintel.rest;

import io.lintel.model.draft.DraftStore;
import io.lintel.model.identity.UserNameHistory;
import io.lintel.model.image.ImageStore;
import io.lintel.model.page.PageKey;
import io.lintel.model.preference.DashboardSettingAuthors;
import io.lintel.model.site.SiteKey;
import io.lintel.navigation.importer.ImportConflicts;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.PathKeys;
import io.lintel.rest.change.ChangesResource;
import io.lintel.rest.change.ConflictsResource;
import io.lintel.rest.document.DeletedPages;
import io.lintel.rest.document.DocumentResource;
import io.lintel.rest.document.DraftPortletRoute;
import io.lintel.rest.document.PagePreview;
import io.lintel.rest.document.PreviewQuery;
import io.lintel.rest.document.UnpublishedResource;
import io.lintel.rest.layout.LayoutInput;
import io.lintel.rest.layout.MoveRules;
import io.lintel.rest.layout.PlacementRules;
import io.lintel.rest.navigation.NavigationEditor;
import io.lintel.rest.navigation.NavigationJsonMapper;
import io.lintel.rest.navigation.NavigationResource;
import io.lintel.rest.navigation.NodeInput;
import io.lintel.rest.navigation.NodeMovesResource;
import io.lintel.rest.navigation.PortableLabels;
import io.lintel.rest.page.NewPageResource;
import io.lintel.rest.page.PageJsonMapper;
import io.lintel.rest.page.PageReferences;
import io.lintel.rest.page.PageResource;
import io.lintel.rest.page.PagesResource;
import io.lintel.rest.site.DefaultSiteRules;
import io.lintel.rest.site.GroupSiteRules;
import io.lintel.rest.site.ImagesResource;
import io.lintel.rest.site.SavedTemplates;
import io.lintel.rest.site.SettingsResource;
import io.lintel.rest.site.SiteFactory;
import io.lintel.rest.site.SiteJsonMapper;
import io.lintel.rest.site.SiteListeners;
import io.lintel.rest.site.SiteResource;
import io.lintel.rest.site.SitesResource;
import io.lintel.rest.site.TemplatesResource;
import io.lintel.rest.summary.ChangeSummary;
import io.lintel.rest.transfer.ArchiveAttachments;
import io.lintel.rest.transfer.GateInRoutes;
import io.lintel.rest.transfer.SiteTransferService;
import io.lintel.rest.transfer.TransferResource;
import io.lintel.rest.trash.SiteTrashService;
import io.lintel.store.RevisionEraser;
import io.lintel.web.PortalPages;
import io.lintel.web.deployment.Deployment;
import io.lintel.web.deployment.PortalStores;
import io.lintel.web.plan.RestrictedSettings;
import java.io.IOException;
import javax.servlet.http.HttpServletRequest;

/** Makes the resources for sites, pages, navigations and their history, for one call. */
final class SiteWiring {
    private final CallWiring common;
    private final ApiCall call;
    private final PortalStores stores;
    private final Deployment deployment;
    private final PortalPages pages;

    SiteWiring(CallWiring common) {
        this.common = common;
        this.call = common.call();
        this.stores = common.stores();
        this.deployment = common.deployment();
        this.pages = common.pages();
    }

    SitesResource sitesResource() {
        return new SitesResource(
                call,
                common.caller(),
                stores.sites(),
                deployment.access(),
                deployment.skins(),
                stores.identity().groups(),
                common.history(),
                common.permissionFields(),
                siteJson(),
                siteFactory());
    }

    SiteResource siteResource(PathKeys path) {
        return siteResource(path.site());
    }

    private SiteResource siteResource(SiteKey key) {
        return new SiteResource(
                documentDependencies(),
                stores.sites(),
                common.caller(),
                stores.pages(),
                stores.navigations(),
                siteJson(),
                defaultSiteRules(),
                groupSiteRules(),
                moveRules(),
                placementRules(),
                pagePreview(),
                key);
    }

    TemplatesResource templatesResource() {
        return new TemplatesResource(
                call,
                common.caller(),
                common.recorder(),
                deployment.access(),
                stores.sites(),
                stores.pages(),
                stores.savedTemplates(),
                deployment.siteTemplates(),
                siteFactory(),
                siteListeners());
    }

    ImagesResource imagesResource() {
        return new ImagesResource(call, common.caller(), common.recorder(), common.database(), imageStore());
    }

    SettingsResource settingsResource() {
        return new SettingsResource(
                common.recorder(),
                common.tags(),
                stores.sites(),
                stores.settings(),
                deployment.defaultSites(),
                defaultSiteRules(),
                () -> stores.identity().secondFactors().has(call.user().name()));
    }

    PagesResource pagesResource() {
        return new PagesResource(common.caller(), stores.sites(), stores.pages(), pageJson(), this::newPageReferences);
    }

    NewPageResource newPageResource(PathKeys path) {
        return new NewPageResource(
                call,
                common.caller(),
                common.recorder(),
                common.tags(),
                stores.sites(),
                stores.pages(),
                deployment.access(),
                deployment.siteTemplates(),
                savedTemplates(),
                pageJson(),
                navigationEditor(),
                portableLabels(),
                placementRules(),
                this::newPageReferences,
                path.site());
    }

    /** Answers a request to a {@link DraftPortletRoute}, which is a preview whose portlets may act. */
    void runDraftPortlets() throws IOException {
        HttpServletRequest request = call.exchange().request();
        DraftPortletRoute route = DraftPortletRoute.parse(request.getRequestURI());
        PreviewQuery query = PreviewQuery.ofPortlets(request.getQueryString());
        if (route.page() == null) {
            siteResource(route.site()).preview(query, null);
        } else {
            pageResource(route.page()).preview(query, null);
        }
    }

    PageResource pageResource(PathKeys path) {
        return pageResource(path.page());
    }

    private PageResource pageResource(PageKey key) {
        return new PageResource(
                documentDependencies(),
                stores.pages(),
                common.caller(),
                stores.sites(),
                stores.navigations(),
                pageJson(),
                navigationEditor(),
                moveRules(),
                placementRules(),
                pagePreview(),
                deletedPages(),
                this::newPageReferences,
                key);
    }

    NavigationResource navigationResource(PathKeys path) {
        return new NavigationResource(
                documentDependencies(),
                stores.navigations(),
                common.caller(),
                stores.sites(),
                navigationJson(),
                navigationEditor(),
                nodeInput(),
                path.site());
    }

    NodeMovesResource nodeMovesResource(PathKeys path) {
        return new NodeMovesResource(
                call,
                common.caller(),
                common.recorder(),
                stores.sites(),
                stores.pages(),
                stores.formerPaths(),
                navigationEditor(),
                nodeInput(),
                portableLabels(),
                path.site());
    }

    UnpublishedResource unpublishedResource() {
        return new UnpublishedResource(
                call, common.caller(), stores.sites(), deletedPages(), common.history(), draftStore());
    }

    SiteTrashService siteTrash() {
        return new SiteTrashService(
                common.history(),
                new RevisionEraser(common.database()),
                new DashboardSettingAuthors(common.database()));
    }

    ChangesResource changesResource() {
        return new ChangesResource(
                call,
                common.recorder(),
                stores.sites(),
                common.history(),
                common.auditLog(),
                defaultSiteRules(),
                groupSiteRules());
    }

    ConflictsResource conflictsResource() {
        return new ConflictsResource(common.recorder(), conflicts(), changeSummary());
    }

    TransferResource transferResource() {
        return new TransferResource(transfers());
    }

    DraftStore draftStore() {
        return new DraftStore(common.database());
    }

    ImageStore imageStore() {
        return new ImageStore(common.database());
    }

    ImportConflicts conflicts() {
        return new ImportConflicts(common.database());
    }

    SiteJsonMapper siteJson() {
        return new SiteJsonMapper(
                call,
                common.caller(),
                stores.pages(),
                deployment.skins(),
                deployment.translations(),
                stores.identity().groups(),
                common.permissionFields(),
                defaultSiteRules(),
                this::newLayoutInput);
    }

    PageJsonMapper pageJson() {
        return new PageJsonMapper(call, common.caller(), common.permissionFields(), this::newLayoutInput);
    }

    NavigationJsonMapper navigationJson() {
        return new NavigationJsonMapper(call, stores.sites(), stores.pages(), deployment.translations());
    }

    SiteFactory siteFactory() {
        return new SiteFactory(
                call,
                common.recorder(),
                common.tags(),
                stores.sites(),
                deployment.siteTemplates(),
                savedTemplates(),
                siteListeners(),
                portableLabels(),
                siteJson());
    }

    private SavedTemplates savedTemplates() {
        return new SavedTemplates(stores.savedTemplates());
    }

    private GroupSiteRules groupSiteRules() {
        return new GroupSiteRules(stores.identity().groups());
    }

    private SiteListeners siteListeners() {
        return new SiteListeners(call, common.siteListeners(), common.transactions());
    }

    private PortableLabels portableLabels() {
        return new PortableLabels(deployment.translations());
    }

    private DeletedPages deletedPages() {
        return new DeletedPages(common.history(), stores.sites(), stores.pages());
    }

    DefaultSiteRules defaultSiteRules() {
        return new DefaultSiteRules(stores.settings(), deployment.defaultSites());
    }

    NavigationEditor navigationEditor() {
        return new NavigationEditor(call, stores.navigations(), deployment.access());
    }

    NodeInput nodeInput() {
        return new NodeInput(common.caller(), stores.pages());
    }

    PlacementRules placementRules() {
        return new PlacementRules(
                call, common.palette(), new RestrictedSettings(deployment.portlets(), deployment.siteTemplates()));
    }

    MoveRules moveRules() {
        return new MoveRules(call, deployment.access());
    }

    ChangeSummary changeSummary() {
        return new ChangeSummary(call, deployment.portlets());
    }

    PagePreview pagePreview() {
        return new PagePreview(
                call,
                common.caller(),
                stores.pages(),
                deployment.access(),
                deployment.navigator(),
                pages.previews(),
                common.permissionFields());
    }

    SiteTransferService transfers() {
        return new SiteTransferService(
                call,
                common.recorder(),
                stores.sites(),
                stores.identity().groups(),
                common.history(),
                imageStore(),
                changeSummary(),
                this::newArchiveAttachments);
    }

    GateInRoutes gateInRoutes() {
        return new GateInRoutes(call, transfers());
    }

    LayoutInput newLayoutInput() {
        return new LayoutInput(
                call,
                deployment.templates(),
                deployment.portlets(),
                pages.visits(),
                common.permissionFields(),
                RestApiFactory.newPictureRights(stores, deployment));
    }

    PageReferences newPageReferences() {
        return new PageReferences(common.caller(), stores.pages(), navigationEditor());
    }

    ArchiveAttachments newArchiveAttachments() {
        return new ArchiveAttachments(common.recorder(), common.attachments(), common.transactions());
    }

    DocumentResource.Dependencies documentDependencies() {
        return new DocumentResource.Dependencies(
                call,
                common.tags(),
                common.recorder(),
                common.history(),
                common.database(),
                draftStore(),
                changeSummary(),
                new UserNameHistory(common.auditLog()));
    }
}
