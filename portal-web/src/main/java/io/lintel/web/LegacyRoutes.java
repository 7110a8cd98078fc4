package io.lintel.web;

import io.lintel.api.identity.User;
import io.lintel.model.site.SiteKey;
import io.lintel.navigation.view.Navigator;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.route.Route;
import io.lintel.web.visit.Exchange;
import java.util.ArrayList;
import java.util.List;

/** Redirects GateIn 3.0's URLs, in which a path could name a node of any of the user's navigations. */
final class LegacyRoutes {
    private LegacyRoutes() {}

    static void redirect(Exchange exchange, Route.Legacy route) {
        PortalUrls urls = exchange.urls(null);
        User user = exchange.user();
        if (route.needsSignIn() && user == null) {
            exchange.redirect(urls.login(exchange.url()));
            return;
        }
        SiteKey named = route.site().isEmpty() ? exchange.defaultSite() : SiteKey.portal(route.site());
        Navigator navigator = exchange.deployment().navigator();
        List<SiteKey> candidates = new ArrayList<>(List.of(named));
        if (user != null && !route.nodePath().isEmpty()) {
            candidates.addAll(navigator.groupSites(user));
            candidates.add(SiteKey.user(user.name()));
        }
        String path = String.join("/", route.nodePath());
        SiteKey owner = candidates.stream()
                .filter(site -> navigator.resolve(site, path, user).isPresent())
                .findFirst()
                .orElse(named);
        exchange.redirect(PortalUrls.withQuery(
                new PortalUrls(null).path(owner, route.nodePath()),
                exchange.request().getQueryString()));
    }
}
