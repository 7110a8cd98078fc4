package io.lintel.wsrp.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Parameters as the text of a query, for the states that WSRP carries as strings. A null value has no equals sign. */
public final class QueryText {
    private static final int MAX_PAIRS = 10_000;
    private static final int MAX_CHARACTERS = 2 * 1024 * 1024;

    private QueryText() {}

    public static String write(Map<String, String[]> parameters) {
        var text = new StringJoiner("&");
        parameters.forEach((name, values) -> {
            for (String value : values) {
                text.add(value == null ? encode(name) : encode(name) + "=" + encode(value));
            }
        });
        return text.toString();
    }

    /** For a text from another server. It has the limits of a form that a browser sends. */
    public static Map<String, String[]> readWithinLimits(@Nullable String text) throws WsrpException {
        String given = requireNonNullElse(text, "");
        if (given.length() > MAX_CHARACTERS
                || given.chars().filter(character -> character == '&').count() >= MAX_PAIRS) {
            throw WsrpFault.OPERATION_FAILED.because(
                    "a state or a form may have at most " + MAX_PAIRS + " parameters and 2 MB");
        }
        return read(given);
    }

    /** For a text whose size is bounded already. */
    public static Map<String, String[]> read(@Nullable String text) {
        List<Contexts.NamedString> pairs = new ArrayList<>();
        for (String pair : requireNonNullElse(text, "").split("&", -1)) {
            int equals = pair.indexOf('=');
            if (!pair.isEmpty()) {
                pairs.add(Contexts.NamedString.of(
                        decode(equals < 0 ? pair : pair.substring(0, equals)),
                        equals < 0 ? null : decode(pair.substring(equals + 1))));
            }
        }
        return group(pairs);
    }

    public static Map<String, String[]> group(List<Contexts.NamedString> pairs) {
        Map<String, List<@Nullable String>> lists = new LinkedHashMap<>();
        pairs.forEach(pair ->
                lists.computeIfAbsent(pair.name, unused -> new ArrayList<>()).add(pair.value));
        Map<String, String[]> parameters = new LinkedHashMap<>();
        lists.forEach((name, values) -> parameters.put(name, values.toArray(String[]::new)));
        return parameters;
    }

    /** Consumers differ on whether a plus sign is a space, so none is written. */
    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    /** What is not properly encoded stays as it is. */
    public static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException e) {
            return text;
        }
    }
}
