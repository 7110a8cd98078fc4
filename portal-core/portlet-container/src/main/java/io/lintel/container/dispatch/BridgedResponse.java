package io.lintel.container.dispatch;

import io.lintel.container.exchange.MediaTypes;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Locale;
import javax.portlet.ActionResponse;
import javax.portlet.MimeResponse;
import javax.portlet.PortletResponse;
import javax.portlet.ResourceResponse;
import javax.servlet.ServletOutputStream;
import javax.servlet.http.Cookie;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/**
 * A portlet response as a servlet sees it. Output goes nowhere in the action and event phases, and only a resource has
 * a status. During an include, the servlet container itself keeps headers from getting here.
 */
@SuppressWarnings("deprecation")
final class BridgedResponse implements HttpServletResponse {
    private static final DateTimeFormatter HTTP_DATE = DateTimeFormatter.ofPattern(
                    "EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.US)
            .withZone(ZoneOffset.UTC);

    private final PortletResponse response;
    private final @Nullable MimeResponse content;
    private final @Nullable ResourceResponse resource;
    private boolean committedWithoutContent;

    BridgedResponse(PortletResponse response, boolean included) {
        this.response = response;
        this.content = response instanceof MimeResponse mime ? mime : null;
        this.resource = response instanceof ResourceResponse served ? served : null;
        this.committedWithoutContent = included;
    }

    /** A servlet that an action includes is told that the response is committed (PLT.19.3.3), yet it may forward. */
    void allowForward() {
        committedWithoutContent = false;
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        return content == null ? new PrintWriter(Writer.nullWriter()) : content.getWriter();
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        return new BridgedOutput(content == null ? OutputStream.nullOutputStream() : content.getPortletOutputStream());
    }

    @Override
    public @Nullable String getCharacterEncoding() {
        return content == null ? null : content.getCharacterEncoding();
    }

    @Override
    public @Nullable String getContentType() {
        return content == null ? null : content.getContentType();
    }

    @Override
    public @Nullable Locale getLocale() {
        return content == null ? null : content.getLocale();
    }

    @Override
    public int getBufferSize() {
        return content == null ? 0 : content.getBufferSize();
    }

    @Override
    public boolean isCommitted() {
        return content == null ? committedWithoutContent : content.isCommitted();
    }

    @Override
    public void setBufferSize(int size) {
        if (content != null) {
            content.setBufferSize(size);
        }
    }

    @Override
    public void flushBuffer() throws IOException {
        if (content != null) {
            content.flushBuffer();
        }
    }

    @Override
    public void resetBuffer() {
        if (content != null) {
            content.resetBuffer();
        }
    }

    @Override
    public void reset() {
        if (content != null) {
            content.reset();
        }
    }

    @Override
    public void setContentType(@Nullable String type) {
        // Markup can only be HTML, whatever a JSP declares.
        if (type != null
                && content != null
                && (resource != null || MediaTypes.bare(type).equals(MediaTypes.HTML))) {
            content.setContentType(type);
        }
    }

    @Override
    public void setCharacterEncoding(@Nullable String encoding) {
        if (resource != null && encoding != null) {
            resource.setCharacterEncoding(encoding);
        }
    }

    @Override
    public void setLocale(@Nullable Locale locale) {
        if (resource != null && locale != null) {
            resource.setLocale(locale);
        }
    }

    @Override
    public void setContentLength(int length) {
        setContentLengthLong(length);
    }

    @Override
    public void setContentLengthLong(long length) {
        if (resource != null) {
            resource.setContentLengthLong(length);
        }
    }

    @Override
    public void addCookie(Cookie cookie) {
        response.addProperty(cookie);
    }

    @Override
    public void setHeader(String name, String value) {
        response.setProperty(name, value);
    }

    @Override
    public void addHeader(String name, String value) {
        response.addProperty(name, value);
    }

    @Override
    public void setIntHeader(String name, int value) {
        setHeader(name, Integer.toString(value));
    }

    @Override
    public void addIntHeader(String name, int value) {
        addHeader(name, Integer.toString(value));
    }

    @Override
    public void setDateHeader(String name, long date) {
        setHeader(name, HTTP_DATE.format(Instant.ofEpochMilli(date)));
    }

    @Override
    public void addDateHeader(String name, long date) {
        addHeader(name, HTTP_DATE.format(Instant.ofEpochMilli(date)));
    }

    @Override
    public boolean containsHeader(String name) {
        return false;
    }

    @Override
    public String getHeader(String name) {
        return response.getProperty(name);
    }

    @Override
    public Collection<String> getHeaders(String name) {
        return response.getPropertyValues(name);
    }

    @Override
    public Collection<String> getHeaderNames() {
        return response.getPropertyNames();
    }

    @Override
    public int getStatus() {
        return resource == null ? SC_OK : resource.getStatus();
    }

    @Override
    public void setStatus(int status) {
        if (resource != null) {
            resource.setStatus(status);
        }
    }

    @Override
    public void setStatus(int status, String message) {
        setStatus(status);
    }

    @Override
    public void sendError(int status) throws IOException {
        sendError(status, "no message");
    }

    @Override
    public void sendError(int status, String message) throws IOException {
        // Otherwise a forward to a page that is not there would leave an empty window, and no trace.
        if (resource == null) {
            throw new IOException("the servlet answered with the error " + status + ": " + message);
        }
        setStatus(status);
    }

    @Override
    public void sendRedirect(String location) throws IOException {
        if (response instanceof ActionResponse action) {
            action.sendRedirect(location);
        } else if (resource != null) {
            setStatus(SC_FOUND);
            setHeader("Location", location);
        }
    }

    /** Sessions are never tracked in URLs, so there is nothing to add. */
    @Override
    public String encodeURL(String url) {
        return url;
    }

    @Override
    public String encodeUrl(String url) {
        return url;
    }

    @Override
    public @Nullable String encodeRedirectURL(String url) {
        return null;
    }

    @Override
    public @Nullable String encodeRedirectUrl(String url) {
        return null;
    }
}
