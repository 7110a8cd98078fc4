package io.lintel.kernel.resource;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Looks up paths that come from requests and descriptors without leaving a folder. */
public final class ConfinedFiles {
    private static final Pattern PRIVATE = Pattern.compile(
            "/(WEB-INF|META-INF)[. ]*/.*|.*\\.(gtmpl|jsp[xf]?)[. ]*", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private ConfinedFiles() {}

    /** The regular file at {@code path} below {@code root}; neither {@code ..} nor a link leads outside. */
    public static Optional<Path> find(Path root, String path) {
        try {
            Path base = root.toAbsolutePath().normalize();
            Path file = base.resolve("./" + path).normalize();
            boolean inside = file.startsWith(base)
                    && Files.isRegularFile(file)
                    && file.toRealPath().startsWith(base.toRealPath());
            return inside ? Optional.of(file) : Optional.empty();
        } catch (InvalidPathException | IOException e) {
            return Optional.empty();
        }
    }

    /** Whether a browser may have the file at this normalised path: not the private folders, nor server-side source. */
    public static boolean isPublic(String path) {
        return !PRIVATE.matcher(path).matches();
    }
}
