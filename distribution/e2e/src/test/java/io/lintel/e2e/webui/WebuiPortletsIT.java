package io.lintel.e2e.webui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.FilePayload;
import io.lintel.e2e.support.ChromiumBrowser;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.TestSite;
import io.lintel.e2e.support.WarBuilder;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Portlets that were written on GateIn's WebUI framework. */
class WebuiPortletsIT {
    private static final String BOOK = "guests/Book";
    private static final String PAGE = "/portal/inn/book";
    private static RunningServer server;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        TestHome home = TestHome.in(folder)
                .deploy(
                        "guests",
                        new WarBuilder()
                                .resources("webui/guests")
                                .classes(GuestBook.class)
                                .classes(Invitation.class));
        new TestAccounts()
                .user("ann", "member:/platform/users")
                .user("bob", "member:/platform/users")
                .writeTo(home);
        new TestSite("inn")
                .page("book", TestSite.window(BOOK))
                .page("invite", TestSite.window("guests/Invitation"))
                .page("plain", TestSite.window("guests/Plain"))
                .page("broken", TestSite.window("guests/Broken"), TestSite.window("guests/Plain"))
                .writeTo(home);
        server = RunningServer.start(home);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    @Test
    void aUserFillsInAFormTurnsPagesAndDeletesAnEntry() {
        try (BrowserContext profile = ChromiumBrowser.profile()) {
            Page tab = profile.newPage();
            tab.onDialog(Dialog::accept);
            tab.navigate(server.url(PAGE));
            tab.click("#open");
            tab.click("dialog .ActionButton");
            shows(tab, "dialog .WarningMessage", "“name” is required.");

            tab.click(".MultiFieldAction:text-is('Add')");
            tab.fill("[name=tag1]", "second");
            tab.fill("[name=name]", "<b>Zoë</b>");
            tab.selectOption("[name=mood]", "sad");
            tab.fill("[name=day]", "2031-05-04");
            tab.setInputFiles("[name=note]", new FilePayload("long.txt", "text/plain", new byte[1025]));
            tab.click("dialog .ActionButton");
            shows(tab, "dialog .WarningMessage", "The file “long.txt” is larger than 1 KB.");

            tab.setInputFiles("[name=note]", new FilePayload("short.txt", "text/plain", "héllo".getBytes(UTF_8)));
            tab.evaluate("document.querySelector('[name=fixed]').value = 'changed'");
            tab.click("dialog .ActionButton");
            shows(tab, ".InfoMessage", "kept sad 05/04/2031 héllo");
            shows(tab, ".UIGrid .Text", "<b>Zoë</b>", "Ann");

            tab.click(".UIPageIterator a:text-is('2')");
            shows(tab, ".UIGrid .Text", "Bob", "it's 100%27 \"<i>\"");
            tab.click(".UIGrid .OddRow a");
            shows(tab, ".InfoMessage", "Deleted it's 100%27 \"<i>\": true");
        }
    }

    @Test
    void aUserGoesThroughAWizardWithARichTextAndSelectors() {
        try (BrowserContext profile = ChromiumBrowser.profile()) {
            Page tab = profile.newPage();
            tab.navigate(server.url("/portal/inn/invite"));
            tab.locator("dialog .NodeIcon").last().click();
            tab.click("dialog .NodeIcon:text-is('Users')");
            tab.click("dialog .ActionButton");
            shows(tab, ".InfoMessage", "/platform/users");
            tab.click(".UIWizard .ActionButton:text-is('Next')");
            shows(tab, ".WarningMessage", "“text” is required.");

            tab.click(".RichTextTools [value=bold]");
            tab.keyboard().type("Come");
            tab.locator(".UIGroupMembershipSelector .NodeIcon").last().click();
            tab.click(".ActionButton:text-is('manager')");
            shows(tab, ".InfoMessage", "manager");
            PlaywrightAssertions.assertThat(tab.frameLocator(".RichText iframe").locator("b"))
                    .hasText("Come");
            tab.click(".ActionButton:text-is('Next')");

            tab.getByLabel("bob").check();
            tab.fill("[name='Quick Search']", "an");
            tab.press("[name='Quick Search']", "Enter");
            shows(tab, ".UIUserSelector tbody label[for]", "ann");
            tab.getByLabel("ann").check();
            tab.click(".ActionButton:text-is('Add')");
            shows(tab, ".InfoMessage", "ann,bob <b>Come</b>");

            tab.fill("[name=searchTerm]", "a#b.JPEG");
            tab.click(".UISearchForm button");
            shows(tab, ".InfoMessage", "2 [jpg]");
            tab.click("#Mood summary");
            tab.click("#Mood a:text-is('sad')");
            shows(tab, ".InfoMessage", "sad");
            choosePermissionsAndAnIcon(tab);
        }
    }

