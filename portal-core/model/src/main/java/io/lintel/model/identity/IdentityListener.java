package io.lintel.model.identity;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hears of changes to accounts and groups, on the changing thread, once they are stored. */
public interface IdentityListener {
    /** Asked beforehand, for existing memberships that are stored together with a new account. */
    Set<Membership> defaultsFor(String newUser);

    /** @param before null for a new account */
    void userSaved(@Nullable User before, User after);

    void userDeleted(User user);

    void groupCreated(Group group);

    void groupChanged(Group group);

    void groupDeleted(Group group);
}
