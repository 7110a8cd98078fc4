package io.lintel.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What a test's home folder is to hold. */
final class TemporaryHome {
    private final Set<Path> applications = new LinkedHashSet<>();
    private final Map<Path, String> files = new LinkedHashMap<>();

    void deploy(Path application) {
        applications.add(application.toAbsolutePath().normalize());
    }

    void write(String path, String text) {
        Path file = Path.of(path).normalize();
        if (file.getRoot() != null || file.startsWith("..")) {
            throw new IllegalArgumentException(path + " is not a path within the home folder, such as conf/a.txt");
        }
        files.put(file, text);
    }

    Path create() throws IOException {
        for (Path application : applications) {
            if (!Files.exists(application)) {
                throw new AssertionError(application + " cannot be deployed, because it does not exist.");
            }
        }
        Path home = Files.createTempDirectory("lintel-test");
        Path deploy = Files.createDirectory(home.resolve("deploy"));
        for (Path application : applications) {
            copy(application, deploy.resolve(application.getFileName()));
        }
        for (Map.Entry<Path, String> file : files.entrySet()) {
            Path target = home.resolve(file.getKey());
            Files.createDirectories(target.getParent());
            Files.writeString(target, file.getValue());
        }
        return home;
    }

    private static void copy(Path source, Path target) throws IOException {
        try (Stream<Path> tree = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
            for (Path path : tree.toList()) {
                Files.copy(path, target.resolve(source.relativize(path)));
            }
        }
    }

    static void delete(Path home) {
        try (Stream<Path> tree = Files.walk(home)) {
            // A file that Windows still holds open stays behind, and fails no test.
            tree.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
