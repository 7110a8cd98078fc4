package io.lintel.model.identity;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.api.identity.User;
import io.lintel.store.Database;
import io.lintel.store.DatabaseLocation;
import io.lintel.store.DatabaseUnavailableException;
import io.lintel.testdatabases.DatabaseEngine;
import io.lintel.testdatabases.PostgresServer;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two nodes' cached users and groups on one PostgreSQL database. */
class SharedIdentityTest {
    @TempDir
    Path folder;

    private Database one;
    private Database two;

    @BeforeEach
    void open() {
        var location = new DatabaseLocation(folder, DatabaseEngine.POSTGRESQL.url(folder), "", "");
        one = Database.open(location);
        two = Database.open(location);
    }

    @AfterEach
    void close() {
        if (one != null) {
            one.close();
            two.close();
        }
    }

    @Test
    void aNewUserReachesTheOtherNode() {
        var identity = new IdentityStore(two);
        assertThat(identity.find("bob")).isEmpty();

        new IdentityStore(one).createUser(new User("bob", "", "", "", "", true, Set.of(), Map.of()), null);

        eventually(() -> assertThat(identity.find("bob")).isPresent());
    }

    @Test
    void groupsAreReadAgainAfterALostConnection() {
        GroupStore groups = new IdentityStore(two).groups();
        assertThat(groups.find("/acme")).isEmpty();

        // Plain SQL announces nothing, just as if the announcement had been lost with the connection.
        one.execute(handle -> handle.execute("insert into account_group values ('/acme', '', '')"));
        assertThat(groups.find("/acme")).isEmpty();
        String name = one.read(handle ->
                handle.select("select current_database()").mapTo(String.class).one());
        PostgresServer.shared()
                .execute("select pg_terminate_backend(pid) from pg_stat_activity where datname = '" + name + "'");

        eventually(() -> assertThat(groups.find("/acme")).isPresent());
    }

    private static void eventually(ThrowingRunnable assertion) {
        Awaitility.await().ignoreException(DatabaseUnavailableException.class).untilAsserted(assertion);
    }
}
