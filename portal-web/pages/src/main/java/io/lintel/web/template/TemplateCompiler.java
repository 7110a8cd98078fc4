package io.lintel.web.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import groovy.lang.GroovySystem;
import groovy.lang.Script;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles each version of a template file once, and keeps it across deployments and restarts. Thread-safe. */
public final class TemplateCompiler {
    /** Raise this when compiled templates stop fitting {@link TemplateScript}. */
    private static final int FORMAT = 5;

    /** Where an extension's class path may hold its templates ready compiled. */
    private static final String PRECOMPILED = "META-INF/lintel/templates/";

    private static final String CLASS_PREFIX = "Template_";

    private final CompiledTemplateCache disk;
    private final Map<TemplateFile, Version> versions = new ConcurrentHashMap<>();

    private record Version(
            String text,
            @Nullable CompiledTemplate template,
            @Nullable TemplateException failure) {
        void release() {
            if (template != null) {
                template.release();
            }
        }
    }

    /** @param cache a folder for compiled classes, which may be emptied whenever the server is down */
    public TemplateCompiler(Path cache) {
        this.disk = new CompiledTemplateCache(cache);
    }

    /** The file as it is now. */
    CompiledTemplate compile(TemplateFile file) {
        String text = file.read();
        Version version = versions.compute(file, (unused, known) -> {
            if (known != null && known.text().equals(text)) {
                return known;
            }
            if (known != null) {
                known.release();
            }
            try {
                return new Version(text, load(file, text), null);
            } catch (TemplateException e) {
                return new Version(text, null, e);
            }
        });
        if (version.template() == null) {
            throw requireNonNull(version.failure());
        }
        return version.template();
    }

    /**
     * Stores an extension's templates, compiled, in the extension itself, so that no first page waits for the compiler.
     *
     * @throws TemplateException if one does not compile
     */
    public static void precompile(Extension extension) throws IOException {
        var compiler =
                new TemplateCompiler(extension.root().resolve("WEB-INF/classes").resolve(PRECOMPILED));
        try (Stream<Path> files = Files.walk(extension.root())) {
            files.map(file -> extension.root().relativize(file).toString().replace(File.separatorChar, '/'))
                    .filter(path -> path.endsWith(".gtmpl"))
                    .flatMap(path -> extension.find(path).stream())
                    .forEach(resource -> compiler.compile(TemplateFile.of(resource)));
        }
    }

    /** Does what the first template to use these classes would otherwise wait for. */
    public static void startRuntime(Class<?>... used) {
        Stream.concat(Stream.of(TemplateScript.class, String.class, ArrayList.class), Stream.of(used))
                .forEach(GroovySystem.getMetaClassRegistry()::getMetaClass);
    }

    /** At the line of the innermost template that this thread is running; empty if it runs none. */
    Optional<Problem> warningInRunningTemplate(String message) {
        return Stream.of(new Throwable().getStackTrace())
                .filter(frame -> frame.getClassName().startsWith(CLASS_PREFIX))
                .flatMap(frame -> versions.values().stream()
                        .flatMap(version -> Stream.ofNullable(version.template()))
                        .flatMap(template -> template.warningAt(frame, message).stream()))
                .findFirst();
    }

    /** Drops the templates of an extension that is no longer deployed. */
    public void forget(Extension extension) {
        versions.entrySet().removeIf(entry -> {
            boolean gone = entry.getKey().classLoader() == extension.classLoader();
            if (gone) {
                entry.getValue().release();
            }
            return gone;
        });
    }

    private CompiledTemplate load(TemplateFile file, String text) {
        GroovySource source = GroovySource.of(file.location(), text);
        String name = CLASS_PREFIX + fingerprint(source);
        Map<String, byte[]> classes = CompiledTemplateCache.read(
                        file.classLoader().getResourceAsStream(PRECOMPILED + name + ".zip"), name)
                .or(() -> disk.load(name))
                .orElseGet(() -> {
                    Map<String, byte[]> compiled = GroovyCompiler.compile(source, name, file.classLoader());
                    disk.save(name, compiled);
                    return compiled;
                });
        try {
            Class<?> script = new TemplateClassLoader(file.classLoader(), classes).loadClass(name);
            return new CompiledTemplate(
                    source, script.asSubclass(TemplateScript.class).getConstructor());
        } catch (ReflectiveOperationException | LinkageError | ClassCastException e) {
            throw source.failure(0, "cannot be loaded: " + e, e);
        }
    }

    private static String fingerprint(GroovySource source) {
        String groovy = Script.class.getPackage().getImplementationVersion();
        String identity = String.join("\n", String.valueOf(FORMAT), groovy, source.location(), source.code());
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(identity.getBytes(UTF_8)), 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
