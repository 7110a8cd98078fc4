package io.lintel.container.descriptor;

import java.util.List;

/** The names of the container runtime options that have an effect. */
public final class RuntimeOptions {
    public static final String ESCAPE_XML = "javax.portlet.escapeXml";
    public static final String RENDER_HEADERS = "javax.portlet.renderHeaders";
    public static final String SERVLET_SESSION_SCOPE = "javax.portlet.servletDefaultSessionScope";
    public static final String ACTION_SCOPED_ATTRIBUTES = "javax.portlet.actionScopedRequestAttributes";
    public static final String REFRESH_IN_PLACE = "io.lintel.refreshInPlace";
    public static final String CROSS_SITE_ACTIONS = "io.lintel.allowCrossSiteActions";
    public static final String CACHE_UNTIL_CHANGED = "io.lintel.cacheUntilChanged";

    public static final List<String> SUPPORTED = List.of(
            ESCAPE_XML,
            RENDER_HEADERS,
            SERVLET_SESSION_SCOPE,
            ACTION_SCOPED_ATTRIBUTES,
            REFRESH_IN_PLACE,
            CROSS_SITE_ACTIONS,
            CACHE_UNTIL_CHANGED);

    private RuntimeOptions() {}
}
