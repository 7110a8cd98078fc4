package org.exoplatform.services.organization;

/** Reads users, groups and memberships. Changing them is left to the portal. */
public interface OrganizationService {
    UserHandler getUserHandler();

    GroupHandler getGroupHandler();

    MembershipHandler getMembershipHandler();
}
