package org.exoplatform.portal.config.model;

import org.exoplatform.portal.mop.SiteKey;

/** Names a site, as the data of the events about it. */
public final class PortalConfig extends SiteKey {
    public PortalConfig(String type, String name) {
        super(type, name);
    }

    public String getType() {
        return getTypeName();
    }
}
