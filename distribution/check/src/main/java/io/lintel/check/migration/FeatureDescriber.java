package io.lintel.check.migration;

import io.lintel.host.component.PluginTargets;
import io.lintel.kernel.component.AssemblyDryRun;
import io.lintel.kernel.configuration.ConfigurationFile;
import io.lintel.kernel.configuration.DeclarationOrigin;
import io.lintel.kernel.configuration.InitParameter;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ExtensionFile;
import io.lintel.kernel.xml.XmlReader;
import io.lintel.navigation.importer.ImportSource;
import io.lintel.skin.descriptor.ResourcesDescriptor;
import io.lintel.skin.descriptor.ResourcesReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Describes the features of an application that will take effect. */
final class FeatureDescriber {
    private FeatureDescriber() {}

    static List<String> of(Extension extension, DeploymentTrial trial, List<Extension> bundled) throws IOException {
        AssemblyDryRun dryRun = trial.dryRun();
        Predicate<DeclarationOrigin> own = origin -> origin.file().startsWith(extension.name() + "/");
        List<String> features = new ArrayList<>();
        dryRun.components().stream()
                .filter(component -> own.test(component.origin()))
                .forEach(component -> features.add("the component " + component.key()));
        trial.sites().stream()
                .filter(source -> source.origin().equals(extension.name()) && hasFiles(source))
                .map(source -> "the import of the " + source.site().type().label() + " site "
                        + source.site().name())
                .distinct()
                .forEach(features::add);
        dryRun.plugins().stream()
                .filter(plugin -> own.test(plugin.origin()))
                .forEach(plugin -> features.addAll(effectsOf(plugin)));
        extension.find(ResourcesDescriptor.PATH).flatMap(FeatureDescriber::skins).stream()
                .flatMap(resources -> resources.portalSkins().stream())
                .filter(skin -> extension.findPublic(skin.sheet().path()).isPresent())
                .map(skin -> "the skin " + skin.sheet().skin())
                .distinct()
                .forEach(features::add);
        try (Stream<Path> files = Files.walk(extension.root())) {
            files.filter(Files::isRegularFile)
                    .map(file ->
                            "/" + extension.root().relativize(file).toString().replace(File.separatorChar, '/'))
                    .filter(path -> !path.matches("/META-INF/.*|/WEB-INF/(lib/.*|[^/]*|conf/configuration\\.xml)"))
                    .filter(path ->
                            bundled.stream().anyMatch(stock -> stock.find(path).isPresent()))
                    .sorted()
                    .forEach(path -> features.add(
                            path + (path.startsWith("/WEB-INF/classes/") ? ", merged with" : ", in place of")
                                    + " the portal's own"));
        }
        return features;
    }

    private static boolean hasFiles(ImportSource source) {
        return source.files().or(source.template()).hasSiteFiles(source.site().type());
    }

    private static Optional<ResourcesDescriptor> skins(ExtensionFile file) {
        var problems = new ProblemCollector(file.location());
        return XmlReader.read(file.file(), problems)
                .map(root -> ResourcesReader.read(root, problems))
                .filter(read -> !problems.hasErrors());
    }

    private static List<String> effectsOf(ConfigurationFile.Plugin plugin) {
        if (plugin.target().equals(PluginTargets.SITES) && !plugin.method().equals(PluginTargets.WITHDRAW_SITES)) {
            return InitParameter.beans(plugin.parameters()).stream()
                    .flatMap(bean -> bean.texts("portalTemplates").stream())
                    .map(name -> "the site template " + name)
                    .toList();
        }
        String target = plugin.target().substring(plugin.target().lastIndexOf('.') + 1);
        return List.of("the plugin \"" + plugin.name() + "\" of " + target);
    }
}
