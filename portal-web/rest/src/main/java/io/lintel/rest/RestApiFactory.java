package io.lintel.rest;

import io.lintel.api.site.SiteAttachment;
import io.lintel.api.site.SiteListener;
import io.lintel.model.draft.DraftStore;
import io.lintel.model.image.ImageStore;
import io.lintel.rest.account.GroupsResource;
import io.lintel.rest.account.IdentitySourcesResource;
import io.lintel.rest.account.InvitationsResource;
import io.lintel.rest.account.MembersResource;
import io.lintel.rest.account.MembershipTypesResource;
import io.lintel.rest.account.OwnAccountResource;
import io.lintel.rest.account.PasswordResetsResource;
import io.lintel.rest.account.PhotosResource;
import io.lintel.rest.account.RegistrationResource;
import io.lintel.rest.account.SecondFactorResource;
import io.lintel.rest.account.TeamsResource;
import io.lintel.rest.account.TokensResource;
import io.lintel.rest.account.UserChangesResource;
import io.lintel.rest.account.UserExportsResource;
import io.lintel.rest.account.UserImportsResource;
import io.lintel.rest.account.UsersResource;
import io.lintel.rest.call.ApiAuthenticator;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ExtensionRoutes;
import io.lintel.rest.call.PathKeys;
import io.lintel.rest.catalog.CatalogResource;
import io.lintel.rest.catalog.CategoriesResource;
import io.lintel.rest.catalog.ConsoleTextsResource;
import io.lintel.rest.catalog.FiguresResource;
import io.lintel.rest.change.ChangesResource;
import io.lintel.rest.change.ConflictsResource;
import io.lintel.rest.document.UnpublishedResource;
import io.lintel.rest.extension.DeploymentResource;
import io.lintel.rest.extension.ExtensionInstaller;
import io.lintel.rest.layout.PictureRights;
import io.lintel.rest.mail.MailResource;
import io.lintel.rest.navigation.NavigationResource;
import io.lintel.rest.navigation.NodeMovesResource;
import io.lintel.rest.page.NewPageResource;
import io.lintel.rest.page.PageResource;
import io.lintel.rest.page.PagesResource;
import io.lintel.rest.site.ImagesResource;
import io.lintel.rest.site.SettingsResource;
import io.lintel.rest.site.SiteImageHandler;
import io.lintel.rest.site.SiteResource;
import io.lintel.rest.site.SitesResource;
import io.lintel.rest.site.TemplatesResource;
import io.lintel.rest.transfer.ExtensionTransactions;
import io.lintel.rest.transfer.TransferResource;
import io.lintel.rest.trash.TrashResource;
import io.lintel.store.Database;
import io.lintel.store.UploadReceipts;
import io.lintel.web.PortalPages;
import io.lintel.web.deployment.Deployment;
import io.lintel.web.deployment.PortalStores;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Wires the REST API, with the help of one wiring class for each subject. It lives as long as the server,
 * starts Jersey with the first request that needs it, and keeps no deployment alive. Thread-safe.
 */
public final class RestApiFactory {
    private @Nullable JerseyDispatcher<CallWiring> jersey;

    /** Cheap: a resource and its helpers are made for each request to it. */
    public RestApi create(
            PortalStores stores,
            Deployment deployment,
            PortalPages pages,
            ExtensionRoutes routes,
            List<SiteAttachment> attachments,
            List<SiteListener> siteListeners,
            ExtensionTransactions transactions,
            ExtensionInstaller installer) {
        Function<ApiCall, CallWiring> wiring = call -> new CallWiring(
                call, stores, deployment, pages, routes, attachments, siteListeners, transactions, installer);
        return new RestApi(
                new SiteImageHandler(new ImageStore(stores.revisions().database())),
                newAuthenticator(stores, deployment, pages),
                pages.visits(),
                deployment.access(),
                routes,
                call -> jersey().handle(call, wiring.apply(call)),
                call -> new SiteWiring(wiring.apply(call)).gateInRoutes().handle(),
                call -> new SiteWiring(wiring.apply(call)).runDraftPortlets());
    }

    /** Also for a servlet outside the API that accepts the same credentials. */
    public static ApiAuthenticator newAuthenticator(PortalStores stores, Deployment deployment, PortalPages pages) {
        return CallWiring.newAuthenticator(stores, deployment, pages);
    }

    public static PictureRights newPictureRights(PortalStores stores, Deployment deployment) {
        Database database = stores.revisions().database();
        return new PictureRights(
                stores.sites(),
                stores.pages(),
                new DraftStore(database),
                new UploadReceipts(database),
                deployment.access());
    }

