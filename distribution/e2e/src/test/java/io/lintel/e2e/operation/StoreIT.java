package io.lintel.e2e.operation;

import static io.lintel.e2e.support.RunningServer.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.api.ApiClient.Answer;
import io.lintel.e2e.support.CommandResult;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.WarBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.servlet.annotation.MultipartConfig;
import javax.servlet.annotation.WebServlet;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One server on the newest Java that is installed, with less heap than data. {@code LINTEL_STORE_MB} says how much data. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class StoreIT {

    private static final int MEGABYTES = Integer.parseInt(System.getenv().getOrDefault("LINTEL_STORE_MB", "112"));
    private static final int UPLOAD_MEGABYTES = Math.min(50, MEGABYTES / 8);
    private static final String FORM = "application/x-www-form-urlencoded";

    private static Path folder;
    private static Map<String, String> environment;
    private static RunningServer server;
    private static ApiClient root;

    /** Tells how many fields it got, and the one called width. */
    @WebServlet("/count")
    @MultipartConfig
    public static final class FieldCounter extends HttpServlet {
        private static final long serialVersionUID = 1L;

        @Override
        protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
            int fields = request.getParameterMap().size();
            response.getWriter().print(fields + " " + request.getParameter("width"));
        }
    }

    @BeforeAll
    static void start(@TempDir Path temporary) throws IOException {
        folder = temporary;
        environment = Map.of(
                "LINTEL_ADMIN_PASSWORD",
                TestAccounts.PASSWORD,
                "LINTEL_METRICS_TOKEN",
                "scraper",
                "LINTEL_DATABASE_URL",
                "",
                "JAVA_HOME",
                newestJava().toString(),
                "JAVA_OPTS",
                "-Xmx%dm -XX:TieredStopAtLevel=1".formatted(MEGABYTES < 400 ? 144 : 256));
        server = new RunningServer(
                TestHome.in(folder.resolve("home")).deploy("forms", new WarBuilder().classes(FieldCounter.class)),
                environment);
        root = ApiClient.signedIn(server, "root");
    }

    /** Among the JDKs beside the one that runs the tests. */
    private static Path newestJava() throws IOException {
        Path own = Path.of(System.getProperty("java.home"));
        Path newest = own;
        try (Stream<Path> homes = Files.list(own.getParent())) {
            for (Path home : homes.toList()) {
                newest = featureVersion(home) > featureVersion(newest) ? home : newest;
            }
        }
        System.out.println("StoreIT runs on Java " + featureVersion(newest));
        return newest;
    }

    private static int featureVersion(Path home) throws IOException {
        Path release = home.resolve("release");
        Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)")
                .matcher(Files.isRegularFile(release) ? Files.readString(release) : "");
        return version.find() && Files.isExecutable(home.resolve("bin/java")) ? Integer.parseInt(version.group(1)) : 0;
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    @Test
    @Order(1)
    void refusesJsonBeyondItsLimitsByName() {
        String nested = "{'layout': {'children': [" + "{'type': 'container', 'children': [".repeat(244)
                + "]}".repeat(245) + "}}";
        assertThat(root.put("sites/portal/classic", nested).expect(400).text("/code"))
                .isEqualTo("json-too-deep");

        for (int keys : List.of(201, 100_000)) {
            String profile = IntStream.range(0, keys)
                    .mapToObj(key -> "'k" + key + "': 'v'")
                    .collect(Collectors.joining(","));
            assertThat(root.put("users/root", "{'profile': {" + profile + "}}").errors())
                    .containsExactly("profile too-many");
        }
        assertThat(root.put(
                                "content/permissions/sites/classic",
                                "{'read': [" + "'Everyone',".repeat(10_000) + "'Everyone']}")
                        .errors())
                .containsExactly("read too-many");
    }

    @Test
    void aServletGetsEveryFieldOrTheSenderIsToldWhy() throws IOException {
        assertThat(post(FORM, fields(10_000)).body()).isEqualTo("10000 null");
        assertThat(post("multipart/form-data; boundary=b", parts(1_000)).body()).isEqualTo("1000 null");
        try (InputStream answer = new URL(server.url("/forms/count?width=100%")).openStream()) {
            assertThat(answer).hasContent("1 100%");
        }

        assertThat(post(FORM, fields(10_001)))
                .matches(refusal -> refusal.status() == 413 && refusal.body().contains("10000 fields"));
        assertThat(post("multipart/form-data; boundary=b", parts(1_001)))
                .matches(refusal -> refusal.status() == 413 && refusal.body().contains("1000 parts"));
        assertThat(post(FORM, "width=100%&a=b").status()).isEqualTo(400);
        eventually(() -> assertThat(server.log())
                .contains("A form for /forms/count was refused: A field of the form has a %")
                .doesNotContain("FormRefusedException"));
    }

    private static String fields(int count) {
        return IntStream.range(0, count).mapToObj(field -> "f" + field + "=v").collect(Collectors.joining("&"));
    }

    private static String parts(int count) {
        return IntStream.range(0, count)
                .mapToObj(part -> "--b\r\nContent-Disposition: form-data; name=\"f" + part + "\"\r\n\r\nv\r\n")
                .collect(Collectors.joining("", "", "--b--\r\n"));
    }

    private static PortalClient.Response post(String type, String body) {
        return server.visitor().send("POST", "/forms/count", BodyPublishers.ofString(body), "Content-Type", type);
    }

    @Test
    void importsItsOwnExportOfManyArticlesAlsoZippedOnAMac() throws IOException {
        for (int article = 0; article < 60; article++) {
            root.post(
                            "content/items/sites/classic/long",
                            "{'type': 'exo:article', 'fields': {'exo:title': 'A%d', 'exo:text': '%s'}}"
                                    .formatted(article, "<p><b>a</b></p>".repeat(1_150)))
                    .expect(201);
        }
        byte[] export = root.get("content/export/sites/classic/long")
                .expect(200)
                .response()
                .bytes();
        byte[] zip = new WarBuilder()
                .file("saved/long.xml", export)
                .file("__MACOSX/saved/._long.xml", "fork")
                .bytes();

        assertThat(root.send("POST", "content/import/sites/classic/plain", export)
                        .expect(200)
                        .text("/added"))
                .isEqualTo("61");
        assertThat(root.send("POST", "content/import/sites/classic/zipped", zip)
                        .expect(200)
                        .text("/added"))
                .isEqualTo("61");
        assertThat(root.get("content/export/sites/classic/zipped/long")
                        .response()
                        .bytes())
                .isEqualTo(export);
    }

    /** A limit on the size of files fails a write as a full disk does, and needs no privileges. */
    @Test
    void saysThatItCannotWriteAndRecoversWhenThereIsRoomAgain() throws Exception {
        root.post("groups", "{'id': '/before'}").expect(201);
        limitFileSize(String.valueOf(Files.size(server.home().root().resolve("data/lintel.mv.db")) + (1 << 20)));
        int refused = 0;
        try {
            while (upload("/sites/classic/full", ++refused, 1).status() == 201) {
                assertThat(refused).isLessThan(200);
            }
            assertThat(root.post("groups", "{'id': '/meanwhile'}").status()).isEqualTo(503);
            eventually(() -> assertThat(server.log()).contains("cannot be written: File too large"));
            assertThat(server.visitor().get("/health/ready").status()).isEqualTo(503);
            assertThat(metrics()).contains("lintel_database_up 0");
        } finally {
            limitFileSize("unlimited");
        }

        eventually(
                () -> assertThat(server.visitor().get("/health/ready").status()).isEqualTo(200));
        assertThat(metrics()).contains("lintel_database_up 1");
        root.get("groups/:before").expect(200);
        root.post("groups", "{'id': '/meanwhile'}").expect(201);
        for (int file = 1; file < refused; file++) {
            assertThat(root.get("content/files/sites/classic/full/" + file + ".bin")
                            .response()
                            .bytes())
                    .isEqualTo(bytes(file, 1));
        }
    }

    private static void limitFileSize(String bytes) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder(
                                "prlimit",
                                "--pid",
                                String.valueOf(server.process().pid()),
                                "--fsize=" + bytes + ":")
                        .inheritIO()
                        .start()
                        .waitFor())
                .isZero();
    }

    private static String metrics() {
        return server.visitor()
                .get("/metrics", "Authorization", "Bearer scraper")
                .body();
    }

    @Test
    void aDeletedUserAndGroupComeBackWhole() {
        root.post("groups", "{'id': '/crew'}").expect(201);
        root.post("sites", "{'type': 'group', 'name': '/crew'}").expect(201);
        root.addUser("ben", "member:/crew");
        ApiClient ben = ApiClient.signedIn(server, "ben");
        ben.post("me/dashboard", "{}").expect(200);
        ben.post("sites/user/ben/pages", "{'name': 'mine'}").expect(201);
        var script = new ApiClient(
                server.visitor(),
                "Authorization",
                "Bearer " + ben.post("tokens", "{'name': 'a'}").text("/token"));
        root.delete("users/ben").expect(204);
        root.delete("groups/:crew?withMembers=true").expect(204);
        assertThat(root.get("trash/accounts").texts("/items", "key")).containsExactly("/crew", "ben");

        root.post("trash/restore", "{'kind': 'user', 'key': 'ben'}").expect(204);
        root.post("trash/restore", "{'kind': 'group', 'key': '/crew'}").expect(204);

        ApiClient again = ApiClient.signedIn(server, "ben");
        assertThat(again.get("me").texts("/user/memberships", "")).contains("member:/crew");
        again.get("sites/user/ben/pages/mine").expect(200);
        again.delete("content/trash").expect(403);
        root.get("sites/group/:crew").expect(200);
        script.get("me").expect(401);
    }

    @Test
    void whatIsErasedIsInNoLaterBackup() throws Exception {
        root.addUser("quentin", "member:/platform/administrators");
        root.edit("users/quentin", user -> user.put("email", "qq@example.org")).expect(200);
        ApiClient quentin = ApiClient.signedIn(server, "quentin");
        quentin.post("me/dashboard", "{}").expect(200);
        quentin.post("sites/portal/classic/pages", "{'name': 'gone', 'title': 'Secret page'}")
                .expect(201);
        quentin.delete("sites/portal/classic/pages/gone").expect(204);
        String notes = "content/items/sites/classic/notes";
        quentin.post(notes, "{'type': 'exo:article', 'name': 'kept', 'fields': {'exo:title': 'Secret title'}}")
                .expect(201);
        quentin.put(notes + "/kept", "{'fields': {'exo:title': 'Redacted'}}").expect(200);
        byte[] file = "Secret bytes".getBytes(UTF_8);
        quentin.send("POST", "content/files/sites/classic/notes?name=Secret.txt", file)
                .expect(201);
        quentin.delete(notes + "/Secret.txt").expect(204);
        root.post("trash/erase", "{'kind': 'user', 'key': 'quentin'}").expect(409);
        root.delete("users/quentin").expect(204);

        root.post("trash/erase", "{'kind': 'user', 'key': 'quentin'}").expect(204);
        root.delete("trash").expect(204);
        root.delete("content/trash").expect(204);
        root.delete("content/history/sites/classic/notes/kept").expect(204);

        try (var zip = new ZipFile(backup("erased.zip").toFile())) {
            assertThat(new String(
                                    zip.getInputStream(zip.getEntry("database.json"))
                                            .readAllBytes(),
                                    UTF_8)
                            .lines())
                    .noneMatch(Pattern.compile("quentin|qq@|Secret (page|title)|Secret\\.txt|"
                                    + Base64.getEncoder().encodeToString(file))
                            .asPredicate())
                    .anyMatch(row -> row.contains("Redacted"));
        }
        assertThat(root.get("trash").texts("/items", "key")).isEmpty();
        assertThat(root.get("changes").texts("/items", "summary")).contains("Erased a person’s data");
    }

    @Test
    @Order(Integer.MAX_VALUE - 1)
    void backsUpRestoresExportsAndImportsMoreThanItsHeapHolds() throws Exception {
        int files = MEGABYTES / UPLOAD_MEGABYTES;
        root.post("sites", "{'name': 'big'}").expect(201);
        for (int file = 1; file <= files; file++) {
            upload("/sites/big/files", file, UPLOAD_MEGABYTES).expect(201);
        }
        String restored = folder.resolve("restored").toString();
        String export = folder.resolve("export.zip").toString();

        succeeds("restore", "--home", restored, backup("large.zip").toString());
        succeeds("export", "--url", server.url("/"), "--site", "big", export);
        root.delete("content/items/sites/big/files").expect(204);
        root.delete("content/trash").expect(204);
        succeeds("import", "--url", server.url("/"), export);

        assertThat(Files.size(Path.of(restored, "data/lintel.mv.db"))).isGreaterThan((long) MEGABYTES << 20);
        assertThat(root.get("content/files/sites/big/files/" + files + ".bin")
                        .response()
                        .bytes())
                .isEqualTo(bytes(files, UPLOAD_MEGABYTES));
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void stopsWithoutAWarning() throws InterruptedException {
        int running = server.log().length();

        server.close();

        assertThat(server.log().substring(running)).doesNotContain("WARN", "ERROR", "\tat ");
    }

    private static Answer upload(String path, int number, int megabytes) {
        return root.send("POST", "content/files" + path + "?name=" + number + ".bin", bytes(number, megabytes));
    }

    private static byte[] bytes(int seed, int megabytes) {
        byte[] bytes = new byte[megabytes << 20];
        new Random(seed * 31L + megabytes).nextBytes(bytes);
        return bytes;
    }

    private static Path backup(String name) throws Exception {
        succeeds(
                "backup",
                "--home",
                server.home().root().toString(),
                folder.resolve(name).toString());
        return folder.resolve(name);
    }

    private static void succeeds(String... arguments) throws Exception {
        Map<String, String> withToken = new HashMap<>(environment);
        withToken.put(
                "LINTEL_TOKEN",
                root.post("tokens", "{'name': 'command'}").expect(201).text("/token"));
        CommandResult run = CommandResult.run(withToken, arguments);
        assertThat(run.exitCode()).as(run.output()).isZero();
    }
}
