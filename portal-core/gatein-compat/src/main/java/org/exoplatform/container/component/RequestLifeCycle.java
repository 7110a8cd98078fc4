package org.exoplatform.container.component;

import org.exoplatform.container.ExoContainer;

/** Brackets work with GateIn's services. Lintel's stores keep nothing between calls, so there is nothing to open. */
public final class RequestLifeCycle {
    private RequestLifeCycle() {}

    public static void begin(ExoContainer container) {}

    public static void end() {}
}
