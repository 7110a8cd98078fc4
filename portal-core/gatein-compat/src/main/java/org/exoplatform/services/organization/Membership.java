package org.exoplatform.services.organization;

/** A membership as listeners see it. */
public interface Membership {
    String getUserName();

    String getGroupId();

    String getMembershipType();

    default String getId() {
        return getMembershipType() + ":" + getUserName() + ":" + getGroupId();
    }
}