    private synchronized JerseyDispatcher<CallWiring> jersey() {
        if (jersey == null) {
            jersey = new JerseyDispatcher<>(resources());
        }
        return jersey;
    }

    /** Every resource of the API. Jersey serves this list, and the OpenAPI description is made from it. */
    static List<ApiResource<CallWiring, ?>> resources() {
        return List.of(
                siteResource(SitesResource.class, SiteWiring::sitesResource),
                siteResource(SiteResource.class, SiteWiring::siteResource),
                siteResource(TemplatesResource.class, SiteWiring::templatesResource),
                siteResource(ImagesResource.class, SiteWiring::imagesResource),
                siteResource(SettingsResource.class, SiteWiring::settingsResource),
                siteResource(PagesResource.class, SiteWiring::pagesResource),
                siteResource(NewPageResource.class, SiteWiring::newPageResource),
                siteResource(PageResource.class, SiteWiring::pageResource),
                siteResource(NavigationResource.class, SiteWiring::navigationResource),
                siteResource(NodeMovesResource.class, SiteWiring::nodeMovesResource),
                siteResource(UnpublishedResource.class, SiteWiring::unpublishedResource),
                accountResource(TrashResource.class, AccountWiring::trashResource),
                siteResource(ChangesResource.class, SiteWiring::changesResource),
                siteResource(ConflictsResource.class, SiteWiring::conflictsResource),
                accountResource(OwnAccountResource.class, AccountWiring::ownAccountResource),
                accountResource(TokensResource.class, AccountWiring::tokensResource),
                accountResource(RegistrationResource.class, AccountWiring::registrationResource),
                accountResource(UsersResource.class, AccountWiring::usersResource),
                accountResource(SecondFactorResource.class, AccountWiring::secondFactorResource),
                accountResource(PasswordResetsResource.class, AccountWiring::passwordResetsResource),
                accountResource(InvitationsResource.class, AccountWiring::invitationsResource),
                accountResource(UserChangesResource.class, AccountWiring::userChangesResource),
                accountResource(UserImportsResource.class, AccountWiring::userImportsResource),
                accountResource(UserExportsResource.class, AccountWiring::userExportsResource),
                accountResource(IdentitySourcesResource.class, AccountWiring::identitySourcesResource),
                accountResource(GroupsResource.class, AccountWiring::groupsResource),
                teamResource(MembersResource.class, TeamWiring::membersResource),
                teamResource(TeamsResource.class, TeamWiring::teamsResource),
                teamResource(PhotosResource.class, TeamWiring::photosResource),
                accountResource(MembershipTypesResource.class, AccountWiring::membershipTypesResource),
                catalogResource(CatalogResource.class, CatalogWiring::catalogResource),
                catalogResource(ConsoleTextsResource.class, CatalogWiring::consoleTextsResource),
                catalogResource(DeploymentResource.class, CatalogWiring::deploymentResource),
                catalogResource(MailResource.class, CatalogWiring::mailResource),
                catalogResource(FiguresResource.class, CatalogWiring::figuresResource),
                catalogResource(CategoriesResource.class, CatalogWiring::categoriesResource),
                siteResource(TransferResource.class, SiteWiring::transferResource),
                new ApiResource<>(
                        OpenApiGenerator.Description.class,
                        (wiring, path) -> new OpenApiGenerator.Description(wiring.routes())));
    }

    private static <R> ApiResource<CallWiring, R> siteResource(Class<R> type, Function<SiteWiring, R> constructor) {
        return new ApiResource<>(type, (wiring, path) -> constructor.apply(new SiteWiring(wiring)));
    }

    private static <R> ApiResource<CallWiring, R> siteResource(
            Class<R> type, BiFunction<SiteWiring, PathKeys, R> constructor) {
        return new ApiResource<>(type, (wiring, path) -> constructor.apply(new SiteWiring(wiring), path));
    }

    private static <R> ApiResource<CallWiring, R> accountResource(
            Class<R> type, Function<AccountWiring, R> constructor) {
        return new ApiResource<>(type, (wiring, path) -> constructor.apply(new AccountWiring(wiring)));
    }

    private static <R> ApiResource<CallWiring, R> catalogResource(
            Class<R> type, Function<CatalogWiring, R> constructor) {
        return new ApiResource<>(type, (wiring, path) -> constructor.apply(new CatalogWiring(wiring)));
    }

    private static <R> ApiResource<CallWiring, R> teamResource(Class<R> type, Function<TeamWiring, R> constructor) {
        return new ApiResource<>(type, (wiring, path) -> constructor.apply(new TeamWiring(wiring)));
    }
}
