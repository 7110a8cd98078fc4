package io.lintel.container.flow;

import io.lintel.container.call.ResourcePhaseRequest;
import io.lintel.container.call.ResourcePhaseResponse;
import io.lintel.container.call.WindowCall;
import io.lintel.container.exchange.RequestBody;
import io.lintel.container.exchange.SavedHeaders;
import io.lintel.container.host.WindowStatus;
import io.lintel.container.isolation.CallFailure;
import io.lintel.container.page.PageOutcome;
import io.lintel.container.page.PageRequest;
import io.lintel.container.url.PageQuery;
import java.io.IOException;
import javax.servlet.http.HttpServletResponse;

/** Serves a resource request, in which one portlet writes the whole response. */
record ResourceFlow(FlowServices services, PageRequest request, HttpServletResponse response) {
    /** @param safe whether the request's method promises to change nothing */
    PageOutcome serve(WindowCall target, PageQuery query, RequestBody body, boolean safe) throws IOException {
        var portalHeaders = new SavedHeaders(response);
        var resourceRequest = new ResourcePhaseRequest(target, query, body);
        CallFailure failure = new ResourceCall(
                        services,
                        request,
                        target,
                        resourceRequest,
                        new ResourcePhaseResponse(resourceRequest, portalHeaders))
                .run();
        target.page().exchange().close();
        if (!safe || target.storedPreferences()) {
            services.cache().expire(target);
        }

        if (failure == null) {
            return new PageOutcome.Responded();
        }
        if (response.isCommitted()) {
            // Only a broken connection tells the client that what it has received is not the whole.
            throw new IOException(
                    "a resource of " + target.portlet().id() + " broke off [reference " + failure.reference() + "]");
        }
        portalHeaders.resetTo(response);
        return refusalFor(failure);
    }

    static PageOutcome.Refused refusalFor(CallFailure failure) {
        return failure.status() == WindowStatus.TIMEOUT
                ? new PageOutcome.Refused(
                        HttpServletResponse.SC_GATEWAY_TIMEOUT,
                        "The application took too long to answer.",
                        failure.reference(),
                        failure.cause())
                : new PageOutcome.Refused(
                        HttpServletResponse.SC_INTERNAL_SERVER_ERROR,
                        "The application could not answer.",
                        failure.reference(),
                        failure.cause());
    }
}
