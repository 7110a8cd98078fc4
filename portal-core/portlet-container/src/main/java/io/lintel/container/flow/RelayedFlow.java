package io.lintel.container.flow;

import io.lintel.api.portlet.PortletInvocation;
import io.lintel.api.portlet.PortletResult;
import io.lintel.api.portlet.XmlValue;
import io.lintel.container.application.DeployedPortlet;
import io.lintel.container.cache.MarkupCache;
import io.lintel.container.call.ActionPhaseResponse;
import io.lintel.container.call.EventPhaseResponse;
import io.lintel.container.call.PageCall;
import io.lintel.container.call.StateResponse;
import io.lintel.container.call.WindowCall;
import io.lintel.container.descriptor.EventDescriptor;
import io.lintel.container.descriptor.LifecyclePhase;
import io.lintel.container.descriptor.PublicParameter;
import io.lintel.container.event.EventPayload;
import io.lintel.container.event.PublishedEvent;
import io.lintel.container.exchange.BufferedResponse;
import io.lintel.container.exchange.GuardedExchange;
import io.lintel.container.exchange.RelayedRequest;
import io.lintel.container.exchange.RequestBody;
import io.lintel.container.host.WindowStatus;
import io.lintel.container.isolation.CallFailure;
import io.lintel.container.page.PageOutcome;
import io.lintel.container.page.PageRequest;
import io.lintel.container.page.RelayedWindow;
import io.lintel.container.page.RenderedMarkup;
import io.lintel.container.page.UnchangedMarkup;
import io.lintel.container.url.PageQuery;
import io.lintel.container.url.PageState;
import io.lintel.container.url.RelayedUrls;
import io.lintel.container.url.ResourceCacheability;
import io.lintel.container.url.WindowNavigation;
import io.lintel.container.window.WindowDefinition;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.portlet.PortletException;
import javax.portlet.PortletModeException;
import javax.xml.bind.JAXBException;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Runs one phase of one portlet for another server's page. What a page would do next is left to that server: events
 * are not delivered, and markup is not cached. For one thread and one call.
 */
public final class RelayedFlow implements AutoCloseable {
    private static final String WINDOW = "relayed";
    private static final int MAX_RESOURCE_BYTES = 64 * 1024 * 1024;

    private final FlowServices services;
    private final PortletInvocation.Phase phase;
    private final PortletInvocation.Input input;
    private final RelayedPreferences preferences;
    private final RelayedUrls urls;
    private final BufferedResponse response;
    private final PageRequest request;
    private final GuardedExchange exchange;
    private final WindowCall target;
    private final String session;

    /** @param portlet the window's, or its successor */
    public RelayedFlow(
            FlowServices services, RelayedWindow relayed, DeployedPortlet portlet, PortletInvocation.Phase phase) {
        PortletInvocation call = relayed.call();
        this.services = services;
        this.phase = phase;
        this.session = call.session();
        this.input = inputOf(phase);
        this.preferences = new RelayedPreferences(call, relayed.choices());
        var window = new WindowDefinition(WINDOW, call.window(), portlet, preferences.windowLayer(), false);
        List<PublicParameter> declared = portlet.descriptor().publicParameters();
        this.urls = new RelayedUrls(call, window, declared, services.queries());
        this.response = new BufferedResponse(relayed.response(), MAX_RESOURCE_BYTES);
        this.request = new PageRequest(
                new RelayedRequest(relayed.request(), call, input),
                response,
                urls.path(),
                Map.of(),
                call.viewer().locale(),
                relayed.user(),
                List.of(window),
                preferences,
                address -> relayed.attributes().get(),
                relayed.threadContext());
        this.exchange = new GuardedExchange(request.request(), response);
        // This server's secure port is of no use in the other's URLs.
        var page = new PageCall(request, exchange, urls, services.settings().with(List.of(), 0), services.portal());
        PortletInvocation.View view = call.view();
        page.moveTo(PageState.INITIAL.with(new PageState.Change(
                WINDOW,
                new WindowNavigation(view.mode(), view.state(), view.parameters()),
                urls.publicNames().write(declared, Map.of(), view.publicParameters()))));
        this.target = new WindowCall(page, window, portlet);
    }

    private static PortletInvocation.Input inputOf(PortletInvocation.Phase phase) {
        if (phase instanceof PortletInvocation.Phase.Action action) {
            return action.input();
        }
        return phase instanceof PortletInvocation.Phase.Resource resource
                ? resource.input()
                : new PortletInvocation.Input(
                        phase instanceof PortletInvocation.Phase.Event ? "POST" : "GET", Map.of(), new byte[0]);
    }

    /** The monitor under which the portlet's thread uses the request and response. */
    public Object guard() {
        return exchange;
    }

