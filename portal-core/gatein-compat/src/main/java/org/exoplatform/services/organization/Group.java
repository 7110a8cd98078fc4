package org.exoplatform.services.organization;

import org.jspecify.annotations.Nullable;

/** A group as listeners see it. */
public interface Group {
    /** The path, such as {@code /platform/users}. */
    String getId();

    /** Null at the top level. */
    default @Nullable String getParentId() {
        int slash = getId().lastIndexOf('/');
        return slash > 0 ? getId().substring(0, slash) : null;
    }

    default String getGroupName() {
        return getId().substring(getId().lastIndexOf('/') + 1);
    }

    String getLabel();

    String getDescription();
}
