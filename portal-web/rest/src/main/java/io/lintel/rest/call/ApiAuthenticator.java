package io.lintel.rest.call;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.api.identity.User;
import io.lintel.api.identity.UserStore;
import io.lintel.kernel.text.TextDecoding;
import io.lintel.model.identity.ApiTokens;
import io.lintel.web.signin.SignInManager;
import io.lintel.web.signin.SignInResult;
import io.lintel.web.signin.SignedIn;
import io.lintel.web.visit.PortalExchange;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import javax.servlet.http.HttpServletRequest;

/** Finds out who a request comes from, by its token, password or session. Thread-safe. */
public final class ApiAuthenticator {
    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");

    private final UserStore userStore;
    private final SignInManager signIns;
    private final ApiTokens tokens;

    public ApiAuthenticator(UserStore userStore, SignInManager signIns, ApiTokens tokens) {
        this.userStore = userStore;
        this.signIns = signIns;
        this.tokens = tokens;
    }

    /** @throws ApiException if what the request presents is wrong, or it may be forged */
    public ApiCredentials authenticate(PortalExchange anonymous) {
        HttpServletRequest request = anonymous.request();
        boolean changes = !READS.contains(request.getMethod());
        // Browsers also repeat a Basic password by themselves, for any page that asks.
        if (changes && anonymous.isCrossSite()) {
            throw new ApiException(403, ApiMessage.of("forged"));
        }
        String authorization = request.getHeader("Authorization");
        if (authorization != null) {
            return fromHeader(authorization.strip().split(" +", 2), anonymous);
        }
        SignedIn signedIn = signIns.current(request, anonymous.response());
        if (signedIn != null && changes && !signedIn.isProvenBy(request.getHeader(ApiCredentials.CSRF_HEADER))) {
            throw new ApiException(403, ApiMessage.of("forged"));
        }
        return new ApiCredentials(
                signedIn, signedIn == null ? ApiCredentials.AuthMethod.NONE : ApiCredentials.AuthMethod.SESSION);
    }

    /** By the session alone. An action may be a GET, and the portlet container checks its token. */
    public ApiCredentials authenticatePortletRequest(PortalExchange anonymous) {
        if (anonymous.isCrossSite()) {
            throw new ApiException(403, ApiMessage.of("forged"));
        }
        SignedIn signedIn = signIns.current(anonymous.request(), anonymous.response());
        return new ApiCredentials(
                signedIn, signedIn == null ? ApiCredentials.AuthMethod.NONE : ApiCredentials.AuthMethod.SESSION);
    }

    /** For a caller who is signed in already, and so has given any second factor. */
    public boolean isCurrentPassword(PortalExchange exchange, String user, String password) {
        SignInResult result = attempt(exchange, signIns.signInName(user), password);
        return (result instanceof SignInResult.Proven proven && proven.user().equals(user))
                || (result instanceof SignInResult.NeedsSecondFactor pending
                        && pending.user().equals(user));
    }

    /** The account's name, if the password is right and is all that the account needs. */
    public Optional<String> checkPassword(PortalExchange exchange, String user, String password) {
        return attempt(exchange, user, password) instanceof SignInResult.Proven proven
                ? Optional.of(proven.user())
                : Optional.empty();
    }

    public boolean needsSecondFactor(User user) {
        return signIns.secondFactor().applies(user);
    }

    /** Guesses are throttled as on the sign-in page. */
    private SignInResult attempt(PortalExchange exchange, String user, String password) {
        SignInResult result = signIns.checkPassword(exchange.request(), user, password);
        if (result instanceof SignInResult.Throttled throttled) {
            exchange.response().setHeader("Retry-After", String.valueOf(throttled.seconds()));
            throw new ApiException(429, ApiMessage.of("too-often"));
        }
        if (result == SignInResult.Failed.UNAVAILABLE) {
            throw new ApiException(503, ApiMessage.of("unavailable"));
        }
        return result;
    }

    private ApiCredentials fromHeader(String[] header, PortalExchange exchange) {
        String value = header.length == 2 ? header[1] : "";
        boolean bearer = header[0].equalsIgnoreCase("Bearer");
        Optional<String> name =
                bearer ? tokens.redeem(value) : basic(header[0].equalsIgnoreCase("Basic") ? value : "", exchange);
        User user = name.flatMap(userStore::find)
                .filter(User::enabled)
                .orElseThrow(() -> new ApiException(401, ApiMessage.of("bad-credentials")));
        if (signIns.secondFactor().isMissing(user)) {
            throw new ApiException(401, ApiMessage.of("needs-second-factor"));
        }
        return new ApiCredentials(
                new SignedIn(user, UUID.randomUUID().toString()),
                bearer ? ApiCredentials.AuthMethod.TOKEN : ApiCredentials.AuthMethod.PASSWORD);
    }

    private Optional<String> basic(String encoded, PortalExchange exchange) {
        byte[] bytes;
        try {
            bytes = Base64.getDecoder().decode(encoded);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
        // Older clients send ISO-8859-1.
        String[] pair = TextDecoding.strictly(UTF_8, bytes)
                .orElseGet(() -> new String(bytes, ISO_8859_1))
                .split(":", 2);
        SignInResult result = pair.length == 2 ? attempt(exchange, pair[0], pair[1]) : SignInResult.Failed.WRONG;
        if (result instanceof SignInResult.NeedsSecondFactor) {
            throw new ApiException(401, ApiMessage.of("needs-second-factor"));
        }
        return result instanceof SignInResult.Proven proven ? Optional.of(proven.user()) : Optional.empty();
    }
}
