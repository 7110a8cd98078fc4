package io.lintel.container.dispatch;

import io.lintel.container.parameter.ParameterMaps;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.security.Principal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.portlet.ClientDataRequest;
import javax.portlet.EventRequest;
import javax.portlet.PortletException;
import javax.portlet.PortletRequest;
import javax.servlet.AsyncContext;
import javax.servlet.DispatcherType;
import javax.servlet.RequestDispatcher;
import javax.servlet.ServletContext;
import javax.servlet.ServletException;
import javax.servlet.ServletInputStream;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;
import javax.servlet.http.Cookie;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import javax.servlet.http.HttpSession;
import javax.servlet.http.HttpUpgradeHandler;
import javax.servlet.http.Part;
import org.jspecify.annotations.Nullable;

/** A portlet request as a servlet sees it. It never leads to the portal's own servlet request. */
@SuppressWarnings("deprecation")
final class BridgedRequest implements HttpServletRequest {
    private static final String NO_ASYNC = "a portlet's servlet cannot be asynchronous";

    /** Tomcat silently skips the forward of a request that lacks this attribute. */
    private static final String TOMCAT_DISPATCHER_TYPE = "org.apache.catalina.core.DISPATCHER_TYPE";

    private final PortletRequest request;
    private final @Nullable ClientDataRequest data;
    private final DispatchSource source;
    private final ServletContext context;
    private final @Nullable ServletPath path;
    private final Map<String, String[]> parameters;

    BridgedRequest(PortletRequest request, DispatchSource source, ServletContext context, @Nullable ServletPath path) {
        this.request = request;
        this.data = request instanceof ClientDataRequest client ? client : null;
        this.source = source;
        this.context = context;
        this.path = path;
        this.parameters = request.getParameterMap();
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        if (name.equals(TOMCAT_DISPATCHER_TYPE)) {
            return getDispatcherType();
        }
        return DispatchSource.PATH_ATTRIBUTES.contains(name) ? null : request.getAttribute(name);
    }

    @Override
    public Enumeration<String> getAttributeNames() {
        return request.getAttributeNames();
    }

    @Override
    public void setAttribute(String name, Object value) {
        request.setAttribute(name, value);
    }

    @Override
    public void removeAttribute(String name) {
        request.removeAttribute(name);
    }

    @Override
    public @Nullable String getParameter(String name) {
        return ParameterMaps.first(parameters.get(name));
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return Collections.enumeration(parameters.keySet());
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        return parameters.get(name);
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        return parameters;
    }

    @Override
    public String getContextPath() {
        return request.getContextPath();
    }

    @Override
    public @Nullable String getRequestURI() {
        return path == null ? null : path.requestUri();
    }

    @Override
    public @Nullable String getServletPath() {
        return path == null ? null : path.servletPath();
    }

    @Override
    public @Nullable String getPathInfo() {
        return path == null ? null : path.pathInfo();
    }

    @Override
    public @Nullable String getQueryString() {
        return path == null ? null : path.query();
    }

    @Override
    public @Nullable String getPathTranslated() {
        return getPathInfo() == null ? null : context.getRealPath(getPathInfo());
    }

    @Override
    public @Nullable StringBuffer getRequestURL() {
        return null;
    }

    @Override
    public String getMethod() {
        if (data != null) {
            return data.getMethod();
        }
        return request instanceof EventRequest event ? event.getMethod() : "GET";
    }

    @Override
    public String getProtocol() {
        return "HTTP/1.1";
    }

    @Override
    public String getScheme() {
        return request.getScheme();
    }

    @Override
    public String getServerName() {
        return request.getServerName();
    }

    @Override
    public int getServerPort() {
        return request.getServerPort();
    }

    @Override
    public boolean isSecure() {
        return request.isSecure();
    }

    @Override
    public Locale getLocale() {
        return request.getLocale();
    }

    @Override
    public Enumeration<Locale> getLocales() {
        return request.getLocales();
    }

    @Override
    public Cookie[] getCookies() {
        return request.getCookies();
    }

    @Override
    public String getHeader(String name) {
        return request.getProperty(name);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        return request.getProperties(name);
    }

    @Override
    public Enumeration<String> getHeaderNames() {
        return request.getPropertyNames();
    }

    @Override
    public int getIntHeader(String name) {
        String value = getHeader(name);
        return value == null ? -1 : Integer.parseInt(value);
    }

    @Override
    public long getDateHeader(String name) {
        String value = getHeader(name);
        try {
            return value == null
                    ? -1
                    : Instant.from(DateTimeFormatter.RFC_1123_DATE_TIME.parse(value))
                            .toEpochMilli();
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("the header " + name + " is not a date", e);
        }
    }

