package io.lintel.e2e.operation;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.support.CommandResult;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.WarBuilder;
import io.lintel.testdatabases.PostgresServer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupIT {
    private static final String INNER = "/portal/probe/inner";

    @TempDir
    Path folder;

    @Test
    void movesARunningPortalToPostgresAndBack() throws Exception {
        TestHome home = TestHome.in(folder.resolve("old"))
                .write("conf/lintel.properties", "site.default=probe")
                .write("branding/probe/logo.svg", "<svg/>");
        OperationPortlets.deployTo(home);
        String first = folder.resolve("first.zip").toString();
        String signIn;
        try (var server = RunningServer.start(home)) {
            PortalClient root = server.signedIn("root");
            root.post(
                    root.get(INNER).window("probes/Counter").expectFirst("form").attr("action"), Map.of());
            signIn = "lintel-sign-in=" + root.cookie("lintel-sign-in");

            succeeds("backup", "old", first);
            fails("is in use by another process", "reset-password", "old");
        }
        assertThat(Files.getPosixFilePermissions(Path.of(first)))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        fails("exists already", "backup", "old", first);
        fails("already holds a portal", "restore", "old", first);

        String url = PostgresServer.shared().newDatabase();
        TestHome moved = TestHome.in(folder.resolve("new")).write("conf/lintel.properties", "database.url=" + url);
        assertThat(succeeds("restore", "new", first)).contains("lintel.properties.from-backup");
        String second = folder.resolve("second.zip").toString();
        try (var server = RunningServer.start(moved)) {
            assertThat(server.visitor()
                            .get(INNER, "Cookie", signIn)
                            .window("probes/Counter")
                            .text())
                    .contains("user=root stored=x");
            succeeds("backup", "new", second);

            String password = succeeds("reset-password", "new").strip().replaceFirst(".* ", "");
            assertThat(server.visitor().get(INNER, "Cookie", signIn).status()).isEqualTo(302);
            assertThat(server.visitor()
                            .post("/portal/login", Map.of("username", "root", "password", password))
                            .status())
                    .isEqualTo(303);
        }

        TestHome copy = TestHome.in(folder.resolve("copy")).write("branding/probe", "in the way of a folder");
        CommandResult brokenOff = run("restore", "copy", second);
        assertThat(brokenOff.output()).contains("is a file, not a folder");
        assertThat(brokenOff.exitCode()).isEqualTo(1);
        copy.delete("branding/probe");
        succeeds("restore", "copy", second);
        assertThat(folder.resolve("copy/conf/lintel.properties")).hasContent("#database.url=" + url);
        assertThat(folder.resolve("copy/branding/probe/logo.svg")).hasContent("<svg/>");
        succeeds("reset-password", "copy");
    }

    @Test
    void refusesWhatIsNoSoundBackupAndChangesNothing() throws Exception {
        byte[] escaping = new WarBuilder()
                .file("database.json", "{}")
                .file("home/conf/../../outside", "")
                .bytes();
        byte[] newer = new WarBuilder()
                .file("database.json", "{\"schema\":99}")
                .file("home/sites/a", "")
                .bytes();

        fails(
                "would lie outside",
                "restore",
                "home",
                Files.write(folder.resolve("a.zip"), escaping).toString());
        fails(
                "is cut short",
                "restore",
                "home",
                Files.write(folder.resolve("b.zip"), Arrays.copyOf(newer, 60)).toString());
        fails(
                "newer release",
                "restore",
                "home",
                Files.write(folder.resolve("c.zip"), newer).toString());
        fails(
                "There is no portal",
                "backup",
                "elsewhere",
                folder.resolve("d.zip").toString());

        assertThat(folder.resolve("outside")).doesNotExist();
        assertThat(folder.resolve("elsewhere")).doesNotExist();
        assertThat(folder.resolve("home/sites")).isEmptyDirectory();
    }

    private String succeeds(String command, String home, String... more) throws Exception {
        CommandResult run = run(command, home, more);
        assertThat(run.exitCode()).as(run.output()).isZero();
        return run.output();
    }

    private void fails(String reason, String command, String home, String... more) throws Exception {
        CommandResult run = run(command, home, more);
        assertThat(run.output()).contains(reason).hasLineCount(1);
        assertThat(run.exitCode()).isEqualTo(1);
    }

    private CommandResult run(String command, String home, String... more) throws Exception {
        return CommandResult.run(
                Stream.concat(Stream.of(command, "--home", folder.resolve(home).toString()), Stream.of(more))
                        .toArray(String[]::new));
    }
}
