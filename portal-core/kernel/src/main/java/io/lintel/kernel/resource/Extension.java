package io.lintel.kernel.resource;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;

/**
 * One version of a deployed web application. A redeploy makes a new one, so identity tells versions apart.
 *
 * <p>Paths start at the application's root, with or without a leading slash.
 */
public final class Extension {
    private final String name;
    private final String displayName;
    private final String contextPath;
    private final Path root;
    private final ClassLoader classLoader;
    private final boolean bundled;
    private final boolean provided;

    /** @param root the folder that holds {@code WEB-INF}; archives are unpacked first */
    public Extension(String name, String displayName, Path root, ClassLoader classLoader, boolean bundled) {
        this(name, displayName, "/" + name, root, classLoader, bundled);
    }

    /** @param contextPath one that an EAR gives the application */
    public Extension(
            String name, String displayName, String contextPath, Path root, ClassLoader classLoader, boolean bundled) {
        this(name, displayName, contextPath, root, classLoader, bundled, false);
    }

    private Extension(
            String name,
            String displayName,
            String contextPath,
            Path root,
            ClassLoader classLoader,
            boolean bundled,
            boolean provided) {
        this.name = name;
        this.contextPath = contextPath;
        this.displayName = displayName;
        this.root = root.toAbsolutePath().normalize();
        this.classLoader = classLoader;
        this.bundled = bundled;
        this.provided = provided;
    }

    /** An application that this one provides at run time, with the same files and classes. */
    public Extension providing(String application) {
        return new Extension(application, application, contextPath, root, classLoader, bundled, true);
    }

    /** The archive's name without {@code .war}. */
    public String name() {
        return name;
    }

    /** From {@code web.xml}, else the name. */
    public String displayName() {
        return displayName;
    }

    public String contextPath() {
        return contextPath;
    }

    public Path root() {
        return root;
    }

    public ClassLoader classLoader() {
        return classLoader;
    }

    public boolean isBundled() {
        return bundled;
    }

    /** Whether an extension provides it at run time, in which case its portlets may stand in for another server's. */
    public boolean isProvided() {
        return provided;
    }

    /** Any file of the application, private ones included. */
    public Optional<ExtensionFile> find(String path) {
        return ConfinedFiles.find(root, path).map(file -> new ExtensionFile(this, pathOf(file), file));
    }

    /** A file that may be sent to a browser. */
    public Optional<ExtensionFile> findPublic(String path) {
        return find(path).filter(resource -> ConfinedFiles.isPublic(resource.path()));
    }

    private String pathOf(Path file) {
        return "/" + root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    @Override
    public String toString() {
        return name;
    }
}
