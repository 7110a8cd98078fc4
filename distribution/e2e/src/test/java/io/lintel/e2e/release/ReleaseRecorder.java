package io.lintel.e2e.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.support.CheckoutPaths;
import io.lintel.e2e.support.CommandResult;
import io.lintel.e2e.support.TestHome;
import io.lintel.store.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records this version beside the earlier ones: its store, backup, exports and public jars. Only {@code ./dev release} runs it. */
class ReleaseRecorder {
    @Test
    void recordsSomethingOfEachKind(@TempDir Path folder) throws Exception {
        String version = CommandResult.run("--version").output().strip().replace("Lintel ", "");
        Path target = ReleaseRecord.of(version).folder();
        assertThat(target)
                .as("%s is already recorded, and a record is never replaced", version)
                .doesNotExist();
        for (PublicLibrary library : PublicLibrary.values()) {
            assertThat(library.releasedJar(version))
                    .as("a record is never replaced")
                    .doesNotExist();
            assertThat(library.builtJar(version)).exists();
        }

        // Made aside, so that a failure leaves no half of a record.
        var release = new ReleaseRecord(version, Files.createDirectory(folder.resolve("record")));
        TestHome home = TestHome.in(folder.resolve("home")).write(PreferencesSample.WAR, PreferencesSample.war());
        fill(home, release);
        try (Database database = Database.open(home.root().resolve("data"))) {
            expectRowsInEveryTable(database);
            removeDeadlines(database);
        }
        save(home, release);
        expectNoLocalPath(release, folder);

        FileUtils.copyDirectory(release.folder().toFile(), target.toFile());
        for (PublicLibrary library : PublicLibrary.values()) {
            FileUtils.copyFile(
                    library.builtJar(version).toFile(),
                    library.releasedJar(version).toFile());
        }
    }

    private static void fill(TestHome home, ReleaseRecord release) throws Exception {
        try (var portal = new SamplePortal(release, home)) {
            // So that the mail stays in the outbox.
            portal.mail().close();
            for (StoredSample sample : StoredSample.ALL) {
                sample.record(portal);
            }
            for (RecordedExport export : RecordedExport.values()) {
                export.record(portal);
            }
        }
    }

    private static void expectRowsInEveryTable(Database database) {
        List<String> empty = database.read(handle -> handle
                .select("select table_name from information_schema.tables where table_schema = current_schema")
                .mapTo(String.class)
                .list()
                .stream()
                .filter(table -> handle.select("select count(*) from \"" + table + "\"")
                                .mapTo(int.class)
                                .one()
                        == 0)
                .toList());
        assertThat(empty).as("tables that no StoredSample fills").isEmpty();
    }

    /** Moves the times that the server chose and that no user can set, so that the checks pass on any date. */
    private static void removeDeadlines(Database database) {
        database.execute(handle -> {
            for (String table : List.of("account_link", "remember_me")) {
                handle.execute("update " + table + " set expires_at = timestamp with time zone '2999-01-01 00:00:00Z'");
            }
            handle.execute("update mail_outbox set next_attempt_at = timestamp with time zone '2001-01-01 00:00:00Z'");
            handle.execute("update second_factor set last_step = 1");
        });
    }

    private static void save(TestHome home, ReleaseRecord release) throws Exception {
        CommandResult backup = CommandResult.run(
                "backup",
                "--home",
                home.root().toString(),
                release.file(ReleaseRecord.BACKUP).toString());
        assertThat(backup.exitCode()).as(backup.output()).isZero();
        try (var packed = new GZIPOutputStream(Files.newOutputStream(release.file(ReleaseRecord.EMBEDDED)))) {
            Files.copy(home.root().resolve("data/lintel.mv.db"), packed);
        }
        FileUtils.copyDirectory(
                home.root().resolve(ReleaseRecord.DEPLOY).toFile(),
                release.file(ReleaseRecord.DEPLOY).toFile());
    }

    /** The backup has every row of the database as text. */
    private static void expectNoLocalPath(ReleaseRecord release, Path scratch) throws IOException {
        try (var backup = new ZipFile(release.file(ReleaseRecord.BACKUP).toFile())) {
            for (ZipEntry entry : Collections.list(backup.entries())) {
                String text = new String(backup.getInputStream(entry).readAllBytes(), UTF_8);
                assertThat(Stream.of(scratch, CheckoutPaths.ROOT)
                                .map(Path::toString)
                                .filter(text::contains))
                        .as("paths of this machine in " + entry)
                        .isEmpty();
            }
        }
    }
}
