package io.lintel.container.annotation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.lintel.kernel.classpath.ClassPathFiles;
import io.lintel.kernel.problem.ProblemCollector;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Finds the classes of an application that carry portlet annotations. It reads class files, and loads none. */
final class AnnotationScanner {
    /** Libraries that define no portlets, and that make up most of what applications pack. */
    private static final Pattern LIBRARY_CLASS = Pattern.compile(
            "(META-INF|org/(springframework|hibernate|jboss/weld|primefaces|richfaces|icefaces|thymeleaf|slf4j|bouncycastle|eclipse|aspectj)"
                    + "|org/apache/(commons|logging|log4j|lucene|myfaces|xerces|xalan|http|poi|struts2?|wicket|taglibs)"
                    + "|com/(sun|fasterxml|google|nimbusds|unboundid|liferay/faces/(bridge|util))|javax/(?!portlet/)\\w+|javax/portlet/(annotations|filter|faces))/");

    private static final int SMALL_JAR_ENTRIES = 200;
    private static final int MAX_CLASS_BYTES = 16 * 1024 * 1024;
    private static final Pattern SCOPE =
            Pattern.compile("L(javax/enterprise/context|javax/portlet/annotations)/\\w+Scoped;");

    private final ProblemCollector problems;
    private final Map<String, ClassNode> found = new TreeMap<>();
    private boolean needsCdi;

    AnnotationScanner(ProblemCollector problems) {
        this.problems = problems;
    }

    /**
     * Unpacking every jar would slow the start of all applications, so how far the search goes depends on what else
     * shows that annotations are in use.
     *
     * @param version the major version of {@code portlet.xml}; 0 if there is none
     */
    void scan(Path root, int version) {
        try {
            for (Path classes : ClassPathFiles.classFoldersOf(root)) {
                for (Path file : classesIn(classes)) {
                    try (InputStream in = Files.newInputStream(file)) {
                        read("WEB-INF/classes/" + classes.relativize(file), in, true);
                    }
                }
            }
            boolean likely = version >= 3 || !found.isEmpty() || Files.exists(root.resolve("WEB-INF/beans.xml"));
            if (likely || version == 0) {
                for (Path jar : ClassPathFiles.jarsOf(root)) {
                    scanJar(jar, likely);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            problems.error(0, "the classes cannot be searched for portlet annotations: " + e.getMessage());
        }
    }

    /** By name. */
    Collection<ClassNode> classes() {
        return found.values();
    }

    boolean needsCdi() {
        return needsCdi;
    }

    private static List<Path> classesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".class") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
    }

    private void scanJar(Path file, boolean likely) {
        try (var jar = new ZipFile(file.toFile())) {
            if (!likely && !mayHoldPortlets(file, jar)) {
                return;
            }
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().endsWith(".class")
                        && !LIBRARY_CLASS.matcher(entry.getName()).lookingAt()) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        read(file.getFileName() + "!/" + entry.getName(), in, false);
                    }
                }
            }
        } catch (IOException e) {
            problems.warning(0, file.getFileName() + " cannot be searched for portlet annotations: " + e.getMessage());
        }
    }

    private static boolean mayHoldPortlets(Path file, ZipFile jar) {
        return jar.size() <= SMALL_JAR_ENTRIES
                || jar.getEntry("META-INF/beans.xml") != null
                || Stream.concat(
                                Stream.of(file.getFileName().toString()),
                                jar.stream().map(ZipEntry::getName))
                        .anyMatch(name -> name.contains("portlet") || name.contains("Portlet"));
    }

    private void read(String name, InputStream in, boolean own) throws IOException {
        byte[] bytes = in.readNBytes(MAX_CLASS_BYTES);
        // An annotation's type is spelled out among the constants, which is far quicker to find than to parse.
        String text = new String(bytes, ISO_8859_1);
        boolean annotated = text.contains(AnnotationValues.PACKAGE);
        if (annotated || (own && text.contains("Ljavax/enterprise/context/"))) {
            needsCdi |= SCOPE.matcher(text).find() || (annotated && text.contains("Ljavax/inject/Inject;"));
        }
        if (annotated) {
            try {
                var type = new ClassNode();
                new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
                found.putIfAbsent(type.name, type);
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                problems.warning(0, name + " is not a readable class file, so its portlet annotations are ignored");
            }
        }
    }
}
