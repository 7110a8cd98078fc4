package io.lintel.content.item;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentPathsTest {
    @ParameterizedTest
    @CsvSource({
        "repository:collaboration:/sites content/live/acme/web contents/News, /sites/acme/web contents/News",
        "collaboration:/sites/acme/, /sites/acme",
        "/repository/collaboration/sites/acme//a:b, /sites/acme/a:b",
        "/sites content/lively, /sites content/lively",
        "/, ''"
    })
    void readsEachOfEXosSpellings(String written, String path) {
        assertThat(ContentPaths.normal(written)).isEqualTo(path);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"L'été à Noël!, lete-a-noel", "أخبار اليوم, أخبار-اليوم", "Новый год, новый-год", "../.., document"
            })
    void makesNamesThatReadWellInUrls(String title, String name) {
        assertThat(ContentPaths.slug(title)).isEqualTo(name);
    }

    @Property(seed = "7", tries = 300)
    void anyTitleGivesANameThatSurvivesAUrl(@ForAll String title) {
        String path = "/sites/acme/" + ContentPaths.slug(title);

        assertThat(ContentPaths.isPath(path)).isTrue();
        assertThat(FileUrls.pathsIn("<img src=\"" + FileUrls.of(path) + "?size=large\">"))
                .containsExactly(path);
    }

    @Test
    void numbersATakenNameBeforeItsEnding() {
        assertThat(ContentPaths.free("/a.b/c.png", Set.of("/a.b/c.png", "/a.b/c-2.png")::contains))
                .isEqualTo("/a.b/c-3.png");
        assertThat(ContentPaths.free("/a.b/c", Set.of("/a.b/c")::contains)).isEqualTo("/a.b/c-2");
    }
}
