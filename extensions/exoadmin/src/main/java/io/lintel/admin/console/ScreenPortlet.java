package io.lintel.admin.console;

import io.lintel.api.portal.PortalView;
import java.io.IOException;
import java.util.Map;
import javax.portlet.GenericPortlet;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;

/** Marks the place where the browser starts the console's screen of this portlet's name. */
public final class ScreenPortlet extends GenericPortlet {
    @Override
    protected String getTitle(RenderRequest request) {
        return PortalView.of(request).text("lintel.portlet." + getPortletName());
    }

    @Override
    protected void doView(RenderRequest request, RenderResponse response) throws IOException {
        PortalView.of(request)
                .render(
                        "app:/groovy/console/screen.gtmpl",
                        Map.of("screen", getPortletName(), "script", "lintel-console"),
                        request,
                        response);
    }
}
