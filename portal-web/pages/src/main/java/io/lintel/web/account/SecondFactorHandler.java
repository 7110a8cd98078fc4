package io.lintel.web.account;

import io.lintel.model.identity.PendingSignIns;
import io.lintel.model.identity.PendingSignIns.Pending;
import io.lintel.model.identity.SecondFactorStore;
import io.lintel.model.identity.SignInStore.SignIn;
import io.lintel.model.identity.TotpSecret;
import io.lintel.web.log.LogContext;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.signin.AuthenticatorSetup;
import io.lintel.web.signin.PortalCookies;
import io.lintel.web.signin.SecondFactorPolicy;
import io.lintel.web.signin.SignInManager;
import io.lintel.web.signin.SignInResult;
import io.lintel.web.visit.PortalExchange;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The last step of every sign-in in a browser: it asks for the second factor where one applies, or has one set up. */
public final class SecondFactorHandler {
    private static final Logger LOG = LoggerFactory.getLogger(SecondFactorHandler.class);
    private static final String COOKIE = "lintel-pending-sign-in";

    private final SignInManager signIns;
    private final SecondFactorStore factors;
    private final PendingSignIns waiting;
    private final AccountScreens screens;

    public SecondFactorHandler(
            SignInManager signIns, SecondFactorStore factors, PendingSignIns waiting, AccountScreens screens) {
        this.signIns = signIns;
        this.factors = factors;
        this.waiting = waiting;
        this.screens = screens;
    }

    /**
     * Signs the user in and leads to the target, or else to the page that asks for their code.
     *
     * @param signInOf makes the sign-in from the user's name
     * @return false if the result lets nobody in, and nothing was sent
     */
    boolean proceed(
            PortalExchange exchange,
            SignInResult result,
            Function<String, SignIn> signInOf,
            boolean remember,
            String target) {
        if (result instanceof SignInResult.NeedsSecondFactor half) {
            String token = waiting.add(new Pending(
                    signInOf.apply(half.user()), remember, factors.has(half.user()) ? null : TotpSecret.random()));
            if (signIns.isOutdated(half.user(), half.passwordStamp())) {
                waiting.remove(token);
                return false;
            }
            PortalCookies.write(exchange.request(), exchange.response(), COOKIE, token, PendingSignIns.LIFETIME);
            exchange.redirect(exchange.urls(null).withReturnUrl(PortalUrls.SECOND_FACTOR, target));
            return true;
        }
        boolean signedIn = result instanceof SignInResult.Proven proven
                && signIns.signIn(
                        exchange.request(),
                        exchange.response(),
                        signInOf.apply(proven.user()),
                        remember,
                        proven.passwordStamp());
        if (signedIn) {
            exchange.redirect(target);
        }
        return signedIn;
    }

    public void handle(PortalExchange exchange) throws IOException {
        String target = PortalUrls.localOrEntrance(exchange.query("initialURI"));
        String token = Objects.requireNonNullElse(PortalCookies.read(exchange.request(), COOKIE), "");
        Pending pending = waiting.find(token).orElse(null);
        if (pending == null) {
            exchange.redirect(exchange.urls(null).login(target));
        } else if (!screens.refuseForgedPost(exchange, target)) {
            if (pending.offeredSecret() == null) {
                askForCode(exchange, pending, token, target);
            } else {
                setUp(exchange, pending, pending.offeredSecret(), target);
            }
        }
    }

    private void askForCode(PortalExchange exchange, Pending pending, String token, String target) throws IOException {
        String error = null;
        if (AccountScreens.isPost(exchange)) {
            String user = pending.signIn().user();
            SecondFactorPolicy.Outcome outcome =
                    signIns.secondFactor().check(user, AccountScreens.field(exchange, "code"));
            if (outcome == SecondFactorPolicy.Outcome.ACCEPTED) {
                waiting.remove(token);
                exchange.redirect(
                        signIn(exchange, pending) ? target : exchange.urls(null).login(target));
                return;
            }
            LOG.info(
                    "Failed second factor from {} for {}", exchange.request().getRemoteAddr(), LogContext.quoted(user));
            error = "lintel.second-factor.wrong";
            if (outcome == SecondFactorPolicy.Outcome.THROTTLED) {
                exchange.response().setStatus(AccountScreens.TOO_MANY_REQUESTS);
                error = "lintel.second-factor.throttled";
            }
        }
        screens.show(exchange, target, "second-factor", Map.of(), error);
    }

    private void setUp(PortalExchange exchange, Pending pending, TotpSecret secret, String target) throws IOException {
        String user = pending.signIn().user();
        Optional<List<String>> recoveryCodes = AccountScreens.isPost(exchange)
                ? signIns.secondFactor().setUp(user, secret, AccountScreens.field(exchange, "code"))
                : Optional.empty();
        if (recoveryCodes.isPresent()) {
            signIn(exchange, pending);
            screens.show(
                    exchange, target, "recovery-codes", Map.of("codes", recoveryCodes.get(), "next", target), null);
            return;
        }
        AuthenticatorSetup setup =
                AuthenticatorSetup.of(secret, exchange.request().getServerName(), user);
        screens.show(
                exchange,
                target,
                "second-factor-setup",
                Map.of("secret", secret.base32(), "uri", setup.uri(), "qrCode", setup.qrCode()),
                AccountScreens.isPost(exchange) ? "lintel.second-factor.wrong" : null);
    }

    private boolean signIn(PortalExchange exchange, Pending pending) {
        PortalCookies.write(exchange.request(), exchange.response(), COOKIE, "", Duration.ZERO);
        return signIns.signIn(exchange.request(), exchange.response(), pending.signIn(), pending.remember());
    }
}
