package io.lintel.e2e.content;

import static io.lintel.e2e.content.ContentEditorClient.at;
import static io.lintel.e2e.content.GazetteSite.as;
import static io.lintel.e2e.content.GazetteSite.visitor;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.ChromiumBrowser;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Editors are told what they are about to lose, and readers see no half-made or garbled windows. */
class NoticesIT {
    private static final String VIDEO = "<p>Watch</p><iframe src='/video'></iframe>";

    private final ContentEditorClient root = as("root");

    @Test
    void theApiNamesTheMarkupThatItLeavesOut() {
        assertThat(root.write("stripped/a", "A", VIDEO).expect(201).response().header("Lintel-Removed"))
                .isEqualTo("<iframe>");
        assertThat(root.save("stripped/a", "en", "A", "<p onclick='go()'>Go</p>")
                        .response()
                        .header("Lintel-Removed"))
                .isEqualTo("onclick");
        assertThat(root.save("stripped/a", "en", "A", "<p>Go</p>")
                        .response()
                        .headers()
                        .firstValue("Lintel-Removed"))
                .isEmpty();
    }

    @Test
    void theEditorAsksBeforeItDropsMarkupButNotAboutItsOwn() {
        root.write("asked/film", "Film", "<p>Soon</p>").expect(201);
        try (BrowserContext browser = ChromiumBrowser.profile()) {
            Page tab = explorer(browser, "asked");
            Locator dialog = tab.locator("dialog[open]").last();
            press(tab.locator("main"), "Film");
            press(dialog, "Table");
            press(dialog, "Save draft");
            PlaywrightAssertions.assertThat(dialog).containsText("Saved:");

            press(dialog, "HTML");
            dialog.getByLabel("Text (HTML)").fill(VIDEO);
            press(dialog, "HTML");
            PlaywrightAssertions.assertThat(dialog).containsText("the text loses <iframe>");
            press(dialog, "HTML");
            press(dialog, "Publish");
            PlaywrightAssertions.assertThat(dialog.locator("code")).hasText("<iframe>");
            press(dialog, "Cancel");
            PlaywrightAssertions.assertThat(dialog.getByLabel("Text (HTML)")).hasValue(VIDEO);
            visitor().read("asked/film").expect(404);

            press(dialog, "Publish");
            press(dialog, "Save without it");
            PlaywrightAssertions.assertThat(tab.locator("dialog")).hasCount(0);
            assertThat(visitor().read("asked/film").text("/translations/en/fields/exo:text"))
                    .isEqualTo("<p>Watch</p>");
        }
    }

    @Test
    void thePublisherIsShownTheFilesThatReadersWillNotGet() {
        root.share("lacking", "Everyone");
        String url =
                root.upload("held", "results.txt", "text/plain", new byte[1]).text("/file/url");
        for (String title : List.of("First", "Second")) {
            as("wendy")
                    .write("lacking/" + title, title, "<p><a href='" + url + "'>Results</a></p>")
                    .expect(201);
        }
        try (BrowserContext browser = ChromiumBrowser.profile()) {
            Page tab = explorer(browser, "lacking");
            Locator dialog = tab.locator("dialog[open]").last();
            press(tab.locator("main"), "First");
            press(dialog, "Publish");
            PlaywrightAssertions.assertThat(dialog.getByRole(AriaRole.ALERT)).containsText("/held/results.txt");
            press(dialog, "Close");
            PlaywrightAssertions.assertThat(tab.locator("dialog")).hasCount(0);

            tab.locator("tr:has-text('Second') input[type=checkbox]").check();
            press(tab.locator("main"), "Publish");
            PlaywrightAssertions.assertThat(dialog.getByRole(AriaRole.ALERT)).containsText("/held/results.txt");
        }
    }

    @Test
    void aTextFileIsCalledUtf8OnlyIfItIs() {
        Map.of("UTF-8", "text/plain;charset=UTF-8", "windows-1252", "text/plain", "UTF-16", "text/plain")
                .forEach((charset, type) -> {
                    byte[] text = "Grüße".getBytes(Charset.forName(charset));
                    String url = root.upload("encoded", charset + ".txt", "text/plain", text)
                            .text("/file/url");
                    assertThat(root.page(url).header("Content-Type")).isEqualTo(type);
                });
    }

