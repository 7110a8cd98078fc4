package io.lintel.e2e.content;

import static io.lintel.e2e.content.ContentEditorClient.at;
import static io.lintel.e2e.support.RunningServer.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.lintel.e2e.api.ApiClient.Answer;
import io.lintel.e2e.support.AxeAudit;
import io.lintel.e2e.support.ChromiumBrowser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;

/** Search, and what search engines are told. */
class SearchIT {
    private final ContentEditorClient root = GazetteSite.as("root");
    private final ContentEditorClient visitor = GazetteSite.visitor();

    @Test
    void findsWordsInAnyOfTheirFormsInEachLanguage() {
        root.release("found/bridges", "Building bridges", "<p>Cranes &lt;lifted&gt; the <b>girders</b></p>");
        root.release("found/aside", "An aside", "<p>About a bridge</p>");
        Map.of("fr", "Les chevaux préférés", "de", "Die Häuser am Fluss", "ar", "المكتبات الجديدة")
                .forEach((language, title) -> {
                    root.save("found/bridges", language, title, "").expect(200);
                    root.api()
                            .put(at("publication", "found/bridges"), "{'language': '" + language + "'}")
                            .expect(200);
                });

        assertThat(visitor.search("bridge").texts("/items", "title")).containsExactly("Building bridges", "An aside");
        assertThat(visitor.search("girder+crane").text("/items/0/snippet"))
                .isEqualTo("<mark>Cranes</mark> &lt;lifted&gt; the <mark>girders</mark>");
        assertThat(visitor.search("%22girders+cranes%22").text("/total")).isEqualTo("0");
        assertThat(visitor.search("cheval+prefere&lang=fr").texts("/items", "url"))
                .containsExactly("/portal/fr/gazette/detail/found/bridges");
        assertThat(visitor.search("haus&lang=de").texts("/items", "title")).containsExactly("Die Häuser am Fluss");
        assertThat(visitor.search(URLEncoder.encode("مكتبة", UTF_8) + "&lang=ar")
                        .text("/total"))
                .isEqualTo("1");
        assertThat(visitor.search("bridge&lang=fr").texts("/items", "title")).containsExactly("An aside");
        // Each ideograph is a word, and so a clause for each field of each language.
        String ideographs =
                URLEncoder.encode(new String(IntStream.range(0x4E00, 0x4F00).toArray(), 0, 256), UTF_8);
        assertThat(List.of("", "%22", "*:*", "a".repeat(5000), ideographs))
                .allSatisfy(
                        odd -> assertThat(visitor.search(odd).text("/total")).isEqualTo("0"));
    }

    @Test
    void neverShowsOrCountsWhatTheUserMayNotView() {
        root.share("payroll", "*:/staff");
        root.release("payroll/quince", "Quince bonus", "");
        root.release("canteen/menu", "Menu", "<p>Quince tart</p>");

        for (String query : List.of("quince", "canteen")) {
            Answer hidden = visitor.search(query);
            assertThat(hidden.text("/total")).isEqualTo("0");
            assertThat(hidden.json().get("items")).isEmpty();
        }
        assertThat(GazetteSite.as("stan").search("quince").texts("/items", "url"))
                .containsExactly("/portal/gazette/detail/payroll/quince", "/portal/gazette/canteen");
        assertThat(GazetteSite.as("stan").search("canteen").texts("/items", "kind"))
                .containsExactly("page");
        assertThat(root.page("/sitemap.xml").body())
                .contains("/portal/gazette/found<")
                .doesNotContain("payroll", "canteen", "/detail<");
        assertThat(GazetteSite.as("stan").page("canteen").html().select("link[rel=canonical]"))
                .isEmpty();
    }

    @Test
    void completesWordsAndForgivesTyposWithoutRevealingHiddenOnes() {
        root.share("secrets", "*:/staff");
        root.release("secrets/merger", "Marmalade merger", "<p>marmalide</p>");
        root.release("found/jam", "Marmalade recipes", "");

        for (String typed : List.of("marm", "marmalide", "marmalade+recipse")) {
            assertThat(visitor.search(typed).texts("/items", "title")).containsExactly("Marmalade recipes");
            Answer suggestions = visitor.api().get("search-suggestions?site=gazette&q=" + typed);
            assertThat(suggestions.texts("/items", "url")).containsExactly("/portal/gazette/detail/found/jam");
            assertThat(suggestions.text("/total")).isEqualTo("1");
        }
        assertThat(GazetteSite.as("stan").search("marm").text("/total")).isEqualTo("2");
        assertThat(GazetteSite.as("stan").search("marmalide").texts("/items", "title"))
                .containsExactly("Marmalade merger");
    }

