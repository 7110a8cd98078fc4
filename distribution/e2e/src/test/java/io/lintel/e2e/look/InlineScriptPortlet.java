package io.lintel.e2e.look;

import java.io.IOException;
import java.io.PrintWriter;
import javax.portlet.GenericPortlet;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;

/** Writes scripts into its markup, as JSPs do: a library that prefers AMD, and by its name a call or a loader. */
public class InlineScriptPortlet extends GenericPortlet {
    @Override
    public void render(RenderRequest request, RenderResponse response) throws IOException {
        response.setContentType("text/html");
        PrintWriter out = response.getWriter();
        out.write("<script>var library = window.define && define.amd ? 'module' : 'global'</script>");
        if (getPortletName().equals("Calling")) {
            out.write("<script>require(['SHARED/jquery'], $ => window.version = $.fn.jquery)</script>");
        } else if (getPortletName().equals("Loading")) {
            out.write("<script src='/inherited/require.min.js'></script>");
        }
    }
}
