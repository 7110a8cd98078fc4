package io.lintel.testing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jsoup.nodes.Element;

/** HTML's rules for which controls belong to a form, and what each of them sends. */
final class FormControls {
    static final String BUTTONS = "button:not([type=button], [type=reset]), input[type=submit], input[type=image]";

    private static final Set<String> NOT_FIELDS = Set.of("submit", "image", "button", "reset");

    private FormControls() {}

    static Optional<Element> formOf(Element element) {
        if (element.hasAttr("form")) {
            return element.root().select("form").stream()
                    .filter(form -> form.id().equals(element.attr("form")))
                    .findFirst();
        }
        return Optional.ofNullable(element.closest("form"));
    }

    /** In the page's order. */
    static List<Element> of(Element form) {
        return form.root().select("input, select, textarea, button").stream()
                .filter(control -> formOf(control).filter(form::equals).isPresent())
                .toList();
    }

    /** An input's type, or the name of any other element. */
    static String kind(Element control) {
        return control.nameIs("input") ? control.attr("type").toLowerCase(Locale.ROOT) : control.normalName();
    }

    static boolean isField(Element control) {
        return !NOT_FIELDS.contains(kind(control));
    }

    static boolean isDisabled(Element control) {
        return control.hasAttr("disabled") || control.closest("fieldset[disabled]") != null;
    }

    /** What an option, a check box or a radio button sends when it is chosen. */
    static String choiceValue(Element choice) {
        return choice.hasAttr("value") ? choice.attr("value") : choice.nameIs("option") ? choice.text() : "on";
    }

    /** What a field sends if nobody touches it. */
    static List<String> initialValues(Element field) {
        return switch (kind(field)) {
            case "checkbox", "radio" -> field.hasAttr("checked") ? List.of(choiceValue(field)) : List.of();
            case "select" ->
                selected(field).stream().map(FormControls::choiceValue).toList();
            case "textarea" -> List.of(field.wholeText().replaceFirst("^\\r?\\n", ""));
            case "file" -> List.of("");
            default -> List.of(field.attr("value"));
        };
    }

    private static List<Element> selected(Element select) {
        List<Element> marked = select.select("option[selected]");
        if (select.hasAttr("multiple")) {
            return marked;
        }
        return marked.isEmpty()
                ? select.select("option:not([disabled])").stream().limit(1).toList()
                : List.of(marked.get(marked.size() - 1));
    }
}
