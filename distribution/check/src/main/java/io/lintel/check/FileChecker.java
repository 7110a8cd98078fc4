package io.lintel.check;

import io.lintel.check.migration.MigrationReport;
import io.lintel.host.reference.ReferenceVerdicts;
import io.lintel.host.reference.StoredTargets;
import io.lintel.kernel.setting.Setting;
import io.lintel.model.descriptor.DescriptorReference;
import io.lintel.model.descriptor.PagesDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads files with the server's own readers, then looks at what they say about each other. */
public final class FileChecker {
    private final Path bundledExtensions;
    private final ReaderSelector readers;

    /** @param settings those that a {@code lintel.properties} may hold */
    public FileChecker(Path bundledExtensions, List<Setting<?>> settings) {
        this.readers = new ReaderSelector(settings);
        this.bundledExtensions = bundledExtensions;
    }

    public List<CheckedFile> check(List<Path> paths) {
        return check(paths, List.of());
    }

    /** @param reports about the applications among the paths; what they found is added to the files' problems */
    public List<CheckedFile> check(List<Path> paths, List<MigrationReport> reports) {
        Set<String> resolved =
                reports.stream().flatMap(report -> report.siteFiles().stream()).collect(Collectors.toSet());
        try (var inputs = new InputFileCollector();
                var bundled = new InputFileCollector()) {
            paths.forEach(inputs::add);
            List<CheckedFile> files = new ArrayList<>(inputs.unreadable());
            inputs.files().forEach(input -> readers.read(input).ifPresent(files::add));
            List<CheckedFile> loose = files.stream()
                    .filter(file -> !file.references().isEmpty()
                            && !resolved.contains(file.input().name()))
                    .toList();
            if (!loose.isEmpty()) {
                if (Files.isDirectory(bundledExtensions)) {
                    bundled.add(bundledExtensions);
                }
                var catalog = new ReferenceCatalog();
                catalog.add(inputs.files(), files);
                catalog.add(bundled.files(), declaringFiles(bundled));
                var verdicts = new ReferenceVerdicts(StoredTargets.NONE.absence());
                loose.forEach(file -> checkReferences(file, verdicts, catalog));
            }
            return MigrationFindings.addTo(files, reports);
        }
    }

    /** For files that belong to no deployment. One that is checked alone is expected to lack its surroundings. */
    private static void checkReferences(CheckedFile file, ReferenceVerdicts verdicts, ReferenceCatalog catalog) {
        for (DescriptorReference reference : file.references()) {
            boolean certain = !file.input().named()
                    && reference.kind() != DescriptorReference.Kind.SKIN
                    && reference.kind() != DescriptorReference.Kind.SITE
                    && reference.portlet() == null;
            verdicts.of(reference, catalog)
                    .filter(finding -> certain || ReferenceVerdicts.isNearMiss(finding))
                    .ifPresent(finding -> file.problems().warning(reference.line(), finding));
        }
    }

    private List<CheckedFile> declaringFiles(InputFileCollector bundled) {
        return bundled.files().stream()
                .filter(input -> Set.of("portlet.xml", "gatein-resources.xml", PagesDescriptor.FILE)
                        .contains(input.fileName()))
                .flatMap(input -> readers.read(input).stream())
                .toList();
    }
}
