package org.exoplatform.services.organization;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Finds groups. */
public interface GroupHandler {
    @Nullable
    Group findGroupById(String groupId) throws Exception;

    Collection<Group> findGroupsOfUser(String userName) throws Exception;

    Collection<Group> getAllGroups() throws Exception;
}
