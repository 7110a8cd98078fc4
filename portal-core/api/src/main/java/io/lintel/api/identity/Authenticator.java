package io.lintel.api.identity;

import java.util.Optional;

/** Checks a sign-in. An extension replaces it by declaring a component with this interface as its key. */
public interface Authenticator {
    /** The account's name in the {@link UserStore}, or empty to refuse. Called from many threads. */
    Optional<String> authenticate(String username, String password);
}
