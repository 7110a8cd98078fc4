package org.exoplatform.services.organization;

import org.jspecify.annotations.Nullable;

/** Finds users. */
public interface UserHandler {
    /** Null for an unknown or disabled user. */
    @Nullable
    User findUserByName(String userName) throws Exception;
}
