package io.lintel.navigation.importer;

import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.ConfinedFiles;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.model.descriptor.PagesDescriptor;
import io.lintel.model.descriptor.SharedLayoutDescriptor;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.descriptor.NavigationDescriptor;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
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
    private static final Pattern READ = Pattern.compile(
            "portal/sharedlayout\\.xml|template/pages/[^/]+/page\\.xml|((portal|user)/(template/)?[^/]+|group/.+)/(\\2|pages|navigation|portlet-preferences)\\.xml|group/.+/group\\.xml");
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

    public boolean isEmpty() {
        return subfolders(root).isEmpty();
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

    /** Those of the home and of the extensions, the one that decides first. */
    public static List<DescriptorFile> sharedLayouts(ResourceView view, SitesFolder home) {
        Deque<DescriptorFile> bestFirst = new ArrayDeque<>();
        for (Extension extension : view.extensions()) {
            extension
                    .find("/WEB-INF/conf/portal/portal/" + SharedLayoutDescriptor.FILE)
                    .ifPresent(file -> bestFirst.push(new DescriptorFile(file.location(), file.file())));
            of(extension).flatMap(SitesFolder::sharedLayout).ifPresent(bestFirst::push);
        }
        home.sharedLayout().ifPresent(bestFirst::push);
        return List.copyOf(bestFirst);
    }

    public Optional<DescriptorFile> pageTemplate(String name) {
        return file(TEMPLATES + "/pages/" + name + "/page.xml");
    }

    /** Warns of the site files that are passed over, because they or their folders are misnamed or misplaced. */
    public List<Problem> strayFiles() {
        List<Problem> strays = new ArrayList<>();
        try (Stream<Path> files = Files.find(
                root,
                MAX_GROUP_DEPTH,
                (file, kind) -> file.toString().endsWith(".xml"),
                FileVisitOption.FOLLOW_LINKS)) {
            files.map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .filter(path ->
                            !path.matches("(.*/)?\\..*") && !READ.matcher(path).matches())
                    .forEach(path -> whyStray(path)
                            .ifPresent(cause -> strays.add(new Problem(
                                    Problem.Severity.WARNING,
                                    displayName + path,
                                    0,
                                    "this file is not read" + cause))));
        } catch (IOException | UncheckedIOException e) {
            // There is no such folder, or importing it has reported the cause.
        }
        return strays;
    }

    private static Optional<String> whyStray(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        Optional<SiteType> type = SiteType.parse(path.split("/", 2)[0])
                .filter(each -> path.startsWith(each.label() + "/") && path.indexOf('/') < path.lastIndexOf('/'));
        List<String> names = Stream.concat(
                        type.map(Stream::of)
                                .orElseGet(() -> Stream.of(SiteType.values()))
                                .map(SiteType::siteFile),
                        Stream.of(PagesDescriptor.FILE, NavigationDescriptor.FILE, SharedLayoutDescriptor.FILE))
                .toList();
        return names.contains(name)
                ? Optional.of(
                        ": a site's files belong in portal/NAME/, group/NAME/ or user/NAME/, and the shared layout in portal/")
                : Optional.of(NearestName.hint(names, name)).filter(hint -> !hint.isEmpty());
    }

    private Optional<DescriptorFile> file(String path) {
        return ConfinedFiles.find(root, path).map(file -> new DescriptorFile(displayName + path, file));
    }

    private void collect(SiteType type, Path folder, String name, int depth, List<ImportSource> sources) {
        DescriptorFolder files = DescriptorFolder.of(folder, displayName + type.label() + "/" + name);
        if (files.hasSiteFiles(type)) {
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
