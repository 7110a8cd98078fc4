package io.lintel.model.locale;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The languages that the portal offers.
 *
 * @param all never empty; the default comes first
 */
public record Languages(List<Language> all) {
    /** The languages of Lintel's own texts, offered when no extension has a {@code locales-config.xml}. */
    public static final Languages SHIPPED = new Languages(List.of(
            new Language(Locale.ENGLISH, Orientation.LT),
            new Language(Locale.FRENCH, Orientation.LT),
            new Language(Locale.GERMAN, Orientation.LT),
            new Language(new Locale("ar"), Orientation.RT)));

    public Languages {
        all = List.copyOf(all);
        if (all.isEmpty()) {
            throw new IllegalArgumentException("the portal needs a language");
        }
    }

    public Language defaultLanguage() {
        return all.get(0);
    }

    public List<Locale> locales() {
        return all.stream().map(Language::locale).toList();
    }

    /** The language with exactly this locale. */
    public Optional<Language> find(Locale locale) {
        return all.stream().filter(language -> language.locale().equals(locale)).findFirst();
    }

    /** The language that best serves a reader of this locale, else the default. */
    public Language nearest(Locale locale) {
        return DefaultLocalePolicy.match(locale, locales()).flatMap(this::find).orElse(defaultLanguage());
    }
}
