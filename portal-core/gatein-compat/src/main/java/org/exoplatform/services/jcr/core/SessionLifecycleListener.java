package org.exoplatform.services.jcr.core;

/** What a {@code SessionProvider} is in eXo. */
public interface SessionLifecycleListener {
    void onCloseSession(ExtendedSession session);
}
