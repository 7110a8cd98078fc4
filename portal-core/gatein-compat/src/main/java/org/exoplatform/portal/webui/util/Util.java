package org.exoplatform.portal.webui.util;

import org.exoplatform.portal.application.PortalRequestContext;
import org.exoplatform.portal.webui.portal.UIPortal;
import org.exoplatform.portal.webui.workspace.UIPortalApplication;

/** Static access to the current request, for templates. */
public final class Util {
    private Util() {}

    public static PortalRequestContext getPortalRequestContext() {
        return PortalRequestContext.getCurrentInstance();
    }

    public static UIPortalApplication getUIPortalApplication() {
        return getPortalRequestContext().getUIApplication();
    }

    public static UIPortal getUIPortal() {
        return getUIPortalApplication().getCurrentSite();
    }
}
