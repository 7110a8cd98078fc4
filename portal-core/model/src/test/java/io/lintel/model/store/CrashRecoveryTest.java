package io.lintel.model.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.model.identity.Group;
import io.lintel.model.identity.IdentityStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrashRecoveryTest {
    @TempDir
    Path folder;

    /** A copy of the open file is what a killed process leaves. */
    @Test
    void findsTheLastCommitAlsoWhereTheFileReusesItsSpace() throws IOException {
        var random = new Random(168);
        try (Database running = Database.open(folder.resolve("running"))) {
            // Space is otherwise reused only after 45 seconds.
            running.execute(handle -> handle.execute("set retention_time 0"));
            for (int commit = 1; commit <= 40; commit++) {
                String label = commit + " " + "x".repeat(random.nextInt(40_000));
                running.execute(
                        handle -> handle.execute("update account_group set label = ? where id = '/platform'", label));
                Path left = Files.createDirectory(folder.resolve("killed" + commit));
                Files.copy(folder.resolve("running/lintel.mv.db"), left.resolve("lintel.mv.db"));

                try (Database restarted = Database.open(left)) {
                    String found = new IdentityStore(restarted)
                            .groups()
                            .find(Group.PLATFORM)
                            .orElseThrow()
                            .label();
                    assertThat(found.split(" ", 2)[0]).isEqualTo(String.valueOf(commit));
                }
            }
        }
    }
}
