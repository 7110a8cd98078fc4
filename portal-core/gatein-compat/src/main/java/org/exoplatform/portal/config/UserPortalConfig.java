package org.exoplatform.portal.config;

import io.lintel.compat.request.CallerText;
import java.io.Serializable;
import org.exoplatform.portal.application.PortalRequestContext;
import org.exoplatform.portal.config.model.PortalConfig;
import org.exoplatform.portal.mop.user.UserPortal;
import org.jspecify.annotations.Nullable;

/** The portal site of a request, with the navigations of its user. */
public class UserPortalConfig implements Serializable {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable PortalRequestContext context;

    /** For the server. */
    public UserPortalConfig(PortalRequestContext context) {
        this.context = context;
    }

    public UserPortal getUserPortal() {
        return context().getUserPortal();
    }

    public String getPortalName() {
        return context().getPortalOwner();
    }

    public PortalConfig getPortalConfig() {
        return new PortalConfig(PortalConfig.PORTAL_TYPE, CallerText.plain(getPortalName()));
    }

    /** One that was read back from a session describes the request that uses it. */
    private PortalRequestContext context() {
        return context != null ? context : PortalRequestContext.getCurrentInstance();
    }
}
