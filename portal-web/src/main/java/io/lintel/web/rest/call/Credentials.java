package io.lintel.web.rest.call;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.api.identity.User;
import io.lintel.kernel.text.TextDecoding;
import io.lintel.model.identity.ApiTokens;
import io.lintel.web.signin.SignIns;
import io.lintel.web.signin.SignedIn;
import io.lintel.web.signin.Verdict;
import io.lintel.web.visit.Exchange;
import java.time.Clock;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import javax.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

/** Who a request to the API comes from, and how they proved it. */
public record Credentials(@Nullable SignedIn signedIn, Proof proof) {
    public static final String CSRF_HEADER = "X-CSRF-Token";

    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");

    public enum Proof {
        NONE,
        SESSION,
        PASSWORD,
        TOKEN
    }

    /** @throws Refusal if what the request presents is wrong, or it may be forged */
    public static Credentials of(Exchange anonymous, SignIns signIns) {
        HttpServletRequest request = anonymous.request();
        boolean changes = !READS.contains(request.getMethod());
        // Browsers also repeat a Basic password by themselves, for any page that asks.
        if (changes && anonymous.isCrossSite()) {
            throw new Refusal(403, Text.of("forged"));
        }
        String authorization = request.getHeader("Authorization");
        if (authorization != null) {
            return presented(authorization.strip().split(" +", 2), anonymous, signIns);
        }
        SignedIn signedIn = signIns.current(request, anonymous.response());
        if (signedIn != null && changes && !signedIn.isProvenBy(request.getHeader(CSRF_HEADER))) {
            throw new Refusal(403, Text.of("forged"));
        }
        return new Credentials(signedIn, signedIn == null ? Proof.NONE : Proof.SESSION);
    }

    /** The account's name, if the password is right. Guesses are throttled as on the sign-in page. */
    public static Optional<String> checkPassword(Exchange exchange, SignIns signIns, String user, String password) {
        Verdict verdict = signIns.checkPassword(exchange.request(), user, password);
        if (verdict instanceof Verdict.Throttled throttled) {
            exchange.response().setHeader("Retry-After", String.valueOf(throttled.seconds()));
            throw new Refusal(429, Text.of("too-often"));
        }
        if (verdict == Verdict.Failed.UNAVAILABLE) {
            throw new Refusal(503, Text.of("unavailable"));
        }
        return verdict instanceof Verdict.Proven proven ? Optional.of(proven.user()) : Optional.empty();
    }

    private static Credentials presented(String[] header, Exchange exchange, SignIns signIns) {
        String value = header.length == 2 ? header[1] : "";
        boolean bearer = header[0].equalsIgnoreCase("Bearer");
        Optional<String> name = bearer
                ? new ApiTokens(exchange.store().revisions().database(), Clock.systemUTC()).redeem(value)
                : basic(header[0].equalsIgnoreCase("Basic") ? value : "", exchange, signIns);
        User user = name.flatMap(exchange.deployment().users()::find)
                .filter(User::enabled)
                .orElseThrow(() -> new Refusal(401, Text.of("bad-credentials")));
        return new Credentials(new SignedIn(user, UUID.randomUUID().toString()), bearer ? Proof.TOKEN : Proof.PASSWORD);
    }

    private static Optional<String> basic(String encoded, Exchange exchange, SignIns signIns) {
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
        return pair.length == 2 ? checkPassword(exchange, signIns, pair[0], pair[1]) : Optional.empty();
    }
}
