package io.lintel.e2e.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FilePayload;
import io.lintel.e2e.support.AxeAudit;
import io.lintel.e2e.support.ChromiumBrowser;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A new administrator makes a company's site in English and Arabic, by typing on its pages. */
class CompanySiteIT {
    private static final String TRANSFER_FILE = """
            (element, {type, bytes, x, y}) => {
              const data = new DataTransfer();
              data.items.add(new File([Uint8Array.from(atob(bytes), c => c.charCodeAt(0))], 'photo.jpg', {type: 'image/jpeg'}));
              const options = {bubbles: true, cancelable: true, clientX: x, clientY: y, dataTransfer: data, clipboardData: data};
              element.dispatchEvent(type === 'drop' ? new DragEvent(type, options) : new ClipboardEvent(type, options));
            }""";
    private static final int MAX_TAB_STOPS = 150;

    private static RunningServer server;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        server = RunningServer.start(TestHome.in(folder));
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    @Test
    void aStarterBecomesACompanysOwnSiteInTwoLanguages() {
        try (var root = new ConsoleUser(server, "root")) {
            makeTheSiteByKeyboard(root);
            rewriteTheHomePage(root);
            addAPageByKeyboard(root);
            clickBesideAShortHeading(root);
            root.open("sites?site=portal::sail-loft&tab=navigation").press("Edit Projects");
            root.type("Label", "Our work").press("Apply").press("Publish");
        }

        Element home = main("en/sail-loft/home");
        Assertions.assertThat(home.select("h1").text()).isEqualTo("Sails & <ropes>");
        Assertions.assertThat(home.select(".block-hero .block-lead").first().html())
                .isEqualTo("<p>Cut by <strong>hand</strong></p>");
        Assertions.assertThat(home.expectFirst("img").attr("alt")).isEqualTo("A red sail");
        Assertions.assertThat(home.expectFirst("img").attr("style")).isEqualTo("object-position:45% 55%");
        Assertions.assertThat(home.select(".block-card-title a").eachAttr("href"))
                .contains("/portal/en/sail-loft/about");
        Assertions.assertThat(home.select(".block-card-title").eachText())
                .startsWith("Design", "Build", "Repairs", "Care");
        Assertions.assertThat(main("ar/sail-loft/home").select("h1").text()).isEqualTo("أشرعة وحبال");
        Assertions.assertThat(main("ar/sail-loft/home").select("[lang=en]").eachText())
                .contains("Cut by hand");

        Assertions.assertThat(server.visitor()
                        .get("/portal/en/sail-loft/home")
                        .html()
                        .select("nav a")
                        .eachText())
                .contains("Our work")
                .doesNotContain("Projects");

        Element prices = main("en/sail-loft/prices");
        Assertions.assertThat(prices.select("h1, h2, summary").eachText())
                .startsWith("Prices", "Common questions", "Do you ship abroad?")
                .endsWith("By the metre");
        Assertions.assertThat(prices.select(".lintel-section").eachAttr("data-background"))
                .containsExactly("soft", "accent");
        Assertions.assertThat(prices.select(".block-prose a").attr("href")).isEqualTo("https://example.org");
        Assertions.assertThat(prices.select("figure img").attr("alt")).isEqualTo("Cloth");

        audit("en", 1280, ColorScheme.LIGHT);
        audit("ar", 390, ColorScheme.DARK);
    }

    private static void makeTheSiteByKeyboard(ConsoleUser root) {
        enter(root.open("/portal/classic"), root.find("main a", "Start a site"));
        enter(root, root.find("main button", "New site"));
        tabTo(root, root.field("Title"));
        root.tab.keyboard().type("Sail Loft");
        assertThat(root.tab.getByRole(AriaRole.RADIO, new Page.GetByRoleOptions().setName("Website")))
                .isChecked();
        root.tab.keyboard().press("Enter");
        assertThat(root.find("main h1", "Sail Loft")).isVisible();
    }

