package io.lintel.container.taglib;

import javax.portlet.PortletConfig;
import javax.portlet.PortletRequest;
import javax.portlet.PortletResponse;
import javax.servlet.ServletRequest;
import javax.servlet.jsp.JspException;
import javax.servlet.jsp.PageContext;

/** The portlet objects of the dispatch that a JSP is running in. */
record PortletObjects(PortletConfig config, PortletRequest request, PortletResponse response) {
    static PortletObjects of(PageContext page) throws JspException {
        ServletRequest servlet = page.getRequest();
        if (servlet.getAttribute("javax.portlet.config") instanceof PortletConfig config
                && servlet.getAttribute("javax.portlet.request") instanceof PortletRequest request
                && servlet.getAttribute("javax.portlet.response") instanceof PortletResponse response) {
            return new PortletObjects(config, request, response);
        }
        throw new JspException("portlet tags work only in a page that a portlet includes or forwards to");
    }
}
