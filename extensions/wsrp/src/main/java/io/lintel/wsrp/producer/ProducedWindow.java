package io.lintel.wsrp.producer;

import static java.util.Objects.requireNonNullElse;

import io.lintel.api.identity.User;
import io.lintel.api.portlet.PortletInvocation;
import io.lintel.api.portlet.PortletResult;
import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.Requests;
import io.lintel.wsrp.message.Responses;
import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import io.lintel.wsrp.protocol.EventPayloads;
import io.lintel.wsrp.protocol.ExtendedUrlParameters;
import io.lintel.wsrp.protocol.RelayedHeaders;
import io.lintel.wsrp.protocol.SigningKey;
import io.lintel.wsrp.protocol.UrlToken;
import io.lintel.wsrp.protocol.WsrpNames;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.portlet.PortletException;
import javax.portlet.PortletModeException;
import org.jspecify.annotations.Nullable;

/** A window of a consumer's page, for the length of one request: it runs the portlet, and words what comes of that. */
final class ProducedWindow {
    /** Portlets write their namespace without escaping it. */
    private static final Pattern NAMESPACE = Pattern.compile("[\\w.-]{1,255}");

    private final ProducerRequest from;
    private final OfferedPortlets offered;
    private final OfferedPortlets.Instance instance;
    private final Requests.ForWindow request;
    private final Requests.MimeRequest parameters;
    private final @Nullable User user;
    private final String session;
    private final ProducerUrls urls;

    private PortletInvocation.View view;
    private PortletInvocation.Preferences preferences;
    private boolean stored;
    private boolean hasSession;

    /** The portlet's thread sets it. */
    private volatile boolean wroteAddress;

    ProducedWindow(
            ProducerRequest from,
            OfferedPortlets offered,
            ResourceAddresses addresses,
            SigningKey key,
            Requests.ForWindow request,
            Requests.MimeRequest parameters,
            @Nullable User user)
            throws WsrpException {
        this.from = from;
        this.offered = offered;
        this.instance = offered.find(from.call(), request.portletContext);
        this.request = request;
        this.parameters = parameters;
        this.user = user;
        this.preferences = instance.preferences();
        this.view = ProducerUrls.viewOf(
                instance.portlet(),
                parameters,
                parameters instanceof Requests.MarkupParams markup ? ExtendedUrlParameters.in(markup) : Map.of());
        String token = ProducerSessions.tokenOf(from.call(), request.runtimeContext.sessionParams);
        this.session = ProducerSessions.idOf(token, from.consumer(), user);
        var signer = new TokenSigner(key, user == null ? "" : user.name());
        this.urls = new ProducerUrls(from.version(), from.call().origin(), instance.portlet(), signer, link -> {
            wroteAddress = true;
            return addresses.write(from, request, parameters, user, token, link);
        });
        ProducerSessions.sendCookie(from.call(), session);
    }

    ProducerUrls urls() {
        return urls;
    }

    /** Whether the portlet has made a resource's address, which is right only for this session and for some hours. */
    boolean wroteAddress() {
        return wroteAddress;
    }

    /** @param contentType that of the browser's request, if it had a body */
    PortletResult run(PortletInvocation.Phase phase, @Nullable String contentType) throws IOException {
        // The modes config and edit_defaults are for a page's editors, and only the consumer knows who those are.
        var viewer = new PortletInvocation.Viewer(
                user,
                user != null && from.consumer().trusted(),
                PortletDescriber.locale(parameters.locales.stream().findFirst().orElse("")),
                parameters.secureClientCommunication);
        String key = SigningKey.digest(from.consumer().key() + "\n"
                + instance.portlet().id() + "\n" + request.runtimeContext.portletInstanceKey);
        String prefix = request.runtimeContext.namespacePrefix;
        // A portlet that names its form's fields must get the same namespace in the action, which a mark would not
        // give.
        String namespace = prefix != null && NAMESPACE.matcher(prefix).matches()
                ? prefix
                : request.runtimeContext.portletInstanceKey != null
                        ? "w" + key.substring(0, 12) + "_"
                        : UrlToken.NAMESPACE;
        try {
            PortletResult result = instance.portlet()
                    .invoke(
                            new PortletInvocation(
                                    "wsrp#" + key,
                                    namespace,
                                    viewer,
                                    session,
                                    headers(contentType),
                                    view,
                                    preferences,
                                    urls),
                            phase);
            view = result.view();
            hasSession = result.hasSession();
            if (result.preferences() != null && !result.preferences().equals(preferences)) {
                preferences = result.preferences();
                stored = true;
            }
            return result;
        } catch (PortletModeException e) {
            throw WsrpFault.ACCESS_DENIED.because(
                    "only the users of an approved consumer may use the mode " + parameters.mode);
        } catch (PortletException e) {
            throw WsrpFault.OPERATION_FAILED.because(String.valueOf(e.getMessage()));
        }
    }

    private Map<String, String> headers(@Nullable String contentType) {
        Map<String, String> headers = new HashMap<>();
        Requests.ClientData client = requireNonNullElse(parameters.clientData, new Requests.ClientData());
        for (Contexts.NamedString attribute : client.clientAttributes) {
            if (attribute.value != null && RelayedHeaders.passesInRequests(attribute.name)) {
                headers.put(attribute.name, attribute.value);
            }
        }
        if (client.userAgent != null) {
            headers.put("User-Agent", client.userAgent);
        }
        if (contentType != null) {
            headers.put("Content-Type", contentType);
        }
        if (parameters instanceof Requests.ResourceParams && parameters.validateTag != null) {
            headers.put("If-None-Match", "\"" + parameters.validateTag + "\"");
        }
        return headers;
    }

    /** Null unless the consumer has yet to hear of the session. */
    Contexts.@Nullable SessionContext newSession() {
        Contexts.SessionParams known = request.runtimeContext.sessionParams;
        if (!hasSession || (known != null && session.equals(known.sessionID))) {
            return null;
        }
        var context = new Contexts.SessionContext();
        context.sessionID = session;
        context.expires = ProducerSessions.IDLE_SECONDS;
        return context;
    }

    /** Null unless the portlet has changed its preferences. */
    Contexts.@Nullable PortletContext changedPortlet(String permitted) throws WsrpException {
        if (!stored) {
            return null;
        }
        if (!permitted.equals(Requests.READ_WRITE) && !permitted.equals(Requests.CLONE_BEFORE_WRITE)) {
            throw WsrpFault.PORTLET_STATE_CHANGE_REQUIRED.because(
                    "the portlet stores preferences, which the consumer has not allowed");
        }
        // An offered portlet is everyone's, so it is cloned even if the consumer would have it changed.
        return instance.isClone() && permitted.equals(Requests.READ_WRITE)
                ? offered.save(instance.handle(), preferences)
                : offered.copy(instance.portlet(), preferences);
    }

    Responses.UpdateResponse update(String permitted, List<PortletInvocation.Phase.Event> published)
            throws WsrpException {
        var update = new Responses.UpdateResponse();
        update.sessionContext = newSession();
        update.portletContext = changedPortlet(permitted);
        for (PortletInvocation.Phase.Event event : published) {
            update.events.add(EventPayloads.toEvent(event.name(), event.value()));
        }
        update.navigationalContext = urls.navigationOf(view);
        update.newMode = changed(view.mode(), parameters.mode);
        update.newWindowState = changed(view.state(), parameters.windowState);
        return update;
    }

    private static @Nullable String changed(Object now, String before) {
        return now.toString().equals(WsrpNames.toLocal(before)) ? null : WsrpNames.toWsrp(now);
    }
}