    private static void rewriteTheHomePage(ConsoleUser root) {
        Keyboard keys = root.tab.keyboard();
        root.open("/portal/sail-loft/home").press("Edit").press("Edit this page");
        clickOn(root, "Places that are made to last");
        keys.type("Sails & <ropes>");
        clickOn(root, "We plan, build and look after");
        keys.type("Cut by ");
        root.press("Bold");
        keys.type("hand");

        transfer(root, "drop", frame(root).locator(".block-picture").first(), Color.RED);
        root.type("What does it show?", "A red sail");
        root.tab.getByRole(AriaRole.SLIDER).press("ArrowLeft");
        keys.press("ArrowDown");
        Assertions.assertThat(AxeAudit.violations(root.tab))
                .as("the picture's dialog")
                .isEmpty();
        root.press("Save");

        clickOn(root, "We listen first");
        root.press("Add: Card");
        assertThat(field(root, "Card 4: Title")).isFocused();
        keys.type("Repairs");
        root.press("Leads to");
        root.tab.locator("dialog select").selectOption("page:about");
        root.press("Save").press(root.tab.locator(".editor-format"), "Move earlier");
        assertThat(field(root, "Card 3: Title")).isFocused();
        Assertions.assertThat(AxeAudit.violations(root.tab)).as("the editor").isEmpty();

        root.choose("Language of the texts", "ar");
        clickOn(root, "Sails & <ropes>");
        keys.insertText("أشرعة وحبال");
        root.waitUntilIdle();
        Assertions.assertThat(main("en/sail-loft/home").text()).as("a draft").doesNotContain("Sails");
        root.publish();
    }

    private static void clickBesideAShortHeading(ConsoleUser root) {
        root.open("edit?page=portal::sail-loft::about");
        BoundingBox line = frame(root).locator("h1").boundingBox();
        root.tab.mouse().click(line.x + line.width - 5, line.y + line.height / 2);
        assertThat(frame(root).locator("[contenteditable]:focus")).hasText("About us");
    }

    private static void addAPageByKeyboard(ConsoleUser root) {
        Keyboard keys = root.tab.keyboard();
        root.open("add-page?site=portal::sail-loft");
        tabTo(root, root.field("Title"));
        keys.type("Prices");
        keys.press("Enter");
        root.tab.waitForURL(url -> url.contains("/console/edit"));
        enter(root.waitUntilIdle(), root.find(".editor-preset", "Heading"));
        enter(root, root.find(".editor-preset", "Questions"));
        enter(root, root.tab.locator(".editor-panel .lintel-tab").last());
        tabTo(root, root.field("None"));
        for (int step = 0; step < 4; step++) {
            keys.press("ArrowRight");
        }
        assertThat(root.field("Accent")).isChecked();

        enter(root.waitUntilIdle(), root.find(".editor-overlay [data-grip]", "Questions and answers"));
        keys.press("Enter");
        assertThat(field(root, "Heading")).isFocused();
        keys.press("Tab");
        keys.press("Tab");
        keys.type("Do you ship abroad?");
        keys.press("Enter");
        keys.type("See ");
        keys.press("Control+k");
        root.choose("Leads to", "address").type("Address", "example.org");
        keys.press("Enter");
        assertThat(field(root, "Question 1: Answer")).isFocused();
        keys.press("Escape");
        assertThat(root.tab.locator(".editor-overlay [data-grip][aria-pressed=true]"))
                .isFocused();

        enter(
                root.waitUntilIdle(),
                root.tab.locator(".editor-panel .lintel-tab").first());
        enter(
                root,
                root.tab
                        .locator(".editor-offer")
                        .getByText("Text", new Locator.GetByTextOptions().setExact(true))
                        .locator("xpath=ancestor::button"));
        assertThat(field(root, "Text")).isFocused();
        assertThat(field(root, "Text")).isInViewport();
        keys.type("## By the");
        transfer(root, "paste", field(root, "Text"), Color.BLUE);
        keys.press("Escape");
        assertThat(root.tab.locator("dialog")).hasCount(0);
        keys.type(" metre");
        transfer(root, "paste", field(root, "Text"), Color.BLUE);
        tabTo(root, root.field("What does it show?"));
        keys.type("Cloth");
        keys.press("Enter");
        assertThat(frame(root).locator("figure img")).isVisible();
        tabTo(root.waitUntilIdle(), root.find(".editor-bar button", "Publish"));
        keys.press("Enter");
        root.tab.waitForURL(server.url("/portal/sail-loft/prices"));
    }

