package io.lintel.host.gatein;

import static io.lintel.host.gatein.SiteListenerDeclarations.originOf;

import io.lintel.kernel.component.ServicePlugin;
import io.lintel.kernel.configuration.DeclarationOrigin;
import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.importer.DescriptorFolder;
import io.lintel.navigation.importer.ImportMode;
import io.lintel.navigation.importer.ImportSource;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.exoplatform.portal.config.NewPortalConfig;
import org.exoplatform.portal.config.NewPortalConfigListener;
import org.jspecify.annotations.Nullable;

/** Finds the files and the template of each site that a {@code NewPortalConfig} lists, and reports those that are missing. */
final class ListedSiteReader {
    private final DescriptorUrlResolver urls;
    private final DeclaredTemplates templates;
    private final Consumer<Problem> report;
    private final Set<ImportSource> withoutFiles = new HashSet<>();

    ListedSiteReader(DescriptorUrlResolver urls, DeclaredTemplates templates, Consumer<Problem> report) {
        this.urls = urls;
        this.templates = templates;
        this.report = report;
    }

    /** Whether this reader made the source, and found neither files nor a template for it. */
    boolean foundNothingFor(ImportSource source) {
        return withoutFiles.contains(source);
    }

    ImportSource source(
            ServicePlugin<NewPortalConfigListener> listener, NewPortalConfig config, SiteKey site, ImportMode mode) {
        Extension owner = listener.owner();
        String base = config.folder() + "/" + site.type().label() + "/";
        String url = base + site.name().replaceFirst("^/", "");
        DescriptorFolder files = urls.folder(url, owner);
        // With no template named, each file has its own, named after it.
        DescriptorFolder template = config.templateName.isEmpty()
                ? file -> urls.folder(base + "template/" + file.replace(".xml", ""), owner)
                        .find(file)
                : urls.folder(base + "template/" + config.templateName, owner)
                        .or(templates.template(site.type(), config.templateName));
        var source = new ImportSource(
                owner.name(),
                ImportSource.Kind.of(owner),
                site,
                files,
                template,
                orNull(config.templateName),
                mode,
                listener.plugin()
                        .parameters()
                        .value("override")
                        .map(Boolean::parseBoolean)
                        .orElse(false),
                orNull(config.label),
                orNull(config.description));
        if (!files.hasSiteFiles(site.type())) {
            reportMissingFiles(listener, config, source, url);
        }
        return source;
    }

    /** With a template, a site needs no files; but a folder of nearly its name, which no one lists, shows a misspelling. */
    private void reportMissingFiles(
            ServicePlugin<?> listener, NewPortalConfig config, ImportSource source, String url) {
        SiteType type = source.site().type();
        boolean hasTemplate = source.template().hasSiteFiles(type);
        Optional<String> nearest = urls.nearest(url)
                .filter(other -> urls.folder(other, listener.owner()).hasSiteFiles(type))
                .filter(other -> config.predefinedOwner.stream()
                        .noneMatch(name -> !new SiteKey(type, name).equals(source.site())
                                && other.endsWith("/" + name.replaceFirst("^/", ""))));
        if (!hasTemplate && !config.templateName.isEmpty()) {
            report.accept(originOf(listener, "templateName", config.templateName)
                    .warning("there is no " + type.label() + " template \"" + config.templateName
                            + "\", so nothing is imported for " + source.site()
                            + NearestName.hint(
                                    NearestName.among(templateNames(type, config.folder()), config.templateName))));
        } else if (!hasTemplate || (nearest.isPresent() && config.templateName.isEmpty())) {
            DeclarationOrigin origin = nearest.isPresent() && !nearest.get().startsWith(config.folder())
                    ? originOf(listener, config.location.isEmpty() ? "templateLocation" : "location", config.folder())
                    : originOf(
                            listener,
                            "predefinedOwner",
                            config.predefinedOwner.stream()
                                    .filter(name -> new SiteKey(type, name).equals(source.site()))
                                    .findFirst()
                                    .orElseThrow());
            report.accept(origin.warning("the site " + source.site() + " has no files in " + url
                    + (hasTemplate ? ", so it is made from a template" : ", so nothing is imported for it")
                    + NearestName.hint(nearest)));
        }
        if (!hasTemplate) {
            withoutFiles.add(source);
        }
    }

    private List<String> templateNames(SiteType type, String location) {
        return Stream.concat(urls.folderNames(location + "/" + type.label() + "/template"), templates.names(type))
                .toList();
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
