package io.lintel.e2e.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.support.CheckoutPaths;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.exoplatform.container.component.RequestLifeCycle;
import org.exoplatform.webui.core.UIComponent;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** What was compiled against any release's stand-ins must keep linking. */
class ReleasedStandInsTest {
    private static final int VISIBLE = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;

    /** No application can call a member that names one of these, as it cannot see them. */
    private static final Pattern INTERNAL_TYPE = Pattern.compile("Lio/lintel/(?!api/)");

    static List<Named<ClassNode>> releasedClasses() throws IOException {
        List<Named<ClassNode>> classes = new ArrayList<>();
        for (Path jar : Stream.of(PublicLibrary.GATEIN_COMPAT, PublicLibrary.GATEIN_WEBUI, PublicLibrary.GATEIN_CDI)
                .flatMap(PublicLibrary::releasedJars)
                .toList()) {
            Map<String, ClassNode> all = read(jar);
            for (ClassNode type : all.values()) {
                if (type.name.startsWith("org/") && (type.access & Opcodes.ACC_PUBLIC) != 0) {
                    inlineInternalSupertypes(type, all);
                    classes.add(Named.of(type.name + " in " + CheckoutPaths.ROOT.relativize(jar), type));
                }
            }
        }
        return classes;
    }

    private static Map<String, ClassNode> read(Path file) throws IOException {
        Map<String, ClassNode> classes = new TreeMap<>();
        try (var jar = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().endsWith(".class")) {
                    var type = new ClassNode();
                    new ClassReader(jar.getInputStream(entry)).accept(type, ClassReader.SKIP_CODE);
                    classes.put(type.name, type);
                }
            }
        }
        return classes;
    }

    /** An internal supertype may be renamed or dissolved, as long as what a stand-in inherits from it stays. */
    private static void inlineInternalSupertypes(ClassNode type, Map<String, ClassNode> all) {
        while (isInternal(type.superName)) {
            ClassNode parent = all.get(type.superName);
            parent.methods.stream()
                    .filter(method -> !method.name.equals("<init>"))
                    .forEach(type.methods::add);
            type.fields.addAll(parent.fields);
            type.interfaces.addAll(parent.interfaces);
            type.superName = parent.superName;
        }
        type.interfaces.removeIf(ReleasedStandInsTest::isInternal);
    }

    private static boolean isInternal(String internalName) {
        return INTERNAL_TYPE.matcher("L" + internalName).lookingAt();
    }

    @ParameterizedTest
    @MethodSource("releasedClasses")
    void keepsItsKindAndItsSupertypes(ClassNode released) throws ClassNotFoundException {
        Class<?> current = load(released.name);

        assertThat(current).isPublic();
        assertThat(current.isInterface()).isEqualTo((released.access & Opcodes.ACC_INTERFACE) != 0);
        assertThat(current.getModifiers() & ~released.access & (Modifier.FINAL | Modifier.ABSTRACT))
                .as("newly final or abstract")
                .isZero();
        assertThat(load(released.superName)).isAssignableFrom(current);
        for (String implemented : released.interfaces) {
            assertThat(load(implemented)).isAssignableFrom(current);
        }
    }

    @ParameterizedTest
    @MethodSource("releasedClasses")
    void keepsEveryDescriptor(ClassNode released) throws ClassNotFoundException {
        List<String> wanted = Stream.concat(
                        released.methods.stream().map(method -> signature(method.access, method.name, method.desc)),
                        released.fields.stream().map(field -> signature(field.access, field.name, field.desc)))
                .filter(signature -> !signature.isEmpty()
                        && !INTERNAL_TYPE.matcher(signature).find())
                .toList();
        Class<?> current = load(released.name);
        Set<String> present = members(current).collect(Collectors.toSet());
        for (Constructor<?> constructor : current.getDeclaredConstructors()) {
            present.add(signature(constructor.getModifiers(), "<init>", Type.getConstructorDescriptor(constructor)));
        }

        assertThat(wanted)
                .filteredOn(member ->
                        !present.contains(member) && !present.contains(member.replace("protected ", "public ")))
                .isEmpty();
    }

    @Test
    void aBridgeRunsTheMethodThatHasGateInsDescriptor() throws Throwable {
        UIComponent component = new UIComponent() {};

        MethodHandles.publicLookup()
                .findVirtual(UIComponent.class, "setId", MethodType.methodType(void.class, String.class))
                .invoke(component, "released");
        MethodHandles.publicLookup()
                .findStatic(RequestLifeCycle.class, "end", MethodType.methodType(void.class))
                .invoke();

        assertThat(component.getId()).isEqualTo("released");
        assertThat(component.setId("current")).isSameAs(component);
        assertThat(RequestLifeCycle.end()).isEmpty();
    }

    private static Stream<String> members(Class<?> type) {
        Stream<String> own = Stream.concat(
                Arrays.stream(type.getDeclaredMethods())
                        .map(method ->
                                signature(method.getModifiers(), method.getName(), Type.getMethodDescriptor(method))),
                Arrays.stream(type.getDeclaredFields())
                        .map(field ->
                                signature(field.getModifiers(), field.getName(), Type.getDescriptor(field.getType()))));
        Stream<Class<?>> above =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
        return Stream.concat(own, above.flatMap(ReleasedStandInsTest::members));
    }

    /** Empty for a member that applications cannot use. */
    private static String signature(int access, String name, String descriptor) {
        return (access & VISIBLE) == 0
                ? ""
                : Modifier.toString(access & (VISIBLE | Opcodes.ACC_STATIC)) + " " + name + " " + descriptor;
    }

    private static Class<?> load(String internalName) throws ClassNotFoundException {
        return Class.forName(internalName.replace('/', '.'), false, ReleasedStandInsTest.class.getClassLoader());
    }
}
