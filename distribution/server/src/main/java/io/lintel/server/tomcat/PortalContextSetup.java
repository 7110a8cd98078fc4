package io.lintel.server.tomcat;

import javax.servlet.Filter;
import javax.servlet.http.HttpSessionAttributeListener;
import javax.servlet.http.HttpSessionListener;
import org.apache.catalina.core.StandardContext;
import org.apache.tomcat.util.descriptor.web.FilterDef;
import org.apache.tomcat.util.descriptor.web.FilterMap;

/** Adds the deployer's valve, filter and session listeners to the portal's own context. */
public final class PortalContextSetup {
    private static final String FILTER = "extensions";

    private PortalContextSetup() {}

    /** Before the context starts. */
    public static void install(
            StandardContext portal,
            ActiveRequestValve activeRequests,
            Filter filter,
            HttpSessionListener sessions,
            HttpSessionAttributeListener signIns) {
        portal.getPipeline().addValve(activeRequests);
        portal.addApplicationLifecycleListener(sessions);
        portal.addApplicationEventListener(signIns);
        var definition = new FilterDef();
        definition.setFilterName(FILTER);
        definition.setFilter(filter);
        definition.setAsyncSupported("true");
        portal.addFilterDef(definition);
        var mapping = new FilterMap();
        mapping.setFilterName(FILTER);
        mapping.addURLPatternDecoded("/*");
        portal.addFilterMap(mapping);
    }
}
