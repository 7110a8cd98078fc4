package io.lintel.admin.console;

import io.lintel.api.portal.PortalView;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import javax.portlet.GenericPortlet;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;

/** Shows the screen that the preference {@code screen} names, which an extension has in {@code js/screens/}. */
public final class ExtensionScreenPortlet extends GenericPortlet {
    /** Editors can set the preference, so it must not reach any other script. */
    private static final Pattern NAME = Pattern.compile("[\\w-]{1,100}");

    @Override
    protected String getTitle(RenderRequest request) {
        return PortalView.of(request).text("lintel.portlet." + getPortletName());
    }

    @Override
    protected void doView(RenderRequest request, RenderResponse response) throws IOException {
        PortalView portal = PortalView.of(request);
        String screen = request.getPreferences().getValue("screen", "");
        if (screen != null && NAME.matcher(screen).matches()) {
            portal.render(
                    "app:/groovy/console/screen.gtmpl",
                    Map.of("screen", screen, "script", "screens/" + screen),
                    request,
                    response);
        } else {
            portal.render("app:/groovy/console/no-screen.gtmpl", Map.of(), request, response);
        }
    }
}
