package io.lintel.content.jcr;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteReferencesTest {
    private final SiteReferences references = new SiteReferences("acme", "new shop");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /sites/acme                                     | /sites/new shop
            /sites/acme/a;/sites/shared/b;/sites/acme/c     | /sites/new shop/a;/sites/shared/b;/sites/new shop/c
            repository:collaboration:/sites content/live/acme/a | repository:collaboration:/sites content/live/new shop/a
            /repository/collaboration/sites/acme/a          | /repository/collaboration/sites/new shop/a
            <img src="/portal/-/files/sites/acme/a.png">    | <img src="/portal/-/files/sites/new%20shop/a.png">
            url(/portal/-/files/sites/acme/a.png)           | url(/portal/-/files/sites/new%20shop/a.png)
            <a href="/portal/fr/acme/news">                 | <a href="/portal/fr/new%20shop/news">
            """)
    void leadsToTheCopy(String text, String expected) {
        assertThat(references.inField(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /sites/:teams:a/web contents/News     | /sites/:b/web contents/News
            /portal/-/files/sites/%3Ateams%3Aa/x  | /portal/-/files/sites/%3Ab/x
            <a href="/portal/g/:teams:a/news">    | <a href="/portal/g/%3Ab/news">
            /sites/:teams:a:board/x               | /sites/:teams:a:board/x
            """)
    void leadsToTheCopyOfAGroupsSite(String text, String expected) {
        assertThat(new SiteReferences("/teams/a", "/b").inField(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/sites/acme2/a",
                "/sites/acme corp/a",
                "/sites/shared/sites/acme/a",
                "https://example.org/sites/acme/a",
                "href=\"https://example.org/portal/acme\""
            })
    void leavesOtherSitesAndServersAlone(String text) {
        assertThat(references.inField(text)).isEqualTo(text);
    }
}
