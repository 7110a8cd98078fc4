package io.lintel.web.template;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.web.branding.BrandingFolder;
import io.lintel.web.branding.BrandingKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds templates by GateIn's paths in one deployment. Thread-safe; in development nothing is remembered. */
public final class TemplateResolver {
    private final ResourceView resources;
    private final ConfigurationScripts scripts;
    private final TemplateLocator locator;
    private final TemplateCompiler compiler;
    private final boolean development;
    private final Consumer<Problem> report;
    private final Set<Problem> warned = ConcurrentHashMap.newKeySet();
    private final Cache<Key, TemplateChain> chains =
            Caffeine.newBuilder().maximumSize(10_000).executor(Runnable::run).build();

    private record Key(
            String path,
            @Nullable String fallback,
            BrandingKey brand,
            @Nullable Extension application) {}

    /** @param report is told, on any thread, the first time that a template fails */
    public TemplateResolver(
            ResourceView resources,
            BrandingFolder branding,
            TemplateCompiler compiler,
            boolean development,
            Consumer<Problem> report) {
        this.report = report;
        this.resources = resources;
        this.scripts = new ConfigurationScripts(resources);
        this.locator = new TemplateLocator(resources, branding);
        this.compiler = compiler;
        this.development = development;
    }

    /** @param application the portlet's own, for {@code app:} and {@code par:} paths; null outside a portlet */
    public TemplateChain find(String path, BrandingKey brand, @Nullable Extension application) {
        return find(new Key(path, null, brand, application));
    }

    public ConfigurationScripts scripts() {
        return scripts;
    }

    /** A template of the layout, with another to use when it is missing or broken. */
    public TemplateChain findOrElse(String path, String fallback, BrandingKey brand) {
        return find(new Key(path, fallback, brand, null));
    }

    /** The text of the template at this path, if it is the branding folder's or a deployed extension's. It looks at the disk. */
    public Optional<String> overrideOf(String reference, BrandingKey brand) {
        return locator.overrideOf(reference, brand);
    }

    private TemplateChain find(Key key) {
        return development ? chain(key) : chains.get(key, this::chain);
    }

    private TemplateChain chain(Key key) {
        List<TemplateFile> files = new ArrayList<>(locator.files(key.path(), key.brand(), key.application()));
        if (key.fallback() != null) {
            files.addAll(locator.files(key.fallback(), key.brand(), key.application()));
        }
        return new TemplateChain(key.path(), files, compiler, development, report);
    }

    /** The extension whose classes the loader holds, if any. It is the one that {@code app:} paths refer to. */
    @SuppressWarnings("ReferenceEquality")
    public @Nullable Extension applicationOf(ClassLoader loader) {
        return resources.extensions().stream()
                .filter(extension -> extension.classLoader() == loader)
                .findFirst()
                .orElse(null);
    }

    /** Reports at the line that this thread's template has reached. A bundled template is not the developer's to mend. */
    public void warnInRunningTemplate(String message) {
        compiler.warningInRunningTemplate(message)
                .filter(warning -> resources.extensions().stream()
                        .noneMatch(each -> each.isBundled() && warning.file().startsWith(each.name() + "/")))
                .filter(warned::add)
                .ifPresent(report);
    }

    /** Whether a template's failure is shown in the page. */
    public boolean isDevelopment() {
        return development;
    }
}
