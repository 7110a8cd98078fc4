package io.lintel.dashboard;

import io.lintel.api.portal.PortalView;
import java.io.IOException;
import java.util.Map;
import javax.portlet.GenericPortlet;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;

/** A part of a user's dashboard, drawn by the template that has the portlet's name. */
public final class DashboardPortlet extends GenericPortlet {
    @Override
    protected String getTitle(RenderRequest request) {
        return PortalView.of(request).text("lintel.dashboard");
    }

    @Override
    protected void doView(RenderRequest request, RenderResponse response) throws IOException {
        PortalView.of(request)
                .render("app:/groovy/dashboard/UI" + getPortletName() + ".gtmpl", Map.of(), request, response);
    }
}
