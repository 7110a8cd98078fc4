package io.lintel.sample;

import io.lintel.api.portal.PortalView;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import javax.portlet.EventRequest;
import javax.portlet.EventResponse;
import javax.portlet.GenericPortlet;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;

/** Shows the departures to the port that the last event named. */
public final class DeparturesPortlet extends GenericPortlet {

    @Override
    public void processEvent(EventRequest request, EventResponse response) {
        response.setRenderParameter("port", (String) request.getEvent().getValue());
    }

    @Override
    protected void doView(RenderRequest request, RenderResponse response) throws IOException {
        PortalView portal = PortalView.of(request);
        String port = Objects.requireNonNullElse(request.getParameter("port"), "");
        Map<String, ?> variables = Map.of(
                "port",
                portal.escape(port),
                "times",
                Timetable.of(getPortletContext()).departuresTo(port));
        portal.render("app:/templates/sample/departures.gtmpl", variables, request, response);
    }
}
