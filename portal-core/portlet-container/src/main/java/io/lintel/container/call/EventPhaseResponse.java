package io.lintel.container.call;

import io.lintel.container.parameter.Arguments;
import javax.portlet.EventRequest;
import javax.portlet.EventResponse;

@SuppressWarnings("deprecation")
public final class EventPhaseResponse extends StateResponse implements EventResponse {
    public EventPhaseResponse(WindowCall call) {
        super(call);
    }

    @Override
    public void setRenderParameters(EventRequest request) {
        setRenderParameters(Arguments.required(request, "request").getPrivateParameterMap());
    }
}
