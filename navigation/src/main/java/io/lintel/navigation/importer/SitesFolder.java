package io.lintel.navigation.importer;

import io.lintel.kernel.resource.ConfinedFiles;
import io.lintel.kernel.resource.Extension;
import io.lintel.model.descriptor.PagesDescriptor;
import io.lintel.model.descriptor.SharedLayoutDescriptor;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.descriptor.NavigationDescriptor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The home's {@code sites/} folder or an extension's {@code WEB-INF/sites/}, in GateIn's layout. Each call looks at the
 * disk afresh.
 */
public final class SitesFolder {
    public static final String ORIGIN = "sites/";
    public static final String IN_EXTENSION = "WEB-INF/sites/";
    private static final String TEMPLATES = "template";
    private static final int MAX_GROUP_DEPTH = 20;
    private static final Logger LOG = LoggerFactory.getLogger(SitesFolder.class);

    private final Path root;
    private final String displayName;
    private final String origin;
    private final ImportSource.Kind kind;

    public SitesFolder(Path root) {
        this(root, ORIGIN, ORIGIN, ImportSource.Kind.HOME);
    }

    private SitesFolder(Path root, String displayName, String origin, ImportSource.Kind kind) {
        this.root = root.toAbsolutePath().normalize();
        this.displayName = displayName;
        this.origin = origin;
        this.kind = kind;
    }

    /** Empty if the extension has no such folder. */
    public static Optional<SitesFolder> of(Extension extension) {
        return Optional.of(extension.root().resolve(IN_EXTENSION))
                .filter(Files::isDirectory)
                .map(root -> new SitesFolder(
                        root,
                        extension.name() + "/" + IN_EXTENSION,
                        extension.name(),
                        ImportSource.Kind.of(extension)));
    }

    /** A source for each folder that holds a site's file, in name order. */
    public List<ImportSource> sources() {
        List<ImportSource> sources = new ArrayList<>();
        for (SiteType type : SiteType.values()) {
            for (Path folder : subfolders(root.resolve(type.label()))) {
                if (!folder.endsWith(TEMPLATES)) {
                    collect(type, folder, folder.getFileName().toString(), 1, sources);
                }
            }
        }
        return List.copyOf(sources);
    }

    /** The folders {@code {type}/template/{name}/}. */
    public SiteTemplates templates() {
        return (type, name) -> fileName -> file(type.label() + "/" + TEMPLATES + "/" + name + "/" + fileName);
    }

    public List<String> templateNames(SiteType type) {
        return folderNames(root.resolve(type.label()).resolve(TEMPLATES));
    }

    public List<String> pageTemplateNames() {
        return folderNames(root.resolve(TEMPLATES).resolve("pages"));
    }

    /** In order; none if there is no such folder. */
    public static List<String> folderNames(Path parent) {
        return subfolders(parent).stream()
                .map(folder -> folder.getFileName().toString())
                .toList();
    }

    public Optional<DescriptorFile> sharedLayout() {
        return file("portal/" + SharedLayoutDescriptor.FILE);
    }

    public Optional<DescriptorFile> pageTemplate(String name) {
        return file(TEMPLATES + "/pages/" + name + "/page.xml");
    }

    private Optional<DescriptorFile> file(String path) {
        return ConfinedFiles.find(root, path).map(file -> new DescriptorFile(displayName + path, file));
    }

    private void collect(SiteType type, Path folder, String name, int depth, List<ImportSource> sources) {
        DescriptorFolder files = DescriptorFolder.of(folder, displayName + type.label() + "/" + name);
        if (Stream.of(type.siteFile(), PagesDescriptor.FILE, NavigationDescriptor.FILE)
                .anyMatch(file -> files.find(file).isPresent())) {
            sources.add(ImportSource.of(origin, kind, new SiteKey(type, name), files, ImportMode.MERGE, false)
                    .withTemplate(templates().find(type, type.label()), null));
        }
        // The limit also ends a loop of links.
        if (type == SiteType.GROUP && depth < MAX_GROUP_DEPTH) {
            for (Path child : subfolders(folder)) {
                collect(type, child, name + "/" + child.getFileName(), depth + 1, sources);
            }
        }
    }

    private static List<Path> subfolders(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> Files.isDirectory(entry)
                            && !entry.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException | UncheckedIOException e) {
            LOG.warn("The sites in {} cannot be listed: {}", folder, e.toString());
            return List.of();
        }
    }
}
