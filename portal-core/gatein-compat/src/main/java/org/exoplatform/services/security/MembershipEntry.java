package org.exoplatform.services.security;

/** A membership of an {@link Identity}. */
public final class MembershipEntry {
    public static final String ANY_TYPE = "*";

    private final String group;
    private final String membershipType;

    public MembershipEntry(String group) {
        this(group, ANY_TYPE);
    }

    public MembershipEntry(String group, String membershipType) {
        this.group = group;
        this.membershipType = membershipType;
    }

    public String getGroup() {
        return group;
    }

    public String getMembershipType() {
        return membershipType;
    }

    @Override
    public String toString() {
        return membershipType + ":" + group;
    }
}
