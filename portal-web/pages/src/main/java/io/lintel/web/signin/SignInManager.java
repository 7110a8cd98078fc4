package io.lintel.web.signin;

import io.lintel.api.identity.OutsideAccount;
import io.lintel.api.identity.User;
import io.lintel.api.identity.UserStore;
import io.lintel.model.identity.RememberMeTokens;
import io.lintel.model.identity.SignInStore;
import io.lintel.model.identity.SignInStore.SignIn;
import io.lintel.store.DatabaseUnavailableException;
import io.lintel.web.log.LogContext;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import javax.servlet.http.HttpSession;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/**
 * Who is signed in. A session holds only a name; the account is read anew on each request, so changes apply at once. A
 * cookie of its own names the stored sign-in, from which a node that has no such session opens one.
 */
public final class SignInManager {
    private static final Logger LOG = LoggerFactory.getLogger(SignInManager.class);
    private static final String ATTRIBUTE = "io.lintel.sign-in";
    private static final String SIGN_IN = "lintel-sign-in";
    private static final String REMEMBER_ME = "rememberme";
    private static final SecureRandom RANDOM = new SecureRandom();

    private final UserStore users;
    private final SignInStore stored;
    private final RememberMeTokens tokens;
    private final CredentialChecker credentials;
    private final SecondFactorPolicy secondFactor;
    private final Duration idleTime;

    /** How often use is noted in the database, and so how much longer than its idle time a sign-in can last. */
    private final long renewalIntervalMillis;

    public SignInManager(
            UserStore users,
            SignInStore stored,
            RememberMeTokens tokens,
            CredentialChecker credentials,
            SecondFactorPolicy secondFactor,
            Duration idleTime) {
        this.users = users;
        this.stored = stored;
        this.tokens = tokens;
        this.credentials = credentials;
        this.secondFactor = secondFactor;
        this.idleTime = idleTime;
        this.renewalIntervalMillis = idleTime.toMillis() / 10;
    }

    public SecondFactorPolicy secondFactor() {
        return secondFactor;
    }

    /** @param username or the account's verified address */
    public SignInResult checkPassword(HttpServletRequest request, String username, String password) {
        return withSecondFactor(credentials.checkPassword(request, username, password));
    }

    /** Whether the account has a password, in the portal or in a directory. */
    public boolean hasPassword(String user) {
        return credentials.hasPassword(user);
    }

    /** What the account's owner signs in as. It is not the account's name if a directory has renamed them. */
    public String signInName(String user) {
        return credentials.nameInDirectory(user).orElse(user);
    }

    /** For someone whom a provider has vouched for. */
    public SignInResult admit(String provider, OutsideAccount person) {
        return withSecondFactor(credentials.admit(provider, person));
    }

    /** For someone whom a provider has refused, although they proved who they are. */
    public void dismiss(String provider, String subject) {
        credentials.dismiss(provider, subject);
    }

    private SignInResult withSecondFactor(SignInResult result) {
        return result instanceof SignInResult.Proven proven
                        && users.find(proven.user())
                                .filter(secondFactor::applies)
                                .isPresent()
                ? new SignInResult.NeedsSecondFactor(proven.user(), proven.passwordStamp())
                : result;
    }

    /** The user of the request's session or cookies; null for a visitor. */
    public @Nullable SignedIn current(HttpServletRequest request, HttpServletResponse response) {
        HttpSession session = request.getSession(false);
        if (session != null && signInOf(session) != null) {
            SignedIn known = of(session);
            if (known == null) {
                signOut(request, response);
            }
            return known;
        }
        try {
            SignedIn resumed = resume(request, response);
            return resumed != null ? resumed : signInFromRememberMe(request, response);
        } catch (DatabaseUnavailableException e) {
            // The user sees public pages and keeps their cookies until the database is back.
            return null;
        }
    }

