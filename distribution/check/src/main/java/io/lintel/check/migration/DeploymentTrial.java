package io.lintel.check.migration;

import io.lintel.container.PortletContainer;
import io.lintel.container.descriptor.ApplicationDescriptor;
import io.lintel.host.component.PluginTargets;
import io.lintel.host.gatein.ContainerDefinitions;
import io.lintel.host.gatein.DeclaredSites;
import io.lintel.host.gatein.HomeEnvironment;
import io.lintel.host.gatein.ServiceSettings;
import io.lintel.host.reference.ReferenceChecker;
import io.lintel.host.reference.StoredTargets;
import io.lintel.kernel.component.AssemblyDryRun;
import io.lintel.kernel.configuration.ConfigurationEnvironment;
import io.lintel.kernel.configuration.ExtensionProblems;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.resource.Extension;
import io.lintel.navigation.importer.ImportSource;
import io.lintel.navigation.importer.SitesFolder;
import io.lintel.web.branding.BrandingFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What deploying a set of extensions together would find, from the server's own kernel, importer and checker. */
record DeploymentTrial(
        AssemblyDryRun dryRun,
        List<ImportSource> sites,
        ReferenceChecker.Findings references,
        List<Problem> ofSites,
        Map<String, List<Problem>> ofKernel) {

    /** @param home it need not exist */
    static DeploymentTrial of(List<Extension> extensions, Path home, Path scratch) {
        var ofKernel = new ExtensionProblems();
        ConfigurationEnvironment given = Files.isDirectory(home)
                ? new HomeEnvironment(home.resolve("conf"), List.of(), false).read(problem -> {})
                : ConfigurationEnvironment.EMPTY;
        ContainerDefinitions definitions = ContainerDefinitions.of(extensions, given, ofKernel);
        AssemblyDryRun dryRun = AssemblyDryRun.of(
                PluginTargets.withoutServer(),
                PluginTargets.PARAMETER_HOLDERS,
                definitions.view(),
                definitions.environment(),
                ofKernel);
        List<Problem> ofSites = new ArrayList<>();
        var declared = new DeclaredSites(dryRun, scratch.resolve("descriptors"), ofSites::add);
        var homeSites = new SitesFolder(home.resolve("sites"));
        List<ImportSource> sites = Stream.concat(homeSites.sources().stream(), declared.sources().stream())
                .toList();
        declared.defaultSite(
                site -> sites.stream().anyMatch(source -> source.site().equals(site)));
        new ServiceSettings(dryRun).locales(ofSites::add);
        Map<Extension, Optional<ApplicationDescriptor>> descriptors = new HashMap<>();
        ReferenceChecker.Findings references = new ReferenceChecker(
                        dryRun,
                        declared,
                        homeSites,
                        new BrandingFolder(home.resolve("branding")),
                        extension -> descriptors.computeIfAbsent(
                                extension,
                                unused -> PortletContainer.inspect(
                                        extension.root(), new ProblemCollector(extension.name()))),
                        StoredTargets.NONE)
                .check();
        return new DeploymentTrial(dryRun, sites, references, ofSites, ofKernel.byExtension());
    }

    /** The problems of references in the files whose names start like this. */
    Stream<Problem> referenceProblemsIn(String prefix) {
        return Stream.concat(ofSites.stream(), references.problems().stream())
                .filter(problem -> problem.file().startsWith(prefix));
    }

    Stream<String> siteFilesIn(String prefix) {
        return references.siteFiles().stream().filter(file -> file.startsWith(prefix));
    }
}
