package org.exoplatform.services.security;

/** The source of the events of a sign-in and its end. Lintel keeps no state between requests, so there is none to look up. */
public final class ConversationRegistry {
    /** For the server. */
    public ConversationRegistry() {}
}
