package io.lintel.e2e.support;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A local Maven repository for building a new project. It shares this build's downloads, but has nothing of Lintel's:
 * that must come from the distribution under test, and must not stay behind for the next one.
 */
public final class TestMavenRepository {
    /** It warns of each link that it deletes, to say that the target stays. */
    private static final Logger TEMP_DIR_LOG = Logger.getLogger("org.junit.jupiter.engine.extension.TempDirectory");

    private TestMavenRepository() {}

    /** Makes it in this folder, and gives the environment in which {@code mvn} uses it. */
    public static Map<String, String> createIn(Path folder) throws IOException {
        TEMP_DIR_LOG.setLevel(Level.SEVERE);
        Path shared = shared();
        linkAllBut("io", shared, folder);
        linkAllBut("lintel", shared.resolve("io"), folder.resolve("io"));
        return Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dmaven.repo.local=" + folder);
    }

    /** The one that JUnit came from. */
    private static Path shared() {
        String jar =
                Test.class.getProtectionDomain().getCodeSource().getLocation().toString();
        return Path.of(URI.create(jar.substring(0, jar.lastIndexOf("/org/junit/"))));
    }

    private static void linkAllBut(String name, Path source, Path target) throws IOException {
        Files.createDirectories(target);
        try (Stream<Path> folders = Files.list(source)) {
            for (Path folder : folders.filter(path -> !path.endsWith(name)).toList()) {
                Files.createSymbolicLink(target.resolve(folder.getFileName()), folder);
            }
        }
    }
}
