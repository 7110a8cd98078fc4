package io.lintel.kernel.classpath;

/**
 * Threads for the server's own pools. A pool starts one from whichever thread gives it work, and it would inherit that
 * application's class loader, keep it from being collected, and be reported as its leak.
 */
public final class ServerThreads {
    private ServerThreads() {}

    public static Thread daemon(String name, Runnable work) {
        var thread = new Thread(null, work, name, 0, false);
        thread.setDaemon(true);
        thread.setContextClassLoader(ServerThreads.class.getClassLoader());
        return thread;
    }
}
