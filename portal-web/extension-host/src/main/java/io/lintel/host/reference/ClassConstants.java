package io.lintel.host.reference;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.lintel.kernel.classpath.ClassPathFile;
import io.lintel.kernel.classpath.ClassPathFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the strings that an application's own classes spell out. It reads class files, and loads none. */
public final class ClassConstants {
    private ClassConstants() {}

    /**
     * @param path of the class file, from the application's root
     * @param place the source file and line to put before a message; empty if the class does not say
     * @param instruction the one that loads it; null in an annotation
     */
    public record Constant(
            String text,
            String path,
            String place,
            @Nullable AbstractInsnNode instruction) {}

    /** @param signs a class file that holds none of these is not parsed */
    public static void forEach(Path root, List<String> signs, Consumer<Constant> action) throws IOException {
        for (Path folder : ClassPathFiles.classFoldersOf(root)) {
            for (String path : FilePaths.below(folder)) {
                byte[] bytes = path.endsWith(".class")
                        ? ClassPathFile.read(folder.resolve(path.substring(1)), null)
                        : new byte[0];
                if (signs.stream().anyMatch(new String(bytes, ISO_8859_1)::contains)) {
                    parse(bytes).ifPresent(type -> visit(type, "/WEB-INF/classes" + path, action));
                }
            }
        }
    }

    private static Optional<ClassNode> parse(byte[] bytes) {
        try {
            var type = new ClassNode();
            new ClassReader(bytes).accept(type, ClassReader.SKIP_FRAMES);
            return Optional.of(type);
        } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            // Loading it says why.
            return Optional.empty();
        }
    }

    private static void visit(ClassNode type, String path, Consumer<Constant> action) {
        textsIn(type.visibleAnnotations).forEach(text -> action.accept(new Constant(text, path, "", null)));
        for (MethodNode method : type.methods) {
            String place = "";
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof LineNumberNode line && type.sourceFile != null) {
                    place = "at " + type.sourceFile + ":" + line.line + ", ";
                } else if (instruction instanceof LdcInsnNode load && load.cst instanceof String text) {
                    action.accept(new Constant(text, path, place, instruction));
                }
            }
        }
    }

    /** An annotation's values are texts, lists and annotations, mixed with their names. */
    private static Stream<String> textsIn(@Nullable Object value) {
        if (value instanceof List<?> values) {
            return values.stream().flatMap(ClassConstants::textsIn);
        }
        if (value instanceof AnnotationNode annotation) {
            return textsIn(annotation.values);
        }
        return value instanceof String text ? Stream.of(text) : Stream.empty();
    }
}
