package io.lintel.web.view;

import io.lintel.kernel.resource.ConfinedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/**
 * Finds a JSP's line for a line of the servlet that was made from it, in the class file's source map (JSR 45). Jasper
 * does this too, but gives up on lines that follow a custom tag.
 */
final class JspSourceMap {
    private static final Pattern FILE = Pattern.compile("(?m)^\\+ (\\d+) .*\\R/?(.*)$");
    private static final Pattern LINES = Pattern.compile("(?m)^(\\d+)(?:#(\\d+))?(?:,(\\d+))?:(\\d+)(?:,(\\d+))?$");

    private JspSourceMap() {}

    /**
     * Such as {@code WEB-INF/jsp/view.jsp:9}; empty for a frame of any other class.
     *
     * @param work the folder that the application's JSPs are compiled to
     */
    static Optional<String> placeOf(StackTraceElement frame, Path work) {
        return ConfinedFiles.find(work, frame.getClassName().replace('.', '/') + ".class")
                .flatMap(JspSourceMap::read)
                .flatMap(map -> placeOf(frame.getLineNumber(), map));
    }

    private static Optional<String> placeOf(int javaLine, String map) {
        Map<String, String> files = new HashMap<>();
        FILE.matcher(map).results().forEach(file -> files.put(file.group(1), file.group(2)));
        String file = "0";
        for (Matcher lines = LINES.matcher(map); lines.find(); ) {
            file = Objects.requireNonNullElse(lines.group(2), file);
            int count = Integer.parseInt(Objects.requireNonNullElse(lines.group(3), "1"));
            int step = Integer.parseInt(Objects.requireNonNullElse(lines.group(5), "1"));
            int offset = javaLine - Integer.parseInt(lines.group(4));
            if (offset >= 0 && offset < count * step) {
                int line = Integer.parseInt(lines.group(1)) + offset / step;
                return Optional.ofNullable(files.get(file)).map(path -> path + ":" + line);
            }
        }
        return Optional.empty();
    }

    private static Optional<String> read(Path classFile) {
        try {
            var type = new ClassNode();
            new ClassReader(Files.readAllBytes(classFile)).accept(type, ClassReader.SKIP_CODE);
            return Optional.ofNullable(type.sourceDebug);
        } catch (IOException beingCompiled) {
            return Optional.empty();
        }
    }
}
