package io.lintel.container.call;

import java.util.Collections;
import java.util.Enumeration;
import javax.portlet.PortletSession;
import javax.servlet.ServletContext;
import javax.servlet.http.HttpSession;
import javax.servlet.http.HttpSessionContext;

/** The session of a portlet's servlets when {@code servletDefaultSessionScope} gives them the window's attributes. */
@SuppressWarnings("deprecation")
record PortletScopedSession(HttpSession session, PortletSession window) implements HttpSession {
    @Override
    public Object getAttribute(String name) {
        return window.getAttribute(name);
    }

    @Override
    public Enumeration<String> getAttributeNames() {
        return window.getAttributeNames();
    }

    @Override
    public void setAttribute(String name, Object value) {
        window.setAttribute(name, value);
    }

    @Override
    public void removeAttribute(String name) {
        window.removeAttribute(name);
    }

    @Override
    public Object getValue(String name) {
        return getAttribute(name);
    }

    @Override
    public String[] getValueNames() {
        return Collections.list(getAttributeNames()).toArray(String[]::new);
    }

    @Override
    public void putValue(String name, Object value) {
        setAttribute(name, value);
    }

    @Override
    public void removeValue(String name) {
        removeAttribute(name);
    }

    @Override
    public long getCreationTime() {
        return session.getCreationTime();
    }

    @Override
    public String getId() {
        return session.getId();
    }

    @Override
    public long getLastAccessedTime() {
        return session.getLastAccessedTime();
    }

    @Override
    public ServletContext getServletContext() {
        return session.getServletContext();
    }

    @Override
    public void setMaxInactiveInterval(int seconds) {
        session.setMaxInactiveInterval(seconds);
    }

    @Override
    public int getMaxInactiveInterval() {
        return session.getMaxInactiveInterval();
    }

    @Override
    public HttpSessionContext getSessionContext() {
        return session.getSessionContext();
    }

    @Override
    public void invalidate() {
        session.invalidate();
    }

    @Override
    public boolean isNew() {
        return session.isNew();
    }
}
