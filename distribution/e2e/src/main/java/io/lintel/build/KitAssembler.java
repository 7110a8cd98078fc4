package io.lintel.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.server.scaffold.ProjectPom;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;

/** Adds what extension authors build with to the distribution: {@code kit/}, and the sample as a Maven project. */
public final class KitAssembler {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    private final Path checkout;
    private final Path product;
    private final String version;

    private KitAssembler(Path checkout, Path product, String version) {
        this.checkout = checkout;
        this.product = product;
        this.version = version;
    }

    /** @param arguments the checkout's folder, the distribution's folder and the version */
    public static void main(String[] arguments) throws IOException {
        var assembler = new KitAssembler(Path.of(arguments[0]), Path.of(arguments[1]), arguments[2]);
        for (KitArtifact artifact : KitArtifact.ALL) {
            assembler.publish(artifact);
        }
        assembler.copyConsoleKit();
        assembler.copySample();
    }

    private void publish(KitArtifact artifact) throws IOException {
        Path module = checkout.resolve(artifact.module());
        Path folder = product.resolve("kit/maven/io/lintel/" + artifact.name() + "/" + version);
        FileUtils.deleteDirectory(folder.toFile());
        Files.createDirectories(folder);
        String name = artifact.name() + "-" + version;
        Files.copy(module.resolve("target/" + name + ".jar"), folder.resolve(name + ".jar"));
        Files.writeString(folder.resolve(name + ".pom"), pom(artifact));
        Path sources = folder.resolve(name + "-sources.jar");
        pack(module.resolve("src/main/java"), sources);
        Files.copy(javadoc(artifact), folder.resolve(name + "-javadoc.jar"));
        for (Path file : filesIn(folder)) {
            Files.writeString(
                    file.resolveSibling(file.getFileName() + ".sha1"), DigestUtils.sha1Hex(Files.readAllBytes(file)));
        }
    }

    private String pom(KitArtifact artifact) {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <project xmlns="http://maven.apache.org/POM/4.0.0">
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>io.lintel</groupId>
                  <artifactId>%s</artifactId>
                  <version>%s</version>
                  <licenses><license><name>Apache-2.0</name></license></licenses>
                  <dependencies>
                %s  </dependencies>
                </project>
                """.formatted(
                        artifact.name(),
                        version,
                        artifact.dependencies().stream().map(this::dependency).collect(Collectors.joining()));
    }

    private String dependency(String coordinates) {
        List<String> parts = List.of(coordinates.split(":"));
        String wanted =
                parts.size() > 2 ? parts.get(2) : parts.get(0).equals("io.lintel") ? version : versionOf(parts.get(1));
        return "    <dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>\n"
                .formatted(parts.get(0), parts.get(1), wanted);
    }

    private static String versionOf(String library) {
        Matcher jar = Pattern.compile("[/\\\\]" + Pattern.quote(library) + "-(\\d[^/\\\\]*)\\.jar")
                .matcher(CLASS_PATH);
        if (!jar.find()) {
            throw new IllegalStateException("KitArtifact names " + library + ", which Lintel is not built with");
        }
        return jar.group(1);
    }

    /** Javadoc is slow, so a jar is kept for as long as its sources stay the same. */
    private Path javadoc(KitArtifact artifact) throws IOException {
        Path root = checkout.resolve(artifact.module()).resolve("src/main/java");
        PathMatcher documented = root.getFileSystem().getPathMatcher("glob:" + artifact.documented());
        List<String> arguments = new ArrayList<>(List.of(
                "-quiet", "-Xdoclint:none", "-encoding", "UTF-8", "-notimestamp", "-noindex", "-notree", "-nohelp"));
        arguments.addAll(List.of("-windowtitle", artifact.name() + " " + version));
        var inputs = new StringBuilder(arguments.toString());
        for (Path file : filesIn(root)) {
            if (documented.matches(root.relativize(file))) {
                arguments.add(file.toString());
                inputs.append(Files.readString(file, UTF_8));
            }
        }
        Path cache = checkout.resolve(artifact.module()).resolve("target/javadoc");
        Path jar = cache.resolve(DigestUtils.sha256Hex(inputs.toString()) + ".jar");
        if (!Files.exists(jar)) {
            FileUtils.deleteDirectory(cache.toFile());
            Path pages = cache.resolve("pages");
            arguments.addAll(List.of("-d", pages.toString(), "--class-path", CLASS_PATH));
            run("javadoc", arguments);
            pack(pages, jar);
        }
        return jar;
    }

    private void copyConsoleKit() throws IOException {
        FileUtils.copyDirectory(
                checkout.resolve("extensions/target/kit").toFile(),
                product.resolve("kit").toFile());
    }

    private void copySample() throws IOException {
        Path project = product.resolve("samples/sample");
        FileUtils.deleteDirectory(project.toFile());
        PathUtils.copyDirectory(
                checkout.resolve("extensions/sample/src"), Files.createDirectories(project.resolve("src")));
        Files.writeString(project.resolve("pom.xml"), ProjectPom.text("sample", "${project.basedir}/../..", version));
    }

    private static void pack(Path folder, Path jar) {
        run("jar", List.of("--create", "--file", jar.toString(), "-C", folder + File.separator, "."));
    }

    private static void run(String tool, List<String> arguments) {
        var output = new StringWriter();
        var writer = new PrintWriter(output, true);
        if (ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException(tool + " failed:\n" + output);
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            return tree.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
