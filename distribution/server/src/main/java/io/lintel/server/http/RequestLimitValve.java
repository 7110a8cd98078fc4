package io.lintel.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.kernel.setting.SettingValues;
import io.lintel.server.home.ServerSettings;
import io.lintel.store.StoredJson;
import io.lintel.web.document.PlainTextResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.servlet.ServletException;
import javax.servlet.http.HttpServletResponse;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.InputBuffer;
import org.apache.tomcat.util.net.ApplicationBufferHandler;

/** Refuses a URL or a body that is too long: at once if its length is declared, else as soon as it passes the limit. */
public final class RequestLimitValve extends ValveBase {
    private static final int FORM_BYTES = 2 * 1024 * 1024;

    private static final int URL_BYTES = 32 * 1024;

    /** No name in the DNS is longer, and caches keep the name. */
    private static final int HOST_LENGTH = 255;

    /** These routes stream their body to disk, and read none of it for anyone who may not import. */
    private static final Pattern IMPORT_PATH =
            Pattern.compile("/api/v1/(import|content/import(/.*)?)|/rest/private/managed-components/mop/?");

    private final Limit form = new Limit("A form", FORM_BYTES);
    private final Limit json;
    private final Limit upload;
    private final Limit archive;

    private record Limit(String subject, long bytes) {
        String sentence() {
            return subject + " may have at most "
                    + (bytes % (1 << 20) == 0 ? (bytes >> 20) + " MB." : (bytes >> 10) + " KB.");
        }
    }

    public RequestLimitValve(SettingValues settings) {
        super(true);
        this.json = new Limit("A JSON body", settings.get(ServerSettings.JSON_LIMIT));
        this.upload = new Limit("An upload", settings.get(ServerSettings.UPLOAD_LIMIT));
        this.archive = new Limit("An import", Math.max(upload.bytes, settings.get(ServerSettings.IMPORT_LIMIT)));
    }

    /** Sets the limits that Tomcat applies when a servlet asks for its parameters or parts. */
    public static void limitForms(Connector connector) {
        connector.setMaxPostSize(FORM_BYTES);
        connector.setMaxParameterCount(StrictParameterRequest.FIELDS);
        connector.setMaxPartCount(StrictParameterRequest.PARTS);
        connector.setMaxPartHeaderSize(StrictParameterRequest.PART_HEADER_BYTES);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        var raw = request.getCoyoteRequest();
        if (response.isError()) {
            getNext().invoke(request, response);
        } else if (raw.requestURI().getLength() + raw.queryString().getLength() > URL_BYTES) {
            refuse(request, response, HttpServletResponse.SC_REQUEST_URI_TOO_LONG, new Limit("A URL", URL_BYTES));
        } else if (raw.serverName().getLength() > HOST_LENGTH) {
            PlainTextResponse.send(
                    response,
                    HttpServletResponse.SC_BAD_REQUEST,
                    "A host name may have at most " + HOST_LENGTH + " characters.");
        } else if (raw.getContentLengthLong() > 0 && raw.getContentLengthLong() > limitOf(request).bytes) {
            refuse(request, response, HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE, limitOf(request));
        } else if (hasBodyOfUnknownLength(raw)) {
            invokeCounting(request, response);
        } else {
            getNext().invoke(request, response);
        }
        // An application that has caught the exception keeps its own answer.
        if (response.getStatus() == HttpServletResponse.SC_INTERNAL_SERVER_ERROR
                && request.getAttribute(StrictParameterRequest.REFUSAL)
                        instanceof StrictParameterRequest.FormRefusedException refusal
                && discardAnswer(response)) {
            PlainTextResponse.send(response, refusal.status(), String.valueOf(refusal.getMessage()));
        }
    }

    /** HTTP/2 announces such a body with no header at all. */
    private static boolean hasBodyOfUnknownLength(org.apache.coyote.Request request) {
        return request.getHeader("Transfer-Encoding") != null
                || (request.getContentLengthLong() < 0 && request.protocol().equals("HTTP/2.0"));
    }

    /** False if it is too late. */
    private static boolean discardAnswer(Response response) {
        if (response.getCoyoteResponse().isCommitted()) {
            return false;
        }
        response.setSuspended(false);
        response.setAppCommitted(false);
        response.reset();
        return true;
    }

    private void invokeCounting(Request request, Response response) throws IOException, ServletException {
        var raw = request.getCoyoteRequest();
        // Tomcat uses this object again for later requests, and an asynchronous reader needs it after this returns.
        Counted body =
                raw.getInputBuffer() instanceof Counted earlier ? earlier : new Counted(raw, raw.getInputBuffer());
        Limit limit = limitOf(request);
        body.limit = limit.bytes;
        raw.setInputBuffer(body);
        getNext().invoke(request, response);
        if (raw.getBytesRead() + body.refused > limit.bytes && discardAnswer(response)) {
            refuse(request, response, HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE, limit);
        }
        body.refused = 0;
    }

    private Limit limitOf(Request request) {
        String type = Objects.requireNonNullElse(request.getContentType(), "")
                .split(";", 2)[0]
                .strip()
                .toLowerCase(Locale.ROOT);
        if (type.equals("application/x-www-form-urlencoded")) {
            return form;
        }
        if (type.equals("application/json") || type.endsWith("+json")) {
            return json;
        }
        return IMPORT_PATH.matcher(request.getDecodedRequestURI()).matches() ? archive : upload;
    }

    private static void refuse(Request request, Response response, int status, Limit limit) throws IOException {
        if (request.getRequestURI().startsWith("/api/")) {
            response.setStatus(status);
            response.setContentType("application/problem+json");
            response.getOutputStream()
                    .write(StoredJson.write(Map.of("status", status, "title", "Too large", "detail", limit.sentence()))
                            .getBytes(UTF_8));
        } else {
            PlainTextResponse.send(response, status, limit.sentence());
        }
    }

    private static final class Counted implements InputBuffer {
        private final org.apache.coyote.Request request;
        private final InputBuffer source;
        private volatile long limit;
        private volatile int refused;

        Counted(org.apache.coyote.Request request, InputBuffer source) {
            this.request = request;
            this.source = source;
        }

        @Override
        public int doRead(ApplicationBufferHandler handler) throws IOException {
            int read = source.doRead(handler);
            if (request.getContentLengthLong() < 0 && request.getBytesRead() + read > limit) {
                refused = read;
                throw new IOException("the request's body is longer than " + limit + " bytes");
            }
            return read;
        }

        @Override
        public int available() {
            return source.available();
        }
    }
}
