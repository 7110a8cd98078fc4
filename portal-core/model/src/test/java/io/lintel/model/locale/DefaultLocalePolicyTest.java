package io.lintel.model.locale;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.api.locale.LocalePolicy;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultLocalePolicyTest {
    private static final List<Locale> SUPPORTED = Stream.of("en", "fr", "de", "pt-BR", "zh", "zh-TW")
            .map(Locale::forLanguageTag)
            .toList();

    @ParameterizedTest
    @CsvSource({
        "fr, de, zh, en, en, fr",
        ", de, zh, en, en, de",
        "xx, , zh, en, en, zh",
        ", , , sv da de-AT fr, en, de",
        ", , , pt, en, pt-BR",
        ", , , zh-TW, en, zh-TW",
        ", , , zh-HK, en, zh",
        ", , , sv, fr, fr",
        ", , , sv, da, en"
    })
    void takesTheFirstSupportedWish(
            String url, String profile, String cookie, String accepted, String site, String chosen) {
        List<Locale> browser =
                Stream.of(accepted.split(" ")).map(Locale::forLanguageTag).toList();
        var candidates =
                new LocalePolicy.Candidates(tag(url), tag(profile), tag(cookie), browser, tag(site), SUPPORTED);
        assertThat(new DefaultLocalePolicy().choose(candidates)).isEqualTo(tag(chosen));
    }

    private static Locale tag(String tag) {
        return tag == null ? null : Locale.forLanguageTag(tag);
    }
}
