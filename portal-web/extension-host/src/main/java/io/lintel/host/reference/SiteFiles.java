package io.lintel.host.reference;

import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.xml.XmlElement;
import io.lintel.kernel.xml.XmlReader;
import io.lintel.model.descriptor.DescriptorReadContext;
import io.lintel.model.descriptor.DescriptorReference;
import io.lintel.model.descriptor.OwnerPlaceholder;
import io.lintel.model.descriptor.PageDescriptor;
import io.lintel.model.descriptor.PagesDescriptor;
import io.lintel.model.descriptor.SharedLayoutDescriptor;
import io.lintel.model.descriptor.SiteDescriptor;
import io.lintel.model.page.PageKey;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.descriptor.NavigationDescriptor;
import io.lintel.navigation.importer.DescriptorFile;
import io.lintel.navigation.importer.DescriptorFolder;
import io.lintel.navigation.importer.ImportSource;
import io.lintel.web.deployment.SiteTemplateCatalog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The site descriptors that a deployment reads, and the pages that they declare. Each file is parsed when it is first needed. */
final class SiteFiles {
    private static final SiteKey NO_SITE = SiteKey.portal(OwnerPlaceholder.TEXT);

    private final Map<SiteKey, List<ImportSource>> sources;
    private final SiteTemplateCatalog templates;
    private final List<DescriptorFile> sharedLayouts;
    private final Map<SiteFile, Parsed> parsed = new HashMap<>();
    private final Map<SiteKey, Set<String>> pageNames = new HashMap<>();

    /**
     * @param site a template's has the placeholder for its name
     * @param root the element that it must start with
     * @param ofTemplate whether the site's name is to be filled in
     */
    record SiteFile(DescriptorFile file, SiteKey site, String root, boolean ofTemplate) {}

    /** @param pages their names */
    record Parsed(List<DescriptorReference> references, List<Problem> problems, List<String> pages) {}

    /** The files of one site or template. */
    record Group(List<SiteFile> files, Supplier<Set<String>> ownPages) {}

    SiteFiles(List<ImportSource> sources, SiteTemplateCatalog templates, List<DescriptorFile> sharedLayouts) {
        this.sources = sources.stream()
                .collect(Collectors.groupingBy(ImportSource::site, LinkedHashMap::new, Collectors.toList()));
        this.templates = templates;
        this.sharedLayouts = sharedLayouts;
    }

    List<Group> all() {
        List<Group> all = new ArrayList<>();
        sources.forEach((site, ofSite) -> ofSite.forEach(source -> all.add(new Group(filesOf(source), Set::of))));
        for (SiteType type : SiteType.values()) {
            templatesOf(type).forEach(files -> all.add(new Group(files, () -> pagesIn(files.stream()))));
        }
        all.add(new Group(
                Stream.concat(
                                templates.pageTemplateNames().stream()
                                        .flatMap(name -> templates.pageTemplates().apply(name).stream())
                                        .map(file -> new SiteFile(file, NO_SITE, PageDescriptor.ROOT, false)),
                                sharedLayouts.stream()
                                        .map(file -> new SiteFile(file, NO_SITE, SharedLayoutDescriptor.ROOT, false)))
                        .toList(),
                Set::of));
        return all;
    }

    Set<SiteKey> sites() {
        return sources.keySet();
    }

    /** A group's or user's site may be made from any template when it is first needed. */
    Set<String> pagesOf(SiteKey site) {
        return pageNames.computeIfAbsent(site, unused -> {
            List<ImportSource> ofSite = sources.getOrDefault(site, List.of());
            boolean inHome = ofSite.stream().anyMatch(source -> source.kind() == ImportSource.Kind.HOME);
            return pagesIn(
                    ofSite.isEmpty() && site.type() != SiteType.PORTAL
                            ? templatesOf(site.type()).flatMap(List::stream)
                            : ofSite.stream()
                                    .filter(source -> !inHome || source.kind() != ImportSource.Kind.BUNDLED)
                                    .flatMap(source -> filesOf(source).stream()));
        });
    }

    /** A file with errors is not applied, so it names nothing. */
    Parsed read(SiteFile file) {
        return parsed.computeIfAbsent(file, unused -> {
            var problems = new ProblemCollector(file.file().displayName());
            var context = new DescriptorReadContext(problems);
            List<String> pages = XmlReader.read(file.file().path(), problems)
                    .map(root -> file.ofTemplate()
                            ? OwnerPlaceholder.replace(root, file.site().name())
                            : root)
                    .map(root -> pagesIn(root, file, context))
                    .orElse(List.of());
            return problems.hasErrors()
                    ? new Parsed(List.of(), List.of(), pages)
                    : new Parsed(context.references(), problems.list(), pages);
        });
    }

    private static List<String> pagesIn(XmlElement root, SiteFile file, DescriptorReadContext context) {
        switch (file.root()) {
            case PagesDescriptor.ROOT -> {
                return PagesDescriptor.read(root, file.site(), context).stream()
                        .map(page -> page.key().name())
                        .toList();
            }
            case SiteDescriptor.ROOT -> SiteDescriptor.read(root, file.site(), context);
            case NavigationDescriptor.ROOT -> NavigationDescriptor.read(root, context);
            case PageDescriptor.ROOT -> PageDescriptor.read(root, new PageKey(file.site(), "template"), context);
            default -> SharedLayoutDescriptor.read(root, context);
        }
        return List.of();
    }

    private Set<String> pagesIn(Stream<SiteFile> files) {
        return files.filter(file -> file.root().equals(PagesDescriptor.ROOT))
                .flatMap(file -> read(file).pages().stream())
                .collect(Collectors.toSet());
    }

    private Stream<List<SiteFile>> templatesOf(SiteType type) {
        return Stream.concat(templates.templateNames().getOrDefault(type, List.of()).stream(), Stream.of(type.label()))
                .distinct()
                .map(name -> filesOf(
                        new SiteKey(type, OwnerPlaceholder.TEXT),
                        templates.templates().find(type, name),
                        DescriptorFolder.EMPTY));
    }

    private static List<SiteFile> filesOf(ImportSource source) {
        return filesOf(source.site(), source.files(), source.template());
    }

    private static List<SiteFile> filesOf(SiteKey site, DescriptorFolder own, DescriptorFolder template) {
        return Stream.of(
                        Map.entry(site.type().siteFile(), SiteDescriptor.ROOT),
                        Map.entry(PagesDescriptor.FILE, PagesDescriptor.ROOT),
                        Map.entry(NavigationDescriptor.FILE, NavigationDescriptor.ROOT))
                .flatMap(kind -> own
                        .find(kind.getKey())
                        .map(file -> new SiteFile(file, site, kind.getValue(), false))
                        .or(() -> template.find(kind.getKey())
                                .map(file -> new SiteFile(file, site, kind.getValue(), true)))
                        .stream())
                .toList();
    }
}
