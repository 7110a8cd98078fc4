package io.lintel.kernel.classpath;

import io.lintel.kernel.resource.ConfinedFiles;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds files other than classes on extensions' class paths. It reads the folders, not the class loaders, so it works
 * before they start, sees edits at once and holds no jar open. Each extension's jars are listed once. Thread-safe.
 */
public final class ClassPathFiles {
    private static final Logger LOG = LoggerFactory.getLogger(ClassPathFiles.class);

    private final ResourceView view;
    private final Map<Extension, Map<String, List<Path>>> jarsByEntry = new ConcurrentHashMap<>();

    private final Map<Extension, List<Path>> classFolders = new ConcurrentHashMap<>();

    public ClassPathFiles(ResourceView view) {
        this.view = view;
    }

    /** Every extension's files at this path, lowest precedence first. */
    public List<ClassPathFile> findAll(String path) {
        return view.extensions().stream()
                .flatMap(extension -> findAll(extension, path).stream())
                .toList();
    }

    /** One extension's files at this path: those in its jars, by name, then the one in {@code WEB-INF/classes}. */
    public List<ClassPathFile> findAll(Extension extension, String path) {
        String entry = path.startsWith("/") ? path.substring(1) : path;
        List<Path> containers = new ArrayList<>(
                jarsByEntry.computeIfAbsent(extension, ClassPathFiles::index).getOrDefault(entry, List.of()));
        classFolders.computeIfAbsent(extension, each -> classFoldersOf(each.root())).stream()
                .filter(classes -> ConfinedFiles.find(classes, entry).isPresent())
                .findFirst()
                .ifPresent(containers::add);
        return containers.stream()
                .map(container -> new ClassPathFile(extension, container, entry))
                .toList();
    }

    /** {@code WEB-INF/classes}, which need not exist, then the classes of the application's {@link MavenProject}. */
    public static List<Path> classFoldersOf(Path root) {
        return Stream.concat(
                        Stream.of(root.resolve("WEB-INF/classes")),
                        MavenProject.of(root).flatMap(MavenProject::classes).stream())
                .toList();
    }

    /** The jars in {@code WEB-INF/lib} and those of the application's {@link MavenProject}, by name. */
    public static List<Path> jarsOf(Path root) {
        Map<Path, Path> byName = new TreeMap<>();
        Stream.concat(
                        Stream.of(root.resolve("WEB-INF/lib")),
                        MavenProject.of(root).flatMap(MavenProject::libraries).stream())
                .flatMap(folder -> jarsIn(folder).stream())
                .forEach(jar -> byName.putIfAbsent(jar.getFileName(), jar));
        return List.copyOf(byName.values());
    }

    /** The files that the application's {@link MavenProject} adds to it, as folders and jars by their path in it. */
    public static Map<String, Path> builtFor(Path root) {
        Map<String, Path> built = new TreeMap<>();
        MavenProject.of(root).ifPresent(project -> {
            project.classes().ifPresent(classes -> built.put("WEB-INF/classes", classes));
            jarsOf(root).stream()
                    .filter(jar -> !jar.startsWith(root))
                    .forEach(jar -> built.put("WEB-INF/lib/" + jar.getFileName(), jar));
        });
        return built;
    }

    private static List<Path> jarsIn(Path libraries) {
        File[] jars = libraries.toFile().listFiles((folder, name) -> name.endsWith(".jar"));
        return jars == null ? List.of() : Arrays.stream(jars).map(File::toPath).toList();
    }

    private static Map<String, List<Path>> index(Extension extension) {
        Map<String, List<Path>> index = new HashMap<>();
        for (Path file : jarsOf(extension.root())) {
            try (var jar = new ZipFile(file.toFile())) {
                jar.stream()
                        .filter(entry ->
                                !entry.isDirectory() && !entry.getName().endsWith(".class"))
                        .forEach(entry -> index.computeIfAbsent(entry.getName(), name -> new ArrayList<>(1))
                                .add(file));
            } catch (IOException e) {
                LOG.warn("{}/WEB-INF/lib/{} cannot be read: {}", extension, file.getFileName(), e.getMessage());
            }
        }
        return index;
    }
}