    public PortletResult run() throws PortletException, IOException {
        if (!target.allows(target.navigation().mode())) {
            throw new PortletModeException(
                    "this viewer may not use that mode", target.navigation().mode());
        }
        if (phase instanceof PortletInvocation.Phase.Render render) {
            return render(render.etag());
        }
        if (phase instanceof PortletInvocation.Phase.Event event) {
            return deliver(event);
        }
        RequestBody body = RequestBody.of(request.request(), exchange)
                .orElseThrow(() -> new PortletException("the form is too large"));
        return phase instanceof PortletInvocation.Phase.Resource resource ? serve(resource, body) : act(body);
    }

    private PortletResult render(@Nullable String etag) throws PortletException {
        MarkupCache.Entry held = etag == null
                ? null
                : new MarkupCache.Entry(
                        new RenderedMarkup("", "", "", Map.of(), null), etag, 0, 0, false, Map.of(), false, null);
        var task = new RenderTask(target, services.limitFor(target.portlet()), null, held, UnchangedMarkup.NONE);
        try {
            run(task);
        } finally {
            target.portlet().noteRendered();
        }
        task.headers().forEach(headers -> headers.sendTo(response));
        RenderedMarkup markup = task.markup();
        String head = String.join("", markup.dependencies().values()) + markup.head();
        return unmoved(
                new PortletResult.Markup(markup.body(), head, markup.title(), markup.nextModes(), task.cacheControl()),
                null);
    }

    private PortletResult act(RequestBody body) throws PortletException {
        var outcome = new ActionPhaseResponse(target);
        run(ActionFlow.actionTask(services, target, input.parameters(), body, outcome));
        return moved(outcome, outcome.redirect());
    }

    private PortletResult deliver(PortletInvocation.Phase.Event received) throws PortletException {
        XmlValue value = received.value();
        var event = new PublishedEvent(
                List.of(received.name()), value == null ? null : new EventPayload(value, value.xml()));
        EventDescriptor known = event.as(
                        target.portlet().descriptor(),
                        target.portlet().application().descriptor())
                .orElse(null);
        if (known == null) {
            return unmoved(null, null);
        }
        var outcome = new EventPhaseResponse(target);
        run(ActionFlow.eventTask(services, target, event, known, outcome));
        return moved(outcome, null);
    }

    private PortletResult serve(PortletInvocation.Phase.Resource resource, RequestBody body)
            throws PortletException, IOException {
        var query = new PageQuery(
                LifecyclePhase.RESOURCE,
                WINDOW,
                target.pageState(),
                input.parameters(),
                null,
                resource.id(),
                ResourceCacheability.parse(resource.cacheability()).orElse(ResourceCacheability.PAGE));
        if (new ResourceFlow(services, request, response).serve(target, query, body, true)
                instanceof PageOutcome.Refused refusal) {
            throw failure(refusal);
        }
        return unmoved(null, new PortletResult.Resource(response.getStatus(), response.headers(), response.bytes()));
    }

    private void run(PortletTask task) throws PortletException {
        services.run(List.of(task), request);
        exchange.close();
        CallFailure failure = task.failure();
        if (failure != null) {
            throw failure(ResourceFlow.refusalFor(failure));
        }
    }

    private static PortletException failure(PageOutcome.Refused refusal) {
        return new PortletException(refusal.reason() + " [reference " + refusal.reference() + "]");
    }

    private PortletResult unmoved(PortletResult.@Nullable Markup markup, PortletResult.@Nullable Resource resource) {
        var same = new PageState.Change(
                WINDOW, target.navigation(), target.pageState().shared());
        return new PortletResult(urls.viewOf(same), stored(), List.of(), null, markup, resource, hasSession());
    }

    private PortletResult moved(StateResponse outcome, @Nullable String redirect) {
        outcome.headers().sendTo(response);
        List<PortletInvocation.Phase.Event> events = new ArrayList<>();
        for (PublishedEvent event : outcome.events()) {
            QName name = event.names().get(0);
            EventPayload payload = event.payload();
            try {
                events.add(new PortletInvocation.Phase.Event(
                        name,
                        payload == null
                                ? null
                                : target.portlet().application().payloads().toXml(payload)));
            } catch (JAXBException e) {
                // The action has had its effect, so only the event is lost.
                CallFailure.log(
                        WindowStatus.FAILED,
                        "The event " + name + " of " + target.portlet().id() + " has no XML form, and is dropped",
                        e);
            }
        }
        return new PortletResult(urls.viewOf(outcome.change()), stored(), events, redirect, null, null, hasSession());
    }

    private PortletInvocation.@Nullable Preferences stored() {
        return target.storedPreferences() ? preferences.layers() : null;
    }

    private boolean hasSession() {
        return target.portlet().application().sessions().session(session, false) != null;
    }

    @Override
    public void close() {
        exchange.close();
    }
}
