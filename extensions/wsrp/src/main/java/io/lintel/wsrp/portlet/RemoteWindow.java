package io.lintel.wsrp.portlet;

import io.lintel.api.identity.User;
import io.lintel.api.web.PageVisit;
import io.lintel.wsrp.consumer.CookieJar;
import io.lintel.wsrp.consumer.ProducerCleanup;
import io.lintel.wsrp.consumer.ProducerClient;
import io.lintel.wsrp.consumer.ProducerOffer;
import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.Requests;
import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import io.lintel.wsrp.message.WsrpOperation;
import io.lintel.wsrp.protocol.FormUploads;
import io.lintel.wsrp.protocol.RelayedHeaders;
import io.lintel.wsrp.protocol.SigningKey;
import io.lintel.wsrp.protocol.UrlToken;
import io.lintel.wsrp.protocol.UserProfiles;
import io.lintel.wsrp.soap.MimeTypes;
import java.io.IOException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.portlet.ClientDataRequest;
import javax.portlet.PortletException;
import javax.portlet.PortletMode;
import javax.portlet.PortletRequest;
import javax.portlet.PortletResponse;
import javax.portlet.WindowState;
import org.jspecify.annotations.Nullable;

/** A window that shows a remote portlet, for one request: it says to the producer who is asking, for what, and in which state. */
final class RemoteWindow {
    private static final String HTML = "text/html";

    private final RemoteServices services;
    private final String producer;
    private final ProducerOffer.Portlet portlet;
    private final PortletRequest request;
    private final String namespace;
    private final PreferenceClone clone;
    private final ViewerSession session;
    private final Contexts.@Nullable UserContext user;

    private ProducerClient client;
    private boolean cloneIsLost;

    RemoteWindow(
            RemoteServices services, String producer, String name, PortletRequest request, PortletResponse response)
            throws PortletException {
        this.services = services;
        this.producer = producer;
        this.client = services.producers()
                .clientOf(producer)
                .orElseThrow(() -> new PortletException("the producer " + producer + " has been removed"));
        this.portlet = client.offer()
                .portlet(name)
                .orElseThrow(() -> new PortletException(producer + " no longer offers " + name));
        this.request = request;
        this.namespace = response.getNamespace();
        this.clone = new PreferenceClone(request, services.key(), id());
        this.session = ViewerSession.of(request, producer + " " + wsdl());
        User viewer = PageVisit.of(request).user();
        this.user = viewer == null ? null : UserProfiles.toContext(viewer);
        session.releaseWith(release(services.cleanup(), producer, wsdl(), user));
    }

    /** Static, since it stays in the viewer's session and must not hold the request. */
    private static BiConsumer<List<String>, CookieJar> release(
            ProducerCleanup cleanup, String producer, String wsdl, Contexts.@Nullable UserContext user) {
        return (ids, cookies) -> cleanup.releaseSessions(producer, wsdl, ids, user, cookies);
    }

    private String wsdl() {
        return client.producer().settings().wsdl();
    }

    String id() {
        return producer + "/" + portlet.name();
    }

    ProducerClient client() {
        return client;
    }

    ProducerOffer.Portlet portlet() {
        return portlet;
    }

    boolean hasClone() {
        return clone.find().isPresent();
    }

    /** Sends a request, and once more if the producer has forgotten something that can be made again. */
    <Q extends Requests.ForWindow, R> R call(WsrpOperation<Q, R> operation, Q message) throws IOException {
        Set<WsrpFault> repaired = EnumSet.noneOf(WsrpFault.class);
        while (true) {
            CookieJar cookies = null;
            try {
                cookies = session.cookies(client, portlet, user);
                message.portletContext = portletContext(cookies);
                message.runtimeContext = runtimeContext();
                message.userContext = user;
                allowChanges(message);
                R answer = client.call(operation, message, cookies);
                session.keepIfNeeded(request, client.offer().cookies(), cookies);
                return answer;
            } catch (WsrpException e) {
                // The viewer's clone and the window's may both be gone, and the second is tried after the first.
                if (e.fault() == WsrpFault.INVALID_HANDLE && hasClone() && !cloneIsLost) {
                    cloneIsLost = true;
                } else if (!repaired.add(e.fault()) || !repair(e.fault(), cookies)) {
                    throw e.fault()
                            .because("the producer " + producer + " failed at " + operation.name() + ": " + e.reason());
                }
            }
        }
    }

    private void allowChanges(Requests.ForWindow message) {
        String change = clone.isOwn() && !cloneIsLost ? Requests.READ_WRITE : Requests.CLONE_BEFORE_WRITE;
        if (message instanceof Requests.PerformBlockingInteraction action) {
            action.interactionParams.portletStateChange = change;
        } else if (message instanceof Requests.HandleEvents events) {
            events.eventParams.portletStateChange = change;
        } else if (message instanceof Requests.GetResource resource) {
            resource.resourceParams.portletStateChange = change;
        }
    }

