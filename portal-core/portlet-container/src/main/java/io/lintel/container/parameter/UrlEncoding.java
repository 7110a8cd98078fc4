package io.lintel.container.parameter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The {@code application/x-www-form-urlencoded} format. Unlike the JDK's codec it leaves harmless punctuation
 * readable, copies nothing for plain text, and takes a stray {@code %} literally, as browsers do.
 */
public final class UrlEncoding {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private UrlEncoding() {}

    public static void encode(String text, StringBuilder out) {
        int plain = 0;
        while (plain < text.length() && isPlain(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            out.append(text);
            return;
        }
        for (byte octet : text.getBytes(UTF_8)) {
            if (isPlain(octet)) {
                out.append((char) octet);
            } else if (octet == ' ') {
                out.append('+');
            } else {
                HEX.toHexDigits(out.append('%'), octet);
            }
        }
    }

    /** Encodes only what a {@code Location} header cannot carry. */
    public static String toAscii(String url) {
        var out = new StringBuilder(url.length());
        for (byte octet : url.getBytes(UTF_8)) {
            if (octet > ' ' && octet != Byte.MAX_VALUE) {
                out.append((char) octet);
            } else {
                HEX.toHexDigits(out.append('%'), octet);
            }
        }
        return out.toString();
    }

    private static boolean isPlain(int c) {
        return (c >= 'a' && c <= 'z')
                || (c >= 'A' && c <= 'Z')
                || (c >= ',' && c <= ':')
                || c == '_'
                || c == '~'
                || c == '@';
    }

    /** Reports each pair in order. A name with no {@code =} has a null value. */
    public static void parse(String text, Charset charset, BiConsumer<String, @Nullable String> pairs) {
        int start = 0;
        while (start < text.length()) {
            int end = text.indexOf('&', start);
            end = end < 0 ? text.length() : end;
            String pair = text.substring(start, end);
            int equals = pair.indexOf('=');
            if (equals >= 0) {
                pairs.accept(decode(pair.substring(0, equals), charset), decode(pair.substring(equals + 1), charset));
            } else if (!pair.isEmpty()) {
                pairs.accept(decode(pair, charset), null);
            }
            start = end + 1;
        }
    }

    public static String decode(String text, Charset charset) {
        if (text.indexOf('%') < 0) {
            return text.replace('+', ' ');
        }
        byte[] in = text.getBytes(charset.canEncode() && !charset.name().startsWith("UTF-16") ? charset : ISO_8859_1);
        int length = 0;
        int at = 0;
        while (at < in.length) {
            if (in[at] == '%'
                    && at + 2 < in.length
                    && HexFormat.isHexDigit(in[at + 1])
                    && HexFormat.isHexDigit(in[at + 2])) {
                in[length++] = (byte) ((HexFormat.fromHexDigit(in[at + 1]) << 4) + HexFormat.fromHexDigit(in[at + 2]));
                at += 3;
            } else {
                in[length++] = in[at] == '+' ? (byte) ' ' : in[at];
                at++;
            }
        }
        return new String(in, 0, length, charset);
    }
}
