package io.lintel.rest.catalog;

import static io.lintel.rest.call.Endpoint.Access.ANYONE;

import io.lintel.model.locale.MergedBundle;
import io.lintel.model.locale.TranslationService;
import io.lintel.rest.call.Endpoint;
import java.util.List;
import java.util.Locale;
import javax.ws.rs.GET;
import javax.ws.rs.Path;

/** What extensions' bundles say in place of the texts that the console's scripts carry. */
@Path("/console-texts")
public final class ConsoleTextsResource {
    private static final String BUNDLE = "locale.portal.console";

    private final TranslationService translations;
    private final Locale locale;

    /**
     * @param texts in the caller's language
     * @param fallbacks for phrases that nobody has translated. They come apart, so that rewording an English phrase
     *     does not take the place of its French translation.
     */
    public record ConsoleTextsJson(List<ConsoleTextJson> texts, List<ConsoleTextJson> fallbacks) {}

    public record ConsoleTextJson(String phrase, String text) {}

    public ConsoleTextsResource(TranslationService translations, Locale locale) {
        this.translations = translations;
        this.locale = locale;
    }

    @GET
    @Endpoint(summary = "Lists the console's texts that bundles override", access = ANYONE)
    public ConsoleTextsJson read() {
        return new ConsoleTextsJson(
                entries(translations.bundleWithoutFallback(BUNDLE, locale)),
                entries(translations.bundle(BUNDLE, locale)));
    }

    private static List<ConsoleTextJson> entries(MergedBundle bundle) {
        return bundle.keySet().stream()
                .sorted()
                .map(phrase -> new ConsoleTextJson(phrase, bundle.getString(phrase)))
                .filter(entry -> !entry.text().isEmpty())
                .toList();
    }
}
