package io.lintel.web.account;

import io.lintel.model.identity.IdentityStore;
import io.lintel.model.locale.Language;
import io.lintel.web.deployment.Deployment;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.signin.Cookies;
import io.lintel.web.signin.SignedIn;
import io.lintel.web.visit.Exchange;
import io.lintel.web.visit.Visit;
import java.time.Duration;
import java.util.Optional;

/** Saves a choice of language or skin, and returns to the page where it was made. */
public final class PreferenceSwitch {
    private static final Duration COOKIE_LIFETIME = Duration.ofDays(365);

    private PreferenceSwitch() {}

    public static void handle(Exchange exchange) {
        Deployment deployment = exchange.deployment();
        Optional.ofNullable(exchange.query("language"))
                .flatMap(Language::parse)
                .flatMap(deployment.translations().languages()::find)
                .ifPresent(language -> {
                    String code = language.locale().toString();
                    Cookies.write(
                            exchange.request(), exchange.response(), Visit.LANGUAGE_COOKIE, code, COOKIE_LIFETIME);
                    saveInProfile(exchange, Visit.LANGUAGE_ATTRIBUTE, code);
                });
        String skin = exchange.query("skin");
        if (skin != null && deployment.skins().skinNames().contains(skin)) {
            saveInProfile(exchange, Visit.SKIN_ATTRIBUTE, skin);
        }
        exchange.redirect(PortalUrls.localOrEntrance(exchange.query("next")));
    }

    private static void saveInProfile(Exchange exchange, String attribute, String value) {
        SignedIn signedIn = exchange.signedIn();
        IdentityStore accounts = exchange.store().identity();
        // An account from another user store has no profile here.
        if (signedIn != null
                && signedIn.isProvenBy(exchange.query("token"))
                && accounts.find(signedIn.user().name()).isPresent()) {
            accounts.setProfileAttribute(signedIn.user().name(), attribute, value);
        }
    }
}
