package io.lintel.e2e.content;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import io.lintel.e2e.support.AxeAudit;
import io.lintel.e2e.support.ChromiumBrowser;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An editor's day, in the browser. */
class AuthoringIT {
    private BrowserContext editors;
    private BrowserContext visitors;
    private Page tab;
    private Page reader;

    @BeforeEach
    void open() {
        editors = ChromiumBrowser.profile();
        visitors = ChromiumBrowser.profile();
        tab = editors.newPage();
        reader = visitors.newPage();
        go(tab, "login");
        ChromiumBrowser.signIn(tab, "root");
    }

    @AfterEach
    void close() {
        editors.close();
        visitors.close();
    }

    @Test
    void writesAnArticleWithAPictureThatAVisitorFindsInTheListAndBySearch() {
        go(tab, "classic/news");
        press(tab.locator(".ContentBar"), "New");
        press(dialog(), "Publish");
        assertThat(dialog().locator("[data-field='fields.exo:title']")).containsText("This field is required.");
        dialog().getByLabel("Title", new Locator.GetByLabelOptions().setExact(true))
                .fill("Lighthouses of the north");
        dialog().locator(".tiptap").fill("The keepers trimmed the wicks.");
        press(dialog(), "Picture");
        tab.waitForFileChooser(() -> press(dialog(), "Upload from this device"))
                .setFiles(new FilePayload("tower.jpg", "image/jpeg", ContentEditorClient.picture(320, 200)));
        dialog().getByLabel("What does it show?").fill("A white tower");
        press(dialog(), "Insert");
        assertThat(tab.locator("dialog")).hasCount(1);
        tab.keyboard().press("Escape");
        assertThat(dialog()).containsText("Close without saving?");
        press(dialog(), "Cancel");
        assertAccessible(tab);
        editors.clearCookies();
        press(dialog(), "Publish");
        assertThat(dialog()).containsText("You are no longer signed in.");
        Page another = editors.newPage();
        go(another, "login");
        ChromiumBrowser.signIn(another, "root");
        another.close();
        press(dialog(), "Publish");
        assertThat(tab.locator(".ContentTitle").first()).hasText("Lighthouses of the north");

        go(reader, "classic/news");
        assertAccessible(reader);
        reader.locator(".ContentTitle a").first().click();
        assertThat(reader).hasURL(GazetteSite.server().url("/portal/classic/news/lighthouses-of-the-north"));
        assertThat(reader.getByAltText("A white tower")).hasJSProperty("naturalWidth", 320);
        assertThat(reader.locator("script")).hasCount(0);
        go(reader, "classic/search");
        reader.getByRole(AriaRole.SEARCHBOX).fill("keeper");
        reader.keyboard().press("Enter");
        assertThat(reader.locator(".ContentHits li"))
                .hasText(new String[] {"Lighthouses of the northThe keepers trimmed the wicks."});
        assertAccessible(reader);
    }

    @Test
    void switchesAGlobalStyleSheetOnAndOff() {
        go(tab, "console/content?folder=/sites/classic/css");
        press(explorer(), "New");
        press(explorer(), "Style sheet");
        dialog().getByLabel("Title").fill("Green headings");
        dialog().getByLabel("CSS").fill("h1 { color: rgb(0, 100, 0) }");
        dialog().getByLabel("Active").uncheck();
        press(dialog(), "Publish");
        Locator active = explorer().getByRole(AriaRole.SWITCH);
        assertThat(active).not().isChecked();
        Locator row = explorer().locator("tr:has-text('Green headings')");
        row.locator("button:visible").last().click();
        assertThat(tab.locator("a:visible:has-text('Export as XML')"))
                .hasAttribute("href", Pattern.compile("/export/sites/classic/css/.+"));
        tab.keyboard().press("Escape");

        for (boolean on : List.of(true, false)) {
            tab.waitForResponse(response -> response.url().contains("/publication/"), () -> active.setChecked(on));
            go(reader, "classic/guide");
            assertThat(reader.locator("h1")).hasCSS("color", on ? "rgb(0, 100, 0)" : "rgb(20, 27, 45)");
        }
        assertAccessible(tab);
        go(tab, "ar/console/content?folder=/sites/classic/web%20contents/Headings");
        explorer().locator(".content-open").first().click();
        assertThat(dialog()).containsText("حفظ المسودة");
        assertAccessible(tab);
    }

    @Test
    void fillsEmptyViewersFromThePageWithATypesOwnDialog() {
        go(tab, "gazette/fresh");
        assertAccessible(tab);
        press(tab.locator("main"), "Write it");
        dialog().getByLabel("Title", new Locator.GetByLabelOptions().setExact(true))
                .fill("Opening hours");
        press(dialog(), "Publish");
        assertThat(tab.locator(".ContentDocument")).hasText("Opening hours");

        press(tab.locator("main"), "Set up the list");
        dialog().getByLabel("Folder", new Locator.GetByLabelOptions().setExact(true))
                .selectOption(GazetteSite.TEXTS + "/products");
        dialog().getByLabel("Look").selectOption("Prices");
        assertAccessible(tab);
        press(dialog(), "Save");
        assertThat(tab.locator(".Prices")).containsText("Kettle");
        press(tab.locator("main"), "New");
        assertThat(dialog().getByRole(AriaRole.GROUP, new Locator.GetByRoleOptions().setName("Money"))
                        .getByLabel("Unit price"))
                .isVisible();

        go(reader, "gazette/fresh");
        assertThat(reader.locator("main")).containsText(Pattern.compile("Opening hours.*Kettle", Pattern.DOTALL));
    }

    private static void go(Page page, String path) {
        page.navigate(GazetteSite.server().url("/portal/" + path));
    }

    private Locator dialog() {
        return tab.locator("dialog[open]").last();
    }

    private Locator explorer() {
        return tab.locator(".content-explorer");
    }

    private static void press(Locator within, String label) {
        within.getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(label).setExact(true))
                .click();
    }

    private static void assertAccessible(Page page) {
        Assertions.assertThat(AxeAudit.violations(page)).isEmpty();
    }
}
