package io.lintel.server.deploy;

import io.lintel.container.application.PortletApplication;
import io.lintel.kernel.resource.Extension;
import org.apache.catalina.core.StandardContext;
import org.jspecify.annotations.Nullable;

/**
 * One running version of a web application.
 *
 * @param portlets null if it has none
 */
record Application(
        Archive archive,
        Extension extension,
        StandardContext context,
        @Nullable PortletApplication portlets) {}
