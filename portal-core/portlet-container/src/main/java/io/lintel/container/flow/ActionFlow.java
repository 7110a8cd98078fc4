package io.lintel.container.flow;

import io.lintel.container.application.DeployedPortlet;
import io.lintel.container.call.ActionPhaseRequest;
import io.lintel.container.call.ActionPhaseResponse;
import io.lintel.container.call.ActionScopes;
import io.lintel.container.call.EventPhaseRequest;
import io.lintel.container.call.EventPhaseResponse;
import io.lintel.container.call.PageCall;
import io.lintel.container.call.StateResponse;
import io.lintel.container.call.WindowCall;
import io.lintel.container.descriptor.EventDescriptor;
import io.lintel.container.descriptor.LifecyclePhase;
import io.lintel.container.event.EventPayload;
import io.lintel.container.event.PublishedEvent;
import io.lintel.container.exchange.GuardedExchange;
import io.lintel.container.exchange.RequestBody;
import io.lintel.container.hub.CapturedResource;
import io.lintel.container.hub.HubReply;
import io.lintel.container.isolation.CallFailure;
import io.lintel.container.page.PageOutcome;
import io.lintel.container.page.PageRequest;
import io.lintel.container.url.PageQuery;
import io.lintel.container.url.ResourceCacheability;
import io.lintel.container.window.WindowDefinition;
import io.lintel.kernel.text.PercentEncoding;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import javax.portlet.PortletException;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs an action and the events that follow from it, then sends the browser to the page's new state. */
final class ActionFlow {
    private static final Logger LOG = LoggerFactory.getLogger(ActionFlow.class);
    private static final int MAX_EVENTS = 100;

    private final FlowServices services;
    private final PageRequest request;
    private final PageCall page;
    private final List<WindowDefinition> windows;
    private final Queue<PublishedEvent> events = new ArrayDeque<>();

    ActionFlow(FlowServices services, PageRequest request, PageCall page, List<WindowDefinition> windows) {
        this.services = services;
        this.request = request;
        this.page = page;
        this.windows = windows;
    }

    PageOutcome run(WindowCall target, PageQuery query, RequestBody body) throws IOException {
        var response = new ActionPhaseResponse(target);
        CallFailure failure = attempt(response, actionTask(services, target, query.parameters(), body, response));
        if (HubReply.ACTION.equals(query.resourceId()) || HubReply.PARTIAL_ACTION.equals(query.resourceId())) {
            HubReply reply = replyToHub(target, response, failure, HubReply.PARTIAL_ACTION.equals(query.resourceId()));
            page.exchange().close();
            return reply.sendTo(request.response());
        }
        if (failure != null) {
            return new RenderFlow(services, request, page, true)
                    .render(windows, Map.of(target.window().id(), failure));
        }
        String location = response.redirect();
        if (location != null) {
            return redirect(request.response(), location);
        }
        deliverEvents(target);
        return page.urls().canCarry(page.state())
                ? redirect(request.response(), page.address().url())
                : new RenderFlow(services, request, page, true).render(windows, Map.of());
    }

    static PortletTask actionTask(
            FlowServices services,
            WindowCall target,
            Map<String, String[]> parameters,
            RequestBody body,
            ActionPhaseResponse response) {
        return new PortletTask(
                target, LifecyclePhase.ACTION, services.settings().actionTimeout()) {
            @Override
            void invoke(DeployedPortlet portlet) throws PortletException, IOException {
                try (var actionRequest = new ActionPhaseRequest(call, parameters, body)) {
                    portlet.invoke(phase, actionRequest, response);
                    ActionScopes.keep(actionRequest, response);
                }
            }
        };
    }

    private HubReply replyToHub(
            WindowCall target, ActionPhaseResponse response, @Nullable CallFailure failure, boolean partial)
            throws IOException {
        var reply = new HubReply();
        if (failure != null) {
            PageOutcome.Refused refusal = ResourceFlow.refusalFor(failure);
            return reply.failure(refusal.status(), refusal.reason(), refusal.reference());
        }
        String location = response.redirect();
        if (location != null) {
            return reply.redirect(location);
        }
        deliverEvents(target);
        reply.state(page, windows);
        return partial ? addResource(target, reply) : reply;
    }

