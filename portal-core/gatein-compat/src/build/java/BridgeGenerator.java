import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Keeps code that was compiled against released stand-ins linking. The JVM tells methods apart by their return type and
 * Java does not, so a method that now has GateIn's return type gets its released one back as a bridge method. The build
 * runs this file on the compiled classes; running it twice changes nothing.
 */
public final class BridgeGenerator {
    private static final String BINARY_NAME = "Lio/lintel/compat/bridge/BinaryName;";
    private static final int VISIBLE = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;

    private BridgeGenerator() {}

    /** @param arguments the folder that holds the jar of each release, and the folder of classes to change */
    public static void main(String[] arguments) throws IOException {
        Path classes = Path.of(arguments[1]);
        if (!Files.isDirectory(classes)) {
            return;
        }
        try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                updateAll(jar, classes);
            }
        }
    }

    private static void updateAll(Path jar, Path classes) throws IOException {
        try (FileSystem released = FileSystems.newFileSystem(jar);
                Stream<Path> files = Files.walk(released.getPath("/"))) {
            for (Path old :
                    files.filter(file -> file.toString().endsWith(".class")).toList()) {
                Path current = classes.resolve(old.toString().substring(1));
                if (Files.exists(current)) {
                    update(read(old), current);
                }
            }
        }
    }

    private static void update(ClassNode released, Path file) throws IOException {
        ClassNode current = read(file);
        boolean changed = false;
        for (MethodNode method : current.methods) {
            changed |= rename(method);
        }
        for (MethodNode old : released.methods) {
            Optional<MethodNode> target = (old.access & VISIBLE) == 0 ? Optional.empty() : successor(old, current);
            target.ifPresent(found -> current.methods.add(bridge(old, found, current)));
            changed |= target.isPresent();
        }
        if (changed) {
            var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            current.accept(writer);
            Files.write(file, writer.toByteArray());
        }
    }

    private static boolean rename(MethodNode method) {
        for (AnnotationNode annotation :
                Optional.ofNullable(method.invisibleAnnotations).orElse(List.of())) {
            if (annotation.desc.equals(BINARY_NAME) && !method.name.equals(annotation.values.get(1))) {
                method.name = (String) annotation.values.get(1);
                return true;
            }
        }
        return false;
    }

    /** The method with the same name and parameters, unless the released descriptor is still there. */
    private static Optional<MethodNode> successor(MethodNode old, ClassNode current) {
        String parameters = old.desc.substring(0, old.desc.indexOf(')') + 1);
        List<MethodNode> alike = current.methods.stream()
                .filter(method -> method.name.equals(old.name) && method.desc.startsWith(parameters))
                .toList();
        return alike.stream().anyMatch(method -> method.desc.equals(old.desc))
                ? Optional.empty()
                : alike.stream()
                        .filter(method -> (method.access & Opcodes.ACC_BRIDGE) == 0)
                        .findFirst();
    }

    private static MethodNode bridge(MethodNode old, MethodNode target, ClassNode owner) {
        int access = (old.access & (VISIBLE | Opcodes.ACC_STATIC)) | Opcodes.ACC_BRIDGE | Opcodes.ACC_SYNTHETIC;
        boolean isStatic = (access & Opcodes.ACC_STATIC) != 0;
        boolean inInterface = (owner.access & Opcodes.ACC_INTERFACE) != 0;
        var bridge = new MethodNode(access, old.name, old.desc, null, null);
        var code = new GeneratorAdapter(bridge, access, old.name, old.desc);
        if (!isStatic) {
            code.loadThis();
        }
        code.loadArgs();
        int call = isStatic ? Opcodes.INVOKESTATIC : inInterface ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        code.visitMethodInsn(call, owner.name, target.name, target.desc, inInterface);
        Type wanted = Type.getReturnType(old.desc);
        if (wanted.getSort() >= Type.ARRAY && Type.getReturnType(target.desc).getSort() >= Type.ARRAY) {
            code.checkCast(wanted);
        } else if (wanted.getSort() != Type.VOID) {
            throw new IllegalStateException(
                    owner.name + "." + old.name + old.desc + " cannot be made from " + target.desc);
        }
        code.returnValue();
        return bridge;
    }

    private static ClassNode read(Path file) throws IOException {
        var type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, 0);
        return type;
    }
}
