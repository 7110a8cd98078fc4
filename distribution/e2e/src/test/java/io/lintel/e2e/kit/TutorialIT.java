package io.lintel.e2e.kit;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.support.CheckoutPaths;
import io.lintel.e2e.support.ManualReader;
import io.lintel.e2e.support.TestMavenRepository;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TutorialIT {
    @Test
    void theDevelopersTutorialWorksAsWritten(@TempDir Path folder) throws Exception {
        // Both folders' names have what a shell, XML or a URL could trip over.
        Path lintel = Files.createSymbolicLink(folder.resolve("R&D tools"), CheckoutPaths.DISTRIBUTION);
        Path home = folder.resolve("Ann Lee");

        try (var reader = new ManualReader(lintel, home, TestMavenRepository.createIn(folder.resolve("maven")))) {
            reader.follow("develop/tutorial.md");

            assertThat(reader.pagesSeen()).isEqualTo(2);
            assertThat(reader.output())
                    .containsSubsequence(
                            "Tests run: 1, Failures: 0", "Tests run: 2, Failures: 0", "0 errors, 0 warnings")
                    .doesNotContain("WARNING");
        }
        assertThat(home.resolve("lintel-tutorial/guestbook/pom.xml")).content().contains("/R&amp;D tools<");
        try (var war = new ZipFile(
                home.resolve("lintel-tutorial/guestbook/target/guestbook.war").toFile())) {
            assertThat(war.stream().map(ZipEntry::getName))
                    .contains("WEB-INF/web.xml", "WEB-INF/portlet.xml", "WEB-INF/classes/example/GuestBook.class")
                    .noneMatch(name -> name.endsWith(".jsp") || name.endsWith(".jar"));
        }
    }
}
