package io.lintel.web.route;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Percent-encoding. What it writes is also safe in HTML, since it leaves no quote, bracket or ampersand. */
public final class UrlText {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private UrlText() {}

    /** For a path segment or a query's name or value. */
    public static String encode(String text) {
        int plain = 0;
        while (plain < text.length() && isPlain(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        var encoded = new StringBuilder();
        for (byte part : text.getBytes(UTF_8)) {
            if (isPlain((char) part)) {
                encoded.append((char) part);
            } else {
                HEX.toHexDigits(encoded.append('%'), part);
            }
        }
        return encoded.toString();
    }

    private static boolean isPlain(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || "-._~:@".indexOf(c) >= 0;
    }

    /** The decoded segments of a path, without empty ones and {@code ;jsessionid}; null if it is badly encoded. */
    public static @Nullable List<String> segments(String rawPath) {
        List<String> segments = new ArrayList<>();
        for (String raw : rawPath.split("/", -1)) {
            int parameters = raw.indexOf(';');
            String segment = decode((parameters < 0 ? raw : raw.substring(0, parameters)).replace("+", "%2B"));
            if (segment == null) {
                return null;
            }
            if (!segment.isEmpty()) {
                segments.add(segment);
            }
        }
        return segments;
    }

    /** A parameter of the query alone: {@code getParameter} would also consume a body that belongs to a portlet. */
    public static @Nullable String parameter(@Nullable String query, String name) {
        if (query != null) {
            for (String pair : query.split("&", -1)) {
                int equals = pair.indexOf('=');
                if (equals > 0 && name.equals(decode(pair.substring(0, equals)))) {
                    return decode(pair.substring(equals + 1));
                }
            }
        }
        return null;
    }

    private static @Nullable String decode(String text) {
        try {
            return text.indexOf('%') < 0 && text.indexOf('+') < 0 ? text : URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }
}
