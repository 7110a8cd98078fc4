package io.lintel.container.descriptor;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A text in the languages that {@code xml:lang} gave it; one with no language is under {@link Locale#ROOT}. */
public record LocalizedText(Map<Locale, String> translations) {

    /** The closest translation, else the unmarked or English one, else the first. */
    public Optional<String> in(Locale locale) {
        if (translations.size() == 1) {
            return Optional.of(translations.values().iterator().next());
        }
        return Stream.of(locale, new Locale(locale.getLanguage()), Locale.ROOT, Locale.ENGLISH)
                .map(translations::get)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> translations.values().stream().findFirst());
    }
}
