package io.lintel.api.identity;

/**
 * A component of this type keeps permissions of its own. Lintel asks it before a group's manager hands out a
 * membership that they do not hold, so that nobody is raised above the manager.
 *
 * @since 0.2
 */
public interface PermissionOwner {

    /** Whether the first user may see or do anything here that the second may not. They differ only in memberships. */
    boolean allowsMore(User user, User than);

    /**
     * A new group is taking the path of a deleted one, and should not inherit what was granted to that one. This is not
     * called for a group that is restored. It runs inside the transaction that stores the group, which
     * {@code Storage.change} joins. If it throws, the group is not made.
     *
     * @param group a path such as {@code /acme/sales}
     */
    default void groupPathReused(String group, String author) {}
}
