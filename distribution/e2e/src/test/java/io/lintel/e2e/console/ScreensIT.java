package io.lintel.e2e.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.AxeAudit;
import io.lintel.e2e.support.CheckoutPaths;
import io.lintel.e2e.support.ManualReader;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every screen, for those who use a screen reader, a phone or another language. */
class ScreensIT {
    private static final String SITE = "sites?site=portal::classic&tab=";
    private static final String EDITOR = "edit?page=portal::lab::home";

    /** An address, then what to press there; the screen is checked at first and after each press. */
    private static final List<List<String>> TOURS = List.of(
            List.of("home"),
            List.of("sites", "New site"),
            List.of("group-sites", "New site"),
            List.of(SITE + "navigation", "Add an entry"),
            List.of(SITE + "look"),
            List.of(SITE + "settings"),
            List.of(SITE + "history"),
            List.of("pages"),
            List.of("add-page"),
            List.of(EDITOR, "Site map", "Outline", "Settings", "Page settings", "Preview"),
            List.of("recycle-bin"),
            List.of("people", "New user"),
            List.of("people?tab=groups", "Administrators"),
            List.of("people?tab=roles"),
            List.of("people?tab=import"),
            List.of("applications", "Add portlets"),
            List.of("extensions", "Portlet performance"),
            List.of("transfer", "Import", "Conflicts"),
            List.of("audit"),
            List.of("settings"),
            List.of("account", "Password", "API tokens"),
            List.of("account", "Second factor", "Set up"),
            List.of("dashboard"),
            List.of("register"));

    private static RunningServer server;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        TestHome home = TestHome.in(folder);
        String left = TestSite.container("left", "UIColumnContainer", TestSite.window("web/SiteMapPortlet"));
        new TestSite("lab")
                .page(
                        "home",
                        TestSite.container(
                                "columns",
                                "UITableColumnContainer",
                                left,
                                TestSite.container("right", "UIColumnContainer")))
                .page("gone")
                .writeTo(home);
        // The canvas shows a page in its site's language.
        new TestSite("suq")
                .page(
                        "home",
                        TestSite.container(
                                "columns",
                                "UITableColumnContainer",
                                left,
                                TestSite.container("right", "UIColumnContainer")))
                .writeTo(home);
        server = RunningServer.start(home);
        ApiClient api = ApiClient.signedIn(server, "root");
        api.delete("sites/portal/lab/pages/gone").expect(204);
        api.edit("sites/portal/suq", site -> site.put("locale", "ar")).expect(200);
        api.edit("settings", settings -> settings.put("registration", true)).expect(200);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    @Test
    void axeFindsNothing() {
        var softly = new SoftAssertions();
        try (var root = new ConsoleUser(server, "root")) {
            for (List<String> tour : TOURS) {
                root.open(tour.get(0));
                softly.assertThat(root.tab.locator(".console h1").count())
                        .as(tour.get(0))
                        .isOne();
                softly.assertThat(AxeAudit.violations(root.tab)).as(tour.get(0)).isEmpty();
                for (String step : tour.subList(1, tour.size())) {
                    softly.assertThat(AxeAudit.violations(root.press(step).tab))
                            .as("%s, %s", tour.get(0), step)
                            .isEmpty();
                }
            }
        }
        softly.assertAll();
    }

    @Test
    void inArabicEachScreenIsTranslatedMirroredAndFitsAPhone() {
        var softly = new SoftAssertions();
        try (var root = new ConsoleUser(server, "root")) {
            root.open("/portal/ar/console/edit?page=portal::suq::home");
            assertThat(root.box("العمود").boundingBox().x)
                    .isGreaterThan(root.tab.locator("[data-item=right]").boundingBox().x);
            assertThat(root.tab.locator(".editor-panel").boundingBox().x)
                    .isGreaterThan(root.tab.locator(".editor-canvas").boundingBox().x);

            root.tab.setViewportSize(375, 740);
            for (List<String> tour : TOURS) {
                root.open("/portal/ar/console/" + tour.get(0));
                softly.assertThat(root.tab.evaluate("document.documentElement.scrollWidth"))
                        .as(tour.get(0))
                        .isEqualTo(375);
                softly.assertThat(root.tab
                                .locator(
                                        ".console :is(.lintel-button:not(.lintel-button-icon), .lintel-tab, th, legend)")
                                .allTextContents())
                        .as(tour.get(0))
                        .allMatch(text -> text.matches("(?s).*\\p{IsArabic}.*"));
            }
        }
        softly.assertAll();
    }

    @Test
    void anOutsideExtensionAddsAScreenAndChangesTextsAsTheManualSays(@TempDir Path userHome) throws Exception {
        Files.createSymbolicLink(
                Files.createDirectory(userHome.resolve("lintel-tutorial")).resolve("home"),
                server.home().root());
        ApiClient api = ApiClient.signedIn(server, "root");
        api.post("users", "{'name': 'away', 'enabled': false}").expect(201);
        try (var reader =
                new ManualReader(CheckoutPaths.DISTRIBUTION, userHome, Map.of("npm_config_prefer_offline", "true"))) {
            reader.follow("develop/console-screens.md");
        }
        RunningServer.eventually(() -> assertThat(server.log()).contains("Deployed accounts"));

        try (var root = new ConsoleUser(server, "root")) {
            root.open("home").press("Disabled accounts").sees("away").press("Let in again");
            root.sees("away can sign in again.").sees("No account is disabled.");
            assertThat(AxeAudit.violations(root.tab)).isEmpty();
            root.open("/portal/fr/console/disabled-accounts").sees("Aucun compte n’est désactivé.");

            assertThat(root.open("people").tab.locator(".lintel-tab").allTextContents())
                    .contains("Membership types")
                    .doesNotContain("Roles");
            assertThat(root.open("/portal/de/console/people")
                            .tab
                            .locator(".lintel-tab")
                            .allTextContents())
                    .contains("Rollen");

            server.home()
                    .write("deploy/accounts/WEB-INF/classes/locale/portal/console_de.properties", "Content=Redaktion");
            RunningServer.eventually(
                    () -> assertThat(api.get("console-texts?lang=de").texts("/texts", "text"))
                            .contains("Redaktion"));
            root.tab.navigate(server.url("/portal/de/console/content"));
            root.sees("Redaktion").sees("Ordner");
        } finally {
            Files.delete(server.home().root().resolve("deploy/accounts"));
            RunningServer.eventually(() -> assertThat(server.log()).contains("Undeployed accounts"));
        }
    }

    @Test
    void contentFollowsPagesInTheMenu() {
        assertThat(server.signedIn("root")
                        .get("/portal/console/home")
                        .html()
                        .select(".console-menu a")
                        .eachText())
                .containsSequence("Pages", "Content", "Recycle bin");
    }

    @Test
    void anOrdinaryPageLoadsNothingOfTheConsoleEvenForAnAdministrator() {
        PortalClient root = server.signedIn("root");
        assertThat(root.get("/portal/console/home")
                        .html()
                        .select("script[src], link[href]")
                        .outerHtml())
                .contains("lintel-console.js", "exoadmin");

        PortalClient.Response page = root.open("/portal/classic");
        assertThat(page.windows()).contains("exoadmin/AdminToolbarPortlet ok");
        assertThat(page.html().select("script[src], link[href]").outerHtml()).doesNotContain("console", "exoadmin");
    }
}
