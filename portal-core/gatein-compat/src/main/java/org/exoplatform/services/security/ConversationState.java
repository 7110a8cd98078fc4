package org.exoplatform.services.security;

import io.lintel.api.identity.User;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.exoplatform.container.ExoContainerContext;
import org.exoplatform.container.component.ThreadContext;
import org.exoplatform.container.component.ThreadContextHolder;
import org.exoplatform.services.organization.OrganizationService;
import org.exoplatform.web.CacheUserProfileFilter;
import org.gatein.api.CarriedPortalRequest;
import org.jspecify.annotations.Nullable;

/** The identity behind the current thread's request. Its attributes last for that request. */
public class ConversationState implements ThreadContextHolder {
    private static final ThreadLocal<@Nullable ConversationState> CURRENT = new ThreadLocal<>();

    private final Identity identity;
    private final Map<String, Object> attributes = new ConcurrentHashMap<>();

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

    /** For the server: makes a user current on this thread, until {@code setCurrent(null)}. */
    public static void begin(@Nullable User user) {
        ConversationState state = CURRENT.get();
        // A filter may have put attributes into this request's state.
        if (state == null || !Objects.equals(state.identity.user(), user)) {
            CURRENT.set(new ConversationState(new Identity(user)));
        }
    }

    /** For the server: lets work on another thread see this thread's state and page view. */
    public static Runnable carry(Runnable work) {
        ConversationState state = CURRENT.get();
        Runnable withPageView = CarriedPortalRequest.carry(work);
        return () -> {
            CURRENT.set(state);
            try {
                withPageView.run();
            } finally {
                CURRENT.set(null);
            }
        };
    }

    /** For the server: in whose name the history and the audit log show what an extension's code changes. */
    public static String author() {
        ConversationState state = CURRENT.get();
        return state == null ? IdentityConstants.SYSTEM : state.identity.getUserId();
    }

    public Identity getIdentity() {
        return identity;
    }

    public @Nullable Object getAttribute(String name) {
        Object value = attributes.get(name);
        return value == null && name.equals(CacheUserProfileFilter.USER_PROFILE) ? account() : value;
    }

    /** GateIn put the user's account into every state. Few read it, so it is looked up on demand. */
    private @Nullable Object account() {
        OrganizationService organization = ExoContainerContext.getService(OrganizationService.class);
        if (identity.user() == null || organization == null) {
            return null;
        }
        try {
            return organization.getUserHandler().findUserByName(identity.getUserId());
        } catch (Exception e) {
            throw new IllegalStateException("the account " + identity.getUserId() + " cannot be read", e);
        }
    }

    public void setAttribute(String name, @Nullable Object value) {
        attributes.compute(name, (same, earlier) -> value);
    }

    public void removeAttribute(String name) {
        attributes.remove(name);
    }

    public Set<String> getAttributeNames() {
        return Set.copyOf(attributes.keySet());
    }

    @Override
    public ThreadContext getThreadContext() {
        return new ThreadContext(CURRENT);
    }
}
