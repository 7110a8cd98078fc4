package io.lintel.model.locale;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A language that the portal offers. */
public record Language(Locale locale, Orientation orientation) {
    private static final Pattern CODE =
            Pattern.compile("([a-zA-Z]{2,3})(?:[_-]([a-zA-Z]{2}|[0-9]{3})(?:[_-]([a-zA-Z0-9]{1,16}))?)?");

    /** Reads {@code ll}, {@code ll_CC} or {@code ll-CC}; empty for anything else. */
    public static Optional<Locale> parse(String code) {
        Matcher parts = CODE.matcher(code);
        return parts.matches()
                ? Optional.of(new Locale(
                        parts.group(1),
                        Objects.requireNonNullElse(parts.group(2), ""),
                        Objects.requireNonNullElse(parts.group(3), "")))
                : Optional.empty();
    }

    /** The language's name in itself, fit for a menu: {@code Français}, {@code Português (Brasil)}. */
    public String nativeName() {
        String name = locale.getDisplayName(locale);
        int first = name.offsetByCodePoints(0, 1);
        return name.substring(0, first).toUpperCase(locale) + name.substring(first);
    }
}
