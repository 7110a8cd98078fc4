package io.lintel.e2e.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FilePayload;
import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.api.WhoPortlet;
import io.lintel.e2e.support.AxeAudit;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.WarBuilder;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The console's jobs around a site, done by clicking: its look, its menu, templates, and deploying an extension. */
class SiteManagementIT {
    private static final String LOGO =
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 1 1'><rect width='1' height='1' fill='%s'/></svg>";

    private static RunningServer server;
    private static ApiClient api;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        server = RunningServer.start(TestHome.in(folder).write("conf/lintel.properties", "deploy.console=true\n"));
        api = ApiClient.signedIn(server, "root");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    @Test
    void aSiteGetsItsLanguagesLogosSearchAndFooter() throws IOException {
        api.post("sites", "{'name': 'brand', 'template': 'basic'}").expect(201);
        try (var root = new ConsoleUser(server, "root");
                var visitor = new ConsoleUser(server, null)) {
            root.open("sites?site=portal::brand&tab=settings");
            root.field("Deutsch").uncheck();
            root.field("العربية").uncheck();
            root.press("Save").press("Look");
            uploadImage(root, "logo", "#0000ff");
            uploadImage(root, "logoDark", "#ffff00");
            uploadImage(root, "favicon", "#ff0000");
            root.field("Show a search field at the top").check();
            root.find("summary", "In other languages").click();
            root.type("Footer text", "Harbour Street 1")
                    .type("Français", "1 rue du Port")
                    .press("Save")
                    .sees("Saved.");
            assertThat(AxeAudit.violations(root.tab)).isEmpty();

            visitor.open("/portal/fr/brand").sees("1 rue du Port");
            assertThat(visitor.tab.locator(".lintel-menu a[lang]").count()).isEqualTo(2);
            assertThat(server.visitor()
                            .get(visitor.tab.locator("link[rel=icon]").getAttribute("href"))
                            .body())
                    .contains("#ff0000");
            assertThat(logoColour(visitor, ColorScheme.LIGHT)).isEqualTo(0x0000ff);
            assertThat(logoColour(visitor, ColorScheme.DARK)).isEqualTo(0xffff00);
            assertThat(AxeAudit.violations(visitor.tab)).isEmpty();

            visitor.tab.locator(".BannerSearch input").fill("accueil");
            visitor.tab.keyboard().press("Enter");
            PlaywrightAssertions.assertThat(visitor.tab.locator("main a[href='/portal/fr/brand/home']"))
                    .isVisible();
            assertThat(visitor.tab.locator(".MenuPlace").textContent())
                    .isEqualTo(visitor.tab.locator("h1").textContent());
            assertThat(AxeAudit.violations(visitor.tab)).isEmpty();
        }
    }

    @Test
    void aPageIsPublishedSavedAsATemplateRenamedAndMoved() {
        api.post("sites", "{'name': 'north', 'label': 'North', 'template': 'basic'}")
                .expect(201);
        api.post("sites", "{'name': 'south', 'label': 'South', 'template': 'basic'}")
                .expect(201);
        String north = "sites?site=portal::north";
        try (var root = new ConsoleUser(server, "root")) {
            root.open(north)
                    .press("Add a page")
                    .type("Title", "Jobs")
                    .field("Two columns")
                    .check();
            root.press("Create and edit").sees("Not published yet");
            assertThat(server.visitor().get("/portal/north/jobs").status()).isEqualTo(404);
            root.publish();
            assertThat(server.visitor().get("/portal/north/jobs").status()).isEqualTo(200);

            root.open(north)
                    .press("Actions for Jobs")
                    .press("Save as template")
                    .type("Title", "Advert")
                    .press("Save")
                    .sees("Saved templates");
            root.press("Add a page").type("Title", "Cook").field("Advert").check();
            root.press("Create and edit").sees("Column 2");

            root.open(north + "&tab=navigation")
                    .sees("Not published yet")
                    .press("Edit Jobs")
                    .type("Name in the address", "careers")
                    .press("Apply");
            root.press("Add an entry")
                    .type("Label", "Blog")
                    .choose("Leads to", "link")
                    .type("Link", "blog.example.org")
                    .press("Add");
            root.press("Publish").sees("/portal/north/jobs");
            assertThat(AxeAudit.violations(root.tab)).isEmpty();
            assertThat(server.visitor()
                            .get("/portal/north")
                            .html()
                            .select(".MenuLink")
                            .eachAttr("href"))
                    .containsExactly("/portal/north/home", "/portal/north/careers", "https://blog.example.org");

            root.press("Actions for Jobs")
                    .press("Move to another site…")
                    .choose("Site", "South")
                    .press("Move and publish")
                    .sees("Moved Jobs to South.");
            assertThat(server.visitor().get("/portal/north/jobs").header("Location"))
                    .isEqualTo("/portal/south/careers");

            root.open("sites")
                    .press("Actions for North")
                    .press("Save as template")
                    .type("Title", "Region")
                    .press("Save");
            root.press("New site").type("Title", "West").field("Region").check();
            root.press("Create").sees("Cook");
            assertThat(server.visitor().get("/portal/west").body())
                    .contains("https://blog.example.org")
                    .doesNotContain("Cook");
        }
    }

