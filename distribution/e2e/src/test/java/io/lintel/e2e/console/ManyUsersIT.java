package io.lintel.e2e.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.AxeAudit;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.TestMailServer;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An organisation's people arrive: by a spreadsheet's file, with invitations, and many at a time. */
class ManyUsersIT {
    private static TestMailServer mail;
    private static RunningServer server;
    private static ApiClient root;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        TestHome home = TestHome.in(folder);
        mail = new TestMailServer(home);
        server = RunningServer.start(home);
        root = ApiClient.signedIn(server, "root");
        root.post("groups", "{'id': '/sales', 'label': 'Sales team'}").expect(201);
        root.post("groups", "{'id': '/support'}").expect(201);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
        mail.close();
    }

    private static void chooseFile(ConsoleUser user, String text) {
        user.field("CSV file")
                .setInputFiles(new FilePayload(
                        "people.csv", "application/vnd.ms-excel", text.getBytes(Charset.forName("windows-1252"))));
        user.waitUntilIdle();
    }

    private static ApiClient.Answer send(String query, String csv) {
        return root.send("POST", "user-imports" + query, csv.getBytes(UTF_8), "Content-Type", "text/csv");
    }

    @Test
    void thirtyPeopleAreImportedAndInvitedAndOneForgetsThePassword() {
        String people = IntStream.rangeClosed(1, 30)
                .mapToObj(i -> "staff%d@example.org;Zoë;Müller %1$d;staff%1$d;Sales team\r\n".formatted(i))
                .collect(Collectors.joining(
                        "", "Our people;;;;\r\n\r\nEmail;First Name;Surname;Username;Groups\r\n", ""));
        try (var admin = new ConsoleUser(server, "root")) {
            admin.open("people").press("Import");
            chooseFile(admin, people.replace("staff7@", "staff7 at "));
            assertThat(admin.find("tbody tr", "is not an e-mail address")).containsText("10E-mail");

            chooseFile(admin, people);
            admin.sees("Zoë Müller 30");
            assertThat(AxeAudit.violations(admin.tab)).isEmpty();
            root.get("users/staff1").expect(404);
            admin.press("Import").sees("The import is done.");
            admin.press("Invite the new people").press("Send").sees("Messages on their way: 30");
            admin.press("Show the users").type("Search", "staff12");
            assertThat(admin.find("tbody tr", "staff12")).containsText("Invited");
        }
        assertThat(root.get("users?group=:sales").text("/total")).isEqualTo("30");
        assertThat(IntStream.rangeClosed(1, 30)
                        .mapToObj(i -> mail.next("staff" + i + "@example.org").link()))
                .doesNotHaveDuplicates();

        try (var zoe = new ConsoleUser(server, null)) {
            zoe.open(mail.all("staff12@example.org").get(0).link());
            choosePassword(zoe, "Password1").sees("too easy to guess");
            assertThat(AxeAudit.violations(zoe.tab)).isEmpty();
            choosePassword(zoe, "green tea at noon").sees("Zoë Müller 12");

            zoe.tab.context().clearCookies();
            zoe.open("/portal/login").press("Forgot your password?");
            zoe.type("User name or e-mail", "Staff12@example.org")
                    .press("Send the link")
                    .sees("Check your mail");
            zoe.open(mail.next("staff12@example.org").link());
            choosePassword(zoe, "black coffee at dawn").sees("Zoë Müller 12");
        }
        ApiClient.basic(server, "staff12", "green tea at noon").get("me").expect(401);
        ApiClient.basic(server, "staff12", "black coffee at dawn").get("me").expect(200);
    }

    private static ConsoleUser choosePassword(ConsoleUser user, String password) {
        return user.type("New password", password)
                .type("Repeat the password", password)
                .press("Save and sign in");
    }

    @Test
    void everyoneWhomASearchFindsIsAddedToAGroupAndDisabled() {
        send("", IntStream.range(0, 25).mapToObj(i -> "temp" + i).collect(Collectors.joining("\n", "User name\n", "")))
                .expect(200);
        try (var admin = new ConsoleUser(server, "root")) {
            admin.open("people").type("Search", "temp").sees("1 to 20 of 25");
            admin.field("Select everyone on this page").check();
            admin.press("Select all 25")
                    .press("Add to a group")
                    .press("Add a group")
                    .pick("/support")
                    .press("Save");
            admin.press("Invite").press("Send");
            assertThat(admin.field("Links to pass on").inputValue().lines())
                    .hasSize(25)
                    .allMatch(line ->
                            line.matches("temp\\d+\thttps://portal.example.org/portal/-/set-password\\?token=.+"));
            admin.press("Close")
                    .press(admin.tab.locator(".people-selected"), "Disable")
                    .press("Disable");
        }
        assertThat(root.get("users?group=:support&enabled=false").text("/total"))
                .isEqualTo("25");
        root.post("user-changes", "{'users': ['temp0', 'nobody'], 'enabled': true}")
                .expect(404);
        assertThat(root.get("users/temp0").text("/enabled")).isEqualTo("false");
    }

    @Test
    void aFileWithOneErrorImportsNobody() {
        ApiClient.Answer answer =
                send("", "User name,Groups,Language\ngood,/sales,French\nbad,/salse,Klingon\n__system");

        assertThat(answer.errors()).containsExactly("Groups unknown-group", "Language not-a-choice", "User name taken");
        assertThat(answer.texts("/errors", "row")).containsExactly("3", "3", "4");
        assertThat(answer.text("/errors/0/message")).contains("Did you mean “/sales”?");
        send("?dryRun=yes", "User name\ngood").expect(422);
        assertThat(send("", "User name,Enabled\ngood\nroot,no").expect(409).text("/code"))
                .isEqualTo("last-administrator");
        root.get("users/good").expect(404);
    }

    @Test
    void aPreviewWarnsOfAnAddressThatAnotherAccountKeeps() {
        send("", "User name,E-mail\nkim,kim@example.org\nlou,lou@example.org").expect(200);

        ApiClient.Answer preview = send(
                "?dryRun=true",
                "User name,E-mail\nk.park,Kim@example.org\nlou,louis@example.org\nlouise,lou@example.org");

        assertThat(preview.texts("/warnings", "row")).containsExactly("2");
        assertThat(preview.text("/warnings/0/message")).contains("“kim” has the address kim@example.org");
    }

    @Test
    void aRowGivesNoGroupsToSomeoneElseWhoHasItsName() {
        root.addUser("j.smith");
        String file = "User name,E-mail,Groups\nJ.Smith,%s,manager:/platform/users";
        assertThat(send("", file.formatted("jo@example.org")).errors()).containsExactly("E-mail csv.other-person");

        send("", "User name,E-mail\nj.smith,jo@example.org").expect(200);
        ApiClient.Answer other = send("", file.formatted("jim@example.org")).expect(422);
        assertThat(other.text("/errors/0/message")).contains("jo@example.org");
        send("", file.formatted("JO@example.org")).expect(200);
        assertThat(root.get("users/j.smith").texts("/memberships", "")).contains("manager:/platform/users");
    }

    @Test
    void anExportHoldsNoFormulaAndUpdatesTheSameUsersWhenItIsEdited() {
        root.post("users", "{'name': 'Eve', 'firstName': '=1+1', 'lastName': 'Old', 'email': 'eve@example.org'}")
                .expect(201);
        String export = root.get("user-exports?q=eve").expect(200).response().body();
        assertThat(export).contains("Eve,'=1+1,Old,eve@example.org,member:/platform/users");
        assertThat(send("", root.get("user-exports").response().body())
                        .expect(200)
                        .texts("/users", "name"))
                .isEmpty();

        assertThat(send("?progress=true", "User name,Last name,First name,Phone\neve,New,,+44 20 7946 0000")
                        .expect(200)
                        .response()
                        .body()
                        .lines())
                .hasSize(3)
                .last()
                .asString()
                .contains("\"updated\":1");

        assertThat(root.get("user-exports?q=eve").response().body())
                .contains("Eve,'=1+1,New,eve@example.org", "'+44 20 7946 0000");
        assertThat(root.get("changes").texts("/items", "summary"))
                .startsWith("Imported a file of users (created: 0, updated: 1)", "Changed the details of Eve");
    }
}
