package io.lintel.e2e.look;

import static io.lintel.e2e.look.LayoutSnippets.DESKTOP;
import static io.lintel.e2e.look.LayoutSnippets.PHONE;
import static io.lintel.e2e.look.LayoutSnippets.box;
import static io.lintel.e2e.look.LayoutSnippets.window;
import static io.lintel.e2e.support.TestSite.container;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.WaitForSelectorState;
import io.lintel.e2e.support.ChromiumBrowser;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.TestSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Containers, menus, tabs and window controls in the browser: by keyboard, on a phone, mirrored, and with no script. */
class LayoutIT {
    private static final List<String> COLUMNS =
            List.of("UITableColumnContainer", "UITableAutofitColumnContainer", "UISwitchingContainer");

    private static RunningServer server;

    private BrowserContext profile;
    private Page tab;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        TestHome home = TestHome.in(folder).deploy("counters", CounterPortlet.application());
        var site = new TestSite("lab");
        for (String template : COLUMNS) {
            site.page(
                    template,
                    container(
                            "Columns",
                            template,
                            container("Side", "UIColumnContainer", window("counters/Plain", "<height>90</height>"))
                                    .replace("<container", "<container width='25%'"),
                            container("Main", "UIContainer", TestSite.window("counters/Plain"))));
        }
        site.page("counters", TestSite.window("counters/Live"), TestSite.window("counters/Plain"))
                .page(
                        "tabs",
                        container(
                                "Tabs",
                                "UITabContainer",
                                container("Untitled", "UIContainer"),
                                window("counters/Plain", "<title>&lt;b>Second</title>")))
                .writeTo(home);
        server = RunningServer.start(home);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    @BeforeEach
    void openTab() {
        profile = ChromiumBrowser.profile();
        tab = profile.newPage();
    }

    @AfterEach
    void closeTab() {
        profile.close();
    }

    @ParameterizedTest
    @FieldSource("COLUMNS")
    void columnsKeepTheirWidthsMirrorInArabicAndStackOnAPhone(String template) {
        open("/lab/" + template);
        assertThat(box(tab, ".SideTDContainer").width / box(tab, ".TRContainer").width)
                .isCloseTo(0.25, within(0.03));
        assertThat(box(tab, "#Side").width).isGreaterThan(box(tab, ".SideTDContainer").width - 30);
        assertThat(box(tab, "#Side .PORTLET-FRAGMENT").height).isEqualTo(90);
        BoundingBox side = box(tab, "#Side");
        assertThat(side.x + side.width).isLessThan(box(tab, "#Main").x);

        open("/ar/lab/" + template);
        assertThat(DESKTOP - box(tab, "#Side").x - side.width).isCloseTo(side.x, within(1.0));

        tab.setViewportSize(PHONE, 800);
        assertThat(box(tab, "#Main").y).isGreaterThan(box(tab, "#Side").y + box(tab, "#Side").height);
        assertThat(box(tab, "#Side").width).isEqualTo(box(tab, "#Main").width).isGreaterThan(300);
    }

    @Test
    void theToolbarStaysInOneRowAtEveryWidth() {
        tab.navigate(server.url("/portal/login?initialURI=/portal/classic/home"));
        ChromiumBrowser.signIn(tab, "root");
        tab.waitForURL("**/portal/classic/home");
        for (String language : List.of("en", "de", "ar", "fr")) {
            open("/" + language + "/classic/home");
            for (int width : List.of(PHONE, 768, 900, 1215, 1216)) {
                tab.setViewportSize(width, 800);
                assertThat(box(tab, ".UIToolbarContainer").height)
                        .as("%s at %d px", language, width)
                        .isEqualTo(44);
            }
        }
    }

    @Test
    void theMenuWorksByKeyboard() {
        open("/classic/home");
        press("Tab");
        assertThat(focused()).isEqualTo("Skip to content");

        tab.focus("a.MenuLink:text('Get started')");
        press("Tab", "Enter", "Tab");
        assertThat(focused()).isEqualTo("Make a site");
        assertThat(box(tab, ".Submenu").x).isCloseTo(box(tab, "a.MenuLink:text('Get started')").x, within(2.0));
        press("Escape");
        assertThat(tab.isVisible(".Submenu")).isFalse();
        press("Enter", "Tab", "Tab", "Enter");
        tab.waitForURL("**/classic/guide/portlets");
    }

