package io.lintel.model.permission;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;

/**
 * One expression: {@code Everyone}, {@code Nobody} or {@code type:/group}. Any other text is kept and admits no one.
 *
 * @param type the membership type; the whole text when there is no group
 * @param group empty when the expression names none
 */
public record Permission(String type, String group) {
    public static final Permission EVERYONE = new Permission("Everyone", "");
    public static final Permission NOBODY = new Permission("Nobody", "");
    public static final String ANY_TYPE = "*";

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Permission parse(String expression) {
        String text = expression.strip();
        int colon = text.indexOf(':');
        if (colon < 0 || colon == text.length() - 1) {
            return text.isEmpty() ? NOBODY : new Permission(text, "");
        }
        return new Permission(
                text.substring(0, colon).strip(), text.substring(colon + 1).strip());
    }

    @JsonValue
    @Override
    public String toString() {
        return group.isEmpty() ? type : type + ":" + group;
    }
}
