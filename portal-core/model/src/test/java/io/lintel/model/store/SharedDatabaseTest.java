package io.lintel.model.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lintel.api.identity.User;
import io.lintel.model.identity.IdentityStore;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.testing.Engine;
import io.lintel.testing.Postgres;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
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

    private record Node(Database database, Revisions revisions, SiteStore sites, IdentityStore identity) {
        static Node on(DatabaseLocation location) {
            Database database = Database.open(location);
            var revisions = new Revisions(database);
            return new Node(database, revisions, new SiteStore(revisions), new IdentityStore(database));
        }

        void create(List<SiteKey> keys) {
            revisions.commit(
                    ANN,
                    change -> keys.stream()
                            .map(key -> sites.put(change, Site.blank(key), Stored.NONE))
                            .toList());
        }
    }

    @BeforeEach
    void startTogether() {
        location = new DatabaseLocation(folder, Engine.POSTGRESQL.url(folder), "", "");
        var first = CompletableFuture.supplyAsync(() -> Node.on(location));
        two = Node.on(location);
        one = first.join();
    }

    @AfterEach
    void close() {
        one.database.close();
        two.database.close();
    }

    @Test
    void aChangeTooLargeForOneNotificationReachesTheOtherNodeWhole() {
        List<SiteKey> keys = IntStream.range(0, 300)
                .mapToObj(i -> SiteKey.portal("é".repeat(50) + i))
                .toList();
        assertThat(keys).allMatch(key -> two.sites.find(key).isEmpty());
        assertThat(two.identity.find("bob")).isEmpty();

        one.create(keys);
        one.identity.createUser(new User("bob", "", "", "", "", true, Set.of(), Map.of()), null);

        eventually(() -> assertThat(two.identity.find("bob")).isPresent());
        assertThat(keys).allMatch(key -> two.sites.find(key).isPresent());
    }

    @Test
    void catchesUpWithWhatItCouldNotHear() {
        SiteKey shop = SiteKey.portal("shop");
        Set<DocumentId> heard = ConcurrentHashMap.newKeySet();
        one.create(List.of(shop));
        eventually(() -> assertThat(two.sites.find(shop)).isPresent());
        assertThat(two.identity.groups().find("/acme")).isEmpty();
        two.revisions.onChange(heard::addAll);

        // Plain SQL announces nothing, just as if the announcement had been lost with the connection.
        one.database.execute(handle -> {
            handle.execute("update head set deleted = true");
            handle.execute("insert into account_group values ('/acme', '', '')");
        });
        assertThat(two.identity.groups().find("/acme")).isEmpty();
        Postgres.shared()
                .execute("select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'Lintel'");

        eventually(() -> {
            assertThat(two.sites.find(shop)).isEmpty();
            assertThat(two.identity.groups().find("/acme")).isPresent();
            assertThat(heard).containsExactly(new DocumentId("site", shop.toString()));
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
