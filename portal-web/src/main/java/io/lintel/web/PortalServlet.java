package io.lintel.web;

import io.lintel.web.document.PlainText;
import io.lintel.web.rest.RestApi;
import java.io.IOException;
import java.util.function.Supplier;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** The way in for every request that no application takes. It always serves the newest {@link Portal}. */
public final class PortalServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    private final transient Supplier<@Nullable Portal> current;
    private final transient RestApi api = new RestApi();

    /** @param current null until the first deployment and import are finished */
    public PortalServlet(Supplier<@Nullable Portal> current) {
        this.current = current;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Portal portal = current.get();
        String path = request.getRequestURI();
        if (path.equals("/health/live")) {
            PlainText.send(response, HttpServletResponse.SC_OK, "live");
        } else if (portal == null) {
            response.setHeader("Retry-After", "2");
            PlainText.send(response, HttpServletResponse.SC_SERVICE_UNAVAILABLE, "Lintel is starting.");
        } else if (path.equals("/health/ready")) {
            PlainText.send(response, HttpServletResponse.SC_OK, "ready");
        } else if (RestApi.handles(path)) {
            portal.serveApi(api, request, response);
        } else {
            portal.serve(request, response);
        }
    }
}
