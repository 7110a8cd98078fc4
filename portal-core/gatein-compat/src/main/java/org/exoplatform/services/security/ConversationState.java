package org.exoplatform.services.security;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The identity behind the current thread's request. Its attributes last for that request. */
public final class ConversationState {
    private static final ThreadLocal<@Nullable ConversationState> CURRENT = new ThreadLocal<>();

    private final Identity identity;
    private final Map<String, Object> attributes = new HashMap<>();

    public ConversationState(Identity identity) {
        this.identity = identity;
    }

    /** Null outside a request. */
    public static @Nullable ConversationState getCurrent() {
        return CURRENT.get();
    }

    public static void setCurrent(@Nullable ConversationState state) {
        CURRENT.set(state);
    }

    public Identity getIdentity() {
        return identity;
    }

    public @Nullable Object getAttribute(String name) {
        return attributes.get(name);
    }

    public void setAttribute(String name, Object value) {
        attributes.put(name, value);
    }
}
