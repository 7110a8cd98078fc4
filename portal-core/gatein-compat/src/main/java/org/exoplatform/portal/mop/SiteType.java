package org.exoplatform.portal.mop;

import java.util.Locale;

/** Who owns a site. */
public enum SiteType {
    PORTAL,
    GROUP,
    USER;

    public String getName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public SiteKey key(String name) {
        return new SiteKey(this, name);
    }
}
