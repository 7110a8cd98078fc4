package io.lintel.content.edit;

import io.lintel.content.html.Sanitizer;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Edition;
import io.lintel.content.item.Rejection;
import io.lintel.content.library.Texts;
import io.lintel.content.type.DocumentType;
import io.lintel.content.type.Field;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Checks and cleans what is to be stored in a document's fields, wherever it comes from. */
public final class FieldInput {
    private static final int MAX_LONG_TEXT = 2_000_000;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]");
    private static final Pattern LINK = Pattern.compile("(?i)(https?://|mailto:|tel:)\\S+|(?!//)[^\\s:\\\\]+");

    private final Texts texts;

    /** @param errors by field name; such a field has no value */
    public record Checked(Map<String, Edition.Value> values, Map<String, Rejection.Reason> errors) {}

    public FieldInput(Texts texts) {
        this.texts = texts;
    }

    /** A field that is not given takes its default. */
    public Checked check(DocumentType type, Map<String, String> given) {
        var checked = new Checked(new HashMap<>(), new LinkedHashMap<>());
        given.keySet().stream()
                .filter(name -> type.field(name).isEmpty())
                .sorted()
                .forEach(name -> checked.errors.put(name, Rejection.Reason.of("unknown-field", name)));
        for (Field field : type.fields()) {
            String raw = given.getOrDefault(field.name(), field.initial());
            String text = raw.length() > MAX_LONG_TEXT ? raw : clean(field.kind(), raw);
            Optional<Rejection.Reason> flaw = flaw(field, text);
            flaw.ifPresent(reason -> checked.errors.put(field.name(), reason));
            if (flaw.isEmpty() && !text.isEmpty()) {
                checked.values.put(field.name(), texts.store(text, field.kind() == Field.Kind.HTML));
            }
        }
        return checked;
    }

    private static String clean(Field.Kind kind, String raw) {
        String text =
                UNPRINTABLE.matcher(raw.replace("\r\n", "\n")).replaceAll("").strip();
        return switch (kind) {
            case HTML -> text.isEmpty() ? "" : Sanitizer.clean(text).strip().replaceFirst("^<p></p>$", "");
            case LINES, CODE -> text;
            case IMAGE -> ContentPaths.normal(text);
            default -> text.replaceAll("\\s+", " ");
        };
    }

    private static Optional<Rejection.Reason> flaw(Field field, String text) {
        int limit = switch (field.kind()) {
            case HTML, LINES, CODE -> MAX_LONG_TEXT;
            default -> Texts.MAX_INLINE;
        };
        if (text.isEmpty()) {
            return field.required() ? Optional.of(Rejection.Reason.of("required")) : Optional.empty();
        }
        if (text.length() > limit) {
            return Optional.of(Rejection.Reason.of("too-long", limit));
        }
        boolean fits = switch (field.kind()) {
            case INTEGER -> text.matches("-?\\d{1,18}");
            case DECIMAL -> text.matches("-?(\\d{1,30}(\\.\\d{1,30})?|\\.\\d{1,30})([eE][+-]?\\d{1,3})?");
            case BOOLEAN -> text.equals("true") || text.equals("false");
            case DATE -> isDate(text);
            case CHOICE -> field.choices().contains(text);
            case IMAGE -> ContentPaths.isPath(text);
            case LINK -> LINK.matcher(text).matches();
            default -> true;
        };
        return fits
                ? Optional.empty()
                : Optional.of(Rejection.Reason.of("not-" + field.kind().code(), String.join(", ", field.choices())));
    }

    private static boolean isDate(String text) {
        try {
            return LocalDate.parse(text).getYear() > 0;
        } catch (DateTimeParseException e) {
            return false;
        }
    }
}