    @Override
    public @Nullable String getCharacterEncoding() {
        return data == null ? null : data.getCharacterEncoding();
    }

    @Override
    public void setCharacterEncoding(String encoding) throws UnsupportedEncodingException {
        if (data != null) {
            data.setCharacterEncoding(encoding);
        }
    }

    @Override
    public int getContentLength() {
        return data == null ? 0 : data.getContentLength();
    }

    @Override
    public long getContentLengthLong() {
        return data == null ? 0 : data.getContentLengthLong();
    }

    @Override
    public @Nullable String getContentType() {
        return data == null ? null : data.getContentType();
    }

    @Override
    public @Nullable ServletInputStream getInputStream() throws IOException {
        return data == null ? null : new BridgedInput(data.getPortletInputStream());
    }

    @Override
    public @Nullable BufferedReader getReader() throws IOException {
        return data == null ? null : data.getReader();
    }

    @Override
    public Collection<Part> getParts() throws IOException, ServletException {
        try {
            return data == null ? List.of() : data.getParts();
        } catch (PortletException e) {
            throw new ServletException(e);
        }
    }

    @Override
    public @Nullable Part getPart(String name) throws IOException, ServletException {
        return getParts().stream()
                .filter(part -> part.getName().equals(name))
                .findFirst()
                .orElse(null);
    }

    @Override
    public String getAuthType() {
        return request.getAuthType();
    }

    @Override
    public String getRemoteUser() {
        return request.getRemoteUser();
    }

    @Override
    public Principal getUserPrincipal() {
        return request.getUserPrincipal();
    }

    @Override
    public boolean isUserInRole(String role) {
        return request.isUserInRole(role);
    }

    @Override
    public boolean authenticate(HttpServletResponse response) {
        return getRemoteUser() != null;
    }

    @Override
    public void login(String user, String password) throws ServletException {
        throw new ServletException("only the portal signs users in");
    }

    @Override
    public void logout() throws ServletException {
        throw new ServletException("only the portal signs users out");
    }

    @Override
    public @Nullable HttpSession getSession(boolean create) {
        return source.servletSession(create);
    }

    @Override
    public @Nullable HttpSession getSession() {
        return getSession(true);
    }

    @Override
    public String changeSessionId() {
        throw new IllegalStateException("the session's id belongs to the portal");
    }

    @Override
    public String getRequestedSessionId() {
        return request.getRequestedSessionId();
    }

    @Override
    public boolean isRequestedSessionIdValid() {
        return request.isRequestedSessionIdValid();
    }

    @Override
    public boolean isRequestedSessionIdFromCookie() {
        return getRequestedSessionId() != null;
    }

    @Override
    public boolean isRequestedSessionIdFromURL() {
        return false;
    }

    @Override
    public boolean isRequestedSessionIdFromUrl() {
        return false;
    }

    @Override
    public ServletContext getServletContext() {
        return context;
    }

    @Override
    public RequestDispatcher getRequestDispatcher(String target) {
        return context.getRequestDispatcher(target);
    }

    @Override
    public DispatcherType getDispatcherType() {
        return DispatcherType.REQUEST;
    }

    // The portlet specification hides the connection from servlets.

    @Override
    public @Nullable String getRemoteAddr() {
        return null;
    }

    @Override
    public @Nullable String getRemoteHost() {
        return null;
    }

    @Override
    public int getRemotePort() {
        return 0;
    }

    @Override
    public @Nullable String getLocalAddr() {
        return null;
    }

    @Override
    public @Nullable String getLocalName() {
        return null;
    }

    @Override
    public int getLocalPort() {
        return 0;
    }

    @Override
    public @Nullable String getRealPath(String file) {
        return null;
    }

    @Override
    public <T extends HttpUpgradeHandler> T upgrade(Class<T> handler) throws ServletException {
        throw new ServletException("a portlet's servlet cannot take over the connection");
    }

    @Override
    public boolean isAsyncSupported() {
        return false;
    }

    @Override
    public boolean isAsyncStarted() {
        return false;
    }

    @Override
    public AsyncContext startAsync() {
        throw new IllegalStateException(NO_ASYNC);
    }

    @Override
    public AsyncContext startAsync(ServletRequest asyncRequest, ServletResponse asyncResponse) {
        throw new IllegalStateException(NO_ASYNC);
    }

    @Override
    public AsyncContext getAsyncContext() {
        throw new IllegalStateException(NO_ASYNC);
    }
}
