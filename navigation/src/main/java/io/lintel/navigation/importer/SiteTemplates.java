package io.lintel.navigation.importer;

import io.lintel.model.site.SiteType;

/** Finds site templates by name. Those named {@code group} and {@code user} serve sites that have no site file. */
@FunctionalInterface
public interface SiteTemplates {
    SiteTemplates NONE = (type, name) -> DescriptorFolder.EMPTY;

    /** A folder without files when there is no such template. */
    DescriptorFolder find(SiteType type, String name);

    /** Looks each file up here first. */
    default SiteTemplates or(SiteTemplates fallback) {
        return (type, name) -> find(type, name).or(fallback.find(type, name));
    }
}
