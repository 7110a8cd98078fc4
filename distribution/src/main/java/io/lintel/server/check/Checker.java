package io.lintel.server.check;

import io.lintel.model.descriptor.PagesDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads files with the server's own readers, then looks at what they say about each other. */
final class Checker {
    private final Path bundledExtensions;

    Checker(Path bundledExtensions) {
        this.bundledExtensions = bundledExtensions;
    }

    List<CheckedFile> check(List<Path> paths) {
        try (var inputs = new Inputs();
                var bundled = new Inputs()) {
            paths.forEach(inputs::add);
            List<CheckedFile> files = new ArrayList<>(inputs.unreadable());
            inputs.files().forEach(input -> Readers.read(input).ifPresent(files::add));
            if (files.stream().anyMatch(file -> !file.references().isEmpty())) {
                if (Files.isDirectory(bundledExtensions)) {
                    bundled.add(bundledExtensions);
                }
                var catalog = new Catalog();
                catalog.add(inputs.files(), files);
                catalog.add(bundled.files(), declaringFiles(bundled));
                files.forEach(new CrossCheck(catalog)::inspect);
            }
            return files;
        }
    }

    private static List<CheckedFile> declaringFiles(Inputs bundled) {
        return bundled.files().stream()
                .filter(input -> Set.of("portlet.xml", PagesDescriptor.FILE).contains(input.fileName()))
                .flatMap(input -> Readers.read(input).stream())
                .toList();
    }
}