    private boolean repair(WsrpFault fault, @Nullable CookieJar cookies) {
        switch (fault) {
            case INVALID_COOKIE, INVALID_SESSION -> {
                session.forgetSessionId(request.getWindowID());
                if (fault == WsrpFault.INVALID_COOKIE && cookies != null) {
                    session.forgetCookies(cookies);
                }
                return true;
            }
            case INVALID_REGISTRATION, MODIFY_REGISTRATION_REQUIRED -> {
                Optional<ProducerClient> registered = services.producers().repair(producer, client);
                client = registered.orElse(client);
                return registered.isPresent();
            }
            case INVALID_HANDLE -> {
                return services.clones().forget(WindowClones.keyOf(client, portlet.handle(), clone.otherPreferences()));
            }
            default -> {
                return false;
            }
        }
    }

    private Contexts.PortletContext portletContext(CookieJar cookies) throws IOException {
        if (hasClone() && !cloneIsLost) {
            return clone.find().orElseThrow();
        }
        Map<String, String[]> chosen = clone.otherPreferences();
        return chosen.isEmpty()
                ? Contexts.PortletContext.of(portlet.handle(), null)
                : services.clones()
                        .of(
                                client,
                                portlet.handle(),
                                chosen,
                                cookies,
                                spare -> services.cleanup().destroyClone(producer, wsdl(), spare, cookies));
    }

    private Contexts.RuntimeContext runtimeContext() {
        var runtime = new Contexts.RuntimeContext();
        runtime.userAuthentication = user == null ? Contexts.RuntimeContext.NOT_AUTHENTICATED : "wsrp:password";
        runtime.portletInstanceKey = SigningKey.digest(request.getWindowID());
        runtime.namespacePrefix = namespace;
        if (portlet.fillsTemplates()) {
            var templates = new Contexts.Templates();
            templates.defaultTemplate = UrlToken.template("{" + UrlToken.TYPE + "}");
            templates.blockingActionTemplate = UrlToken.template(UrlToken.ACTION);
            templates.renderTemplate = UrlToken.template(UrlToken.RENDER);
            templates.resourceTemplate = UrlToken.template(UrlToken.RESOURCE);
            templates.secureDefaultTemplate = templates.defaultTemplate;
            templates.secureBlockingActionTemplate = templates.blockingActionTemplate;
            templates.secureRenderTemplate = templates.renderTemplate;
            templates.secureResourceTemplate = templates.resourceTemplate;
            runtime.templates = templates;
        }
        String id = session.sessionId(request.getWindowID());
        if (id != null) {
            runtime.sessionParams = new Contexts.SessionParams();
            runtime.sessionParams.sessionID = id;
        }
        return runtime;
    }

    /** Fills in the window's state and what the browser says of itself. */
    <P extends Requests.MimeRequest> P describe(P parameters, Contexts.NavigationalContext navigation) {
        parameters.secureClientCommunication = request.isSecure();
        Collections.list(request.getLocales()).stream()
                .limit(10)
                .forEach(locale -> parameters.locales.add(locale.toLanguageTag()));
        parameters.mimeTypes.add(HTML);
        parameters.mode = portlet.modes().getOrDefault(request.getPortletMode().toString(), "wsrp:view");
        parameters.windowState =
                portlet.modes().getOrDefault(request.getWindowState().toString(), "wsrp:normal");
        parameters.clientData = new Requests.ClientData();
        parameters.clientData.userAgent = request.getProperty("User-Agent");
        if (request instanceof ClientDataRequest data) {
            parameters.clientData.requestVerb = data.getMethod();
            parameters.clientData.clientAttributes = Contexts.NamedString.listOf(headers());
        }
        parameters.navigationalContext =
                navigation.opaqueValue == null && navigation.publicValues.isEmpty() ? null : navigation;
        parameters.markupCharacterSets.add("UTF-8");
        portlet.modes().forEach((local, remote) -> {
            if (request.isPortletModeAllowed(new PortletMode(local))) {
                parameters.validNewModes.add(remote);
            } else if (request.isWindowStateAllowed(new WindowState(local))) {
                parameters.validNewWindowStates.add(remote);
            }
        });
        return parameters;
    }

    /** Those of the browser's that may go on to the producer. */
    Map<String, String[]> headers() {
        Map<String, String[]> headers = new LinkedHashMap<>();
        for (String name : RelayedHeaders.OF_REQUESTS) {
            String value = request.getProperty(name);
            if (value != null && value.matches("[ -~]+")) {
                headers.put(name, new String[] {value});
            }
        }
        return headers;
    }

    /** Keeps what an answer says about the producer's session and the viewer's clone. */
    void remember(Contexts.@Nullable SessionContext opened, Contexts.@Nullable PortletContext changed)
            throws PortletException, IOException {
        if (opened != null) {
            session.setSessionId(request.getWindowID(), opened.sessionID, cookies());
            session.keepIfNeeded(request, client.offer().cookies(), cookies());
        }
        if (changed != null) {
            clone.store(changed);
        }
    }

    CookieJar cookies() throws IOException {
        return session.cookies(client, portlet, user);
    }

    /** A body, unless it is a plain form, whose fields the portal has made parameters. */
    FormUploads.@Nullable Body bodyOf(ClientDataRequest data) throws IOException {
        String type = data.getContentType();
        return type == null
                        || (MimeTypes.bare(type).equals(FormUploads.FORM)
                                && data.getMethod().equals("POST"))
                ? null
                : new FormUploads.Body(type, client.limit().read(data.getPortletInputStream(), "the upload"));
    }
}
