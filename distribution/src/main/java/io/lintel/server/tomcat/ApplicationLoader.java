package io.lintel.server.tomcat;

import org.apache.catalina.loader.ParallelWebappClassLoader;

/** An application's class loader: its own classes first, except for the APIs that it shares with the server. */
final class ApplicationLoader extends ParallelWebappClassLoader {
    static {
        registerAsParallelCapable();
    }

    ApplicationLoader(ClassLoader parent) {
        super(parent);
    }

    @Override
    protected boolean filter(String name, boolean isClassName) {
        return super.filter(name, isClassName)
                || (name != null && SharedApiLoader.startsWithAny(SharedApiLoader.SERVER_FIRST, name));
    }
}
