package org.exoplatform.services.jcr.ext.hierarchy;

import org.jspecify.annotations.Nullable;

/** Finds the folders that eXo's configuration gave an alias. Lintel has none of them. */
public interface NodeHierarchyCreator {
    /** Null, as in eXo for an unknown alias. */
    default @Nullable String getJcrPath(String alias) {
        return null;
    }
}
