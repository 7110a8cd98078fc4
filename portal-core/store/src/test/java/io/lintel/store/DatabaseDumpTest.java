package io.lintel.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lintel.testdatabases.DatabaseEngine;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DatabaseDumpTest {
    private static final String SHOP = "work/shop";
    private static final String PASSWORD_HASH = "$test$salt+/$hash";

    /** The second has a column of each type, as a table that a later release adds might. */
    private static final String LATER_TABLES = """
            create table later_parent (id bigint generated always as identity primary key);
            create table a_later_child (parent bigint references later_parent (id), label varchar, size integer,
                shown boolean, made_at timestamp with time zone, content bytea)""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"H2, POSTGRESQL", "POSTGRESQL, H2"})
    void carriesEveryTableToTheOtherDatabase(DatabaseEngine from, DatabaseEngine to) throws IOException {
        try (Database source = open(from, "source");
                Database target = open(to, "target")) {
            source.execute(handle -> handle.createScript(LATER_TABLES).execute());
            target.execute(handle -> handle.createScript(LATER_TABLES).execute());
            source.execute(handle -> {
                handle.execute("insert into later_parent default values");
                handle.execute(
                        "insert into a_later_child values (1, ?, 7, true, ?, ?)",
                        "Ω \"\n\0",
                        OffsetDateTime.parse("2026-01-02T03:04:05.678901+02:00"),
                        new byte[] {0, -1, 2});
                handle.execute("insert into a_later_child values (null, null, null, null, null, null)");
            });
            addAccount(source);
            label(source, "one", StoredDocument.NONE);

            DatabaseDump.read(new ByteArrayInputStream(dump(source)), target);

            assertThat(lines(target))
                    .containsExactlyInAnyOrderElementsOf(lines(source))
                    .anyMatch(line -> line.contains("\"AP8C\""));
            assertThat(passwordHash(target)).isEqualTo(PASSWORD_HASH);
            assertThat(label(target, "two", 1)).as("numbering goes on").isEqualTo(2);
            assertThatThrownBy(() -> DatabaseDump.read(new ByteArrayInputStream(dump(source)), target))
                    .hasMessageContaining("already holds a portal");
        }
    }

    @ParameterizedTest
    @EnumSource(DatabaseEngine.class)
    void isOfOneMomentWhileOthersWrite(DatabaseEngine engine) throws IOException {
        try (Database source = open(engine, "source");
                Database target = open(DatabaseEngine.H2, "target")) {
            label(source, "x".repeat(20_000), StoredDocument.NONE);
            var writes = new AtomicInteger();
            var bytes = new ByteArrayOutputStream() {
                @Override
                public synchronized void write(byte[] chunk, int start, int length) {
                    CompletableFuture.runAsync(() -> label(source, "later", writes.incrementAndGet()))
                            .join();
                    super.write(chunk, start, length);
                }
            };

            DatabaseDump.write(source, bytes);
            DatabaseDump.read(new ByteArrayInputStream(bytes.toByteArray()), target);

            var notes = new NoteStore(new RevisionStore(target));
            assertThat(writes.get()).isGreaterThan(2);
            assertThat(notes.history(SHOP))
                    .hasSize((int) notes.current(SHOP).orElseThrow().revision())
                    .hasSizeLessThan(writes.get());
        }
    }

    @Test
    void storesNothingOfADumpThatIsCutShortOrFromANewerRelease() throws IOException {
        try (Database source = open(DatabaseEngine.H2, "source");
                Database target = open(DatabaseEngine.H2, "target")) {
            addAccount(source);
            byte[] whole = dump(source);
            byte[] newer = new String(whole, UTF_8)
                    .replaceFirst("\"schema\":\\d+", "\"schema\":99")
                    .getBytes(UTF_8);

            assertThatThrownBy(() -> DatabaseDump.read(new ByteArrayInputStream(whole, 0, whole.length - 2), target))
                    .isInstanceOf(IOException.class);
            assertThatThrownBy(() -> DatabaseDump.read(new ByteArrayInputStream(newer), target))
                    .hasMessageContaining("newer release");
            assertThat(SchemaMigrator.hasAccounts(target)).isFalse();
        }
    }

    @Test
    void aFirstStartThatWasKilledIsMadeGood() {
        try (Database half = Database.openWithoutMigrating(DatabaseLocation.embedded(folder))) {
            half.execute(handle -> handle.execute("create table change_set (id bigint)"));
        }
        try (Database database = Database.open(folder)) {
            assertThat(label(database, "one", StoredDocument.NONE)).isEqualTo(1);
        }
    }

    private Database open(DatabaseEngine engine, String name) {
        return Database.open(new DatabaseLocation(folder.resolve(name), engine.url(folder.resolve(name)), "", ""));
    }

    private static void addAccount(Database database) {
        database.execute(handle -> {
            handle.execute("""
                    insert into account (name, folded_name, first_name, last_name, display_name, email, enabled, password_hash)
                    values ('ann', 'ann', '', '', '', '', true, ?)""", PASSWORD_HASH);
            handle.execute("insert into membership values ('ann', '/platform/users', 'member')");
        });
    }

    private static String passwordHash(Database database) {
        return database.read(handle -> handle.select("select password_hash from account where name = 'ann'")
                .mapTo(String.class)
                .one());
    }

    private static long label(Database database, String label, long base) {
        var revisions = new RevisionStore(database);
        return revisions.commit(
                Authorship.user("ann"),
                transaction -> new NoteStore(revisions).put(transaction, new Note(SHOP, label), base));
    }

    private static byte[] dump(Database database) throws IOException {
        var bytes = new ByteArrayOutputStream();
        DatabaseDump.write(database, bytes);
        return bytes.toByteArray();
    }

    /** Each row without what follows it, since the databases may list rows in different orders. */
    private static List<String> lines(Database database) throws IOException {
        return new String(dump(database), UTF_8)
                .lines()
                .map(line -> line.replaceFirst("](,|]}.*)$", "]"))
                .toList();
    }
}
