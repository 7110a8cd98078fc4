package io.lintel.server.scaffold;

import static java.util.Objects.requireNonNull;

import io.lintel.server.home.InstallationFolder;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/** A new project, made of the files beside this class, in which {@code __name__} and the like are filled in. */
record ProjectGenerator(Kind kind, String name, InstallationFolder installation) {

    enum Kind {
        EXTENSION("common", "extension"),
        PORTLET("common", "portlet"),
        SKIN("common", "skin");

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<String> folders;

        Kind(String... folders) {
            this.folders = List.of(folders);
        }

        static Optional<Kind> named(String text) {
            return Arrays.stream(values())
                    .filter(kind -> kind.name().equalsIgnoreCase(text))
                    .findFirst();
        }
    }

    String howToSee() {
        return switch (kind) {
            case EXTENSION -> "open /portal/" + name;
            case PORTLET -> "open /portal/classic/" + name;
            case SKIN -> "sign in and pick " + title().replace(" ", "") + " under Skin in the toolbar";
        };
    }

    void writeTo(Path target) throws IOException {
        URI files = URI.create(
                requireNonNull(ProjectGenerator.class.getResource(ProjectGenerator.class.getSimpleName() + ".class"))
                        .toString());
        try (FileSystem jar = FileSystems.newFileSystem(files, Map.of())) {
            for (String folder : kind.folders) {
                copy(jar.provider().getPath(files).resolveSibling(folder), target);
            }
        }
        String folder = installation.root().toAbsolutePath().toString().replace(File.separatorChar, '/');
        Files.writeString(target.resolve("pom.xml"), ProjectPom.text(name, folder, InstallationFolder.version()));
        Files.writeString(target.resolve(".gitignore"), "target/\n");
    }

    private void copy(Path source, Path target) throws IOException {
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = target.resolve(fill(source.relativize(file).toString()));
                Files.createDirectories(copy.getParent());
                Files.writeString(copy, fill(Files.readString(file)), StandardOpenOption.CREATE_NEW);
            }
        }
    }

    private String fill(String text) {
        return text.replace("__name__", name)
                .replace("__title__", title())
                .replace("__skin__", title().replace(" ", ""))
                .replace("__see__", howToSee());
    }

    private String title() {
        return WordUtils.capitalize(name.replaceAll("-+", " "));
    }
}
