package io.lintel.web.lent;

import io.lintel.api.component.Components;
import io.lintel.api.site.SiteAttachment;
import io.lintel.api.web.PageContributor;
import io.lintel.api.web.RouteProvider;
import io.lintel.model.lent.LentStorage;
import java.util.List;

/** What one deployment's extensions add to pages, routes and exports, with the services that those need. */
public record Contributions(
        LentSites sites,
        LentStorage storage,
        List<PageContributor> pageContributors,
        RouteTable routes,
        List<SiteAttachment> attachments) {

    public static Contributions of(Components components, LentSites sites, LentStorage storage) {
        return new Contributions(
                sites,
                storage,
                components.findAll(PageContributor.class),
                new RouteTable(components.findAll(RouteProvider.class)),
                components.findAll(SiteAttachment.class));
    }
}
