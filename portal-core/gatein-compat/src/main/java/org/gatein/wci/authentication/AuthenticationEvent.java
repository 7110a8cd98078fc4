package org.gatein.wci.authentication;

/** A sign-in or sign-out. Lintel tells of those by the events of {@code ConversationRegistry} instead. */
public class AuthenticationEvent {
    private AuthenticationEvent() {}
}