    private static void choosePermissionsAndAnIcon(Page tab) {
        shows(tab, "#Readers bdi", "*:/<b>");
        tab.fill("[name=icon]", "Star");
        tab.click("#Readers a:text-is('Remove')");
        shows(tab, "#Readers p", "No membership is chosen.");
        tab.click(".ActionButton:text-is('Grant')");
        shows(tab, ".WarningMessage", "Choose a membership.");
        tab.click("#Readers a:text-is('Everyone')");
        shows(tab, "#Readers bdi", "Everyone");

        tab.click(".UIPermissionSelector a:text-is('Choose a membership')");
        tab.locator(".UIPermissionSelector dialog .NodeIcon").last().click();
        tab.click("dialog .ActionButton:text-is('manager')");
        shows(tab, ".UIPermissionSelector bdi", "manager:/platform");
        tab.fill("[name=icon]", "\"><b>");
        tab.click(".ActionButton:text-is('Grant')");
        shows(tab, ".InfoMessage", "[Everyone] manager:/platform Star");
    }

    private static void shows(Page tab, String selector, String... texts) {
        PlaywrightAssertions.assertThat(tab.locator(selector)).hasText(texts);
    }

    @Test
    void aVisitorsEventNeedsTheTokenOfThatVisitorsOwnWindow() {
        String foreign = link(server.visitor(), "open");
        PortalClient visitor = server.visitor();
        String own = link(visitor, "open");

        for (String forged : List.of(foreign, own.replaceFirst("gtn_csrf=[^&]*", "x=y"))) {
            Element window = visitor.open(forged).window(BOOK);
            assertThat(window.select("dialog")).isEmpty();
            assertThat(window.select(".WarningMessage").text()).contains("out of date");
        }
        assertThat(visitor.get(own, "Sec-Fetch-Site", "cross-site").status()).isEqualTo(403);
        assertThat(visitor.open(own).window(BOOK).select("dialog")).hasSize(1);
    }

    @Test
    void aSignedInUsersEventNeedsThePortalsToken() {
        PortalClient root = server.signedIn("root");

        assertThat(root.get(link(root, "open").replaceFirst("_token=[^&]*", "x=y"))
                        .status())
                .isEqualTo(403);
        assertThat(root.get(PAGE).window(BOOK).select("dialog")).isEmpty();
    }

    @Test
    void aHiddenComponentTakesOnlyTheEventsThatThePageOffers() {
        PortalClient visitor = server.visitor();
        String offered = link(visitor, "unlock");

        assertThat(visitor.open(offered.replace("Drawn", "Hidden")).window(BOOK).text())
                .contains("out of date")
                .doesNotContain("Unlocked");
        String field = "--b\r\nContent-Disposition: form-data; name=\"uicomponent\"\r\n\r\n"
                + offered.replaceAll(".*uicomponent=([^&]*).*", "$1").replace("Drawn", "Hidden") + "\r\n--b--\r\n";
        PortalClient.Response posted = visitor.send(
                "POST", offered, BodyPublishers.ofString(field), "Content-Type", "multipart/form-data; boundary=b");
        assertThat(visitor.open(posted.header("Location")).window(BOOK).text())
                .contains("out of date")
                .doesNotContain("Unlocked");
        assertThat(visitor.open(offered).window(BOOK).text()).contains("Unlocked");
    }

    @Test
    void aListenerThatThrowsCostsOnlyItsEvent() {
        PortalClient visitor = server.visitor();

        assertThat(visitor.open(link(visitor, "break")).window(BOOK).attr("data-status"))
                .isEqualTo("failed");
        assertThat(visitor.get(PAGE).window(BOOK).select(".UIGrid .Text").eachText())
                .containsExactly("Ann", "Bob");
    }

    @Test
    void aPortletThatOnlyDrawsATemplateOpensNoSessionAndLoadsNoScript() {
        PortalClient.Response page = server.cookieless().get("/portal/inn/plain");

        assertThat(page.window("guests/Plain").select("p").text()).isEqualTo("/guests view inn");
        assertThat(page.headers().allValues("Set-Cookie")).isEmpty();
        assertThat(page.body()).doesNotContain("lintel-webui");
    }

    @Test
    void aFaultyConfigurationCostsItsWindowAndIsNamed() {
        PortalClient.Response page = server.visitor().get("/portal/inn/broken");

        assertThat(page.window("guests/Broken").attr("data-status")).isEqualTo("failed");
        assertThat(page.window("guests/Plain").attr("data-status")).isEqualTo("ok");
        assertThat(server.log())
                .contains("/WEB-INF/broken.xml:1: <webui-configuration> needs <application><ui-component-root>");
    }

    private static String link(PortalClient client, String id) {
        return client.get(PAGE).window(BOOK).select("#" + id).attr("href");
    }
}
