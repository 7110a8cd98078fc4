package io.lintel.host.application;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.lintel.kernel.classpath.ClassPathFile;
import io.lintel.kernel.classpath.ClassPathFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Searches the class files in an application's {@code WEB-INF/classes}, and loads none. */
final class OwnClasses {
    private OwnClasses() {}

    /** @param packages with slashes, as class files spell them */
    static boolean mention(Path root, String... packages) throws IOException {
        for (Path classes : ClassPathFiles.classFoldersOf(root)) {
            if (anyMentions(classes, packages)) {
                return true;
            }
        }
        return false;
    }

    private static boolean anyMentions(Path classes, String... packages) throws IOException {
        if (!Files.isDirectory(classes)) {
            return false;
        }
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                if (Stream.of(packages).anyMatch(new String(ClassPathFile.read(file, null), ISO_8859_1)::contains)) {
                    return true;
                }
            }
        }
        return false;
    }
}
