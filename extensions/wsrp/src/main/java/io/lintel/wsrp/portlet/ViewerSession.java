package io.lintel.wsrp.portlet;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import io.lintel.api.web.PageVisit;
import io.lintel.wsrp.consumer.CookieJar;
import io.lintel.wsrp.consumer.ProducerClient;
import io.lintel.wsrp.consumer.ProducerOffer;
import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.Requests;
import io.lintel.wsrp.message.WsrpOperation;
import io.lintel.wsrp.protocol.SigningKey;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import javax.portlet.PortletRequest;
import javax.portlet.PortletSession;
import javax.servlet.http.HttpSessionBindingEvent;
import javax.servlet.http.HttpSessionBindingListener;
import org.jspecify.annotations.Nullable;

/**
 * What one producer knows one viewer by: cookies, and the ids of sessions. It enters the viewer's session only once there
 * is something to keep, so a portlet that needs no session opens none. Thread-safe.
 */
final class ViewerSession implements Serializable, HttpSessionBindingListener {
    private static final long serialVersionUID = 1L;
    private static final int MAX_ID_LENGTH = 4096;

    /** Those that are in no session yet, which the windows of one page view must share all the same. */
    private static final Map<PageVisit, Map<String, ViewerSession>> OF_PAGE_VIEWS = new WeakHashMap<>();

    private final String attribute;
    private final Map<String, CookieJar> jars = new HashMap<>();
    private final Map<String, RemoteSession> byWindow = new ConcurrentHashMap<>();

    /** A session that was saved and read again has none until its next use. */
    private transient volatile @Nullable BiConsumer<List<String>, CookieJar> release;

    /** @param cookies those with which it was opened, and which may lead to the node that has it */
    private record RemoteSession(String id, CookieJar cookies) implements Serializable {}

    private ViewerSession(String attribute) {
        this.attribute = attribute;
    }

    /** @param producer changes when the cookies must go to it no longer */
    static ViewerSession of(PortletRequest request, String producer) {
        String attribute = "io.lintel.wsrp." + producer;
        PortletSession session = request.getPortletSession(false);
        if (session != null
                && session.getAttribute(attribute, PortletSession.APPLICATION_SCOPE) instanceof ViewerSession kept) {
            return kept;
        }
        PageVisit visit = PageVisit.of(request);
        synchronized (OF_PAGE_VIEWS) {
            return OF_PAGE_VIEWS
                    .computeIfAbsent(visit, unused -> new HashMap<>())
                    .computeIfAbsent(attribute, ViewerSession::new);
        }
    }

    /** Other windows wait while the producer is asked for the cookies, since they need the same. */
    synchronized CookieJar cookies(
            ProducerClient client, ProducerOffer.Portlet portlet, Contexts.@Nullable UserContext user)
            throws IOException {
        ProducerOffer.Cookies protocol = client.offer().cookies();
        String group = protocol == ProducerOffer.Cookies.PER_GROUP ? portlet.group() : "";
        CookieJar jar = jars.get(group);
        if (jar == null) {
            jar = new CookieJar();
            if (protocol == ProducerOffer.Cookies.MADE_BY_CONSUMER) {
                jar.put(CookieJar.SESSION_COOKIE, SigningKey.random());
            } else if (protocol != ProducerOffer.Cookies.UNPREPARED) {
                var request = new Requests.InitCookie();
                request.userContext = user;
                client.call(WsrpOperation.INIT_COOKIE, request, jar);
            }
            jars.put(group, jar);
        }
        return jar;
    }

    synchronized void forgetCookies(CookieJar refused) {
        jars.values().remove(refused);
    }

    @Nullable
    String sessionId(String window) {
        RemoteSession known = byWindow.get(window);
        return known == null ? null : known.id;
    }

    void setSessionId(String window, @Nullable String id, CookieJar cookies) {
        if (id == null || id.isEmpty() || id.length() > MAX_ID_LENGTH) {
            forgetSessionId(window);
        } else {
            byWindow.put(window, new RemoteSession(id, cookies));
        }
    }

    void forgetSessionId(String window) {
        byWindow.remove(window);
    }

    /** @param action is given the ids of the producer's sessions when the viewer's ends, once for each set of cookies */
    void releaseWith(BiConsumer<List<String>, CookieJar> action) {
        release = action;
    }

    @Override
    public void valueUnbound(HttpSessionBindingEvent event) {
        BiConsumer<List<String>, CookieJar> action = release;
        if (action != null) {
            byWindow.values().stream()
                    .distinct()
                    .collect(groupingBy(RemoteSession::cookies, mapping(RemoteSession::id, toList())))
                    .forEach((cookies, ids) -> action.accept(ids, cookies));
        }
    }

    void keepIfNeeded(PortletRequest request, ProducerOffer.Cookies protocol, CookieJar jar) {
        boolean needed = !byWindow.isEmpty()
                || jar.names().stream()
                        .anyMatch(name -> protocol != ProducerOffer.Cookies.MADE_BY_CONSUMER
                                || !name.equals(CookieJar.SESSION_COOKIE));
        if (needed) {
            PortletSession session = request.getPortletSession();
            if (session.getAttribute(attribute, PortletSession.APPLICATION_SCOPE) == null) {
                session.setAttribute(attribute, this, PortletSession.APPLICATION_SCOPE);
            }
        }
    }
}
