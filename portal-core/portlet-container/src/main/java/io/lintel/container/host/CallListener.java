package io.lintel.container.host;

import io.lintel.container.descriptor.Phase;

/** Hears of every call to a portlet, for metrics. Called from many threads, so it must be quick and thread-safe. */
@FunctionalInterface
public interface CallListener {
    CallListener NONE = (portlet, phase, status, nanos) -> {};

    /** @param portlet {@code application/portlet} */
    void called(String portlet, Phase phase, WindowStatus status, long nanos);
}
