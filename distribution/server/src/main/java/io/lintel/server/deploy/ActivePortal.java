package io.lintel.server.deploy;

import io.lintel.host.jaxrs.ResourceContainerHandler;
import io.lintel.host.route.RouteTable;
import io.lintel.model.locale.TranslationService;
import io.lintel.rest.RestApi;
import io.lintel.rest.call.ApiAuthenticator;
import io.lintel.web.PortalDispatcher;
import io.lintel.web.asset.StaticFileHandler;
import io.lintel.web.mail.OutboxComposer;
import io.lintel.web.signin.SignInManager;

/**
 * What answers requests for one deployment. It is replaced whole, and a request keeps the one that it started with.
 *
 * @param defaultSite the site that the settings or the extensions name, which an administrator's choice overrides
 */
public record ActivePortal(
        PortalDispatcher pages,
        RestApi api,
        ResourceContainerHandler resources,
        ApiAuthenticator authenticator,
        SignInManager signIns,
        StaticFileHandler files,
        OutboxComposer outgoingMail,
        TranslationService translations,
        RouteTable routes,
        String defaultSite) {}
