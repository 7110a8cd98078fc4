package io.lintel.kernel.configuration;

import io.lintel.kernel.problem.Problems;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.xml.XmlReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads extensions' top-level files, and after each file its imports, depth first. A file counts once. */
final class ConfigurationLoader {
    private static final List<String> ON_CLASS_PATH =
            List.of("conf/configuration.xml", "conf/portal/configuration.xml", "conf/portal/generic-configuration.xml");

    private final Locator locator;
    private final Environment environment;
    private final Findings findings;
    private final List<Declared<Configuration.Component>> components = new ArrayList<>();
    private final List<Declared<Configuration.Plugin>> plugins = new ArrayList<>();
    private final Set<String> removals = new HashSet<>();
    private final Set<String> loaded = new HashSet<>();
    private final List<String> importing = new ArrayList<>();

    ConfigurationLoader(Locator locator, Environment environment, Findings findings) {
        this.locator = locator;
        this.environment = environment;
        this.findings = findings;
    }

    Declarations declarations() {
        return new Declarations(List.copyOf(components), List.copyOf(plugins), Set.copyOf(removals));
    }

    void load(Extension extension) {
        for (String path : ON_CLASS_PATH) {
            locator.onClassPath(extension, path).forEach(file -> loadTop(file, "classpath:/" + path));
        }
        extension
                .find("/META-INF/exo-conf/configuration.xml")
                .ifPresent(file -> loadTop(Located.of(file), "war:/../META-INF/exo-conf/configuration.xml"));
        extension
                .find("/WEB-INF/conf/configuration.xml")
                .ifPresent(file -> loadTop(Located.of(file), "war:/conf/configuration.xml"));
    }

    private void loadTop(Located file, String url) {
        load(file, url, url);
    }

    private void load(Located file, String url, String topUrl) {
        if (!loaded.add(file.location())) {
            return;
        }
        read(file).ifPresent(configuration -> {
            configuration.components().forEach(each -> components.add(new Declared<>(file.owner(), each)));
            configuration.plugins().forEach(each -> plugins.add(new Declared<>(file.owner(), each)));
            removals.addAll(configuration.removals());
            importing.add(file.location());
            configuration.imports().forEach(each -> follow(each, file.owner(), url, topUrl));
            importing.remove(file.location());
        });
    }

    private Optional<Configuration> read(Located file) {
        var problems = new Problems(file.location());
        Optional<Configuration> configuration = Optional.empty();
        try {
            configuration = XmlReader.read(file.read(), problems)
                    .map(root -> ConfigurationReader.read(root, environment, problems));
        } catch (IOException e) {
            problems.error(0, "cannot be read: " + e.getMessage());
        }
        findings.add(file.owner().name(), problems.list());
        return problems.hasErrors() ? Optional.empty() : configuration;
    }

    /** A relative URL starts at the top-level file, as in GateIn, else at the importing one, as authors expect. */
    private void follow(Configuration.Import imported, Extension owner, String fromUrl, String topUrl) {
        List<String> candidates = Locator.hasScheme(imported.url())
                ? List.of(imported.url())
                : List.of(sibling(topUrl, imported.url()), sibling(fromUrl, imported.url()));
        for (String url : candidates) {
            Optional<Located> file;
            try {
                file = locator.find(url, owner);
            } catch (IllegalArgumentException e) {
                findings.add(owner, imported.origin().warning("the import is skipped: " + e.getMessage()));
                return;
            }
            if (file.isPresent()) {
                enter(file.get(), url, topUrl, imported, owner);
                return;
            }
        }
        findings.add(owner, imported.origin().warning("the import is skipped: there is no " + imported.url()));
    }

    private void enter(Located file, String url, String topUrl, Configuration.Import imported, Extension owner) {
        int start = importing.indexOf(file.location());
        if (start < 0) {
            load(file, url, topUrl);
        } else {
            String cycle = String.join(" -> ", importing.subList(start, importing.size())) + " -> " + file.location();
            findings.add(owner, imported.origin().error("the imports form a cycle: " + cycle));
        }
    }

    private static String sibling(String url, String relative) {
        return url.substring(0, relative.startsWith("/") ? url.indexOf(':') + 1 : url.lastIndexOf('/') + 1) + relative;
    }
}
