package io.lintel.check;

import io.lintel.host.reference.ReferenceTargets;
import io.lintel.host.reference.ReferenceVerdicts;
import io.lintel.host.webxml.WebXml;
import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.xml.XmlReader;
import io.lintel.model.descriptor.DescriptorReference;
import io.lintel.model.descriptor.OwnerPlaceholder;
import io.lintel.model.page.PageKey;
import io.lintel.model.site.SiteKey;
import io.lintel.skin.descriptor.ResourcesDescriptor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the checked files and the bundled extensions offer to descriptors that belong to no deployment. */
final class ReferenceCatalog implements ReferenceTargets {
    private final Set<String> pages = new HashSet<>();
    private final Set<String> sites = new HashSet<>();
    private final Set<String> sitesInHome = new HashSet<>();
    private final Set<String> templatePages = new HashSet<>();
    private final Set<String> portlets = new HashSet<>();
    private final Set<String> applications = new HashSet<>();
    private final Set<String> templates = new HashSet<>();
    private final Set<String> skins = new HashSet<>(Set.of(ResourcesDescriptor.DEFAULT_SKIN));

    /** The checked files come first, because a site in a home's folder takes the place of a bundled one. */
    void add(List<InputFile> inputs, List<CheckedFile> files) {
        Set<String> replaced = Set.copyOf(sitesInHome);
        inputs.stream().filter(input -> input.fileName().endsWith(".gtmpl")).forEach(this::addTemplate);
        for (CheckedFile file : files) {
            if (file.count(CheckedFile.Count.PORTLETS) > 0) {
                addPortlets(file);
            } else if (file.count(CheckedFile.Count.PORTAL_SKINS) > 0) {
                skins.addAll(file.names());
            } else {
                SiteLocation.of(file.input())
                        .filter(site -> !replaced.contains(site.toString()))
                        .ifPresent(site -> addSite(site, file));
            }
        }
    }

    @Override
    public boolean has(DescriptorReference reference) {
        return switch (reference.kind()) {
            case PAGE -> hasPage(PageKey.parse(reference.target()));
            case SITE -> hasSite(SiteKey.portal(reference.target()));
            // Which bundles count depends on the deployment.
            case TEXT, NODE_LABEL -> true;
            case PORTLET, TEMPLATE, SKIN, GROUP -> namesOf(reference.kind()).contains(nameIn(reference));
        };
    }

    @Override
    public Optional<String> nearest(DescriptorReference reference) {
        return reference.kind() == DescriptorReference.Kind.GROUP
                ? ReferenceVerdicts.nearestGroup(ReferenceVerdicts.STOCK_GROUPS, reference.target())
                : NearestName.among(namesOf(reference.kind()), nameIn(reference));
    }

    @Override
    public boolean hasSite(SiteKey site) {
        return sites.contains(site.toString());
    }

    @Override
    public boolean hasApplication(String name) {
        return applications.contains(name);
    }

    /** Any site may have been made from a site template, so a template's pages count for all of that type. */
    private boolean hasPage(PageKey page) {
        return pages.contains(page.toString())
                || templatePages.contains(page.site().type() + " " + page.name());
    }

    private Collection<String> namesOf(DescriptorReference.Kind kind) {
        return switch (kind) {
            case PAGE -> pages;
            case PORTLET -> portlets;
            case TEMPLATE -> templates;
            case SKIN -> skins;
            case GROUP -> ReferenceVerdicts.STOCK_GROUPS;
            case SITE -> sites.stream().map(site -> SiteKey.parse(site).name()).toList();
            case TEXT, NODE_LABEL -> List.of();
        };
    }

    /** Templates are known by their paths from the root of a web application or class path. */
    private static String nameIn(DescriptorReference reference) {
        return reference.kind() == DescriptorReference.Kind.TEMPLATE
                ? reference.target().replaceFirst("^([a-z]+:)?/*", "/")
                : reference.target();
    }

    private void addSite(SiteKey site, CheckedFile file) {
        sites.add(site.toString());
        if (file.input().folders().contains("sites") && !file.input().folders().contains("WEB-INF")) {
            sitesInHome.add(site.toString());
        }
        for (String name : file.names()) {
            pages.add(new PageKey(site, name).toString());
            if (site.name().endsWith(OwnerPlaceholder.TEXT)) {
                templatePages.add(site.type() + " " + name);
            }
        }
    }

    private void addPortlets(CheckedFile file) {
        for (String application : applicationNames(file.input())) {
            applications.add(application);
            file.names().forEach(portlet -> portlets.add(application + "/" + portlet));
        }
    }

    /** The archive's or project's name, and the {@code display-name}. */
    private static List<String> applicationNames(InputFile portletXml) {
        List<String> names = new ArrayList<>();
        List<String> folders = new ArrayList<>(portletXml.folders());
        folders.removeAll(Set.of("src", "main", "webapp", "WEB-INF"));
        if (!folders.isEmpty()) {
            names.add(folders.get(folders.size() - 1).replaceFirst("(?i)\\.war$", ""));
        }
        XmlReader.read(portletXml.file().resolveSibling("web.xml"), new ProblemCollector("web.xml"))
                .flatMap(WebXml::displayName)
                .ifPresent(names::add);
        return names;
    }

    /** Where the application's root is cannot always be told, so every tail of the path counts. */
    private void addTemplate(InputFile input) {
        List<String> location = input.location();
        for (int start = 0; start < location.size(); start++) {
            templates.add("/" + String.join("/", location.subList(start, location.size())));
        }
    }
}
