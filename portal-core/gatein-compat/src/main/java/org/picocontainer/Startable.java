package org.picocontainer;

/** A component that starts once its plugins are attached, and stops when its extension is withdrawn. */
public interface Startable {
    void start();

    void stop();
}
