package io.lintel.web.rest;

import io.lintel.web.rest.account.GroupsResource;
import io.lintel.web.rest.account.MembershipTypesResource;
import io.lintel.web.rest.account.OwnAccountResource;
import io.lintel.web.rest.account.RegistrationResource;
import io.lintel.web.rest.account.TokensResource;
import io.lintel.web.rest.account.UsersResource;
import io.lintel.web.rest.catalog.CatalogResource;
import io.lintel.web.rest.catalog.CategoriesResource;
import io.lintel.web.rest.catalog.FiguresResource;
import io.lintel.web.rest.change.ChangesResource;
import io.lintel.web.rest.change.ConflictsResource;
import io.lintel.web.rest.document.UnpublishedResource;
import io.lintel.web.rest.navigation.NavigationResource;
import io.lintel.web.rest.page.NewPageResource;
import io.lintel.web.rest.page.PageResource;
import io.lintel.web.rest.page.PagesResource;
import io.lintel.web.rest.site.ImagesResource;
import io.lintel.web.rest.site.SettingsResource;
import io.lintel.web.rest.site.SiteResource;
import io.lintel.web.rest.site.SitesResource;
import io.lintel.web.rest.transfer.TransferResource;
import java.util.List;

/** Every resource of the API. Jersey serves this list, and the OpenAPI description is made from it. */
final class Routes {
    static final List<Class<?>> ALL = List.of(
            SitesResource.class,
            SiteResource.class,
            ImagesResource.class,
            SettingsResource.class,
            PagesResource.class,
            NewPageResource.class,
            PageResource.class,
            NavigationResource.class,
            UnpublishedResource.class,
            ChangesResource.class,
            ConflictsResource.class,
            OwnAccountResource.class,
            TokensResource.class,
            RegistrationResource.class,
            UsersResource.class,
            GroupsResource.class,
            MembershipTypesResource.class,
            CatalogResource.class,
            FiguresResource.class,
            CategoriesResource.class,
            TransferResource.class);

    private Routes() {}
}
