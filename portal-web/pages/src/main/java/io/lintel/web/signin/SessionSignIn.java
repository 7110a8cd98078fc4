package io.lintel.web.signin;

import io.lintel.model.identity.SignInStore;
import java.security.Principal;

/** What a session holds of its sign-in. */
final class SessionSignIn implements Principal {
    private final String id;
    private final String user;
    private final String token;
    private volatile long nextRenewalAt;

    /** The token is derived from the secret, so that every node accepts a token that another issued. */
    SessionSignIn(String secret, String user, long nextRenewalAt) {
        this.id = SignInStore.idOf(secret);
        this.user = user;
        this.token = SignInStore.idOf("token " + secret).substring(0, 24);
        this.nextRenewalAt = nextRenewalAt;
    }

    String id() {
        return id;
    }

    String user() {
        return user;
    }

    /** For those who listen to a session's attributes. */
    @Override
    public String getName() {
        return user;
    }

    String token() {
        return token;
    }

    /** True once in each interval. Times are in milliseconds. */
    boolean isDue(long now, long interval) {
        if (now < nextRenewalAt) {
            return false;
        }
        nextRenewalAt = now + interval;
        return true;
    }
}
