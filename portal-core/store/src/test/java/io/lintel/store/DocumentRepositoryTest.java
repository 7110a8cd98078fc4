package io.lintel.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lintel.testdatabases.DatabaseEngine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(DatabaseEngine.class)
class DocumentRepositoryTest {
    private static final Authorship ANN = Authorship.user("ann");
    private static final String SHOP = "work/shop";

    @Parameter
    DatabaseEngine engine;

    @TempDir
    Path folder;

    private Database database;
    private RevisionStore revisions;
    private NoteStore notes;

    @BeforeEach
    void open() {
        database = Database.open(location());
        revisions = new RevisionStore(database);
        notes = new NoteStore(revisions);
    }

    @AfterEach
    void close() {
        if (database != null) {
            database.close();
        }
    }

    @Test
    void keepsEveryRevisionThroughDeletionAndRestart() {
        put(labelled("one"), StoredDocument.NONE);
        put(labelled("two"), 1);
        revisions.commit(Authorship.imported("acme"), transaction -> notes.delete(transaction, SHOP, 2));
        assertThat(notes.keys("work")).isEmpty();
        put(labelled("three"), StoredDocument.NONE);
        close();
        open();

        assertThat(notes.current(SHOP)).contains(new StoredDocument<>(labelled("three"), 4));
        assertThat(notes.history(SHOP))
                .extracting(Revision::value)
                .containsExactly(labelled("one"), labelled("two"), null, labelled("three"));
        assertThat(notes.history(SHOP).get(2).by().origin()).isEqualTo("acme");
    }

    @Test
    void aConflictUndoesTheWholeChange() {
        put(labelled("one"), StoredDocument.NONE);
        put(labelled("two"), 1);

        assertThatThrownBy(() -> revisions.commit(ANN, transaction -> {
                    notes.put(transaction, new Note("work/other", ""), StoredDocument.NONE);
                    return notes.put(transaction, labelled("stale"), 1);
                }))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("note work/shop");

        assertThat(notes.keys("work")).containsExactly(SHOP);
        assertThat(notes.find(SHOP)).contains(labelled("two"));
    }

    @Test
    void aDocumentIsOneInstanceUntilItChanges() {
        assertThat(notes.find(SHOP)).isEmpty();
        put(labelled("one"), StoredDocument.NONE);

        assertThat(notes.find(SHOP).orElseThrow()).isSameAs(notes.find(SHOP).orElseThrow());
        put(labelled("two"), 1);
        assertThat(notes.find(SHOP)).contains(labelled("two"));
    }

    @Test
    void concurrentEditsAreNeverLost() throws Exception {
        put(labelled(""), StoredDocument.NONE);
        var stored = new AtomicInteger();
        Callable<Void> editor = () -> {
            for (int i = 0; i < 25; i++) {
                StoredDocument<Note> seen = notes.current(SHOP).orElseThrow();
                try {
                    put(labelled(seen.value().label() + "x"), seen.revision());
                    stored.incrementAndGet();
                } catch (ConflictException e) {
                    assertThat(e.document().kind()).isEqualTo("note");
                }
            }
            return null;
        };
        ExecutorService threads = Executors.newFixedThreadPool(4);
        for (Future<Void> result : threads.invokeAll(Collections.nCopies(4, editor))) {
            result.get();
        }
        threads.shutdown();

        assertThat(stored.get()).isPositive();
        assertThat(notes.find(SHOP).orElseThrow().label()).hasSize(stored.get());
    }

    @Test
    void leavesADatabaseFromANewerReleaseUntouched() {
        database.execute(
                handle -> handle.execute("update \"schema_history\" set \"version\" = '99' where \"version\" = '1'"));
        close();

        assertThatThrownBy(() -> Database.open(location()))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContaining("newer release");
    }

    /** H2 keeps the tables of a migration that was killed before it was recorded, so each must be able to run again. */
    @Test
    void finishesAnUpgradeThatWasKilled() {
        database.execute(handle -> handle.execute("delete from schema_history where cast(\"version\" as integer) > 2"));
        database.close();

        database = Database.open(location());

        assertThat(SchemaMigrator.version(database)).isEqualTo(SchemaMigrator.VERSION);
    }

    @Test
    void knowsTheNumberOfTheLastMigration() throws IOException {
        try (Stream<Path> migrations = Files.list(Path.of("src/main/resources", SchemaMigrator.MIGRATIONS))) {
            assertThat(migrations).hasSize(SchemaMigrator.VERSION);
        }
    }

    private DatabaseLocation location() {
        return new DatabaseLocation(folder, engine.url(folder), "", "");
    }

    private void put(Note note, long base) {
        revisions.commit(ANN, transaction -> notes.put(transaction, note, base));
    }

    private static Note labelled(String label) {
        return new Note(SHOP, label);
    }
}
