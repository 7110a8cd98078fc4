package io.lintel.web.template;

import static java.util.Objects.requireNonNull;

import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import groovy.lang.Script;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ExtensionFile;
import io.lintel.kernel.resource.ResourceView;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/** Runs the Groovy scripts with which GateIn's extensions list options, usually in {@code WEB-INF/conf/uiconf}. Thread-safe. */
public final class ConfigurationScripts {
    private final ResourceView resources;
    private final Map<ExtensionFile, Supplier<Class<? extends Script>>> compiled = new ConcurrentHashMap<>();

    ConfigurationScripts(ResourceView resources) {
        this.resources = resources;
    }

    /**
     * What the script returns, made anew; empty if there is no such script.
     *
     * @param application whose file an {@code app:} or {@code par:} path means before the portal's
     * @throws IllegalStateException naming the file, if the script fails or returns nothing
     */
    public Optional<Object> run(String reference, @Nullable Extension application) {
        String path = reference.substring(reference.indexOf(':') + 1);
        return Optional.ofNullable(application)
                .filter(unused -> !reference.startsWith("system:"))
                .flatMap(own -> own.find(path))
                .or(() -> resources.shared().find(path))
                .filter(unused -> path.endsWith(".groovy"))
                .map(this::run);
    }

    private Object run(ExtensionFile file) {
        try {
            Script script = InvokerHelper.createScript(
                    compiled.computeIfAbsent(file, ConfigurationScripts::compileOnce)
                            .get(),
                    new Binding());
            return requireNonNull(script.run(), "it returns nothing");
        } catch (Exception | AssertionError | LinkageError e) {
            // Groovy throws checked exceptions without declaring them.
            throw new IllegalStateException(file.location() + " failed: " + e.getMessage(), e);
        }
    }

    /** A failure is kept too, or each request would run the compiler. */
    private static Supplier<Class<? extends Script>> compileOnce(ExtensionFile file) {
        try {
            Class<? extends Script> script = compile(file);
            return () -> script;
        } catch (RuntimeException e) {
            return () -> {
                throw e;
            };
        }
    }

    private static Class<? extends Script> compile(ExtensionFile file) {
        var configuration = new CompilerConfiguration();
        configuration.getOptimizationOptions().put("asmResolving", false);
        try {
            return new GroovyShell(new TemplateClassLoader(file.extension().classLoader(), Map.of()), configuration)
                    .parse(file.readText(), "Options.groovy")
                    .getClass();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
