package io.lintel.e2e.console;

import static io.lintel.e2e.support.TestSite.window;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.FilePayload;
import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.AxeAudit;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.TestSite;
import io.lintel.e2e.support.WarBuilder;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.portlet.ActionRequest;
import javax.portlet.ActionResponse;
import javax.portlet.GenericPortlet;
import javax.portlet.PortletException;
import javax.portlet.PortletMode;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An administrator sets up windows without leaving the editor, and the live page knows nothing until it is published. */
class PortletSettingsIT {
    private static final String CONTENT = "presentation/SingleContentViewer";
    private static final String PAGES = "sites/portal/lab/pages/";

    private static RunningServer server;
    private static ApiClient api;

    /** Has an edit mode of its own, as old portlets do. */
    public static class Weather extends GenericPortlet {
        @Override
        protected void doView(RenderRequest request, RenderResponse response) throws IOException {
            response.getWriter().print("Rain in " + request.getPreferences().getValue("city", "Oslo"));
        }

        @Override
        protected void doEdit(RenderRequest request, RenderResponse response) throws IOException {
            response.getWriter()
                    .printf(
                            "<form method='post' action='%s'><label>City <input name='city'></label></form>",
                            response.createActionURL());
        }

        @Override
        public void processAction(ActionRequest request, ActionResponse response) throws IOException, PortletException {
            request.getPreferences().setValue("city", request.getParameter("city"));
            request.getPreferences().store();
            response.setPortletMode(PortletMode.VIEW);
        }
    }

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        TestHome home = TestHome.in(folder);
        new TestAccounts().user("mia", "member:/platform/users").writeTo(home);
        new TestSite("lab")
                .page("fresh")
                .page("live", window(CONTENT))
                .page("weather", window("shop/Weather"))
                .page("plans", window(CONTENT))
                .page("offers")
                .page("news", window("web/SiteMapPortlet"))
                .restrictedPage("board", "*:/platform/administrators", window(CONTENT))
                .writeTo(home);
        String portlet = """
                <portlet><portlet-name>%s</portlet-name><portlet-class>%s</portlet-class>
                  <supports><mime-type>text/html</mime-type><portlet-mode>edit</portlet-mode></supports></portlet>""";
        home.deploy(
                "shop",
                new WarBuilder()
                        .classes(Weather.class)
                        .file(
                                "WEB-INF/portlet.xml",
                                "<portlet-app version='2.0'>" + portlet.formatted("Weather", Weather.class.getName())
                                        + portlet.formatted("Offers", Weather.class.getName()) + "</portlet-app>")
                        .file("WEB-INF/lintel-preferences.xml", """
                        <portlets><portlet name="Offers" icon="tag" frame="false">
                          <text name="heading" label="Heading" translated="true"/>
                          <choice name="look" label="Look" default="list">
                            <option value="list" label="List"/><option value="grid" label="Grid"/></choice>
                          <number name="columns" label="Columns" min="2" max="4" when="look=grid"/>
                          <group name="offers" label="Offers" item="Offer">
                            <text name="title" label="Name" translated="true"/><link name="link" label="Leads to"/></group>
                        </portlet></portlets>"""));
        server = RunningServer.start(home);
        api = ApiClient.signedIn(server, "root");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    private static String editorOf(String page) {
        return "edit?page=portal::lab::" + page;
    }

    private static String visit(String path) {
        return Jsoup.parse(server.visitor().get("/portal/lab/" + path).body())
                .select("#UIPageBody")
                .text();
    }

    /** Of the layout's first window, each as {@code name=[values]}. */
    private static List<String> preferences(String document) {
        List<String> found = new ArrayList<>();
        for (JsonNode each : api.get(PAGES + document).expect(200).json().at("/layout/children/0/preferences")) {
            found.add(each.get("name").asText() + "="
                    + each.get("values").toString().replace("\"", ""));
        }
        return found;
    }

    @Test
    void writeItWorksOnTheCanvasOfANewWindow() {
        try (var root = new ConsoleUser(server, "root")) {
            root.open(editorOf("fresh"))
                    .press("Content")
                    .press("Write it")
                    .type("Title", "Opening hours")
                    .press("Publish");
            PlaywrightAssertions.assertThat(
                            root.tab.frameLocator(".editor-frame").locator(".ContentDocument"))
                    .hasText("Opening hours");
            root.waitUntilIdle().sees("Readers: Everyone");
            assertThat(AxeAudit.violations(root.tab)).isEmpty();
            assertThat(visit("fresh")).doesNotContain("Opening hours");
            root.tab.getByText("Frame, size and visibility").click();
            root.choose("Who can see it", "Administrators")
                    .sees("People who cannot see this window can still read this")
                    .press("Undo");

            root.publish();
            assertThat(visit("fresh")).contains("Opening hours");
        }
    }

