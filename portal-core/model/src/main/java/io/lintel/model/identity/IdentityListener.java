package io.lintel.model.identity;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Is notified of changes to accounts and groups, on the changing thread, once they are stored. The methods that end in
 * "ing" are called before that, inside the transaction, and refuse the change by throwing {@link IdentityException}.
 */
public interface IdentityListener {
    /** The memberships to store together with a new account. Their groups and types must exist. */
    default Set<Membership> defaultsFor(String newUser) {
        return Set.of();
    }

    /** @param before null for a new account */
    default void userSaved(@Nullable User before, User after) {}

    default void userDeleted(User user) {}

    default void groupCreated(UserGroup group) {}

    default void groupChanged(UserGroup group) {}

    default void groupDeleted(UserGroup group) {}

    /** @param password the new one, if it is being set */
    default void userSaving(@Nullable User before, User after, @Nullable String password) {}

    default void userDeleting(User user) {}

    default void groupSaving(UserGroup group, boolean isNew) {}

    /** Unlike {@link #groupSaving}, this is not called for a group that comes back from the trash. */
    default void groupCreating(UserGroup group) {}

    default void groupDeleting(UserGroup group) {}

    default void typeSaving(MembershipType type, boolean isNew) {}

    default void typeDeleting(MembershipType type) {}
}
