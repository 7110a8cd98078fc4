package io.lintel.e2e.release;

import java.io.IOException;
import javax.portlet.ActionRequest;
import javax.portlet.ActionResponse;
import javax.portlet.GenericPortlet;
import javax.portlet.PortletException;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;

/** Shows one preference, and stores what its form sends. */
public class ColourPortlet extends GenericPortlet {
    @Override
    protected void doView(RenderRequest request, RenderResponse response) throws IOException {
        response.setContentType("text/html");
        response.getWriter()
                .write("<form method=\"post\" action=\"%s\">%s</form>"
                        .formatted(
                                response.createActionURL(),
                                request.getPreferences().getValue("colour", "")));
    }

    @Override
    public void processAction(ActionRequest request, ActionResponse response) throws PortletException, IOException {
        request.getPreferences().setValue("colour", request.getParameter("colour"));
        request.getPreferences().store();
    }
}