    @Test
    void deletingAPictureSaysWhereItIsUsedAsFarAsTheUserMayKnow() {
        root.share("used", "Everyone");
        String url = root.upload("used", "old.jpg", "image/jpeg", ContentEditorClient.picture(20, 20))
                .expect(201)
                .text("/file/url");
        root.write("used/plan", "Floor plan", "<img alt='' src='" + url + "'>").expect(201);
        root.create(
                        "secretly/cover",
                        "exo:article",
                        Map.of("exo:title", "Merger", "exo:image", GazetteSite.TEXTS + "/used/old.jpg"))
                .expect(201);
        root.api().post(at("move", "used/old.jpg"), "{'name': 'map.jpg'}").expect(200);

        ApiClient.Answer uses =
                as("wendy").api().get(at("uses", "used/map.jpg")).expect(200);
        assertThat(uses.texts("/items", "title")).containsExactly("Floor plan", "used");
        assertThat(uses.text("/hidden")).isEqualTo("1");
        as("stan").api().get(at("uses", "used/map.jpg")).expect(404);
        try (BrowserContext browser = ChromiumBrowser.profile()) {
            Page tab = explorer(browser, "used");
            tab.locator("tr:has(img) input[type=checkbox]").check();
            tab.getByRole(
                            AriaRole.BUTTON,
                            new Page.GetByRoleOptions().setName("Delete").setExact(true))
                    .click();
            PlaywrightAssertions.assertThat(tab.locator("dialog .lintel-notice li"))
                    .containsText(new String[] {"Merger", "Floor plan", "used"});
        }
    }

    @Test
    void aWriterMayNarrowAFoldersReadersButNotWidenThem() {
        root.share("narrowed", "*:/platform/users");
        ApiClient wendy = as("wendy").api();
        String route = at("readers", "narrowed");

        ApiClient.Answer folder =
                wendy.post(route, "{'within': [['Everyone'], ['*:/staff']]}").expect(200);
        assertThat(folder.texts("/permissions/read", "")).containsExactly("*:/staff");
        assertThat(folder.texts("/permissions/write", "")).containsExactly("*:/writers");
        assertThat(folder.texts("/permissions/publish", "")).isEmpty();
        assertThat(wendy.post(route, "{'read': ['*:/staff']}").text("/path")).isEqualTo(folder.text("/path"));
        assertThat(wendy.post(route, "{'within': [['Everyone']]}").text("/name"))
                .isEqualTo("narrowed");
        wendy.post(route, "{'read': ['Everyone']}").expect(403);
        as("stan").api().post(route, "{'read': ['*:/staff']}").expect(403);
        assertThat(wendy.post(route, "{'read': ['staff']}").errors()).containsExactly("read bad-permission");
    }

    @Test
    void anEmptyWindowIsShownOnlyToThoseWhoCanFillIt() {
        assertThat(visitor().page("vacant").html().select("#UIPageBody [data-window]"))
                .hasSize(3)
                .allMatch(window -> window.hasAttr("hidden") && window.html().isEmpty());
        assertThat(as("stan")
                        .page("vacant")
                        .html()
                        .select("#UIPageBody .PortletName")
                        .eachText())
                .containsExactly("Web page");
        assertThat(root.page("vacant").html().select("#UIPageBody .PortletName"))
                .hasSize(3);
    }

    @Test
    void theDateOfAnUntranslatedCardReadsFromRightToLeftInArabic() {
        root.release("dated/launch", "Launch", "<p>Soon</p>");
        try (BrowserContext browser = ChromiumBrowser.profile()) {
            Page tab = browser.newPage();
            tab.navigate(GazetteSite.server().url("/portal/ar/gazette/dated"));
            Locator date = tab.locator("li[lang=en][dir=ltr] time[lang=ar]");

            // Where the day, the month and the year are drawn.
            Object order = date.evaluate("""
                    time => [...time.textContent.matchAll(/[\\p{L}\\p{N}]+/gu)].map((word, place) => {
                      const range = document.createRange();
                      range.setStart(time.firstChild, word.index);
                      range.setEnd(time.firstChild, word.index + word[0].length);
                      return [range.getBoundingClientRect().x, place];
                    }).sort(([one], [other]) => other - one).map(([, place]) => place)""");
            assertThat(order).isEqualTo(List.of(0, 1, 2));
        }
    }

    private static Page explorer(BrowserContext browser, String folder) {
        Page tab = browser.newPage();
        tab.navigate(GazetteSite.server().url("/portal/login"));
        ChromiumBrowser.signIn(tab, "root");
        tab.navigate(GazetteSite.server()
                .url("/portal/console/content?folder=" + GazetteSite.TEXTS.replace(" ", "%20") + "/" + folder));
        return tab;
    }

    private static void press(Locator within, String label) {
        within.getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(label))
                .first()
                .click();
    }
}
