package io.lintel.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lintel.testdatabases.DatabaseEngine;
import io.lintel.testdatabases.PostgresServer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two nodes' stores on one PostgreSQL database. */
class SharedDatabaseTest {
    private static final Authorship ANN = Authorship.user("ann");

    @TempDir
    Path folder;

    private DatabaseLocation location;
    private Node one;
    private Node two;

    private record Node(
            Database database, RevisionStore revisions, NoteStore notes, StoreCache<Optional<String>> groupLabels) {
        static Node on(DatabaseLocation location) {
            Database database = Database.open(location);
            var revisions = new RevisionStore(database);
            var groupLabels = new StoreCache<Optional<String>>(
                    database,
                    "group-label",
                    10,
                    id -> database.read(handle -> handle.select("select label from account_group where id = ?", id)
                            .mapTo(String.class)
                            .findOne()));
            return new Node(database, revisions, new NoteStore(revisions), groupLabels);
        }

        void createGroup(String id) {
            database.execute(handle -> {
                handle.execute("insert into account_group values (?, '', '')", id);
                groupLabels.changed(handle, id);
            });
        }

        void create(List<String> keys) {
            revisions.commit(
                    ANN,
                    transaction -> keys.stream()
                            .map(key -> notes.put(transaction, new Note(key, ""), StoredDocument.NONE))
                            .toList());
        }
    }

    @BeforeEach
    void startTogether() {
        location = new DatabaseLocation(folder, DatabaseEngine.POSTGRESQL.url(folder), "", "");
        var first = CompletableFuture.supplyAsync(() -> Node.on(location));
        two = Node.on(location);
        one = first.join();
    }

    @AfterEach
    void close() {
        if (one != null) {
            one.database.close();
            two.database.close();
        }
    }

    @Test
    void aChangeTooLargeForOneNotificationReachesTheOtherNodeWhole() {
        List<String> keys = IntStream.range(0, 300)
                .mapToObj(i -> "work/" + "é".repeat(50) + i)
                .toList();
        assertThat(keys).allMatch(key -> two.notes.find(key).isEmpty());
        assertThat(two.groupLabels.get("/sales")).isEmpty();

        one.create(keys);
        one.createGroup("/sales");

        eventually(() -> assertThat(two.groupLabels.get("/sales")).isPresent());
        assertThat(keys).allMatch(key -> two.notes.find(key).isPresent());
    }

    @Test
    void catchesUpWithWhatItCouldNotHear() {
        String shop = "work/shop";
        Set<DocumentId> heard = ConcurrentHashMap.newKeySet();
        one.create(List.of(shop));
        eventually(() -> assertThat(two.notes.find(shop)).isPresent());
        assertThat(two.groupLabels.get("/acme")).isEmpty();
        two.revisions.onChange(heard::addAll);

        // Plain SQL announces nothing, just as if the announcement had been lost with the connection.
        one.database.execute(handle -> {
            handle.execute("update head set deleted = true");
            handle.execute("insert into account_group values ('/acme', '', '')");
        });
        assertThat(two.groupLabels.get("/acme")).isEmpty();
        PostgresServer.shared()
                .execute("select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'Lintel'");

        eventually(() -> {
            assertThat(two.notes.find(shop)).isEmpty();
            assertThat(two.groupLabels.get("/acme")).isPresent();
            assertThat(heard).containsExactly(new DocumentId("note", shop));
        });
    }

    @Test
    void exclusiveWorkNeverOverlaps() {
        var inside = new AtomicInteger();
        Supplier<Integer> work = () -> {
            inside.incrementAndGet();
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
            return inside.getAndDecrement();
        };

        var other = CompletableFuture.supplyAsync(() -> one.database.exclusively("import", work));

        assertThat(List.of(two.database.exclusively("import", work), other.join()))
                .containsOnly(1);
    }

    @Test
    void namesWhatIsWrongWithAUrlButNotItsPassword() {
        assertThatThrownBy(() -> Database.open(
                        new DatabaseLocation(folder, location.url().replace("?", "-typo?password=hunter2&"), "", "")))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContaining("does not exist")
                .hasMessageNotContaining("hunter2");
    }

    private static void eventually(ThrowingRunnable assertion) {
        Awaitility.await().ignoreException(DatabaseUnavailableException.class).untilAsserted(assertion);
    }
}
