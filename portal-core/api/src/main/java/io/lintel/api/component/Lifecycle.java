package io.lintel.api.component;

/**
 * A component that holds something to release, such as a thread or a connection. On a redeploy the new version starts
 * before the old one stops.
 */
public interface Lifecycle {
    /** Called once, after its plugins are attached and its dependencies have started. Throwing fails the extension. */
    void start() throws Exception;

    /** Called once, also after a failed start, before its dependencies stop. */
    void stop() throws Exception;
}
