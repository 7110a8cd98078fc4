package io.lintel.container.dispatch;

import javax.portlet.PortletConfig;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpSession;
import org.jspecify.annotations.Nullable;

/** What a servlet needs from a portlet request beyond the portlet API. It is found as a request attribute, so any wrapper leads to it. */
public interface DispatchSource {
    String ATTRIBUTE = DispatchSource.class.getName();

    PortletConfig config();

    /** The session as the portlet's servlets are to see it. */
    @Nullable
    HttpSession servletSession(boolean create);

    /** Makes the portlet request show the parameters and path attributes of a servlet request, until the result is run. */
    Runnable mirror(HttpServletRequest servletRequest);

    /** Whether an attribute describes the dispatch under way, and so belongs to the servlet's side. */
    static boolean isPathAttribute(String name) {
        return name.startsWith("javax.servlet.include.") || name.startsWith("javax.servlet.forward.");
    }
}
