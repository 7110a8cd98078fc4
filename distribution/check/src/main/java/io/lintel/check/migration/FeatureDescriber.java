package io.lintel.check.migration;

import io.lintel.kernel.component.AssemblyDryRun;
import io.lintel.kernel.configuration.ConfigurationFile;
import io.lintel.kernel.configuration.DeclarationOrigin;
import io.lintel.kernel.configuration.InitParameter;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ExtensionFile;
import io.lintel.kernel.xml.XmlReader;
import io.lintel.navigation.importer.SitesFolder;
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

    static List<String> of(Extension extension, AssemblyDryRun dryRun, List<Extension> bundled) throws IOException {
        Predicate<DeclarationOrigin> own = origin -> origin.file().startsWith(extension.name() + "/");
        List<String> features = new ArrayList<>();
        dryRun.components().stream()
                .filter(component -> own.test(component.origin()))
                .forEach(component -> features.add("the component " + component.key()));
        dryRun.plugins().stream()
                .filter(plugin -> own.test(plugin.origin()))
                .forEach(plugin -> features.addAll(effectsOf(plugin)));
        SitesFolder.of(extension).stream()
                .flatMap(folder -> folder.sources().stream())
                .map(source -> "the import of the " + source.site().type().label() + " site "
                        + source.site().name())
                .filter(feature -> !features.contains(feature))
                .toList()
                .forEach(features::add);
        extension.find(ResourcesDescriptor.PATH).flatMap(FeatureDescriber::skins).stream()
                .flatMap(resources -> resources.portalSkins().stream())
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

    static Optional<ResourcesDescriptor> skins(ExtensionFile file) {
        var problems = new ProblemCollector(file.location());
        return XmlReader.read(file.file(), problems)
                .map(root -> ResourcesReader.read(root, problems))
                .filter(read -> !problems.hasErrors());
    }

    private static List<String> effectsOf(ConfigurationFile.Plugin plugin) {
        List<String> sites =
                InitParameter.beans(plugin.method().equals("initListener") ? plugin.parameters() : List.of()).stream()
                        .flatMap(bean -> Stream.concat(
                                bean.texts("predefinedOwner").stream()
                                        .map(owner -> "the import of the " + String.join("", bean.texts("ownerType"))
                                                + " site " + owner),
                                bean.texts("portalTemplates").stream().map(name -> "the site template " + name)))
                        .toList();
        String target = plugin.target().substring(plugin.target().lastIndexOf('.') + 1);
        return sites.isEmpty() ? List.of("the plugin \"" + plugin.name() + "\" of " + target) : sites;
    }
}
