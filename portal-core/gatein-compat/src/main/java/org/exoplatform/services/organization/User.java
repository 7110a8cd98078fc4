package org.exoplatform.services.organization;

/** An account as listeners see it, which cannot be changed from here. */
public interface User {
    String getUserName();

    String getFirstName();

    String getLastName();

    String getDisplayName();

    default String getFullName() {
        return getDisplayName();
    }

    String getEmail();

    boolean isEnabled();
}
