package io.lintel.e2e.operation;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.support.CheckoutPaths;
import io.lintel.e2e.support.CommandResult;
import io.lintel.e2e.support.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the archive holds beside the server. */
class PackagingIT {
    private static final Pattern JAVA_OPTION =
            Pattern.compile("(--add-opens|-D[\\w.]+)=[^\\s\"$%]*|-XX:\\w+=\\d+|java\\.options|io\\.lintel[\\w.]+");

    @Test
    void theNoticesNameEveryLibrary() throws IOException {
        List<String> named = Pattern.compile("`([\\w.*-]+)`")
                .matcher(Files.readString(CheckoutPaths.DISTRIBUTION.resolve("THIRD-PARTY-NOTICES.md")))
                .results()
                .map(found -> found.group(1))
                .toList();

        try (Stream<Path> files = Files.walk(CheckoutPaths.DISTRIBUTION)) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".jar") && !name.startsWith("lintel-")))
                    .isNotEmpty()
                    .filteredOn(jar -> named.stream()
                            .noneMatch(name -> FilenameUtils.wildcardMatch(jar.replaceFirst("-\\d[^_]*$", ""), name)))
                    .as("libraries that THIRD-PARTY-NOTICES.md lacks")
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "lintel-api, io/lintel/api/portal/PortalView",
        "lintel-gatein-compat, org/exoplatform/container/PortalContainer",
        "lintel-gatein-webui, org/exoplatform/webui/form/UIForm",
        "lintel-testing, io/lintel/testing/TestPortal"
    })
    void theKitHasEachLibraryWithItsSourcesAndJavadoc(String artifact, String type) throws IOException {
        Path versions =
                CheckoutPaths.DISTRIBUTION.resolve("kit/maven/io/lintel").resolve(artifact);
        String version;
        try (Stream<Path> folders = Files.list(versions)) {
            version = folders.findFirst().orElseThrow().getFileName().toString();
        }
        for (var kind :
                Map.of("", ".class", "-sources", ".java", "-javadoc", ".html").entrySet()) {
            Path jar = versions.resolve(version).resolve(artifact + "-" + version + kind.getKey() + ".jar");
            try (var zip = new ZipFile(jar.toFile())) {
                assertThat(zip.getEntry(type + kind.getValue()))
                        .as(type + " in " + jar)
                        .isNotNull();
            }
        }
    }

    @Test
    void browserCodeComesWithTheLicencesOfWhatItBundles() {
        assertThat(CheckoutPaths.DISTRIBUTION.resolve("extensions/exoadmin/js/licenses.txt"))
                .content()
                .contains("preact ", "Permission is hereby granted");
    }

    /** The tests cannot run the Windows launcher, so they at least keep it in step. */
    @Test
    void bothLaunchersStartJavaTheSameWay() throws IOException {
        assertThat(options("bin/lintel.cmd")).isNotEmpty().containsExactlyInAnyOrderElementsOf(options("bin/lintel"));
    }

    @Test
    void theHomeThatTheUnitAndTheImageNameIsNoMisspeltSetting(@TempDir Path folder) throws Exception {
        new TestHome(folder).write("conf/lintel.properties", "port=8123");

        CommandResult config =
                CommandResult.run(Map.of("LINTEL_HOME", folder.toString(), "LINTEL_TOKEN", "any"), "config");

        assertThat(config.output()).contains("port=8123").doesNotContain("warning");
    }

    /** No folder is closed to root, who may run the tests, so this starts where Java would have been left. */
    @Test
    void aRelativePathIsRefusedWhenJavaHasLostTheCurrentFolder(@TempDir Path folder) throws Exception {
        Path counters = Files.createDirectory(folder.resolve("hsperfdata_lintel"));
        String home = "--home=" + folder;

        for (CommandResult refused : List.of(
                CommandResult.runIn(counters, "backup", home, "portal.zip"),
                CommandResult.runIn(counters, "config"),
                CommandResult.runIn(counters, "new", "skin", "sea"))) {
            assertThat(refused.exitCode()).isEqualTo(2);
            assertThat(refused.output()).contains("this user may not read the current folder");
        }
        assertThat(counters).isEmptyDirectory();
        assertThat(CommandResult.runIn(counters, "config", home).exitCode()).isZero();
        assertThat(CommandResult.runIn(folder, "new", "skin", "sea").output()).startsWith("Made sea.");
    }

    private static List<String> options(String launcher) throws IOException {
        return JAVA_OPTION
                .matcher(Files.readString(CheckoutPaths.DISTRIBUTION.resolve(launcher)))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
