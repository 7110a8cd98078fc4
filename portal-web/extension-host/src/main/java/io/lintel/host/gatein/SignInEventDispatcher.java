package io.lintel.host.gatein;

import io.lintel.api.identity.UserStore;
import io.lintel.web.signin.SignInManager;
import java.security.Principal;
import javax.servlet.http.HttpSessionAttributeListener;
import javax.servlet.http.HttpSessionBindingEvent;
import org.exoplatform.services.listener.ListenerService;
import org.exoplatform.services.security.ConversationRegistry;
import org.exoplatform.services.security.ConversationState;
import org.exoplatform.services.security.Identity;

/** Tells extensions' listeners, under GateIn's names, when a session of this node gains or loses its user. */
public final class SignInEventDispatcher implements HttpSessionAttributeListener {
    private static final String EVENTS = "exo.core.security.ConversationRegistry.";

    private final ConversationRegistry source = new ConversationRegistry();
    private final ListenerService listeners;
    private final UserStore users;

    public SignInEventDispatcher(ListenerService listeners, UserStore users) {
        this.listeners = listeners;
        this.users = users;
    }

    @Override
    public void attributeAdded(HttpSessionBindingEvent event) {
        broadcast(EVENTS + "register", event.getValue());
    }

    @Override
    public void attributeRemoved(HttpSessionBindingEvent event) {
        broadcast(EVENTS + "unregister", event.getValue());
    }

    private void broadcast(String name, Object attribute) {
        if (listeners.hasListeners() && SignInManager.idIn(attribute).isPresent()) {
            String user = ((Principal) attribute).getName();
            // A sign-in also ends when its account is deleted.
            Identity identity = users.find(user).map(Identity::new).orElseGet(() -> new Identity(user));
            listeners.broadcast(name, source, new ConversationState(identity));
        }
    }
}
