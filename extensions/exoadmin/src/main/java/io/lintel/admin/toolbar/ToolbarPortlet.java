package io.lintel.admin.toolbar;

import io.lintel.api.portal.PortalView;
import java.io.IOException;
import java.util.Map;
import javax.portlet.GenericPortlet;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;

/** One of the toolbar's menus, drawn by the template that has the portlet's name. */
public final class ToolbarPortlet extends GenericPortlet {
    @Override
    protected String getTitle(RenderRequest request) {
        return PortalView.of(request).text("lintel.portlet." + getPortletName());
    }

    @Override
    protected void doView(RenderRequest request, RenderResponse response) throws IOException {
        String level = request.getPreferences().getValue("level", "");
        PortalView.of(request)
                .render(
                        "app:/groovy/toolbar/UI" + getPortletName() + ".gtmpl",
                        Map.of("level", depth(level)),
                        request,
                        response);
    }

    /** Anything but a digit from one to nine means the whole tree. */
    private static int depth(String level) {
        int digit = level.length() == 1 ? Character.digit(level.charAt(0), 10) : 0;
        return digit > 0 ? digit : Integer.MAX_VALUE;
    }
}
