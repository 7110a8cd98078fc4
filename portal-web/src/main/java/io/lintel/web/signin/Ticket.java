package io.lintel.web.signin;

import io.lintel.model.identity.OpenSignIns;

/** What a session holds of its sign-in. */
final class Ticket {
    private final String id;
    private final String user;
    private final String token;
    private volatile long prolongAt;

    /** The token follows from the secret, so that a page from one node proves itself to another. */
    Ticket(String secret, String user, long prolongAt) {
        this.id = OpenSignIns.idOf(secret);
        this.user = user;
        this.token = OpenSignIns.idOf("token " + secret).substring(0, 24);
        this.prolongAt = prolongAt;
    }

    String id() {
        return id;
    }

    String user() {
        return user;
    }

    String token() {
        return token;
    }

    /** True once in each interval. Times are in milliseconds. */
    boolean isDue(long now, long interval) {
        if (now < prolongAt) {
            return false;
        }
        prolongAt = now + interval;
        return true;
    }
}
