package io.lintel.api.identity;

import java.util.Optional;

/** Where accounts come from. An extension replaces it by declaring a component with this interface as its key. */
public interface UserStore {
    /** Called on every request of a signed-in user, from many threads, so it should answer from memory. */
    Optional<User> find(String name);
}
