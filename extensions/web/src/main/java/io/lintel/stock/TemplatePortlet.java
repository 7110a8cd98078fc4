package io.lintel.stock;

import io.lintel.api.portal.PortalView;
import java.io.IOException;
import java.util.Map;
import javax.portlet.GenericPortlet;
import javax.portlet.PortletPreferences;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;

/** Draws the Groovy template that its {@code template} preference names. */
public class TemplatePortlet extends GenericPortlet {
    @Override
    protected String getTitle(RenderRequest request) {
        return PortalView.of(request).text("lintel.portlet." + getPortletName());
    }

    @Override
    protected void doView(RenderRequest request, RenderResponse response) throws IOException {
        PortalView portal = PortalView.of(request);
        PortletPreferences preferences = request.getPreferences();
        portal.render(preferences.getValue("template", ""), variables(portal, preferences), request, response);
    }

    /** What the template gets beside the standard variables; strings must be HTML-safe. */
    protected Map<String, ?> variables(PortalView portal, PortletPreferences preferences) {
        return Map.of();
    }
}
