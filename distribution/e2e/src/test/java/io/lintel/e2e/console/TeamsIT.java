package io.lintel.e2e.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.lintel.e2e.support.RunningServer.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.options.FilePayload;
import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.content.SamplePdf;
import io.lintel.e2e.support.AxeAudit;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Teams that run themselves, in the browser. */
class TeamsIT {
    private static final String PUBLIC_URL = "https://portal.example.org";

    private static GreenMail mailServer;
    private static RunningServer server;
    private static ApiClient root;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        mailServer = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());
        mailServer.start();
        server = RunningServer.start(TestHome.in(folder).write("conf/lintel.properties", """
                mail.url=smtp://127.0.0.1:%d
                mail.from=portal@example.org
                public.url=%s
                """.formatted(
                        mailServer.getSmtp().getPort(), PUBLIC_URL)));
        root = ApiClient.signedIn(server, "root");
        for (String name : List.of("cem", "dora", "eli")) {
            root.addUser(name);
            root.edit("users/" + name, user -> user.put("email", name + "@example.org"))
                    .expect(200);
        }
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
        mailServer.stop();
    }

    @Test
    void aManagerWritesNewsAndAddsAMemberWhoFindsItWhileAnOutsiderDoesNot() {
        importAndInviteThirtyPeople();
        choosePassword(linkMailedTo("ann", "set-password"), TestAccounts.PASSWORD);
        choosePassword(linkMailedTo("ben", "set-password"), "green tea at noon");
        try (var ben = new ConsoleUser(server, null)) {
            ben.open("/portal/login").press("Forgot your password?");
            ben.type("User name or e-mail", "ben").press("Send the link").sees("Check your mail");
        }
        choosePassword(linkMailedTo("ben", "Choose a new password for"), TestAccounts.PASSWORD);

        try (var admin = new ConsoleUser(server, "root")) {
            admin.open("people?tab=groups").press("New team").type("Name", "Harbour crew");
            admin.press("Add a manager").pick("ann").press("Create");
            assertThat(admin.tab.locator("h1")).hasText("Harbour crew");
        }
        try (var ann = new ConsoleUser(server, "ann")) {
            ann.open("/portal/classic").press("Groups").press("News").press("New");
            ann.type("Title", "Winter timetable").type("Tags", "Ferries, Winter");
            ann.tab.locator(".tiptap").fill("Fewer crossings from November.");
            ann.tab
                    .waitForFileChooser(() -> ann.press("Attach files"))
                    .setFiles(new FilePayload(
                            "departures.pdf", "application/pdf", SamplePdf.withText("Last boat to Skerryvore")));
            ann.sees("departures.pdf").waitUntilIdle().press("Publish");
            assertThat(ann.tab.locator(".ContentTitle")).hasText("Winter timetable");

            ann.press("Members").press("Manage members");
            ann.type("Add someone: type a name or address", "ben@example.org").press("Add ben");
            Assertions.assertThat(AxeAudit.violations(ann.tab)).isEmpty();
            ann.press("Done");
            assertThat(ann.tab.locator(".PeopleCards h3")).hasText(new String[] {"ann", "ben"});
            Assertions.assertThat(AxeAudit.violations(ann.tab)).isEmpty();
        }
        try (var ben = new ConsoleUser(server, "ben");
                var cem = new ConsoleUser(server, "cem")) {
            ben.open(linkMailedTo("ben", "You are now in Harbour crew")).sees("Winter timetable");
            Assertions.assertThat(AxeAudit.violations(ben.tab)).isEmpty();
            // The text of a file is read in the background.
            eventually(() -> Assertions.assertThat(hits(ben, "skerryvore")).contains("departures"));
            Assertions.assertThat(hits(ben, "crossings")).containsExactly("Winter timetable");
            ben.press("Winter timetable").sees("By ann");
            String article = ben.tab.url();
            String pdf = server.url(ben.tab.locator(".ContentAttachments a").getAttribute("href"));
            Assertions.assertThat(ben.tab.request().get(pdf).text()).startsWith("%PDF");

            Assertions.assertThat(hits(cem, "skerryvore")).isEmpty();
            Assertions.assertThat(hits(cem, "crossings")).isEmpty();
            Assertions.assertThat(cem.tab.request().get(article).status()).isEqualTo(403);
            Assertions.assertThat(cem.tab.request().get(pdf).status()).isEqualTo(404);
        }
    }

    @Test
    void aWriterPreviewsADraftAndAsksTheManagerToPublishIt() throws IOException {
        root.post("teams", "{'label': 'Lights', 'managers': ['dora'], 'members': ['eli']}")
                .expect(201);
        ApiClient manager = ApiClient.signedIn(server, "dora");
        manager.put(
                        "content/permissions/sites/:teams:lights",
                        "{'read': ['*:/teams/lights'], 'write': ['*:/teams/lights'], 'publish': ['manager:/teams/lights']}")
                .expect(200);
        var picture = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(320, 200, BufferedImage.TYPE_INT_RGB), "png", picture);

        try (var eli = new ConsoleUser(server, "eli")) {
            eli.open("/portal/g/:teams:lights/news")
                    .press("New")
                    .type("Title", "A new lamp")
                    .press("Picture");
            eli.tab
                    .waitForFileChooser(() -> eli.press("Upload from this device"))
                    .setFiles(new FilePayload("lamp.png", "image/png", picture.toByteArray()));
            eli.type("Caption", "The <old> lamp")
                    .choose("Size", "small")
                    .choose("Alignment", "end")
                    .press("Insert");
            eli.press("Preview");
            FrameLocator page = eli.tab.frameLocator("dialog iframe");
            assertThat(page.locator("h1")).hasText("A new lamp");
            assertThat(page.locator("figcaption")).hasText("The <old> lamp");
            assertThat(page.locator("figure")).hasCSS("float", "inline-end");
            eli.press("Back to the text").press("Ask for review").type("Message (optional)", "By <b>Friday</b>?");
            eli.press("Send").sees("Publishers who were mailed: 1");
            eli.press("Ask for review").press("Send").sees("has been asked for already");
        }
        try (var dora = new ConsoleUser(server, "dora")) {
            dora.open(linkMailedTo("dora", "By <b>Friday</b>?")).sees("Waiting for review");
            dora.press(dora.tab.locator("main"), "Edit");
            assertThat(dora.tab.locator(".tiptap figcaption")).isVisible();
            dora.press("Publish");
            assertThat(dora.tab.locator("main")).not().containsText("Waiting for review");
            assertThat(dora.tab.locator(".ContentDate")).containsText("By eli");
        }
    }

    @Test
    void aUserKeepsANoteAndLinksOnTheirDashboard() {
        try (var cem = new ConsoleUser(server, "cem")) {
            cem.open("dashboard").press("Open my dashboard");
            cem.type("Address", "javascript:void(0)").press("Add").sees("Enter a web address");
            cem.type("Address", "example.org/rota")
                    .type("Label (optional)", "<Rota>")
                    .press("Add");
            assertThat(cem.find(".DashboardLinks a", "<Rota>")).hasAttribute("href", "https://example.org/rota");
            cem.tab.locator(".DashboardNote textarea").fill("Call </textarea>\nAda");
            cem.press("Save").sees("Saved.").open("/portal/u/cem");
            assertThat(cem.tab.locator(".DashboardNote textarea")).hasValue("Call </textarea>\nAda");
            Assertions.assertThat(AxeAudit.violations(cem.tab)).isEmpty();
            cem.press("Remove: <Rota>");
            assertThat(cem.tab.locator(".DashboardLinks a")).hasCount(0);
        }
    }

    private static void importAndInviteThirtyPeople() {
        String people = Stream.concat(
                        Stream.of("ann", "ben"), IntStream.range(0, 28).mapToObj(i -> "staff" + i))
                .map(name -> name + "," + name + "@example.org")
                .collect(Collectors.joining("\n", "User name,E-mail\n", ""));
        try (var admin = new ConsoleUser(server, "root")) {
            admin.open("people").press("Import");
            admin.field("CSV file").setInputFiles(new FilePayload("people.csv", "text/csv", people.getBytes(UTF_8)));
            admin.waitUntilIdle().sees("staff27");
            admin.press("Import").sees("The import is done.");
            admin.press("Invite the new people").press("Send").sees("Messages on their way: 30");
        }
    }

    private static void choosePassword(String link, String password) {
        try (var user = new ConsoleUser(server, null)) {
            user.open(link).type("New password", password).type("Repeat the password", password);
            user.press("Save and sign in");
            user.tab.waitForURL(url -> !url.contains("set-password"));
        }
    }

    private static List<String> hits(ConsoleUser user, String words) {
        user.open("/portal/classic/search?q=" + words);
        return user.tab.locator(".ContentHits h2 a").allTextContents();
    }

    /** The path of the link in the one message to this user that has the text. */
    private static String linkMailedTo(String user, String text) {
        List<String> bodies = new ArrayList<>();
        eventually(() -> {
            bodies.clear();
            for (MimeMessage message : mailServer.getReceivedMessages()) {
                String body = message.getSubject() + "\n"
                        + ((Multipart) message.getContent()).getBodyPart(0).getContent();
                if (message.getAllRecipients()[0].toString().contains(user + "@") && body.contains(text)) {
                    bodies.add(body);
                }
            }
            Assertions.assertThat(bodies).hasSize(1);
        });
        return Pattern.compile(Pattern.quote(PUBLIC_URL) + "(/portal/[^\\s>]+)")
                .matcher(bodies.get(0))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
