package org.exoplatform.services.organization;

import java.util.Collection;

/** Finds memberships. */
public interface MembershipHandler {
    Collection<Membership> findMembershipsByUser(String userName) throws Exception;

    default Collection<Membership> findMembershipsByUserAndGroup(String userName, String groupId) throws Exception {
        return findMembershipsByUser(userName).stream()
                .filter(held -> held.getGroupId().equals(groupId))
                .toList();
    }
}
