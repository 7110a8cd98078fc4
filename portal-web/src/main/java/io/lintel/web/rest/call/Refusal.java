package io.lintel.web.rest.call;

import java.util.List;

/** Ends a request with a problem that is the caller's to solve. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final transient Text text;
    private final transient List<FieldError> errors;

    /** @param field its path in the request, such as {@code layout.children[0].title} */
    public record FieldError(String field, Text text) {}

    public Refusal(int status, Text text) {
        this(status, text, List.of());
    }

    public Refusal(int status, Text text, List<FieldError> errors) {
        super(text.code(), null, false, false);
        this.status = status;
        this.text = text;
        this.errors = List.copyOf(errors);
    }

    public static Refusal invalid(List<FieldError> errors) {
        return invalid(Text.of("invalid"), errors);
    }

    public static Refusal invalid(Text summary, List<FieldError> errors) {
        return new Refusal(422, summary, errors);
    }

    public static Refusal invalid(String field, Text text) {
        return invalid(List.of(new FieldError(field, text)));
    }

    public static Refusal notFound(Object what) {
        return new Refusal(404, Text.of("not-found", what.toString()));
    }

    /** The request is sound, but the present state forbids it. */
    public static Refusal impossible(Text text) {
        return new Refusal(409, text);
    }

    public int status() {
        return status;
    }

    Text text() {
        return text;
    }

    List<FieldError> errors() {
        return errors;
    }
}
