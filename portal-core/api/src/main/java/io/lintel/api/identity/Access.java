package io.lintel.api.identity;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The portal's own permission tests. A null user is a visitor. Lintel implements it and may add methods to it. */
public interface Access {
    /** @param anyOf expressions such as {@code Everyone} and {@code manager:/acme}; the super user passes any list */
    boolean allows(@Nullable User user, List<String> anyOf);

    boolean isAdministrator(@Nullable User user);
}
