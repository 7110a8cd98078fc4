package io.lintel.host.reference;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Lists a folder's files. */
final class FilePaths {
    private FilePaths() {}

    /** In order, each with a leading slash; none if there is no such folder. The folder may be a link. */
    static List<String> below(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        Path root = folder.toRealPath();
        try (Stream<Path> files = Files.find(root, Integer.MAX_VALUE, (file, kind) -> !kind.isDirectory())) {
            return files.map(file -> "/" + root.relativize(file).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        }
    }
}
