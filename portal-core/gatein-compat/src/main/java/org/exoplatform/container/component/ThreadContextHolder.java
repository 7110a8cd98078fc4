package org.exoplatform.container.component;

/** Has thread-local state that can be handed to another thread. */
public interface ThreadContextHolder {
    ThreadContext getThreadContext();
}
