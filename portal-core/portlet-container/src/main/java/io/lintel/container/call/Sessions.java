package io.lintel.container.call;

import io.lintel.container.application.PortletApplication;
import io.lintel.container.exchange.Exchange;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpSession;
import org.jspecify.annotations.Nullable;

/** The application sessions of one page request. Each is looked up once, since a look-up counts as an access. */
final class Sessions {
    private final Exchange exchange;
    private final @Nullable String requestedId;
    private final Map<PortletApplication, HttpSession> found = new ConcurrentHashMap<>(2);
    private volatile @Nullable String portalId;

    Sessions(Exchange exchange, HttpServletRequest request) {
        this.exchange = exchange;
        this.requestedId = request.getRequestedSessionId();
        HttpSession portal = request.getSession(false);
        this.portalId = portal == null ? null : portal.getId();
    }

    @Nullable
    String requestedId() {
        return requestedId;
    }

    @Nullable
    String portalId() {
        return portalId;
    }

    @Nullable
    HttpSession of(PortletApplication application, boolean create) {
        HttpSession session = found.get(application);
        if (session != null && isValid(session)) {
            return session;
        }
        if (create) {
            portalId = exchange.request(request -> request.getSession().getId());
        }
        String id = portalId != null ? portalId : requestedId;
        session = id == null ? null : application.sessions().session(id, create);
        if (session != null) {
            found.put(application, session);
        }
        return session;
    }

    private static boolean isValid(HttpSession session) {
        try {
            return session.getCreationTime() >= 0;
        } catch (IllegalStateException invalidated) {
            return false;
        }
    }
}
