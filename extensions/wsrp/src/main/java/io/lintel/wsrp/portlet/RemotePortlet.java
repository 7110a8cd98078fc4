package io.lintel.wsrp.portlet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.lintel.api.component.Components;
import io.lintel.api.portlet.XmlValue;
import io.lintel.wsrp.consumer.HttpAddresses;
import io.lintel.wsrp.consumer.ProducerOffer;
import io.lintel.wsrp.message.Requests;
import io.lintel.wsrp.message.Responses;
import io.lintel.wsrp.message.WsrpOperation;
import io.lintel.wsrp.protocol.EventPayloads;
import io.lintel.wsrp.protocol.ExtendedUrlParameters;
import io.lintel.wsrp.protocol.FormUploads;
import io.lintel.wsrp.protocol.UrlToken;
import io.lintel.wsrp.protocol.WsrpNames;
import io.lintel.wsrp.soap.MimeTypes;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import javax.portlet.ActionRequest;
import javax.portlet.ActionResponse;
import javax.portlet.EventPortlet;
import javax.portlet.EventRequest;
import javax.portlet.EventResponse;
import javax.portlet.Portlet;
import javax.portlet.PortletConfig;
import javax.portlet.PortletException;
import javax.portlet.PortletMode;
import javax.portlet.PortletRequest;
import javax.portlet.PortletResponse;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;
import javax.portlet.ResourceRequest;
import javax.portlet.ResourceResponse;
import javax.portlet.ResourceServingPortlet;
import javax.portlet.StateAwareResponse;
import javax.portlet.WindowState;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for one portlet of a producer. To the portal it is a portlet like any other, with the same permissions, time
 * limits, caching, events and public parameters.
 */
public final class RemotePortlet implements Portlet, EventPortlet, ResourceServingPortlet {
    private static final int MAX_TITLE = 500;

    private @Nullable PortletConfig config;

    @Override
    public void init(PortletConfig given) {
        config = given;
    }

    private RemoteServices services() {
        return RemoteServices.in(Components.of(requireNonNull(config).getPortletContext()));
    }

    private RemoteWindow window(PortletRequest request, PortletResponse response) throws PortletException {
        PortletConfig known = requireNonNull(config);
        return new RemoteWindow(
                services(),
                known.getInitParameter(ProducerOffer.PRODUCER_PARAMETER),
                known.getPortletName(),
                request,
                response);
    }

    @Override
    public void render(RenderRequest request, RenderResponse response) throws PortletException, IOException {
        // Only the title shows, and many producers do not support this state.
        if (request.getWindowState().equals(WindowState.MINIMIZED)) {
            return;
        }
        RemoteWindow window = window(request, response);
        var navigation = new RemoteNavigation(window.portlet(), request);
        var message = new Requests.GetMarkup();
        message.markupParams = window.describe(new Requests.MarkupParams(), navigation.current());
        message.markupParams.validateTag = request.getETag();
        Map<String, String[]> added = navigation.addedParameters();
        if (!added.isEmpty()) {
            ExtendedUrlParameters.addTo(message.markupParams, added);
        }
        Responses.MarkupResponse answer = window.call(WsrpOperation.GET_MARKUP, message);
        window.remember(answer.sessionContext, null);

        Responses.MarkupContext markup = answer.markupContext;
        if (RemoteCaching.apply(markup, window, request.getETag(), response.getCacheControl())) {
            return;
        }
        if (!MimeTypes.bare(markup.mimeType).isEmpty() && !MimeTypes.isText(markup.mimeType)) {
            throw new PortletException("the markup of " + window.id() + " is no text");
        }
        if (markup.preferredTitle != null && !markup.preferredTitle.isBlank()) {
            response.setTitle(markup.preferredTitle.substring(0, Math.min(markup.preferredTitle.length(), MAX_TITLE)));
        }
        List<PortletMode> nextModes = markup.validNewModes.stream()
                .flatMap(mode -> navigation.mode(mode).stream())
                .toList();
        if (!nextModes.isEmpty()) {
            response.setNextPossiblePortletModes(nextModes);
        }
        // Producers forget to say that their markup needs rewriting, and templates give tokens too.
        response.getWriter()
                .write(new MarkupRewriter(window, navigation, services().key(), response).rewrite(textOf(markup)));
    }