    @Test
    void findsTheTextInFilesOnceTheyArePublishedAndSurvivesBadOnes() throws IOException {
        root.share("minutes", "*:/staff");
        root.upload("minutes", "torn.pdf", "application/pdf", "%PDF-1.7 torn".getBytes(UTF_8))
                .expect(201);
        root.upload("minutes", "swollen.odt", "application/octet-stream", oneHugeAttribute())
                .expect(201);
        root.upload("minutes", "may.pdf", "application/pdf", SamplePdf.withText("The zeppelin was approved"))
                .expect(201);
        root.upload("minutes", "draft.pdf", "application/pdf", SamplePdf.withText("No zeppelin"))
                .expect(201);
        List.of("torn.pdf", "swollen.odt", "may.pdf")
                .forEach(name -> root.publish("minutes/" + name).expect(200));
        ContentEditorClient stan = GazetteSite.as("stan");

        eventually(() -> assertThat(stan.search("zeppelins").text("/complete")).isEqualTo("true"));
        assertThat(stan.search("zeppelins").texts("/items", "snippet"))
                .containsExactly("The <mark>zeppelin</mark> was approved");
        assertThat(visitor.search("zeppelin").text("/total")).isEqualTo("0");
        assertThat(stan.search("May.pdf").texts("/items", "snippet")).containsExactly("The zeppelin was approved");
        assertThat(stan.search("swollen").text("/total")).isEqualTo("1");
        assertThat(GazetteSite.server().log())
                .contains(
                        "torn.pdf is found only by its title",
                        "swollen.odt is found only by its title: it needs more than 256 MB");
    }

    private static byte[] oneHugeAttribute() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write("<d a='".getBytes(UTF_8));
            byte[] megabyte = "x".repeat(1 << 20).getBytes(UTF_8);
            for (int i = 0; i < 150; i++) {
                zip.write(megabyte);
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void suggestsHitsAsOneTypesAndOpensOneByKeyboard() {
        root.release("found/quokka", "Quokka <spotting>", "");
        try (BrowserContext profile = ChromiumBrowser.profile()) {
            Page tab = profile.newPage();
            tab.navigate(GazetteSite.server().url("/portal/gazette/drafts").toString());
            tab.getByRole(AriaRole.SEARCHBOX).pressSequentially("quok");

            assertThat(tab.getByRole(AriaRole.OPTION).textContent()).isEqualTo("Quokka <spotting>");
            tab.keyboard().press("ArrowDown");
            assertThat(AxeAudit.violations(tab)).isEmpty();
            tab.keyboard().press("Enter");
            tab.waitForURL("**/detail/found/quokka");
        }
    }

    @Test
    void findsAPageByItsBlocksButNotByOneThatIsClosedToTheUser() {
        assertThat(visitor.search("lighthouse").texts("/items", "url")).containsExactly("/portal/gazette/about");
        assertThat(visitor.search("doorcode").text("/total")).isEqualTo("0");
        assertThat(GazetteSite.as("stan").search("doorcode").texts("/items", "url"))
                .containsExactly("/portal/gazette/about");
    }

    @Test
    void findsPeopleOnlyForThoseWhoSeeADirectory() {
        assertThat(GazetteSite.as("stan").search("pau").texts("/items", "url"))
                .containsExactly("/portal/gazette/staff/paula");
        assertThat(GazetteSite.as("wendy").search("paula").text("/total")).isEqualTo("0");
        assertThat(visitor.search("paula").text("/total")).isEqualTo("0");
    }

    @Test
    void rebuildsAMissingOrDamagedIndex() throws IOException {
        Path index = GazetteSite.server().home().root().resolve("work/extensions/search-2");
        root.release("found/walrus", "Walrus", "");
        assertThat(visitor.search("walrus").text("/total")).isEqualTo("1");

        FileUtils.deleteDirectory(index.toFile());
        assertThat(visitor.search("walrus").text("/total")).isEqualTo("1");

        try (Stream<Path> files = Files.list(index)) {
            for (Path file : files.toList()) {
                Files.writeString(file, "damaged");
            }
        }
        root.release("found/walrus-2", "Another walrus", "");
        assertThat(visitor.search("walrus").text("/total")).isEqualTo("2");
    }

    @Test
    void crawlersAreLedToTheSitemapOfPublicSites() {
        root.api().post("sites", "{'name': 'private', 'access': ['*:/staff']}").expect(201);

        assertThat(visitor.page("/robots.txt").body())
                .contains("Sitemap: " + GazetteSite.server().url("/sitemap.xml"));
        assertThat(visitor.page("/sitemap.xml").body())
                .contains("/portal/classic/news/write-your-first-article<", "/portal/annex/home<")
                .doesNotContain("private", "console");
        assertThat(visitor.page("/portal/annex/sitemap.xml").body())
                .contains("/portal/annex/home<")
                .doesNotContain("classic");
        assertThat(root.page("/portal/private/sitemap.xml").status()).isEqualTo(404);
    }
}
