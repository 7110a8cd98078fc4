package io.lintel.kernel.problem;

import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Finds the file or folder that a misspelt path most likely stands for. It lists only the folders on the way. */
public final class NearestPath {
    private NearestPath() {}

    /**
     * With a leading slash. Empty if the path is spelt right, or if nothing is close to it.
     *
     * @param roots folders that are seen as one
     */
    public static Optional<String> among(Collection<Path> roots, String path) {
        List<File> folders = roots.stream().map(Path::toFile).toList();
        var nearest = new StringJoiner("/", "/", "");
        boolean differs = false;
        for (String name :
                Stream.of(path.split("/")).filter(name -> !name.isEmpty()).toList()) {
            List<String> names = folders.stream()
                    .flatMap(folder -> Stream.ofNullable(folder.list()).flatMap(Stream::of))
                    .toList();
            String found =
                    names.contains(name) ? name : NearestName.among(names, name).orElse(null);
            if (found == null) {
                return Optional.empty();
            }
            differs |= !found.equals(name);
            nearest.add(found);
            folders = folders.stream().map(folder -> new File(folder, found)).toList();
        }
        return differs ? Optional.of(nearest.toString()) : Optional.empty();
    }

    /** The same for a class's name, among folders of class files. */
    public static Optional<String> ofClass(Collection<Path> roots, String className) {
        return among(roots, className.replace('.', '/') + ".class")
                .filter(path -> path.endsWith(".class"))
                .map(path -> path.substring(1, path.lastIndexOf('.')).replace('/', '.'));
    }
}
