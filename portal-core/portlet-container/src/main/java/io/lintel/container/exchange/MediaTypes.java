package io.lintel.container.exchange;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code Content-Type} and {@code Accept} values. */
public final class MediaTypes {
    public static final String HTML = "text/html";

    private static final Pattern CHARSET =
            Pattern.compile(";\\s*charset\\s*=\\s*\"?([^\\s;\"]+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUALITY = Pattern.compile(";\\s*q\\s*=\\s*([01](?:\\.\\d*)?)");

    private MediaTypes() {}

    /** The type alone, in lower case; empty for null. */
    public static String bare(@Nullable String type) {
        if (type == null) {
            return "";
        }
        int semicolon = type.indexOf(';');
        return (semicolon < 0 ? type : type.substring(0, semicolon)).strip().toLowerCase(Locale.ROOT);
    }

    public static @Nullable String charset(@Nullable String type) {
        Matcher charset = CHARSET.matcher(type == null ? "" : type);
        return charset.find() ? charset.group(1) : null;
    }

    /** The types in an {@code Accept} header, best first, with HTML standing in for "anything". */
    public static List<String> accepted(@Nullable String header) {
        List<String> types = Arrays.stream((header == null ? "" : header).split(",", -1))
                .filter(range -> !range.isBlank() && quality(range) > 0)
                .sorted(Comparator.comparingDouble(range -> -quality(range)))
                .map(MediaTypes::bare)
                .map(type -> type.equals("*/*") ? HTML : type)
                .distinct()
                .toList();
        return types.isEmpty() ? List.of(HTML) : types;
    }

    private static double quality(String range) {
        Matcher quality = QUALITY.matcher(range);
        return quality.find() ? Double.parseDouble(quality.group(1)) : 1;
    }
}
