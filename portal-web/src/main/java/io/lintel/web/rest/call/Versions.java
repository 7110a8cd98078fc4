package io.lintel.web.rest.call;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.model.store.DocumentId;
import io.lintel.model.store.Sha256;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code ETag} and {@code If-Match}. */
public final class Versions {
    private final Call call;

    Versions(Call call) {
        this.call = call;
    }

    public void tag(long revision) {
        setTag(String.valueOf(revision));
    }

    /** For something that has no revisions. */
    public <T> T tagged(T json) {
        setTag(fingerprint(json));
        return json;
    }

    public boolean isNamed() {
        return named() != null;
    }

    public Versions required() {
        if (!isNamed()) {
            throw new Refusal(428, Text.of("needs-if-match"));
        }
        return this;
    }

    /** Passes if the request names no version. */
    public void expect(DocumentId document, long revision) {
        if (!matches(String.valueOf(revision))) {
            throw stale(document);
        }
    }

    /** Passes if the request names no version. */
    public void expect(Object currentJson) {
        if (!matches(fingerprint(currentJson))) {
            throw new Refusal(412, Text.of("stale"));
        }
    }

    public Refusal stale(DocumentId document) {
        return new Refusal(
                412,
                call.history().of(document).stream()
                        .findFirst()
                        .map(last -> new Text(
                                "stale",
                                "stale.by",
                                List.of(Objects.requireNonNullElse(
                                        last.by().origin(), last.by().author()))))
                        .orElse(Text.of("stale")));
    }

    // A proxy that compresses answers marks their tags as weak.
    private boolean matches(String current) {
        String named = named();
        return named == null
                || Arrays.stream(named.split(",", -1))
                        .map(tag -> tag.replaceAll("^\\s*W/|[\"\\s]", ""))
                        .anyMatch(tag -> tag.equals("*") || tag.equals(current));
    }

    private @Nullable String named() {
        return call.exchange().request().getHeader("If-Match");
    }

    private void setTag(String value) {
        call.exchange().response().setHeader("ETag", '"' + value + '"');
    }

    private static String fingerprint(Object json) {
        return Sha256.hex(ApiJson.write(json).getBytes(UTF_8)).substring(0, 16);
    }
}
