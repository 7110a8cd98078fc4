package io.lintel.container.taglib;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Map;
import javax.portlet.ActionRequest;
import javax.portlet.ActionResponse;
import javax.portlet.EventRequest;
import javax.portlet.EventResponse;
import javax.portlet.PortletRequest;
import javax.portlet.PortletSession;
import javax.portlet.ResourceRequest;
import javax.portlet.ResourceResponse;

/** {@code <portlet:defineObjects>} of version 2.0. It opens no session. */
public class DefineObjects2Tag extends DefineObjectsTag {
    private static final long serialVersionUID = 1L;

    @Override
    void define(PortletObjects portlet) {
        super.define(portlet);
        PortletRequest request = portlet.request();
        defineIfRight("actionRequest", ActionRequest.class, request);
        defineIfRight("actionResponse", ActionResponse.class, portlet.response());
        defineIfRight("eventRequest", EventRequest.class, request);
        defineIfRight("eventResponse", EventResponse.class, portlet.response());
        defineIfRight("resourceRequest", ResourceRequest.class, request);
        defineIfRight("resourceResponse", ResourceResponse.class, portlet.response());
        PortletSession session = request.getPortletSession(false);
        pageContext.setAttribute(
                "portletSession", session == null && request.getRemoteUser() != null ? openedOnUse(request) : session);
        pageContext.setAttribute("portletSessionScope", session == null ? Map.of() : session.getAttributeMap());
        pageContext.setAttribute("portletPreferences", request.getPreferences());
        pageContext.setAttribute(
                "portletPreferencesValues", request.getPreferences().getMap());
    }

    /** Whoever is signed in has a session, and pages count on that; this application's part of it can wait until it is needed. */
    private static Object openedOnUse(PortletRequest request) {
        return Proxy.newProxyInstance(
                PortletSession.class.getClassLoader(),
                new Class<?>[] {PortletSession.class},
                (proxy, method, arguments) -> {
                    try {
                        return method.invoke(request.getPortletSession(), arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getTargetException();
                    }
                });
    }
}
