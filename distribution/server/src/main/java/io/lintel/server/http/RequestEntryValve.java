package io.lintel.server.http;

import io.lintel.kernel.setting.SettingValues;
import io.lintel.server.home.ServerSettings;
import io.lintel.web.log.LogContext;
import java.io.IOException;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import javax.servlet.ServletException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/** The first to see each request: it finds the real client, gives the request an id, and notes how it ended. */
public final class RequestEntryValve extends ValveBase {
    private static final Pattern PLAIN_ID = Pattern.compile("[\\w.=-]{8,100}");

    private final TrustedProxies proxies;
    private final StandardHeaders headers;
    private final RequestMetrics metrics;
    private final @Nullable AccessLogWriter log;

    public RequestEntryValve(SettingValues settings, StandardHeaders headers, RequestMetrics metrics) {
        super(true);
        this.proxies = new TrustedProxies(settings.get(ServerSettings.PROXIES));
        this.headers = headers;
        this.metrics = metrics;
        this.log = settings.get(ServerSettings.ACCESS_LOG)
                ? new AccessLogWriter(settings.get(ServerSettings.LOG_FORMAT).equals("json"))
                : null;
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        long start = System.nanoTime();
        supplyHost(request);
        String given = proxies.unwrap(request) ? request.getHeader(StandardHeaders.REQUEST_ID) : null;
        String id = given != null && PLAIN_ID.matcher(given).matches()
                ? given
                : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        headers.set(response, id);
        MDC.put(LogContext.REQUEST, id);
        try {
            getNext().invoke(request, response);
        } finally {
            long nanos = System.nanoTime() - start;
            metrics.add(response.getStatus(), nanos);
            if (log != null) {
                log.write(request, response, nanos);
            }
            MDC.remove(LogContext.REQUEST);
            MDC.remove(LogContext.USER);
        }
    }

    /** HTTP/2 names the host in another way, but applications read this header. */
    private static void supplyHost(Request request) {
        if (request.isSecure() && request.getHeader("Host") == null) {
            int port = request.getServerPort();
            request.getCoyoteRequest()
                    .getMimeHeaders()
                    .setValue("Host")
                    .setString(request.getServerName() + (port == 443 ? "" : ":" + port));
        }
    }
}
