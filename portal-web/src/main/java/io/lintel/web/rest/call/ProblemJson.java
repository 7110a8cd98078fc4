package io.lintel.web.rest.call;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import javax.servlet.http.HttpServletResponse;
import javax.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** An error, as RFC 9457 has it. */
public record ProblemJson(
        int status,
        String title,
        String code,
        String detail,
        @Nullable List<FieldJson> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public record FieldJson(String field, String code, String message) {}

    public static void send(Refusal refusal, Locale locale, HttpServletResponse response) throws IOException {
        Response.Status known = Response.Status.fromStatusCode(refusal.status());
        List<FieldJson> errors = refusal.errors().stream()
                .map(error -> new FieldJson(
                        error.field(), error.text().code(), error.text().in(locale)))
                .toList();
        response.setStatus(refusal.status());
        response.setContentType(MEDIA_TYPE);
        response.getOutputStream()
                .write(ApiJson.MAPPER.writeValueAsBytes(new ProblemJson(
                        refusal.status(),
                        known == null ? "Unprocessable Content" : known.getReasonPhrase(),
                        refusal.text().code(),
                        refusal.text().in(locale),
                        errors.isEmpty() ? null : errors)));
    }
}