    @Test
    void aFailedUploadAndAnEndedSignInLoseNoTyping() {
        try (var root = new ConsoleUser(server, "root")) {
            root.open("edit?page=portal::classic::homepage");
            clickOn(root, "under one roof");
            root.tab.keyboard().type("typed before");
            frame(root).locator(".block-picture").first().click();
            root.type("What does it show?", "Kept");
            root.tab
                    .locator("dialog input[type=file]")
                    .setInputFiles(new FilePayload("notes.png", "image/png", new byte[9]));
            root.sees("notes.png").sees("PNG, JPEG");
            assertThat(root.field("What does it show?")).hasValue("Kept");
            root.press("Cancel");

            root.tab.context().clearCookies();
            field(root, "Words in colour").click();
            root.tab.keyboard().press("End");
            root.tab.keyboard().type(" and after");
            root.sees("You are no longer signed in");
            assertThat(field(root, "Words in colour")).hasText("typed before and after");

            Page other = root.tab.context().waitForPage(() -> root.press("Sign in"));
            ChromiumBrowser.signIn(other, "root");
            other.close();
            root.press("Try again").sees("Draft saved").publish();
        }
        Assertions.assertThat(main("classic/home").select("h1 em").text()).isEqualTo("typed before and after");
    }

    private static void audit(String language, int width, ColorScheme scheme) {
        try (BrowserContext profile = ChromiumBrowser.profile(
                new Browser.NewContextOptions().setViewportSize(width, 800).setColorScheme(scheme))) {
            Page tab = profile.newPage();
            for (String node : List.of("home", "services", "projects", "about", "contact", "prices")) {
                tab.navigate(server.url("/portal/" + language + "/sail-loft/" + node));
                Assertions.assertThat(AxeAudit.violations(tab)).as(tab.url()).isEmpty();
                Assertions.assertThat(tab.evaluate("""
                                [...document.querySelectorAll('main .block, main .block *')].filter(element => {
                                  const {left, right} = element.getBoundingClientRect();
                                  return left < 0 || right > innerWidth;
                                }).length + document.documentElement.scrollWidth - document.documentElement.clientWidth"""))
                        .as("what sticks out of %s", tab.url())
                        .isEqualTo(0);
            }
        }
    }

    private static Element main(String path) {
        return server.visitor().get("/portal/" + path).html().expectFirst("main");
    }

    private static FrameLocator frame(ConsoleUser user) {
        return user.tab.frameLocator(".editor-frame");
    }

    private static Locator field(ConsoleUser user, String label) {
        return frame(user)
                .getByRole(
                        AriaRole.TEXTBOX,
                        new FrameLocator.GetByRoleOptions().setName(label).setExact(true));
    }

    /** Where the words are, whatever lies over them. */
    private static void clickOn(ConsoleUser user, String words) {
        Locator text = frame(user).getByText(words).first();
        text.evaluate("element => element.scrollIntoView({block: 'center'})");
        BoundingBox box = text.boundingBox();
        user.tab.mouse().click(box.x + box.width / 2, box.y + box.height / 3);
        assertThat(frame(user).locator("[contenteditable]:focus")).containsText(words);
    }

    /** A browser under test cannot be handed a file from the desktop, so this sends the event that it would. */
    private static void transfer(ConsoleUser user, String type, Locator target, Color color) {
        BoundingBox box = target.boundingBox();
        (type.equals("drop") ? user.tab.locator(".editor-overlay") : target)
                .evaluate(
                        TRANSFER_FILE,
                        Map.of(
                                "type",
                                type,
                                "bytes",
                                Base64.getEncoder().encodeToString(TestPicture.jpeg(color)),
                                "x",
                                box.x + box.width / 2,
                                "y",
                                box.y + box.height / 2));
        assertThat(user.tab.getByRole(AriaRole.SLIDER)).isVisible();
    }

    private static void enter(ConsoleUser user, Locator control) {
        tabTo(user, control);
        user.tab.keyboard().press("Enter");
        user.waitUntilIdle();
    }

    /** With Tab or Shift+Tab alone. */
    private static void tabTo(ConsoleUser user, Locator control) {
        var element = control.elementHandle();
        for (int stop = 0; stop < MAX_TAB_STOPS; stop++) {
            Object key = element.evaluate("""
                    element => element === document.activeElement ? ''
                      : element.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING ? 'Shift+Tab' : 'Tab'""");
            if (key.equals("")) {
                return;
            }
            user.tab.keyboard().press(key.toString());
        }
        throw new AssertionError("the keyboard does not reach " + control);
    }
}
