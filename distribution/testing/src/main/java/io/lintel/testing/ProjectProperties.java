package io.lintel.testing;

import io.lintel.testing.internal.ServerProcess;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the build of the project under test says in system properties. */
final class ProjectProperties {
    private ProjectProperties() {}

    static Path installation() {
        Path folder = path("lintel.folder", "the folder that Lintel is installed in");
        if (!Files.isRegularFile(ServerProcess.script(folder))) {
            throw new AssertionError("There is no bin/lintel in " + folder + ". If Lintel has moved, change"
                    + " lintel.folder in pom.xml, or run Maven with -Dlintel.folder=FOLDER.");
        }
        return folder;
    }

    static Path war() {
        Path war = path("lintel.war", "the project's WAR, packed or as a folder");
        if (!Files.exists(war)) {
            throw new AssertionError(war + ", which lintel.war names, is not built yet. Run \"mvn test\".");
        }
        return war;
    }

    private static Path path(String property, String meaning) {
        String value = System.getProperty(property, "");
        if (value.isBlank()) {
            throw new AssertionError("Set the system property " + property + " to " + meaning
                    + ". The pom.xml that \"lintel new\" writes does so for Maven.");
        }
        return Path.of(value).toAbsolutePath().normalize();
    }
}
