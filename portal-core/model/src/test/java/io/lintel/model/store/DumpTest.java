package io.lintel.model.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.model.identity.Group;
import io.lintel.model.identity.IdentityStore;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.testing.Engine;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DumpTest {
    private static final SiteKey SHOP = SiteKey.portal("shop");

    /** The second has a column of each type, as a table that a later release adds might. */
    private static final String LATER_TABLES = """
            create table later_parent (id bigint generated always as identity primary key);
            create table a_later_child (parent bigint references later_parent (id), label varchar, size integer,
                shown boolean, made_at timestamp with time zone, content bytea)""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"H2, POSTGRESQL", "POSTGRESQL, H2"})
    void carriesEveryTableToTheOtherDatabase(Engine from, Engine to) throws IOException {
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
            label(source, "one", Stored.NONE);

            Dump.read(new ByteArrayInputStream(dump(source)), target);

            assertThat(lines(target))
                    .containsExactlyInAnyOrderElementsOf(lines(source))
                    .anyMatch(line -> line.contains("\"AP8C\""));
            assertThat(new IdentityStore(target).authenticate("ann", "secret words"))
                    .contains("ann");
            assertThat(label(target, "two", 1)).as("numbering goes on").isEqualTo(2);
            assertThatThrownBy(() -> Dump.read(new ByteArrayInputStream(dump(source)), target))
                    .hasMessageContaining("already holds a portal");
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void isOfOneMomentWhileOthersWrite(Engine engine) throws IOException {
        try (Database source = open(engine, "source");
                Database target = open(Engine.H2, "target")) {
            label(source, "x".repeat(20_000), Stored.NONE);
            var writes = new AtomicInteger();
            var bytes = new ByteArrayOutputStream() {
                @Override
                public synchronized void write(byte[] chunk, int start, int length) {
                    CompletableFuture.runAsync(() -> label(source, "later", writes.incrementAndGet()))
                            .join();
                    super.write(chunk, start, length);
                }
            };

            Dump.write(source, bytes);
            Dump.read(new ByteArrayInputStream(bytes.toByteArray()), target);

            var sites = new SiteStore(new Revisions(target));
            assertThat(writes.get()).isGreaterThan(2);
            assertThat(sites.history(SHOP))
                    .hasSize((int) sites.current(SHOP).orElseThrow().revision())
                    .hasSizeLessThan(writes.get());
        }
    }

    @Test
    void storesNothingOfADumpThatIsCutShortOrFromANewerRelease() throws IOException {
        try (Database source = open(Engine.H2, "source");
                Database target = open(Engine.H2, "target")) {
            addAccount(source);
            byte[] whole = dump(source);
            byte[] newer = new String(whole, UTF_8)
                    .replaceFirst("\"schema\":\\d+", "\"schema\":99")
                    .getBytes(UTF_8);

            assertThatThrownBy(() -> Dump.read(new ByteArrayInputStream(whole, 0, whole.length - 2), target))
                    .isInstanceOf(IOException.class);
            assertThatThrownBy(() -> Dump.read(new ByteArrayInputStream(newer), target))
                    .hasMessageContaining("newer release");
            assertThat(Schema.hasAccounts(target)).isFalse();
        }
    }

    @Test
    void aFirstStartThatWasKilledIsMadeGood() {
        try (Database half = Database.openAsItIs(DatabaseLocation.embedded(folder))) {
            half.execute(handle -> handle.execute("create table change_set (id bigint)"));
        }
        try (Database database = Database.open(folder)) {
            assertThat(label(database, "one", Stored.NONE)).isEqualTo(1);
        }
    }

    private Database open(Engine engine, String name) {
        return Database.open(new DatabaseLocation(folder.resolve(name), engine.url(folder.resolve(name)), "", ""));
    }

    private static void addAccount(Database database) {
        new IdentityStore(database)
                .createUser(
                        new User("ann", "", "", "", "", true, Set.of(new Membership("member", Group.USERS)), Map.of()),
                        "secret words");
    }

    private static long label(Database database, String label, long base) {
        var revisions = new Revisions(database);
        return revisions.commit(
                Authorship.user("ann"),
                change ->
                        new SiteStore(revisions).put(change, Site.blank(SHOP).withDetails(label, "", Map.of()), base));
    }

    private static byte[] dump(Database database) throws IOException {
        var bytes = new ByteArrayOutputStream();
        Dump.write(database, bytes);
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
