package io.lintel.check.migration;

import io.lintel.host.application.ApplicationArchive;
import io.lintel.kernel.classpath.MavenProject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An application that the command line names, or that lies in a home or project which it names. */
record CheckedApplication(Path path, Standing standing) {
    enum Standing {
        NAMED,
        /** In a {@code deploy} folder. Its problems count, but it gets no report of its own. */
        DEPLOYED,
        /** A project's {@code webapp} folder. The build may add anything to it, so only near misses count. */
        SOURCE
    }

    /** With the jars that are named beside them. */
    static List<CheckedApplication> among(List<Path> paths) {
        Map<Path, CheckedApplication> found = new LinkedHashMap<>();
        paths.stream()
                .flatMap(CheckedApplication::at)
                .forEach(each -> found.putIfAbsent(each.path.toAbsolutePath().normalize(), each));
        boolean onlyJars = found.values().stream()
                .allMatch(each ->
                        each.standing == Standing.NAMED && each.path.toString().endsWith(".jar"));
        return onlyJars ? List.of() : List.copyOf(found.values());
    }

    static boolean isHome(Path path) {
        return Files.exists(path.resolve("conf/lintel.properties"))
                || (Files.isDirectory(path.resolve("deploy"))
                        && !Files.exists(path.resolve("WEB-INF"))
                        && !Files.exists(path.resolve("pom.xml")));
    }

    private static Stream<CheckedApplication> at(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        if (Files.isDirectory(path.resolve("WEB-INF")) && absolute.endsWith(MavenProject.WEBAPP)) {
            return Stream.of(new CheckedApplication(path, Standing.SOURCE));
        }
        if (path.toString().matches("(?is).*\\.[we]ar|.*\\.jar") || Files.isDirectory(path.resolve("WEB-INF"))) {
            return Stream.of(new CheckedApplication(path, Standing.NAMED));
        }
        if (isHome(path) || (absolute.endsWith("deploy") && Files.isDirectory(path))) {
            return ApplicationArchive.deployedIn(isHome(path) ? path.resolve("deploy") : path, false).stream()
                    .map(archive -> new CheckedApplication(archive.source(), Standing.DEPLOYED));
        }
        Path webapp = path.resolve(MavenProject.WEBAPP);
        return Files.isDirectory(webapp.resolve("WEB-INF")) ? at(webapp) : Stream.empty();
    }

    /** Sources are named after their project. */
    ApplicationArchive archive() {
        Path absolute = path.toAbsolutePath().normalize();
        ApplicationArchive archive = ApplicationArchive.at(absolute, false);
        return standing == Standing.SOURCE
                ? new ApplicationArchive(
                        String.valueOf(absolute.resolve("../../..").normalize().getFileName()),
                        absolute,
                        archive.fingerprint(),
                        false,
                        false,
                        null,
                        null)
                : archive;
    }
}
