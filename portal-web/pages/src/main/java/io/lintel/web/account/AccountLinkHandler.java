package io.lintel.web.account;

import io.lintel.api.identity.User;
import io.lintel.model.identity.AccountLink;
import io.lintel.model.identity.IdentityException;
import io.lintel.model.identity.IdentityStore;
import io.lintel.model.identity.PasswordPolicy;
import io.lintel.model.identity.RequestThrottle;
import io.lintel.model.identity.SignInStore.SignIn;
import io.lintel.model.site.SiteKey;
import io.lintel.store.AuditLog;
import io.lintel.store.Database;
import io.lintel.web.mail.AccountMailer;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.signin.SignInManager;
import io.lintel.web.signin.SignInResult;
import io.lintel.web.visit.PortalExchange;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/**
 * The pages that single-use links lead to. Only a post uses a link up. No link signs anyone in by itself: the password
 * then takes the same way as on the sign-in page, to the second factor too.
 */
public final class AccountLinkHandler {
    private static final String ENTRANCE = PortalUrls.ROOT + "/";
    private static final RequestThrottle.Limit PASSWORD_GUESSES =
            new RequestThrottle.Limit("confirmation passwords", 10, Duration.ofMinutes(15));

    private final Database database;
    private final IdentityStore identity;
    private final SignInManager signIns;
    private final SecondFactorHandler secondFactor;
    private final AccountMailer mailer;
    private final AccountScreens screens;

    private record OpenedLink(String token, AccountLink link, User user) {}

    public AccountLinkHandler(
            Database database,
            IdentityStore identity,
            SignInManager signIns,
            SecondFactorHandler secondFactor,
            AccountMailer mailer,
            AccountScreens screens) {
        this.database = database;
        this.identity = identity;
        this.signIns = signIns;
        this.secondFactor = secondFactor;
        this.mailer = mailer;
        this.screens = screens;
    }

    public void handle(PortalExchange exchange) throws IOException {
        if (screens.refuseForgedPost(exchange, ENTRANCE)) {
            return;
        }
        OpenedLink opened =
                open(Objects.requireNonNullElse(exchange.query("token"), "")).orElse(null);
        if (opened == null) {
            showExpired(exchange);
            return;
        }
        try {
            switch (opened.link.purpose()) {
                case RESET, INVITATION -> setPassword(exchange, opened);
                case REGISTRATION -> confirmRegistration(exchange, opened);
                case ADDRESS -> confirmAddress(exchange, opened);
            }
        } catch (LinkUsedException e) {
            showExpired(exchange);
        } catch (IdentityException refusedByListener) {
            show(exchange, opened, String.valueOf(refusedByListener.getMessage()), null);
        }
    }

    private Optional<OpenedLink> open(String token) {
        return identity.links()
                .find(token)
                .flatMap(link -> identity.find(link.account())
                        .filter(user -> user.enabled() || link.purpose() == AccountLink.Purpose.REGISTRATION)
                        .map(user -> new OpenedLink(token, link, user)));
    }

    private void setPassword(PortalExchange exchange, OpenedLink opened) throws IOException {
        if (!AccountScreens.isPost(exchange)) {
            show(exchange, opened, "", null);
            return;
        }
        String password = AccountScreens.field(exchange, "password");
        PasswordPolicy.Fault fault = PasswordPolicy.check(password, opened.user).orElse(null);
        if (fault != null || !password.equals(AccountScreens.field(exchange, "repeated"))) {
            show(exchange, opened, "", "lintel.set-password." + (fault == null ? "different" : errorOf(fault)));
            return;
        }
        boolean hadOne = identity.hasPassword(opened.user.name());
        identity.setPassword(opened.user.name(), password, () -> {
            redeem(opened, "audit.password-by-link");
            if (hadOne) {
                mailer.warn(opened.user, "password-changed", Map.of());
            }
        });
        signIn(exchange, opened, password);
    }

    private static String errorOf(PasswordPolicy.Fault fault) {
        return switch (fault) {
            case TOO_SHORT -> "short";
            case TOO_LONG -> "long";
            case COMMON -> "common";
        };
    }

