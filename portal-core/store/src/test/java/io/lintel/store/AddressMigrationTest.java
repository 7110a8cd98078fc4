package io.lintel.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.testdatabases.DatabaseEngine;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AddressMigrationTest {

    @ParameterizedTest
    @EnumSource(DatabaseEngine.class)
    void addressesThatUsersCouldHaveSetThemselvesAreNotVerified(DatabaseEngine engine, @TempDir Path folder) {
        try (Database database =
                Database.openWithoutMigrating(new DatabaseLocation(folder, engine.url(folder), "", ""))) {
            SchemaMigrator.update(database, 1);
            for (String name : List.of("root", "Given", "visitor", "editor", "\"é\"", "admin")) {
                database.execute(handle -> handle.execute("""
                        insert into account (name, folded_name, first_name, last_name, display_name, email, enabled)
                        values (?, ?, '', '', '', ?, true)""", name, name, name + "@Example.org"));
            }
            var log = new AuditLog(database);
            log.record("visitor", "audit.registered", List.of("visitor"));
            List.of("root", "editor", "\"é\"").forEach(name -> log.record(name, "audit.user-changed", List.of(name)));
            log.record("admin", "audit.user-changed", List.of("Given"));

            SchemaMigrator.update(database, SchemaMigrator.VERSION);

            assertThat(database.<List<String>>read(handle -> handle.select("select address from verified_address")
                            .mapTo(String.class)
                            .list()))
                    .containsExactlyInAnyOrder("root@example.org", "given@example.org", "admin@example.org");
        }
    }
}
