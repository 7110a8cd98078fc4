package io.lintel.host.application;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.kernel.classpath.ClassPathFiles;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Predicate;

/** Sums up the names, sizes and times of the files at a path, so that a change is noticed without reading them. */
public final class FileFingerprint {
    private FileFingerprint() {}

    public static String of(Path root) {
        return of(root, file -> true);
    }

    /** @param counts is given each file's path from the root */
    static String of(Path root, Predicate<Path> counts) {
        var entries = new TreeSet<String>();
        collect(root, Path.of(""), counts, entries);
        ClassPathFiles.builtFor(root).forEach((path, built) -> collect(built, Path.of(path), counts, entries));
        return UUID.nameUUIDFromBytes(String.join("\n", entries).getBytes(UTF_8))
                .toString()
                .replace("-", "")
                .substring(0, 16);
    }

    private static void collect(Path root, Path prefix, Predicate<Path> counts, Set<String> entries) {
        try {
            Files.walkFileTree(
                    root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            Path path = prefix.resolve(root.relativize(file));
                            if (counts.test(path)) {
                                entries.add(path + " " + attributes.size() + " " + attributes.lastModifiedTime() + " "
                                        + attributes.fileKey());
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException failure) {
                            entries.add(file + " unreadable");
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            entries.add("unreadable");
        }
    }
}
