package io.lintel.server.tomcat;

import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.Tomcat;
import org.jspecify.annotations.Nullable;

/** A context that knows Tomcat's thousand media types without reading its own copy of them as it starts. */
final class DefaultMimeTypesContext extends StandardContext {
    @Override
    public @Nullable String findMimeMapping(String extension) {
        String own = super.findMimeMapping(extension);
        return own != null ? own : Defaults.CONTEXT.findMimeMapping(extension);
    }

    /** Loaded when the first file is served. */
    private static final class Defaults {
        static final StandardContext CONTEXT = new StandardContext();

        static {
            Tomcat.addDefaultMimeTypeMappings(CONTEXT);
        }
    }
}