    /** Some producers write the part that they do not use as an empty element. */
    static boolean cameAsText(Responses.MimeContext content) {
        return content.itemString != null && (!content.itemString.isEmpty() || content.itemBinary == null);
    }

    static String textOf(Responses.MimeContext content) {
        return cameAsText(content)
                ? requireNonNull(content.itemString)
                : new String(requireNonNullElse(content.itemBinary, new byte[0]), MimeTypes.charset(content.mimeType));
    }

    @Override
    public void processAction(ActionRequest request, ActionResponse response) throws PortletException, IOException {
        RemoteWindow window = window(request, response);
        var navigation = new RemoteNavigation(window.portlet(), request);
        FormUploads form = FormUploads.read(navigation.addedParameters(), window.bodyOf(request));
        var message = new Requests.PerformBlockingInteraction();
        message.markupParams = window.describe(new Requests.MarkupParams(), navigation.current());
        message.interactionParams = new Requests.InteractionParams();
        message.interactionParams.interactionState = request.getParameter(UrlToken.INTERACTION_STATE);
        message.interactionParams.formParameters = form.fields();
        message.interactionParams.uploadContexts = form.uploads();
        Responses.BlockingInteractionResponse answer = window.call(WsrpOperation.INTERACT, message);

        Responses.UpdateResponse update = requireNonNullElse(answer.updateResponse, new Responses.UpdateResponse());
        window.remember(update.sessionContext, update.portletContext);
        String redirect = requireNonNullElse(answer.redirectURL, "").strip();
        UrlToken token = UrlToken.at(redirect)
                .filter(each -> each.type().equals(UrlToken.RENDER))
                .orElse(null);
        if (token != null) {
            token.applyTo(update);
        } else if (!redirect.isEmpty()) {
            response.sendRedirect(HttpAddresses.parse(redirect)
                    .orElseThrow(() ->
                            new PortletException(window.id() + " redirects to what is no address of HTTP or HTTPS"))
                    .toString());
            return;
        }
        apply(update, navigation, response);
    }

    @Override
    public void processEvent(EventRequest request, EventResponse response) throws PortletException, IOException {
        RemoteWindow window = window(request, response);
        var navigation = new RemoteNavigation(window.portlet(), request);
        var message = new Requests.HandleEvents();
        message.markupParams = window.describe(new Requests.MarkupParams(), navigation.current());
        message.eventParams = new Requests.EventParams();
        message.eventParams.events.add(EventPayloads.toEvent(
                request.getEvent().getQName(), (XmlValue) request.getEvent().getValue()));
        Responses.HandleEventsResponse answer = window.call(WsrpOperation.HANDLE_EVENTS, message);
        if (!answer.failedEvents.isEmpty()) {
            throw new PortletException(
                    window.id() + " failed at the event " + request.getEvent().getQName());
        }
        Responses.UpdateResponse update = requireNonNullElse(answer.updateResponse, new Responses.UpdateResponse());
        window.remember(update.sessionContext, update.portletContext);
        apply(update, navigation, response);
    }

    private static void apply(Responses.UpdateResponse update, RemoteNavigation navigation, StateAwareResponse response)
            throws PortletException {
        navigation.apply(update, response);
        update.events.forEach(
                event -> response.setEvent(WsrpNames.toLocalName(event.name), EventPayloads.valueOf(event)));
    }

    @Override
    public void serveResource(ResourceRequest request, ResourceResponse response) throws PortletException, IOException {
        RemoteWindow window = window(request, response);
        new RemoteResources(
                        window,
                        new RemoteNavigation(window.portlet(), request),
                        services().key(),
                        request,
                        response)
                .serve();
    }

    @Override
    public void destroy() {}
}
