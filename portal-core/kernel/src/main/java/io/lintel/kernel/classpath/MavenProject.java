package io.lintel.kernel.classpath;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The project of an application that is deployed straight from its {@code src/main/webapp}. That folder holds neither
 * classes nor libraries, so they are taken from the project's last build.
 */
public record MavenProject(Path folder) {
    public static final String WEBAPP = "src/main/webapp";

    /** @param root an application's folder, or a link to it */
    public static Optional<MavenProject> of(Path root) {
        try {
            Path real = root.toRealPath();
            return real.endsWith(WEBAPP)
                    ? Optional.of(new MavenProject(real.resolve("../../..").normalize()))
                            .filter(project -> Files.exists(project.folder.resolve("pom.xml")))
                    : Optional.empty();
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** Empty until it has been compiled. */
    public Optional<Path> classes() {
        return Optional.of(folder.resolve("target/classes")).filter(Files::isDirectory);
    }

    /** The {@code WEB-INF/lib} of the WAR that was packaged last. */
    public Optional<Path> libraries() {
        return Stream.ofNullable(folder.resolve("target").toFile().listFiles())
                .flatMap(Stream::of)
                .map(exploded -> new File(exploded, "WEB-INF/lib"))
                .filter(File::isDirectory)
                .max(Comparator.comparingLong(File::lastModified))
                .map(File::toPath);
    }

    /** Whether it has sources of which nothing has been built yet. */
    public boolean needsBuild() {
        return classes().isEmpty()
                && Stream.of("src/main/java", "src/main/resources")
                        .map(folder::resolve)
                        .anyMatch(Files::isDirectory);
    }
}
