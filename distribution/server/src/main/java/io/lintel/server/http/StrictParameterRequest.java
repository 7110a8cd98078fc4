package io.lintel.server.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.connector.Request;
import org.apache.tomcat.util.buf.MessageBytes;
import org.apache.tomcat.util.http.Parameters;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A request that gives a servlet all of its fields or an exception. Tomcat by itself leaves out those that are beyond a
 * limit or malformed, and the servlet would then save half a form.
 */
final class StrictParameterRequest extends Request {
    /** The request attribute that holds the {@link FormRefusedException}. */
    static final String REFUSAL = FormRefusedException.class.getName();

    static final int FIELDS = 10_000;
    static final int PARTS = 1_000;
    static final int PART_HEADER_BYTES = 4096;

    private static final Logger LOG = LoggerFactory.getLogger(StrictParameterRequest.class);
    private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    /** Its type is the one that the servlet specification uses for a body beyond its limits. */
    static final class FormRefusedException extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        private final int status;

        FormRefusedException(int status, String sentence) {
            super(sentence);
            this.status = status;
        }

        int status() {
            return status;
        }
    }

    StrictParameterRequest(Connector connector) {
        super(connector);
    }

    @Override
    protected void parseParameters() {
        Parameters parameters = getCoyoteRequest().getParameters();
        parseKeepingStrayPercents(parameters);
        FormRefusedException refusal = parameters.isParseFailed() ? refusal(parameters.getParseFailedReason()) : null;
        if (refusal != null) {
            LOG.info("A form for {} was refused: {}", getRequestURI(), refusal.getMessage());
            setAttribute(REFUSAL, refusal);
            throw refusal;
        }
    }

    /** Old hand-made links say {@code width=100%}. */
    private void parseKeepingStrayPercents(Parameters parameters) {
        String query = getQueryString();
        if (query != null && STRAY_PERCENT.matcher(query).find()) {
            MessageBytes escaped = MessageBytes.newInstance();
            byte[] bytes = STRAY_PERCENT.matcher(query).replaceAll("%25").getBytes(ISO_8859_1);
            escaped.setBytes(bytes, 0, bytes.length);
            parameters.setQuery(escaped);
        }
        try {
            super.parseParameters();
        } finally {
            parameters.setQuery(getCoyoteRequest().queryString());
        }
    }

    private @Nullable FormRefusedException refusal(Parameters.FailReason reason) {
        return switch (reason) {
            // The servlet reads such a body itself, or the field has no name to be asked for.
            case MULTIPART_CONFIG_INVALID, INVALID_CONTENT_TYPE, NO_NAME -> null;
            case TOO_MANY_PARAMETERS ->
                new FormRefusedException(413, "A request may have at most " + FIELDS + " fields.");
            case URL_DECODING ->
                new FormRefusedException(400, "A field of the form has a % that is not written as %25.");
            default ->
                reason == Parameters.FailReason.POST_TOO_LARGE || partsParseException != null
                        ? new FormRefusedException(
                                reason == Parameters.FailReason.POST_TOO_LARGE ? 413 : 400,
                                "The form cannot be read. It may have at most %d parts, each with %d bytes of headers, 2 MB of fields, and files of the size that the application allows."
                                        .formatted(PARTS, PART_HEADER_BYTES))
                        : new FormRefusedException(400, "The form did not arrive whole.");
        };
    }
}
