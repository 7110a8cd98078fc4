package io.lintel.host.reference;

import io.lintel.container.descriptor.ApplicationDescriptor;
import io.lintel.host.gatein.DeclaredSites;
import io.lintel.host.webxml.WebXml;
import io.lintel.kernel.component.ServiceConfiguration;
import io.lintel.kernel.component.ServicePlugin;
import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.kernel.resource.SiteScope;
import io.lintel.kernel.xml.XmlElement;
import io.lintel.kernel.xml.XmlReader;
import io.lintel.model.descriptor.DescriptorReference;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.importer.SitesFolder;
import io.lintel.skin.descriptor.ResourcesDescriptor;
import io.lintel.web.branding.BrandingFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.exoplatform.services.resources.impl.BaseResourceBundlePlugin;

/**
 * Finds what a deployment's files name in vain: classes, portlets, pages, templates, sheets, scripts, bundles and texts.
 * The server runs it after each deployment and {@code lintel check} runs it without one, so both say the same. Bundled
 * extensions are only looked up in. All findings are warnings. Use it once.
 */
public final class ReferenceChecker {
    private final ServiceConfiguration configuration;
    private final ResourceView view;
    private final SitesFolder homeSites;
    private final SiteFiles sites;
    private final DeployedTargets targets;
    private final ReferenceVerdicts verdicts;
    private final Function<Extension, Optional<ApplicationDescriptor>> descriptors;
    private final Findings findings =
            new Findings(new LinkedHashSet<>(), new LinkedHashSet<>(), new HashSet<>(), new HashSet<>());

    /**
     * @param ofReaders what reading the extensions' site files found; an import says so only when a file has changed
     * @param siteFiles the names of those that were read
     * @param failingPortlets as {@code application/portlet}
     */
    public record Findings(
            Set<Problem> problems, Set<Problem> ofReaders, Set<String> siteFiles, Set<String> failingPortlets) {}

    /** @param descriptors gives an extension's portlets; it is asked often */
    public ReferenceChecker(
            ServiceConfiguration configuration,
            DeclaredSites declared,
            SitesFolder homeSites,
            BrandingFolder branding,
            Function<Extension, Optional<ApplicationDescriptor>> descriptors,
            StoredTargets stored) {
        this.configuration = configuration;
        this.view = configuration.view();
        this.homeSites = homeSites;
        this.descriptors = descriptors;
        this.sites = new SiteFiles(
                Stream.concat(homeSites.sources().stream(), declared.sources().stream())
                        .toList(),
                declared.templateCatalog(homeSites),
                SitesFolder.sharedLayouts(view, homeSites).stream().limit(1).toList());
        this.targets = new DeployedTargets(configuration, sites, branding, descriptors, stored);
        this.verdicts = new ReferenceVerdicts(stored.absence());
    }

    public Findings check() {
        findings.problems().addAll(homeSites.strayFiles());
        for (Extension extension : view.extensions()) {
            if (!extension.isBundled()) {
                try {
                    check(extension);
                } catch (IOException | UncheckedIOException e) {
                    findings.problems()
                            .add(new Problem(
                                    Problem.Severity.WARNING,
                                    extension.name() + "/",
                                    0,
                                    "its files cannot be checked: " + e));
                }
            }
        }
        configuration.plugins(BaseResourceBundlePlugin.class).stream()
                .filter(plugin -> !plugin.owner().isBundled())
                .forEach(this::checkBundleNames);
        sites.all().forEach(group -> group.files().forEach(file -> check(file, group)));
        return findings;
    }

    private void check(Extension extension) throws IOException {
        Map<String, List<XmlElement>> values = new LinkedHashMap<>();
        for (String path : List.of(PortletReferences.FILE, "/" + WebXml.PATH)) {
            values.put(
                    path,
                    extension
                            .find(path)
                            .flatMap(file -> XmlReader.read(file.file(), new ProblemCollector(path)))
                            .stream()
                            .flatMap(ReferenceChecker::leavesOf)
                            .toList());
        }
        Set<Problem> problems = findings.problems();
        descriptors
                .apply(extension)
                .ifPresent(descriptor -> problems.addAll(new PortletReferences(
                                extension, descriptor, values.getOrDefault(PortletReferences.FILE, List.of()), targets)
                        .check(portlet -> findings.failingPortlets().add(extension.name() + "/" + portlet))));
        if (extension.find(ResourcesDescriptor.PATH).isPresent()) {
            problems.addAll(targets.skinsOf(targets.brandOf(extension)).check(extension, targets::portletsOf));
        }
        SitesFolder.of(extension).ifPresent(folder -> problems.addAll(folder.strayFiles()));
        problems.addAll(new ViewReferences(extension, targets).check(values));
    }

    /** Such lists are copied from GateIn's own, with bundles that no one misses, so only near misses are reported. */
    private void checkBundleNames(ServicePlugin<BaseResourceBundlePlugin> plugin) {
        for (String name : plugin.plugin().parameters().list("portal.resource.names")) {
            Collection<String> siblings = BundleNames.beside(name, plugin.owner());
            String hint = siblings.contains(name) ? "" : NearestName.hint(siblings, name);
            if (!hint.isEmpty() && !targets.hasBundle(name, plugin.owner())) {
                findings.problems()
                        .add(plugin.declaration().origin().warning("there is no resource bundle " + name + hint));
            }
        }
    }

    private void check(SiteFiles.SiteFile file, SiteFiles.Group group) {
        String name = file.file().displayName();
        Optional<Extension> owner = view.extensions().stream()
                .filter(each -> name.startsWith(each.name() + "/"))
                .findFirst();
        if (owner.filter(Extension::isBundled).isPresent()
                || !findings.siteFiles().add(name)) {
            return;
        }
        String brand = file.site().type() == SiteType.PORTAL
                        && owner.flatMap(view::scopeOf).isEmpty()
                ? file.site().name()
                : owner.map(targets::brandOf).orElse(SiteScope.MAIN_SITE);
        ReferenceTargets ofFile = targets.forFile(file, brand, group.ownPages());
        SiteFiles.Parsed parsed = sites.read(file);
        owner.ifPresent(extension -> findings.ofReaders().addAll(parsed.problems()));
        for (DescriptorReference reference : parsed.references()) {
            verdicts.of(reference, ofFile)
                    .ifPresent(finding -> findings.problems()
                            .add(new Problem(Problem.Severity.WARNING, name, reference.line(), finding)));
        }
    }

    private static Stream<XmlElement> leavesOf(XmlElement element) {
        return element.children().isEmpty()
                ? Stream.of(element)
                : element.children().stream().flatMap(ReferenceChecker::leavesOf);
    }
}
