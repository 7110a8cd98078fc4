package org.gatein.wci.authentication;

/** A supertype of {@code RootContainer}. Lintel has no service to register one with. */
public interface AuthenticationListener {
    void onEvent(AuthenticationEvent event);
}
