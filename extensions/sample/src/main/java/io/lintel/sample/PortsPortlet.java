package io.lintel.sample;

import io.lintel.api.portal.PortalView;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import javax.portlet.ActionRequest;
import javax.portlet.ActionResponse;
import javax.portlet.GenericPortlet;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;

/** Offers the ports, and announces the chosen one with an event. */
public final class PortsPortlet extends GenericPortlet {

    @Override
    public void processAction(ActionRequest request, ActionResponse response) {
        String port = request.getParameter("port");
        if (port != null && Timetable.of(getPortletContext()).ports().contains(port)) {
            response.setRenderParameter("port", port);
            response.setEvent("portChosen", port);
        }
    }

    @Override
    protected void doView(RenderRequest request, RenderResponse response) throws IOException {
        PortalView portal = PortalView.of(request);
        Map<String, ?> variables = Map.of(
                "ports",
                        Timetable.of(getPortletContext()).ports().stream()
                                .map(portal::escape)
                                .toList(),
                "chosen", portal.escape(Objects.requireNonNullElse(request.getParameter("port"), "")),
                "action", portal.escape(response.createActionURL().toString()));
        portal.render("app:/templates/sample/ports.gtmpl", variables, request, response);
    }
}
