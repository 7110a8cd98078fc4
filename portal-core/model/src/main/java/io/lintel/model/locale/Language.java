package io.lintel.model.locale;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A language that the portal offers. */
public record Language(Locale locale, Orientation orientation) {
    private static final Pattern CODE =
            Pattern.compile("([a-zA-Z]{2,3})(?:[_-]([a-zA-Z]{2}|[0-9]{3})(?:[_-]([a-zA-Z0-9]{1,16}))?)?");

    private static final Map<String, Locale> SHORT_CODES = new ConcurrentHashMap<>();

    /** The JDK takes microseconds to work a name out, and a menu of languages is on most pages. */
    private static final Map<Locale, String> NATIVE_NAMES = new ConcurrentHashMap<>();

    /** Reads {@code ll}, {@code ll_CC} or {@code ll-CC}; empty for anything else. */
    public static Optional<Locale> parse(String code) {
        // Asked several times for each page. There are few enough two-letter codes to keep them all.
        return code.length() == 2
                ? Optional.ofNullable(
                        SHORT_CODES.computeIfAbsent(code, key -> read(key).orElse(null)))
                : read(code);
    }

    private static Optional<Locale> read(String code) {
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
        return NATIVE_NAMES.computeIfAbsent(locale, Language::nativeNameOf);
    }

    private static String nativeNameOf(Locale locale) {
        String name = locale.getDisplayName(locale);
        int first = name.offsetByCodePoints(0, 1);
        return name.substring(0, first).toUpperCase(locale) + name.substring(first);
    }
}
