package io.lintel.container.exchange;

import javax.servlet.http.HttpServletRequest;

/** Tells from what the browser reports whether another site caused a request. */
public final class CrossSite {
    private CrossSite() {}

    /** A client that reports nothing is not a browser that could be tricked, and passes. */
    public static boolean isCrossSite(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        // Browsers send Sec-Fetch-Site only over TLS and to localhost.
        String source = request.getHeader("Origin");
        source = source != null ? source : request.getHeader("Referer");
        if (source == null) {
            return false;
        }
        int start = source.indexOf("://");
        if (start < 0) {
            return true;
        }
        int end = source.indexOf('/', start + 3);
        String authority = source.substring(start + 3, end < 0 ? source.length() : end);
        return !authority.equalsIgnoreCase(request.getHeader("Host"))
                && !authority.equalsIgnoreCase(Origin.of(request).authority());
    }
}
