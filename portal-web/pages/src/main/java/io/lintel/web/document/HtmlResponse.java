package io.lintel.web.document;

import io.lintel.web.encoding.CachedBody;
import io.lintel.web.encoding.ContentEncoding;
import io.lintel.web.template.TemplateOutput;
import io.lintel.web.visit.PortalExchange;
import io.lintel.web.visit.SiteVisit;
import java.io.IOException;
import javax.servlet.http.HttpServletResponse;

/** Sends a document, compressed if the client can take it, with the headers that say who may cache it. */
public final class HtmlResponse {
    private static final String CONTENT_TYPE = "text/html;charset=UTF-8";

    /** Reused, since a new buffer would be a sixth of what a page view allocates. */
    private static final ThreadLocal<byte[]> REUSABLE_BUFFER = ThreadLocal.withInitial(() -> new byte[48 * 1024]);

    private HtmlResponse() {}

    public static void send(PortalExchange exchange, SiteVisit visit, TemplateOutput html) throws IOException {
        HttpServletResponse response = exchange.response();
        TemplateOutput.Utf8 page = html.toBytes(REUSABLE_BUFFER.get());
        response.setContentType(CONTENT_TYPE);
        setCaching(response, visit, false);
        ContentEncoding.choose(exchange.request(), response, page.length()).send(response, page.bytes(), page.length());
    }

    /** Sends a page that all visitors share, or only 304 to a client that has it. */
    public static void sendShared(PortalExchange exchange, SiteVisit visit, CachedBody body, String etag)
            throws IOException {
        HttpServletResponse response = exchange.response();
        response.setHeader("ETag", etag);
        setCaching(response, visit, true);
        String held = exchange.request().getHeader("If-None-Match");
        // A proxy may have dropped the W/ before the tag.
        if (held != null && (held.contains(etag.substring(2)) || held.equals("*"))) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
        } else {
            response.setContentType(CONTENT_TYPE);
            body.send(exchange.request(), response);
        }
    }

    /** A site may let its public pages be cached, but never one that is somebody's own. */
    private static void setCaching(HttpServletResponse response, SiteVisit visit, boolean shared) {
        String wanted = visit.site().properties().get("cacheControl");
        boolean storable = shared;
        String control = "no-cache";
        if ("no-store".equals(response.getHeader("Cache-Control"))) {
            control = "no-store";
        } else if (visit.user() != null) {
            control = "private, no-cache";
        } else if (wanted != null
                && response.getStatus() == HttpServletResponse.SC_OK
                && !response.containsHeader("Set-Cookie")) {
            control = wanted;
            storable = true;
        }
        response.setHeader("Cache-Control", control);
        response.addHeader("Vary", storable ? "Accept-Encoding, Accept-Language, Cookie" : "Accept-Encoding");
    }
}
