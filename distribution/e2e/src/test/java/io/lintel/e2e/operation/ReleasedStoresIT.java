package io.lintel.e2e.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.CheckoutPaths;
import io.lintel.e2e.support.CommandResult;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import io.lintel.store.Database;
import io.lintel.testdatabases.PostgresServer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release stored must open for ever. Never change a released store to make this pass: add a migration. */
class ReleasedStoresIT {
    static final Path RELEASES = CheckoutPaths.ROOT.resolve("distribution/e2e/src/test/resources/released");
    static final String EMBEDDED = "lintel.mv.db.gz";
    static final String BACKUP = "backup.zip";

    @TempDir
    Path folder;

    static Stream<String> releases() {
        return Stream.of(RELEASES.toFile().list()).sorted();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsEmbeddedDatabaseOpensAndGetsTheSchemaOfANewOne(String release) throws Exception {
        TestHome home = TestHome.in(folder.resolve("home"));
        try (var packed = new GZIPInputStream(
                Files.newInputStream(RELEASES.resolve(release).resolve(EMBEDDED)))) {
            home.write("data/lintel.mv.db", packed.readAllBytes());
        }

        assertThat(columns(home.root().resolve("data")))
                .as("a released migration must never be edited")
                .isEqualTo(columns(folder.resolve("new")));
        expectEverything(home, release);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsBackupRestoresIntoPostgres(String release) throws Exception {
        TestHome home = TestHome.in(folder)
                .write(
                        "conf/lintel.properties",
                        "database.url=" + PostgresServer.shared().newDatabase());

        CommandResult restore = CommandResult.run(
                "restore",
                "--home",
                folder.toString(),
                RELEASES.resolve(release).resolve(BACKUP).toString());

        assertThat(restore.exitCode()).as(restore.output()).isZero();
        expectEverything(home, release);
    }

    private static List<String> columns(Path data) {
        try (Database database = Database.open(data)) {
            return database.read(
                    handle -> handle.select("""
                    select table_name || '.' || column_name || ' ' || data_type from information_schema.columns
                    where table_schema = current_schema order by 1""").mapTo(String.class).list());
        }
    }

    private static void expectEverything(TestHome home, String release) throws Exception {
        try (var server = RunningServer.start(home)) {
            ApiClient root = ApiClient.signedIn(server, "root");
            ApiClient ann = ApiClient.signedIn(server, "ann");
            String page = "sites/portal/shop/pages/news";

            assertThat(ann.browser().get("/").header("Location")).isEqualTo("/portal/shop");
            assertThat(ann.browser().get("/portal/shop/news").html().title()).contains("Second Ω");
            assertThat(server.visitor().get("/portal/shop/news").status()).isEqualTo(302);
            assertThat(root.get(page + "/history/1").text("/title")).isEqualTo("First");
            assertThat(root.get(page + "/draft").text("/title")).isEqualTo("Third");
            assertThat(root.get("trash").texts("/items", "key")).contains("portal::shop::gone");
            assertThat(root.get("groups/:crew").text("/label")).isEqualTo("Équipe");
            assertThat(root.get("categories").json()).isNotEmpty();
            assertThat(ann.get("tokens").texts("", "name")).containsExactly("nightly");
            ann.get("sites/user/ann").expect(200);
            ann.get(Files.readString(RELEASES.resolve(release).resolve("image-url.txt")))
                    .expect(200);
            assertThat(server.visitor()
                            .get("/api/v1/content/items/sites/shop/notes/open-day")
                            .body())
                    .contains("Come along.");
            assertThat(root.get("content/export/sites/shop/notes").response().body())
                    .contains(Base64.getEncoder().encodeToString("tea 2".getBytes(UTF_8)));
            // These two read every document and change that was stored.
            root.get("export").expect(200);
            root.get("changes?limit=500").expect(200);
            root.edit(page, edited -> edited.put("title", "Fourth")).expect(200);
            assertThat(server.log()).doesNotContain("ERROR");
        }
    }
}