    @Test
    void writeItInThePreviewChangesTheDraftAndNotThePublishedPage() {
        try (var root = new ConsoleUser(server, "root")) {
            FrameLocator preview =
                    root.open(editorOf("live")).press("Preview").tab.frameLocator(".editor-frame");
            root.press(preview.locator("main"), "Write it");
            preview.locator("dialog [data-field='fields.exo:title'] input").fill("Our story");
            root.press(preview.locator("dialog"), "Publish");
            PlaywrightAssertions.assertThat(preview.locator(".ContentDocument")).hasText("Our story");
            root.sees("Draft saved");
            assertThat(preferences("live")).isEmpty();
            assertThat(api.get(PAGES + "live").text("/revision")).isEqualTo("1");

            root.press("Undo").sees("Published").press("Redo").publish();
            assertThat(visit("live")).contains("Our story");
        }
    }

    @Test
    void aTextAndItsPictureOnARestrictedPageAreForItsReadersOnly() throws IOException {
        var picture = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", picture);
        try (var root = new ConsoleUser(server, "root")) {
            root.open(editorOf("board")).press("Write it").press("Readers: Administrators");
            root.choose("Who can read it", "Everyone")
                    .press("Save")
                    .type("Title", "Salaries")
                    .press("Choose a picture");
            root.tab
                    .waitForFileChooser(() -> root.press("Upload from this device"))
                    .setFiles(new FilePayload("chart.png", "image/png", picture.toByteArray()));
            PlaywrightAssertions.assertThat(root.tab.locator("dialog")).hasCount(1);
            root.press("Readers: Everyone")
                    .choose("Who can read it", "Administrators")
                    .press("Save")
                    .press("Publish");
            root.sees("Draft saved").publish();
            PlaywrightAssertions.assertThat(root.tab.locator(".ContentDocument"))
                    .containsText("Salaries");
        }
        String path = api.get(PAGES + "board").text("/layout/children/0/preferences/0/values/0");
        ApiClient mia = ApiClient.signedIn(server, "mia");
        mia.post("me/dashboard", "{}").expect(200);
        mia.post("sites/user/mia/pages", """
                {'name': 'peek', 'node': {}, 'layout': {'children': [{'type': 'window', 'portlet': '%s',
                  'preferences': [{'name': 'nodeIdentifier', 'values': ['%s']}]}]}}""".formatted(CONTENT, path)).expect(201);

        assertThat(mia.browser().get("/portal/u/mia/peek").body())
                .contains(CONTENT)
                .doesNotContain("Salaries");
        mia.get("content/items" + path.replace(" ", "%20")).expect(404);
        mia.get("/portal/-/files/sites/lab/medias/chart.png").expect(404);
        api.get("/portal/-/files/sites/lab/medias/chart.png").expect(200);
    }

    @Test
    void restrictingAPageLaterOffersToProtectItsTextAndPicture() throws IOException {
        var picture = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", picture);
        String file = "/portal/-/files/sites/lab/medias/floor%20plan.png";
        String text = "content/items/sites/lab/web%20contents/merger";
        ApiClient mia = ApiClient.signedIn(server, "mia");
        try (var root = new ConsoleUser(server, "root")) {
            root.open(editorOf("plans"))
                    .press("Write it")
                    .type("Title", "Merger")
                    .press("Choose a picture");
            root.tab
                    .waitForFileChooser(() -> root.press("Upload from this device"))
                    .setFiles(new FilePayload("floor plan.png", "image/png", picture.toByteArray()));
            PlaywrightAssertions.assertThat(root.tab.locator("dialog")).hasCount(1);
            root.press("Publish").sees("Draft saved").publish();
            mia.get(text).expect(200);
            mia.get(file).expect(200);

            root.open(editorOf("plans")).press("Settings").choose("Who can see it", "Administrators");
            root.press("Publish").sees("Protect the texts too?").sees("Merger");
            root.find("dialog button", "Protect them").click();
            root.tab.waitForURL(server.url("/portal/lab/plans"));
            PlaywrightAssertions.assertThat(root.tab.locator(".ContentDocument"))
                    .containsText("Merger");
        }
        mia.get(text).expect(404);
        mia.get(file).expect(404);
        api.get(file).expect(200);
    }

