package org.exoplatform.web;

import org.exoplatform.container.web.PortalContainerFilter;

/** Cached the user's profile in GateIn. Lintel's user store does that, so requests pass straight through. */
public class CacheUserProfileFilter extends PortalContainerFilter {
    /** The attribute of a {@code ConversationState} that holds its user's account. */
    public static final String USER_PROFILE = "UserProfile";
}
