package io.lintel.api.identity;

import java.io.IOException;
import java.util.Optional;

/** A directory that checks passwords. Every component of this type is asked about names that are not local. */
public interface PasswordSource {
    /** Stored with each of its accounts, so it must never change. */
    String name();

    /**
     * Called from many threads.
     *
     * @return empty if the name is unknown or the password is wrong
     * @throws IOException if it cannot tell
     */
    Optional<OutsideAccount> verify(String username, String password) throws IOException;
}