    @Test
    void withNoScriptThePhoneMenuUnfoldsAndTabsAndWindowControlsWork() {
        profile.close();
        profile = ChromiumBrowser.profile(new Browser.NewContextOptions()
                .setLocale("en-US")
                .setJavaScriptEnabled(false)
                .setViewportSize(PHONE, 800));
        tab = profile.newPage();
        open("/classic/home");
        assertThat(tab.isVisible("a.MenuLink:text('Showcase')")).isFalse();
        tab.click(".MenuButton");
        tab.click(".Menu a:text('Make it yours')");
        tab.waitForURL("**/guide/look");

        open("/lab/tabs");
        assertThat(tab.isVisible(".Count")).isFalse();
        tab.click(".TabLabel:text('Second')");
        tab.click(".MaximizedIcon");
        tab.locator(".NormalIcon").waitFor();
    }

    @ParameterizedTest
    @CsvSource({"en,ArrowRight", "ar,ArrowLeft"})
    void tabsFollowTheArrowKeysInReadingOrder(String language, String forward) {
        open("/" + language + "/classic/showcase");
        tab.focus("[role=tab]");
        press(forward);
        assertThat(tab.isVisible(".UITabContent table.lintel-table")).isTrue();
        assertThat(tab.locator(".UITabContent:visible").count()).isOne();
        press("End", forward);
        assertThat(tab.getAttribute(".SelectedTab [aria-selected=true]:focus", "id"))
                .isEqualTo("UITab-Themes");
    }

    @Test
    void aTabStaysOpenOverAnActionOfItsPortlet() {
        open("/lab/tabs");
        assertThat(tab.locator(".TabLabel").allTextContents()).containsExactly("Tab 1", "<b>Second");
        tab.click(".TabLabel:text('Second')");
        tab.click("button:text('Add')");

        tab.locator("[data-scripted] .Count:text('1')").waitFor();
    }

    @Test
    void windowControlsWorkByKeyboardInPlaceAndBackUndoesThem() {
        openMarked("/lab/counters");
        tab.locator(live(".ArrowDownIcon")).press("Enter");
        press("Tab", "Enter");
        tab.locator(live(":text('Counts clicks')")).waitFor();
        press("Tab", "Enter");
        tab.locator(live(".MinimizedWindow")).waitFor();
        assertThat(focused()).isEqualTo("Restore");
        press("Tab", "Enter");
        tab.locator(plain("")).waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));

        tab.goBack();
        tab.locator(live(".MinimizedWindow")).waitFor();
        assertThat(tab.isVisible(plain(".Count"))).isTrue();
        assertThat(wasLoadedAnew()).isFalse();
    }

    @Test
    void aPortletThatOptsInRefreshesInPlaceAndItsNeighbourKeepsItsInputAndGetsFreshLinks() {
        openMarked("/lab/counters");
        tab.fill(plain("input"), "half typed");
        tab.click(live("button:text('Add')"));
        tab.locator(live(".Count:text('1')")).waitFor();
        press("Enter");
        tab.locator(live(".Count:text('2')")).waitFor();
        assertThat(tab.inputValue(plain("input"))).isEqualTo("half typed");
        assertThat(wasLoadedAnew()).isFalse();

        tab.click(plain("button:text('Add')"));
        tab.locator(plain(".Count:text('1')")).waitFor();
        assertThat(tab.textContent(live(".Count"))).isEqualTo("2");
        assertThat(wasLoadedAnew()).isTrue();
    }

    @Test
    void anActionThatRedirectsToAnotherOriginIsFollowed() {
        open("/lab/counters");
        String elsewhere = server.url("/portal/classic/home").replace("127.0.0.1", "localhost");
        tab.fill(live("input"), elsewhere);
        tab.click(live("button:text('Add')"));

        tab.waitForURL(elsewhere);
    }

    @Test
    void anActionThatFailsSaysSoInPlace() {
        open("/lab/counters");
        tab.fill(plain("input"), "half typed");
        tab.fill(live("input"), CounterPortlet.FAIL);
        tab.click(live("button:text('Add')"));

        assertThat(tab.textContent(live("[role=alert]"))).contains("could not be completed");
        assertThat(tab.inputValue(plain("input"))).isEqualTo("half typed");
        assertThat(tab.url()).endsWith("/lab/counters");
    }

    private void open(String path) {
        tab.navigate(server.url("/portal" + path));
    }

    private void openMarked(String path) {
        open(path);
        tab.evaluate("window.marked = true");
    }

    private boolean wasLoadedAnew() {
        return tab.evaluate("window.marked") == null;
    }

    private void press(String... keys) {
        List.of(keys).forEach(tab.keyboard()::press);
    }

    private String focused() {
        return tab.textContent(":focus");
    }

    private static String live(String selector) {
        return "[data-portlet='counters/Live'] " + selector;
    }

    private static String plain(String selector) {
        return "[data-portlet='counters/Plain'] " + selector;
    }
}
