package io.lintel.model.block;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.model.layout.Window;
import io.lintel.model.layout.WindowContent;
import io.lintel.model.layout.WindowPreference;
import io.lintel.model.permission.PermissionList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockPreferencesTest {
    private static final WindowContent CARDS = WindowContent.portlet("blocks", "Cards");

    private final List<String> warnings = new ArrayList<>();

    private static WindowPreference preference(String name, String... values) {
        return new WindowPreference(name, List.of(values), false);
    }

    @Test
    void takesOutWhatCouldRunAndSaysSo() {
        List<WindowPreference> cleaned = BlockPreferences.clean(
                CARDS,
                List.of(
                        preference("cards.text@fr", "<p>Un</p>", "<p onclick='x()'>Deux<script>x()</script></p>"),
                        preference("cards.link", "javascript:x()", "page:about")),
                warnings::add);

        assertThat(cleaned)
                .containsExactly(
                        preference("cards.text@fr", "<p>Un</p>", "<p>Deux</p>"),
                        preference("cards.link", "", "page:about"));
        assertThat(warnings).hasSize(2).first().asString().contains("cards.text@fr", "<script>, onclick");
    }

    @Test
    void leavesSafeTextsPlainTextsAndOtherPortletsAsTheyWereWritten() {
        var safe = List.of(preference("text", "<P>a &amp; <a href='/b'>b</a><br/>"), preference("title", "<b> & co"));
        var foreign = List.of(preference("text", "<script>x()</script>"));

        assertThat(BlockPreferences.clean(CARDS, safe, warnings::add)).isEqualTo(safe);
        assertThat(BlockPreferences.clean(WindowContent.portlet("shop", "Text"), foreign, warnings::add))
                .isEqualTo(foreign);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "javascript:x()",
                " JavaScript:x()",
                "java\tscript:x()",
                "\u0001javascript:x()",
                "data:text/html,x"
            })
    void refusesSchemesThatRun(String address) {
        assertThat(SafeLinks.isLink(address)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"HTTPS://example.org", "mailto:a@example.org", "tel:+1", "page:a/b", "/a:b", "#top", "?a=b:c"})
    void takesOrdinaryLinks(String address) {
        assertThat(SafeLinks.isLink(address)).isTrue();
    }

    @Test
    void noMixOfFragmentsComesOutAbleToRun() {
        String[] fragments =
                ("<p>|</p>|<a href=|<img src=|\"|'|>|<|javascript:x()|&#106;avascript:x()| onerror=x()|<svg>"
                                + "|<script>|</script>|<style>|<noscript>|<math>|<table>|<!--|-->|<textarea>|</textarea>|a| ")
                        .split("\\|", -1);
        var random = new Random(17);
        for (int round = 0; round < 2000; round++) {
            var html = new StringBuilder();
            random.ints(12, 0, fragments.length).forEach(index -> html.append(fragments[index]));
            for (Element element : Jsoup.parseBodyFragment(SafeHtml.forPage(html.toString(), link -> link))
                    .body()
                    .children()
                    .select("*")) {
                assertThat(element.normalName()).as("%s", html).isIn("p", "a", "img", "table");
                assertThat(element.attributes().asList())
                        .as("%s", html)
                        .filteredOn(attribute -> !attribute.html().equals("alt=\"\""))
                        .allMatch(attribute -> List.of("href", "src").contains(attribute.getKey())
                                && !attribute.getValue().strip().startsWith("javascript:"));
            }
        }
    }

    @Test
    void readsEachEntryInTheLanguageThatItsReaderGets() {
        var preferences = List.of(
                preference("title", "#{sample}"),
                preference("cards.title", "One", "Two"),
                preference("cards.title@fr", "", "Deux"),
                preference("cards.text", "<p>Fish &amp; <b>chips</b></p>"),
                preference("cards.link", "https://example.org"));
        var window = new Window(
                "cards",
                CARDS,
                preferences,
                null,
                null,
                null,
                null,
                null,
                null,
                PermissionList.EVERYONE,
                false,
                false,
                false,
                Map.of(),
                Map.of(),
                Map.of());

        assertThat(BlockPreferences.readableText(
                        window, Locale.CANADA_FRENCH, label -> label.replace("#{sample}", "Exemple")))
                .isEqualTo("Exemple\nOne\nDeux\nFish & chips");
    }
}
