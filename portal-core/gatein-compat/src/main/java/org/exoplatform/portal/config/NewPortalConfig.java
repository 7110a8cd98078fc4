package org.exoplatform.portal.config;

import java.util.Collection;
import java.util.Set;

/** Names sites and the folder from which they are imported. An empty text stands for an absent field. */
public final class NewPortalConfig {
    public Collection<String> predefinedOwner = Set.of();
    public String ownerType = "";
    public String location = "";
    public String templateLocation = "";
    public String templateName = "";
    public String importMode = "";
    public String label = "";
    public String description = "";

    /** Has no effect, as in GateIn: the listener's {@code override} parameter decides. */
    public boolean override;

    public String folder() {
        return location.isEmpty() ? templateLocation : location;
    }
}