    /** A partial action ends in the resource that its window has in the page's new state. */
    private HubReply addResource(WindowCall target, HubReply reply) throws IOException {
        var captured = new CapturedResource(request.response());
        try (var exchange = new GuardedExchange(request.request(), captured)) {
            var next = new PageCall(request, exchange, page.urls(), services.settings(), services.portal());
            next.moveTo(page.state());
            var query = new PageQuery(
                    LifecyclePhase.RESOURCE,
                    target.window().id(),
                    page.state(),
                    Map.of(),
                    null,
                    null,
                    ResourceCacheability.PAGE);
            PageOutcome outcome = new ResourceFlow(services, request, captured)
                    .serve(
                            new WindowCall(next, target.window(), target.portlet()),
                            query,
                            RequestBody.empty(exchange),
                            true);
            return outcome instanceof PageOutcome.Refused refusal
                    ? reply.failure(refusal.status(), refusal.reason(), refusal.reference())
                    : reply.renderData(captured);
        }
    }

    private void deliverEvents(WindowCall origin) {
        long deadline = System.nanoTime() + services.settings().actionTimeout().toNanos();
        for (int delivered = 0; !events.isEmpty(); delivered++) {
            if (delivered == MAX_EVENTS || deadline - System.nanoTime() < 0) {
                LOG.warn(
                        "An action of {} led to a loop of events; after {} of them, {} and all that follow are dropped",
                        origin.portlet().id(),
                        delivered,
                        events.element().names().get(0));
                return;
            }
            PublishedEvent event = events.remove();
            for (WindowDefinition window : windows) {
                DeployedPortlet portlet = window.portlet();
                if (portlet != null && !portlet.descriptor().processedEvents().isEmpty()) {
                    event.as(portlet.descriptor(), portlet.application().descriptor())
                            .ifPresent(known -> deliver(event, known, new WindowCall(page, window, portlet)));
                }
            }
        }
    }

    /** A portlet that fails at an event keeps its state, and the other windows still get the event. */
    private void deliver(PublishedEvent event, EventDescriptor known, WindowCall receiver) {
        var response = new EventPhaseResponse(receiver);
        attempt(response, eventTask(services, receiver, event, known, response));
    }

    static PortletTask eventTask(
            FlowServices services,
            WindowCall receiver,
            PublishedEvent event,
            EventDescriptor known,
            EventPhaseResponse response) {
        return new PortletTask(receiver, LifecyclePhase.EVENT, services.limitFor(receiver.portlet())) {
            @Override
            void invoke(DeployedPortlet portlet) throws PortletException, IOException {
                EventPayload payload = event.payload();
                var eventRequest = new EventPhaseRequest(
                        call,
                        known.name(),
                        payload == null
                                ? null
                                : portlet.application().payloads().unpack(payload, known.valueType()));
                ActionScopes.resume(eventRequest);
                portlet.invoke(phase, eventRequest, response);
                ActionScopes.keep(eventRequest, response);
            }
        };
    }

    /** The response takes effect only if the call succeeds. */
    private @Nullable CallFailure attempt(StateResponse response, PortletTask task) {
        services.run(List.of(task), request);
        services.cache().expire(task.call);
        CallFailure failure = task.failure();
        if (failure == null) {
            page.moveTo(page.state().with(response.change()));
            page.remember(response.headers().cookies());
            page.exchange().respond(response.headers()::sendTo);
            events.addAll(response.events());
        }
        return failure;
    }

    static PageOutcome redirect(HttpServletResponse response, String location) {
        response.setStatus(HttpServletResponse.SC_SEE_OTHER);
        response.setHeader("Location", PercentEncoding.LOCATION_HEADER.encode(location));
        response.setHeader("Cache-Control", "no-store");
        return new PageOutcome.Responded();
    }
}