    /** The user of one of the portal's sessions, while their sign-in stands and their account is enabled. */
    public @Nullable SignedIn of(HttpSession session) {
        SessionSignIn sessionSignIn = signInOf(session);
        User user = sessionSignIn == null || stored.find(sessionSignIn.id()).isEmpty()
                ? null
                : admitted(sessionSignIn.user()).orElse(null);
        if (sessionSignIn == null || user == null) {
            return null;
        }
        if (sessionSignIn.isDue(System.currentTimeMillis(), renewalIntervalMillis)) {
            stored.prolong(sessionSignIn.id(), expiry());
        }
        MDC.put(LogContext.USER, user.name());
        return new SignedIn(user, sessionSignIn.token());
    }

    /**
     * The user of the request's sign-in cookie, for a request to an application that has no session of the portal's.
     *
     * @param newSession opens one, if the cookie is valid
     */
    public @Nullable SignedIn resumeIn(Supplier<HttpSession> newSession, HttpServletRequest request) {
        SessionSignIn sessionSignIn = signInFor(PortalCookies.read(request, SIGN_IN));
        if (sessionSignIn == null) {
            return null;
        }
        HttpSession session = newSession.get();
        session.setAttribute(ATTRIBUTE, sessionSignIn);
        return of(session);
    }

    /** How the user of the request's session came in. */
    public Optional<SignIn> currentSignIn(HttpServletRequest request) {
        return Optional.ofNullable(request.getSession(false))
                .map(SignInManager::signInOf)
                .flatMap(sessionSignIn -> stored.find(sessionSignIn.id()));
    }

    /** The id of the sign-in that the request's cookie names, whether or not that still stands. */
    public static Optional<String> idClaimedBy(HttpServletRequest request) {
        return Optional.ofNullable(PortalCookies.read(request, SIGN_IN)).map(SignInStore::idOf);
    }

    /** The id of a session's sign-in, if this is the attribute that holds it. */
    public static Optional<String> idIn(Object sessionAttribute) {
        return sessionAttribute instanceof SessionSignIn sessionSignIn
                ? Optional.of(sessionSignIn.id())
                : Optional.empty();
    }

    /** For a user who has just proven who they are, with their second factor if they have one. False if they may not. */
    public boolean signIn(HttpServletRequest request, HttpServletResponse response, String name, boolean remember) {
        return signIn(request, response, SignIn.local(name), remember);
    }

    public boolean signIn(HttpServletRequest request, HttpServletResponse response, SignIn proven, boolean remember) {
        return signIn(request, response, proven, remember, null);
    }

    /** @param passwordStamp see {@link SignInResult.Proven} */
    public boolean signIn(
            HttpServletRequest request,
            HttpServletResponse response,
            SignIn proven,
            boolean remember,
            @Nullable String passwordStamp) {
        User user = admitted(proven.user()).orElse(null);
        if (user == null) {
            return false;
        }
        HttpSession session = request.getSession(false);
        // A visitor keeps what portlets hold for them, but one user never inherits another's.
        if (session != null && signInOf(session) != null) {
            signOut(request, response);
        } else {
            forget(request, response);
        }
        open(request, response, new SignIn(user.name(), proven.provider(), proven.receipt()));
        String remembered = remember ? tokens.issue(user.name()) : null;
        if (isOutdated(user.name(), passwordStamp)) {
            if (remembered != null) {
                tokens.revoke(remembered);
            }
            signOut(request, response);
            return false;
        }
        if (remembered != null) {
            PortalCookies.write(request, response, REMEMBER_ME, remembered, RememberMeTokens.LIFETIME);
        }
        return true;
    }

    /**
     * Whether the password has changed since it was checked. Ask after storing what it opens: a change ends only what
     * is stored by then.
     */
    public boolean isOutdated(String user, @Nullable String passwordStamp) {
        return passwordStamp != null && !credentials.keepsPassword(user, passwordStamp);
    }

