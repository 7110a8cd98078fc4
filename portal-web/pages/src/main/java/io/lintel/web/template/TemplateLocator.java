package io.lintel.web.template;

import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ExtensionFile;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.kernel.resource.SiteScope;
import io.lintel.skin.markup.Markup;
import io.lintel.web.branding.BrandingFolder;
import io.lintel.web.branding.BrandingKey;
import io.lintel.web.branding.Look;
import java.net.URI;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files that a template's path stands for. Thread-safe; each call looks at the disk. */
public final class TemplateLocator {
    /** In eXo's first portal, the banner and the footer were fragments of plain HTML. One takes its template's place. */
    private static final Map<String, String> FRAGMENTS = Map.of(
            "/groovy/groovy/webui/component/UIBannerPortlet.gtmpl", "/banner/community.html",
            "/groovy/groovy/webui/component/UIFooterPortlet.gtmpl", "/footer/community.html");

    private final ResourceView resources;
    private final BrandingFolder branding;

    public TemplateLocator(ResourceView resources, BrandingFolder branding) {
        this.resources = resources;
        this.branding = branding;
    }

    /**
     * Whether the site finds a template at this path, under some skin.
     *
     * @param application the portlet's own; null outside a portlet
     */
    public boolean exists(String reference, String site, @Nullable Extension application) {
        return Stream.of(Markup.values())
                .anyMatch(markup -> !files(
                                reference, new BrandingKey(site, Locale.ENGLISH, new Look(markup, false)), application)
                        .isEmpty());
    }

    Optional<String> overrideOf(String reference, BrandingKey brand) {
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

    /** Best first. */
    List<TemplateFile> files(String reference, BrandingKey brand, @Nullable Extension application) {
        int colon = reference.indexOf(':');
        String scheme = colon < 0 ? "app" : reference.substring(0, colon);
        String path = reference.substring(colon + 1);
        // A path may come from a preference. Nothing but a template file is ever run as code.
        if (!path.endsWith(".gtmpl")) {
            return List.of();
        }
        // A portlet of a second portal container finds that container's templates on any site.
        ResourceView view = resources.forSite(Optional.ofNullable(application)
                .flatMap(resources::scopeOf)
                .map(SiteScope::name)
                .orElse(brand.site()));
        List<String> fragments = Stream.ofNullable(FRAGMENTS.get(path))
                .flatMap(fragment -> Stream.of(fragment, "/web" + fragment))
                .toList();
        List<TemplateFile> files = new ArrayList<>(
                branded(Stream.concat(Stream.of(path), fragments.stream()).toList(), brand));
        for (String fragment : fragments) {
            files.addAll(merged(view, fragment, false));
            files.addAll(merged(view, fragment, true));
        }

        Markup markup = brand.look().markup();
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
                        branding.location(file), file.toUri(), TemplateLocator.class.getClassLoader(), null))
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
}