    /** It takes the password too, so that nobody is led to confirm an account that a stranger has made in their name. */
    private void confirmRegistration(PortalExchange exchange, OpenedLink opened) throws IOException {
        if (!AccountScreens.isPost(exchange)) {
            show(exchange, opened, "", null);
        } else if (acceptPassword(exchange, opened, "lintel.confirm-registration.wrong")) {
            verify(opened);
            signIn(exchange, opened, AccountScreens.field(exchange, "password"));
        }
    }

    /** False once it has shown the form again, with the reason. */
    private boolean acceptPassword(PortalExchange exchange, OpenedLink opened, String errorKey) throws IOException {
        if (!new RequestThrottle(database, Clock.systemUTC()).admit(PASSWORD_GUESSES, opened.user.name())) {
            exchange.response().setStatus(AccountScreens.TOO_MANY_REQUESTS);
            show(exchange, opened, "", "lintel.second-factor.throttled");
            return false;
        }
        boolean right = identity.isPassword(opened.user.name(), AccountScreens.field(exchange, "password"));
        if (!right) {
            show(exchange, opened, "", errorKey);
        }
        return right;
    }

    /**
     * Only the account's own user can, so that nobody is led to give their address to a stranger's account. The address
     * can then get a new password, so a session without the present one is not enough.
     */
    private void confirmAddress(PortalExchange exchange, OpenedLink opened) throws IOException {
        User present = exchange.user();
        if (present == null) {
            exchange.redirect(exchange.urls(null).login(exchange.url()));
        } else if (!present.name().equals(opened.user.name())) {
            exchange.response().setStatus(HttpServletResponse.SC_FORBIDDEN);
            screens.show(exchange, ENTRANCE, "other-account", Map.of(), null);
        } else if (!AccountScreens.isPost(exchange)) {
            show(exchange, opened, "", null);
        } else if (!identity.hasPassword(opened.user.name())
                || acceptPassword(exchange, opened, "lintel.confirm-address.wrong")) {
            verify(opened);
            exchange.redirect(exchange.urls(null).node(SiteKey.CONSOLE, List.of("account")));
        }
    }

    private void verify(OpenedLink opened) {
        database.execute(handle -> {
            identity.updateUser(opened.user.name(), user -> {
                redeem(opened, "audit.address-confirmed");
                return new User(
                        user.name(),
                        user.firstName(),
                        user.lastName(),
                        user.displayName(),
                        opened.link.address(),
                        true,
                        user.memberships(),
                        user.profile());
            });
            identity.find(opened.user.name()).ifPresent(identity.addresses()::add);
        });
    }

    private void redeem(OpenedLink opened, String event) {
        if (!identity.links().redeem(opened.token)) {
            throw new LinkUsedException();
        }
        new AuditLog(database).record(opened.user.name(), event, List.of(opened.user.name()));
    }

    private void signIn(PortalExchange exchange, OpenedLink opened, String password) {
        SignInResult result = signIns.checkPassword(exchange.request(), opened.user.name(), password);
        if (!secondFactor.proceed(exchange, result, SignIn::local, false, ENTRANCE)) {
            exchange.redirect(PortalUrls.LOGIN);
        }
    }

    /** @param refusal what an extension has said against the change, or empty */
    private void show(PortalExchange exchange, OpenedLink opened, String refusal, @Nullable String errorKey)
            throws IOException {
        String screen = switch (opened.link.purpose()) {
            case RESET, INVITATION -> "set-password";
            case REGISTRATION -> "confirm-registration";
            case ADDRESS -> "confirm-address";
        };
        screens.show(
                exchange,
                ENTRANCE,
                screen,
                Map.of(
                        "username",
                        opened.user.name(),
                        "address",
                        opened.link.address(),
                        "invited",
                        opened.link.purpose() == AccountLink.Purpose.INVITATION,
                        "hasPassword",
                        identity.hasPassword(opened.user.name()),
                        "refusal",
                        refusal),
                errorKey);
    }

    private void showExpired(PortalExchange exchange) throws IOException {
        exchange.response().setStatus(HttpServletResponse.SC_GONE);
        boolean forPassword = exchange.request().getRequestURI().equals(PortalUrls.SET_PASSWORD);
        screens.show(
                exchange,
                ENTRANCE,
                "link-expired",
                Map.of("renewUrl", forPassword && mailer.isAvailable() ? PortalUrls.FORGOT_PASSWORD : ""),
                null);
    }

    /** Rolls the change back when another request has used the link first. */
    private static final class LinkUsedException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
