package org.exoplatform.portal.webui.portal;

import io.lintel.api.portal.SiteView;
import org.jspecify.annotations.Nullable;

/** The current site. */
public final class UIPortal {
    private final SiteView site;

    public UIPortal(SiteView site) {
        this.site = site;
    }

    public String getName() {
        return site.getName();
    }

    public String getLabel() {
        return site.getLabel();
    }

    public @Nullable String getProperty(String key) {
        return site.getProperty(key);
    }
}