    /** Ends the sign-in on every node, and here the portal's session and with it every application's. */
    public Optional<SignIn> signOut(HttpServletRequest request, HttpServletResponse response) {
        HttpSession session = request.getSession(false);
        SessionSignIn sessionSignIn = session == null ? null : signInOf(session);
        if (session != null) {
            session.invalidate();
        }
        if (PortalCookies.read(request, SIGN_IN) != null) {
            PortalCookies.write(request, response, SIGN_IN, "", Duration.ZERO);
        }
        try {
            forget(request, response);
            Optional<SignIn> ended = sessionSignIn == null ? Optional.empty() : stored.find(sessionSignIn.id());
            if (sessionSignIn != null && ended.isPresent()) {
                stored.end(sessionSignIn.id());
            }
            return ended;
        } catch (DatabaseUnavailableException e) {
            LOG.warn(
                    "A browser is signed out, but with the database down a copy of its cookies stays valid until they expire");
            return Optional.empty();
        }
    }

    /** Ends, on every node, those of a provider's sign-ins whose receipts pass the test. */
    public void endWhere(String provider, Predicate<String> receipt) {
        stored.endWhere(provider, receipt);
    }

    private @Nullable SignedIn resume(HttpServletRequest request, HttpServletResponse response) {
        String secret = PortalCookies.read(request, SIGN_IN);
        if (secret == null) {
            return null;
        }
        SessionSignIn sessionSignIn = signInFor(secret);
        if (sessionSignIn == null) {
            PortalCookies.write(request, response, SIGN_IN, "", Duration.ZERO);
            return null;
        }
        return of(attach(request, sessionSignIn));
    }

    private @Nullable SessionSignIn signInFor(@Nullable String secret) {
        return secret == null
                ? null
                : stored.findUnexpired(SignInStore.idOf(secret))
                        .map(SignIn::user)
                        .flatMap(this::admitted)
                        .map(user -> new SessionSignIn(secret, user.name(), 0))
                        .orElse(null);
    }

    private @Nullable SignedIn signInFromRememberMe(HttpServletRequest request, HttpServletResponse response) {
        String remembered = PortalCookies.read(request, REMEMBER_ME);
        if (remembered == null) {
            return null;
        }
        User user = tokens.redeem(remembered).flatMap(this::admitted).orElse(null);
        if (user == null) {
            forget(request, response);
            return null;
        }
        return open(request, response, SignIn.local(user.name()));
    }

    private @Nullable SignedIn open(HttpServletRequest request, HttpServletResponse response, SignIn signIn) {
        byte[] random = new byte[24];
        RANDOM.nextBytes(random);
        String secret = Base64.getUrlEncoder().encodeToString(random);
        var sessionSignIn =
                new SessionSignIn(secret, signIn.user(), System.currentTimeMillis() + renewalIntervalMillis);
        stored.open(sessionSignIn.id(), signIn, expiry());
        HttpSession session = attach(request, sessionSignIn);
        PortalCookies.write(request, response, SIGN_IN, secret, PortalCookies.WHILE_BROWSER_RUNS);
        return of(session);
    }

    private static HttpSession attach(HttpServletRequest request, SessionSignIn sessionSignIn) {
        HttpSession session = request.getSession();
        // The id may be one that the browser brought, and so one that someone else knows.
        if (request.getRequestedSessionId() != null) {
            request.changeSessionId();
        }
        session.setAttribute(ATTRIBUTE, sessionSignIn);
        return session;
    }

    private Instant expiry() {
        return Instant.now().plus(idleTime).plusMillis(renewalIntervalMillis);
    }

    private void forget(HttpServletRequest request, HttpServletResponse response) {
        String remembered = PortalCookies.read(request, REMEMBER_ME);
        if (remembered != null) {
            PortalCookies.write(request, response, REMEMBER_ME, "", Duration.ZERO);
            tokens.revoke(remembered);
        }
    }

    private Optional<User> admitted(String name) {
        return users.find(name).filter(user -> user.enabled() && !secondFactor.isMissing(user));
    }

    private static @Nullable SessionSignIn signInOf(HttpSession session) {
        try {
            return (SessionSignIn) session.getAttribute(ATTRIBUTE);
        } catch (IllegalStateException endedByAnotherRequest) {
            return null;
        }
    }
}
