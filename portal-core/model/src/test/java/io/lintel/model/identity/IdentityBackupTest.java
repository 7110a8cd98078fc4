package io.lintel.model.identity;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.store.Database;
import io.lintel.store.DatabaseDump;
import io.lintel.store.DatabaseLocation;
import io.lintel.testdatabases.DatabaseEngine;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentityBackupTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"H2, POSTGRESQL", "POSTGRESQL, H2"})
    void aUserSignsInAfterARestoreIntoTheOtherDatabase(DatabaseEngine from, DatabaseEngine to) throws IOException {
        try (Database source = open(from, "source");
                Database target = open(to, "target")) {
            addAccount(source);
            var dump = new ByteArrayOutputStream();

            DatabaseDump.write(source, dump);
            DatabaseDump.read(new ByteArrayInputStream(dump.toByteArray()), target);

            assertThat(new IdentityStore(target).authenticate("ann", "secret words"))
                    .contains("ann");
        }
    }

    private Database open(DatabaseEngine engine, String name) {
        return Database.open(new DatabaseLocation(folder.resolve(name), engine.url(folder.resolve(name)), "", ""));
    }

    private static void addAccount(Database database) {
        new IdentityStore(database)
                .createUser(
                        new User(
                                "ann",
                                "",
                                "",
                                "",
                                "",
                                true,
                                Set.of(new Membership("member", UserGroup.USERS)),
                                Map.of()),
                        "secret words");
    }
}
