package io.lintel.e2e.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import io.lintel.e2e.support.CommandResult;
import io.lintel.e2e.support.TestHome;
import io.lintel.store.Database;
import io.lintel.testdatabases.PostgresServer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release stored must open for ever. Never change a released store to make this pass: add a migration. */
class ReleasedStoresIT {
    @TempDir
    Path folder;

    static Stream<ReleaseRecord> releases() {
        return ReleaseRecord.all();
    }

    static Stream<ReleaseRecord> releasesWithExports() {
        return releases().filter(release -> !RecordedExport.in(release).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsEmbeddedDatabaseOpensAndGetsTheSchemaOfANewOne(ReleaseRecord release) throws Exception {
        TestHome home = TestHome.in(folder.resolve("home"));
        try (var packed = new GZIPInputStream(Files.newInputStream(release.file(ReleaseRecord.EMBEDDED)))) {
            home.write("data/lintel.mv.db", packed.readAllBytes());
        }
        if (Files.exists(release.file(ReleaseRecord.DEPLOY))) {
            home.copy(release.file(ReleaseRecord.DEPLOY), ReleaseRecord.DEPLOY);
        }

        assertThat(columns(home.root().resolve("data")))
                .as("a released migration must never be edited")
                .isEqualTo(columns(folder.resolve("new")));
        expectEverything(home, release);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsBackupRestoresIntoPostgres(ReleaseRecord release) throws Exception {
        TestHome home = TestHome.in(folder)
                .write(
                        SamplePortal.SETTINGS,
                        "database.url=" + PostgresServer.shared().newDatabase());

        CommandResult restore = CommandResult.run(
                "restore",
                "--home",
                folder.toString(),
                release.file(ReleaseRecord.BACKUP).toString());

        assertThat(restore.exitCode()).as(restore.output()).isZero();
        expectEverything(home, release);
    }

    @ParameterizedTest(allowZeroInvocations = true)
    @MethodSource("releasesWithExports")
    void itsExportsImportIntoANewPortal(ReleaseRecord release) throws Exception {
        try (var portal = new SamplePortal(release, TestHome.in(folder))) {
            // No export holds groups.
            for (String group : List.of("/crew", "/teams", "/teams/design")) {
                portal.root().post("groups", "{'id': '%s'}".formatted(group)).expect(201);
            }
            for (RecordedExport export : RecordedExport.in(release)) {
                export.importInto(portal);
            }

            assertAll(StoredSample.in(release).stream().map(sample -> () -> sample.expectExported(portal)));
            ContentSample.expectNotesIn("sites/classic/notes", portal);
            assertThat(portal.server().log()).doesNotContain("ERROR");
        }
    }

    private static List<String> columns(Path data) {
        try (Database database = Database.open(data)) {
            return database.read(
                    handle -> handle.select("""
                    select table_name || '.' || column_name || ' ' || data_type from information_schema.columns
                    where table_schema = current_schema order by 1""").mapTo(String.class).list());
        }
    }

    private static void expectEverything(TestHome home, ReleaseRecord release) throws Exception {
        try (var portal = new SamplePortal(release, home)) {
            assertAll(StoredSample.in(release).stream().map(sample -> () -> {
                sample.expectExported(portal);
                sample.expectStored(portal);
            }));
            assertThat(portal.server().log()).doesNotContain("ERROR");
        }
    }
}
