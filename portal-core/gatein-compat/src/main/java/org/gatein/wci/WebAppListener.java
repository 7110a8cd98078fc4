package org.gatein.wci;

/** A supertype of {@code RootContainer}. Lintel has no service to register one with. */
public interface WebAppListener {
    void onEvent(WebAppEvent event);
}