    @Test
    void aTextWrittenOnTheLivePageStartsWithThatWindowsReaders() {
        api.post(
                        "sites/portal/lab/pages",
                        "{'name': 'staff', 'access': ['Everyone'], 'node': {'name': 'staff'}, 'layout': {'children': [{'type': 'window', 'portlet': '%s', 'access': ['*:/platform/users']}]}}"
                                .formatted(CONTENT))
                .expect(201);
        try (var root = new ConsoleUser(server, "root")) {
            root.open("/portal/lab/staff").press("Write it").sees("Readers: Signed-in users");
        }
    }

    @Test
    void aPortletsOwnEditModeSetsUpTheWindowForEveryone() {
        try (var root = new ConsoleUser(server, "root")) {
            root.open(editorOf("weather")).box("Weather").dblclick();
            Locator city = root.press("Open the portlet’s own settings")
                    .tab
                    .frameLocator(".editor-frame")
                    .getByLabel("City");
            city.fill("Lima");
            city.press("Enter");
            root.sees("The portlet’s settings are in your draft");
            assertThat(api.browser().get("/portal/lab/weather").body()).contains("Rain in Oslo");

            root.publish();
            assertThat(visit("weather")).contains("Rain in Lima");
        }
    }

    @Test
    void aDeclaredFormEditsChoicesGroupsLinksAndTranslations() {
        try (var root = new ConsoleUser(server, "root")) {
            root.open(editorOf("offers")).press("Offers").press("Settings").type("Heading", "Sale");
            PlaywrightAssertions.assertThat(root.field("Columns")).hasCount(0);
            root.field("Grid").check();
            root.type("Columns", "9")
                    .press("Add: Offer")
                    .type("Name", "Kettle")
                    .field("Leads to")
                    .selectOption("page:news");
            root.press("Add: Offer").type("Name", "Toaster").choose("Leads to", "A web or e-mail address…");
            root.type("Address", "javascript:alert(1)").field("Address").blur();
            root.sees("This has not been saved").type("Address", "example.org/toast");
            root.choose("Language of the texts", "fr").type("Name", "Grille-pain");
            root.press(root.tab.locator("[data-entry='1']"), "Move earlier").sees("Draft saved");
            assertThat(AxeAudit.violations(root.tab)).isEmpty();

            assertThat(preferences("offers/draft"))
                    .containsExactlyInAnyOrder(
                            "heading=[Sale]",
                            "look=[grid]",
                            "columns=[4]",
                            "offers.title=[Toaster,Kettle]",
                            "offers.title@fr=[Grille-pain,]",
                            "offers.link=[https://example.org/toast,page:news]");
            assertThat(api.get(PAGES + "offers/draft").text("/layout/children/0/showInfoBar"))
                    .isEqualTo("false");
        }
    }

    @Test
    void aListIsSetUpWithPickersAndOpensItsArticleAsAPageOfItsOwn() {
        try (var root = new ConsoleUser(server, "root")) {
            root.open(editorOf("news"))
                    .press("Content list")
                    .press("Set up the list")
                    .press("New folder");
            root.type("Name", "Stories").press("Save").choose("Look", "Cards").type("Heading", "Latest");
            root.choose("Language of the texts", "fr").type("Heading", "Derniers");
            root.press("New entry")
                    .type("Title", "First light")
                    .press("Publish")
                    .publish();
        }
        assertThat(visit("news")).contains("Site map", "Latest", "First light");
        assertThat(visit("news?lang=fr")).contains("Derniers");
        assertThat(visit("news/first-light")).contains("First light").doesNotContain("Site map");
    }

    @Test
    void everyBundledPortletHasAnIconOfItsOwnAndLabelsForItsPreferences() {
        String sprite = server.visitor().get("/exoadmin/skin/lucide.svg").body();
        List<String> symbols = new ArrayList<>();
        for (JsonNode portlet : api.get("portlets?lang=ar").expect(200).json()) {
            if (portlet.get("bundled").asBoolean()) {
                String id = portlet.get("id").asText();
                symbols.add(portlet.path("symbol").asText());
                assertThat(sprite.contains("id=\"" + portlet.path("symbol").asText() + '"'))
                        .as("the icon of " + id)
                        .isTrue();
                assertThat(portlet.get("preferences").findValuesAsText("name"))
                        .as(id)
                        .allMatch(name -> portlet.get("settings")
                                .findValuesAsText("name")
                                .contains(name.replaceAll("[.@].*", "")));
                portlet.get("settings")
                        .forEach(setting -> assertThat(
                                        setting.get("type").asText().equals("hidden")
                                                || setting.get("label").asText().matches(".*\\p{IsArabic}.*"))
                                .as(id + " " + setting)
                                .isTrue());
            }
        }
        assertThat(symbols).hasSizeGreaterThan(30).doesNotHaveDuplicates();
    }
}