    @Test
    void theSuperUserReadsAReportThenDeploysAndRemovesWithTheirPassword() throws IOException {
        byte[] war = new WarBuilder().portlets(WhoPortlet.class).bytes();
        try (var root = new ConsoleUser(server, "root")) {
            root.open("extensions");
            uploadApplication(root, "half.war", Arrays.copyOf(war, war.length / 2))
                    .sees("It cannot be deployed as it is.")
                    .press("Close");
            uploadApplication(root, "who.war", war).sees("the portlet WhoPortlet");
            assertThat(AxeAudit.violations(root.tab)).isEmpty();
            root.type("Your password", "a guess").press("Deploy").sees("This is not your current password.");
            assertThat(server.home().root().resolve("deploy")).isEmptyDirectory();

            root.type("Your password", TestAccounts.PASSWORD).press("Deploy");
            root.find("body", "Deployed who.war.").waitFor();
            assertThat(api.get("portlets").texts("", "id")).contains("who/WhoPortlet");

            root.press("Remove who.war")
                    .type("Your password", TestAccounts.PASSWORD)
                    .press("Remove");
            root.find("body", "Removed who.war.").waitFor();
            assertThat(api.get("portlets").texts("", "id")).doesNotContain("who/WhoPortlet");
            assertThat(server.home().root().resolve("deploy/.previous/who.war")).hasBinaryContent(war);
            assertThat(api.get("changes").texts("/items", "summary"))
                    .contains("Undeployed who.war")
                    .anyMatch(line -> line.startsWith("Deployed who.war (SHA-256 "));
        }
    }

    @Test
    void anotherAdministratorCannotTakeOverTheAccountThatDeploys() {
        api.addUser("max", "member:/platform/administrators");
        api.addUser("eve");
        ApiClient max = ApiClient.signedIn(server, "max");
        String password = "{'password': 'seven quiet harbours'}";
        byte[] file = "user name,email\nroot,max@example.org\n".getBytes(UTF_8);

        assertThat(List.of(
                        max.put("users/root/password", password),
                        max.delete("users/root/second-factor"),
                        max.post("users/root/verified-email", "{}"),
                        max.edit("users/root", json -> json.put("email", "max@example.org")),
                        max.post("invitations", "{'users': ['root'], 'mail': false, 'reset': true}"),
                        max.send("POST", "user-imports", file, "Content-Type", "text/csv")))
                .allSatisfy(
                        answer -> assertThat(answer.expect(403).text("/code")).isEqualTo("super-user-only"));
        max.put("users/eve/password", password).expect(204);
    }

    @Test
    void onlyTheSuperUserUploadsAndOnlyWhatCanBeDeployedIs() throws IOException {
        byte[] war = new WarBuilder().portlets(WhoPortlet.class).bytes();
        api.addUser("ada", "member:/platform/administrators");
        ApiClient ada = ApiClient.signedIn(server, "ada");
        String password = "{'password': '" + TestAccounts.PASSWORD + "'}";

        ada.send("POST", "deployment/uploads?file=who.war", war).expect(403);
        for (String name : List.of("", "..%2Fwho.war", ".who.war", "who.zip")) {
            assertThat(api.send("POST", "deployment/uploads?file=" + name, war).errors())
                    .containsExactly("file bad-archive-name");
        }
        String broken = "deployment/uploads/"
                + api.send("POST", "deployment/uploads?file=text.war", "text".getBytes(UTF_8))
                        .expect(201)
                        .text("/id");
        api.post(broken + "/deploy", password).expect(409);

        byte[] ear = new WarBuilder()
                .file(
                        "META-INF/application.xml",
                        "<application><module><web><web-uri>who.war</web-uri><context-root>who</context-root></web></module></application>")
                .file("who.war", war)
                .bytes();
        ApiClient.Answer report =
                api.send("POST", "deployment/uploads?file=suite.ear", ear).expect(201);
        assertThat(report.texts("/works", "")).contains("who.war: the portlet WhoPortlet");
        api.post(broken + "/deploy", password).expect(404);
        String upload = "deployment/uploads/" + report.text("/id");
        ada.post(upload + "/deploy", password).expect(403);
        assertThat(api.post(upload + "/deploy", "{}").errors()).containsExactly("password required");
        api.delete(upload).expect(204);
        api.post("deployment/files/web.war/remove", password).expect(404);
        assertThat(api.get("deployment").texts("/files", "")).isEmpty();
    }

    private static void uploadImage(ConsoleUser user, String property, String colour) {
        Locator field = user.tab.locator("[data-field='properties." + property + "']");
        field.locator("input[type=file]")
                .setInputFiles(new FilePayload(
                        "logo.svg", "image/svg+xml", LOGO.formatted(colour).getBytes(UTF_8)));
        field.locator("img").waitFor();
    }

    private static ConsoleUser uploadApplication(ConsoleUser user, String name, byte[] bytes) {
        user.tab.locator("input[type=file]").setInputFiles(new FilePayload(name, "", bytes));
        user.tab.locator("dialog[open]").waitFor();
        return user;
    }

    /** What is painted in the middle of the header's logo. */
    private static int logoColour(ConsoleUser user, ColorScheme scheme) throws IOException {
        user.tab.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
        BufferedImage picture = ImageIO.read(
                new ByteArrayInputStream(user.tab.locator(".lintel-logos").screenshot()));
        return picture.getRGB(picture.getWidth() / 2, picture.getHeight() / 2) & 0xffffff;
    }
}
