package io.lintel.server.http;

import io.lintel.web.log.LogContext;
import java.io.IOException;
import java.io.PrintWriter;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The page for errors outside the portal's own: a status and the request's id, and nothing of the cause or the server. */
public final class PlainErrorValve extends ErrorReportValve {
    private static final Logger LOG = LoggerFactory.getLogger(PlainErrorValve.class);

    @Override
    protected void report(Request request, Response response, @Nullable Throwable cause) {
        if (response.getStatus() < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        try {
            response.setContentType("text/html;charset=UTF-8");
            response.setHeader("Cache-Control", "no-store");
            PrintWriter page = response.getReporter();
            if (page != null) {
                page.write("""
                        <!DOCTYPE html>
                        <html lang="en"><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
                        <title>Error %s</title><body style="font-family:system-ui;margin:3em">
                        <h1>Error %1$s</h1><p>Reference: <code>%s</code></p></body></html>
                        """.formatted(response.getStatus(), LogContext.requestId()));
            }
        } catch (IOException | IllegalStateException e) {
            LOG.debug("The error page could not be sent", e);
        }
    }
}
