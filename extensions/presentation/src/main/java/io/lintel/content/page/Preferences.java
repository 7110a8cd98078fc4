package io.lintel.content.page;

import java.util.Optional;
import java.util.function.Function;
import javax.portlet.PortletPreferences;
import javax.portlet.PortletRequest;

/** A window's preferences, whether a portlet or a page gives them. eXo spells a switch both ShowTitle and showTitle. */
public record Preferences(Function<String, Optional<String>> source) {
    public static Preferences of(PortletRequest request) {
        PortletPreferences preferences = request.getPreferences();
        return new Preferences(name -> Optional.ofNullable(preferences.getValue(name, null)));
    }

    public String text(String name, String fallback) {
        return source.apply(name).map(String::strip).orElse(fallback);
    }

    /** A blank value counts as none. */
    String filled(String name, String fallback) {
        String text = text(name, "");
        return text.isEmpty() ? fallback : text;
    }

    boolean flag(String name, boolean fallback) {
        String value = filled(name, "");
        return value.isEmpty() ? fallback : Boolean.parseBoolean(value);
    }

    public int number(String name, int least, int most, int fallback) {
        try {
            int value = Integer.parseInt(filled(name, String.valueOf(fallback)));
            return value < least ? fallback : Math.min(most, value);
        } catch (NumberFormatException e) {
            return fallback;
        }
    }
}
