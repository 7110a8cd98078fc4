package io.lintel.web.template;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ExtensionFile;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.kernel.resource.SiteScope;
import io.lintel.skin.markup.Markup;
import io.lintel.web.branding.BrandingFolder;
import io.lintel.web.branding.BrandingKey;
import java.net.URI;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds templates by GateIn's paths in one deployment. Thread-safe; in development nothing is remembered. */
public final class TemplateResolver {
    /** In eXo's first portal, the banner and the footer were fragments of plain HTML. One takes its template's place. */
    private static final Map<String, String> FRAGMENTS = Map.of(
            "/groovy/groovy/webui/component/UIBannerPortlet.gtmpl", "/banner/community.html",
            "/groovy/groovy/webui/component/UIFooterPortlet.gtmpl", "/footer/community.html");

    private final ResourceView resources;
    private final ConfigurationScripts scripts;
    private final BrandingFolder branding;
    private final TemplateCompiler compiler;
    private final boolean development;
    private final Consumer<Problem> report;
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
        this.branding = branding;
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
        String path = reference.substring(reference.indexOf(':') + 1);
        try {
            return Stream.concat(
                            branded(List.of(path), brand).stream(),
                            merged(resources.forSite(brand.site()), path, false).stream())
                    .filter(unused -> path.endsWith(".gtmpl"))
                    .findFirst()
                    .map(TemplateFile::read);
        } catch (TemplateException e) {
            // It is reported when it is drawn.
            return Optional.empty();
        }
    }

    private TemplateChain find(Key key) {
        return development ? chain(key) : chains.get(key, this::chain);
    }

    private TemplateChain chain(Key key) {
        List<TemplateFile> files = new ArrayList<>(files(key.path(), key));
        if (key.fallback() != null) {
            files.addAll(files(key.fallback(), key));
        }
        return new TemplateChain(key.path(), files, compiler, development, report);
    }

    private List<TemplateFile> files(String reference, Key key) {
        int colon = reference.indexOf(':');
        String scheme = colon < 0 ? "app" : reference.substring(0, colon);
        String path = reference.substring(colon + 1);
        // A path may come from a preference. Nothing but a template file is ever run as code.
        if (!path.endsWith(".gtmpl")) {
            return List.of();
        }
        // A portlet of a second portal container finds that container's templates on any site.
        ResourceView view = resources.forSite(Optional.ofNullable(key.application())
                .flatMap(resources::scopeOf)
                .map(SiteScope::name)
                .orElse(key.brand().site()));
        List<String> fragments = Stream.ofNullable(FRAGMENTS.get(path))
                .flatMap(fragment -> Stream.of(fragment, "/web" + fragment))
                .toList();
        List<TemplateFile> files = new ArrayList<>(
                branded(Stream.concat(Stream.of(path), fragments.stream()).toList(), key.brand()));
        for (String fragment : fragments) {
            files.addAll(merged(view, fragment, false));
            files.addAll(merged(view, fragment, true));
        }
        Extension application = key.application();
        Markup markup = key.brand().look().markup();
        switch (scheme) {
            case "classpath", "jar" -> files.addAll(onClassPath(path));
            case "app", "par" -> {
                // A deployed portlet's templates are its own; a bundled one's are there to be shadowed.
                if (application != null && !application.isBundled()) {
                    application.find(path).map(TemplateFile::of).ifPresent(files::add);
                }
                files.addAll(merged(view, path, markup));
            }
            case "system", "war", "resources" -> files.addAll(merged(view, path, markup));
            default -> files.clear();
        }
        return files;
    }

    private List<TemplateFile> branded(List<String> paths, BrandingKey brand) {
        return branding.findAll(brand, paths).stream()
                .map(file -> new TemplateFile(
                        branding.location(file), file.toUri(), TemplateResolver.class.getClassLoader(), null))
                .toList();
    }

    /** The deployed extensions' files, then the stock templates for the markup, then the other bundled ones. */
    private List<TemplateFile> merged(ResourceView view, String path, Markup markup) {
        List<TemplateFile> files = merged(view, path, false);
        for (String folder : markup.templateFolders()) {
            String inFolder = folder + (path.startsWith("/") ? "" : "/") + path;
            files.addAll(merged(view, inFolder, false));
            files.addAll(merged(view, inFolder, true));
        }
        files.addAll(merged(view, path, true));
        return files;
    }

    private List<TemplateFile> merged(ResourceView view, String path, boolean bundled) {
        List<TemplateFile> files = new ArrayList<>();
        for (ExtensionFile file : view.findAll(path)) {
            if (file.extension().isBundled() == bundled) {
                files.add(0, TemplateFile.of(file));
            }
        }
        return files;
    }

    private List<TemplateFile> onClassPath(String path) {
        String name = path.startsWith("/") ? path.substring(1) : path;
        List<TemplateFile> files = new ArrayList<>();
        for (Extension extension : resources.extensions()) {
            URL url = extension.classLoader().getResource(name);
            if (url != null) {
                files.add(
                        0,
                        new TemplateFile(
                                extension.name() + "/(class path)/" + name,
                                URI.create(url.toString()),
                                extension.classLoader(),
                                extension));
            }
        }
        return files;
    }

    /** The extension whose classes the loader holds, if any. It is the one that {@code app:} paths refer to. */
    @SuppressWarnings("ReferenceEquality")
    public @Nullable Extension applicationOf(ClassLoader loader) {
        return resources.extensions().stream()
                .filter(extension -> extension.classLoader() == loader)
                .findFirst()
                .orElse(null);
    }

    /** Whether a template's failure is shown in the page. */
    public boolean isDevelopment() {
        return development;
    }
}
