package io.lintel.web.rest.call;

import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A message that is put into the caller's language late. An argument may itself be a text.
 *
 * @param code what programs go by
 * @param key of the wording in the bundle
 */
public record Text(String code, String key, List<Object> arguments) {
    private static final String BUNDLE = "io.lintel.web.rest.call.messages";
    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

    public static Text of(String code, Object... arguments) {
        return new Text(code, code, List.of(arguments));
    }

    Text suggesting(String nearest) {
        return new Text(code, "suggestion", List.of(this, nearest));
    }

    public String in(Locale locale) {
        ResourceBundle bundle = ResourceBundle.getBundle(
                BUNDLE, locale, ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
        return PLACE.matcher(bundle.getString(key)).replaceAll(place -> {
            Object argument = arguments.get(Integer.parseInt(place.group(1)));
            return Matcher.quoteReplacement(argument instanceof Text text ? text.in(locale) : argument.toString());
        });
    }
}
