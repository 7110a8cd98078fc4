package io.lintel.web.signin;

import io.lintel.api.identity.User;
import io.lintel.api.identity.UserStore;
import io.lintel.model.identity.RememberMeTokens;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import javax.servlet.http.HttpSession;
import org.jspecify.annotations.Nullable;

/** Who is signed in. A session holds only a name; the account is read anew on each request, so changes apply at once. */
public final class SignIns {
    private static final String ATTRIBUTE = "io.lintel.sign-in";
    private static final String REMEMBER_ME = "rememberme";
    private static final SecureRandom RANDOM = new SecureRandom();

    private final UserStore users;
    private final RememberMeTokens tokens;

    private record Ticket(String user, String token) {}

    public SignIns(UserStore users, RememberMeTokens tokens) {
        this.users = users;
        this.tokens = tokens;
    }

    /** The user of the request's session, or of its remember-me cookie; null for a visitor. */
    public @Nullable SignedIn current(HttpServletRequest request, HttpServletResponse response) {
        HttpSession session = request.getSession(false);
        if (session != null && ticketOf(session) != null) {
            SignedIn known = of(session);
            if (known == null) {
                signOut(request, response);
            }
            return known;
        }
        String remembered = Cookies.read(request, REMEMBER_ME);
        if (remembered == null) {
            return null;
        }
        User user = tokens.redeem(remembered).flatMap(this::enabled).orElse(null);
        if (user == null) {
            forget(request, response);
            return null;
        }
        return open(request, user);
    }

    /** The user of one of the portal's sessions, while their account is enabled. */
    public @Nullable SignedIn of(HttpSession session) {
        Ticket ticket = ticketOf(session);
        return ticket == null
                ? null
                : enabled(ticket.user())
                        .map(user -> new SignedIn(user, ticket.token()))
                        .orElse(null);
    }

    /** For a user whose identity has just been proven. False if they have no enabled account. */
    public boolean signIn(HttpServletRequest request, HttpServletResponse response, String name, boolean remember) {
        User user = enabled(name).orElse(null);
        if (user == null) {
            return false;
        }
        HttpSession session = request.getSession(false);
        // A visitor keeps what portlets hold for them, but one user never inherits another's.
        if (session != null && ticketOf(session) != null) {
            session.invalidate();
        }
        forget(request, response);
        open(request, user);
        if (remember) {
            Cookies.write(request, response, REMEMBER_ME, tokens.issue(user.name()), RememberMeTokens.LIFETIME);
        }
        return true;
    }

    /** Ends the portal's session, and with it every application's. */
    public void signOut(HttpServletRequest request, HttpServletResponse response) {
        forget(request, response);
        HttpSession session = request.getSession(false);
        if (session != null) {
            session.invalidate();
        }
    }

    private SignedIn open(HttpServletRequest request, User user) {
        HttpSession session = request.getSession();
        // The id may be one that the browser brought, and so one that someone else knows.
        if (request.getRequestedSessionId() != null) {
            request.changeSessionId();
        }
        byte[] secret = new byte[15];
        RANDOM.nextBytes(secret);
        var ticket = new Ticket(user.name(), Base64.getUrlEncoder().encodeToString(secret));
        session.setAttribute(ATTRIBUTE, ticket);
        return new SignedIn(user, ticket.token());
    }

    private void forget(HttpServletRequest request, HttpServletResponse response) {
        String remembered = Cookies.read(request, REMEMBER_ME);
        if (remembered != null) {
            tokens.revoke(remembered);
            Cookies.write(request, response, REMEMBER_ME, "", Duration.ZERO);
        }
    }

    private Optional<User> enabled(String name) {
        return users.find(name).filter(User::enabled);
    }

    private static @Nullable Ticket ticketOf(HttpSession session) {
        try {
            return (Ticket) session.getAttribute(ATTRIBUTE);
        } catch (IllegalStateException endedByAnotherRequest) {
            return null;
        }
    }
}
