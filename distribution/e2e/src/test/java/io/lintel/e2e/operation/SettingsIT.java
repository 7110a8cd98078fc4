package io.lintel.e2e.operation;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.support.CheckoutPaths;
import io.lintel.e2e.support.CommandResult;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.WarBuilder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsIT {
    @TempDir
    Path folder;

    @Test
    void showsEachValueWithItsSourceHidesSecretsAndNamesSlips() throws Exception {
        TestHome.in(folder)
                .write(
                        "conf/lintel.properties",
                        "prot=80\ndatabase.password=hunter2\ndatabase.url=jdbc:postgresql://db/x?password=hunter2\nacme.pause=5s\n")
                .deploy(
                        "acme",
                        new WarBuilder()
                                .file(
                                        "WEB-INF/lintel-settings.xml",
                                        "<settings><duration name='acme.pause' default='1s'>A pause.</duration></settings>"));

        CommandResult shown = CommandResult.run("config", "--home", folder.toString());

        assertThat(shown.exitCode()).isZero();
        assertThat(shown.output())
                .contains("lintel.properties:1: warning: there is no setting \"prot\"; did you mean \"port\"?")
                .containsPattern("port=8080 +# the default")
                .containsPattern("acme.pause=5s +# .*lintel.properties")
                .doesNotContain("hunter2");
    }

    @Test
    void refusesEveryBadValueAtOnce() throws Exception {
        TestHome.in(folder)
                .write(
                        "conf/lintel.properties",
                        "proxies=gateway\nlimit.json=10\nlog.format=xml\ndatabase.url=jdbc:postgresql://ann:hunter2@db/x\n");

        CommandResult refused = CommandResult.run("config", "--home", folder.toString());

        assertThat(refused.exitCode()).isEqualTo(1);
        assertThat(refused.output())
                .contains(
                        ":1: error: proxies must be a list of addresses",
                        ":2: error: limit.json must be a size with its unit",
                        ":3: error: log.format must be text or json",
                        ":4: error: database.url must be a URL")
                .doesNotContain("hunter2");
    }

    @Test
    void aUrlThatTheDriverCannotReadIsNotPrinted() throws Exception {
        TestHome.in(folder)
                .write("conf/lintel.properties", "database.url=jdbc:postgresql://127.0.0.1?password=hunter2");

        CommandResult refused = CommandResult.run("reset-password", "--home", folder.toString());

        assertThat(refused.output()).contains("URL must look like").doesNotContain("hunter2");
    }

    @Test
    void theManualHasWhatIsDeclared() throws Exception {
        String manual = Files.readString(CheckoutPaths.ROOT.resolve("docs/reference/settings.md"));

        assertThat(manual.substring(manual.indexOf("| Setting |")))
                .as("the table that ends docs/reference/settings.md, which is the output of: lintel config --reference")
                .isEqualTo(CommandResult.run("config", "--reference", "--home", folder.toString())
                        .output());
    }
}
