package io.lintel.content.item;

import java.util.List;
import java.util.Map;

/** Something that was asked for cannot be done. It is put into the asker's language later. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final transient Reason reason;
    private final transient Map<String, Reason> fields;

    /** @param code ends the key of its wording, {@code content.error.CODE} */
    public record Reason(String code, List<Object> arguments) {
        public static Reason of(String code, Object... arguments) {
            return new Reason(code, List.of(arguments));
        }
    }

    private Rejection(int status, Reason reason, Map<String, Reason> fields) {
        super(reason.code() + " " + (fields.isEmpty() ? reason.arguments() : fields), null, false, false);
        this.status = status;
        this.reason = reason;
        this.fields = fields;
    }

    public static Rejection of(int status, String code, Object... arguments) {
        return new Rejection(status, Reason.of(code, arguments), Map.of());
    }

    public static Rejection invalid(Map<String, Reason> fields) {
        return new Rejection(422, Reason.of("invalid"), fields);
    }

    public static Rejection invalid(String field, String code, Object... arguments) {
        return invalid(Map.of(field, Reason.of(code, arguments)));
    }

    public static Rejection notFound(String path) {
        return of(404, "not-found", path);
    }

    public int status() {
        return status;
    }

    public Reason reason() {
        return reason;
    }

    public Map<String, Reason> fields() {
        return fields;
    }
}
