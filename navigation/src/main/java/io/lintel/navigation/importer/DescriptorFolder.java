package io.lintel.navigation.importer;

import io.lintel.model.descriptor.PagesDescriptor;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.descriptor.NavigationDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder of a site or site template, which may be merged from several extensions. */
@FunctionalInterface
public interface DescriptorFolder {
    DescriptorFolder EMPTY = fileName -> Optional.empty();

    /** @param fileName such as {@code pages.xml} */
    Optional<DescriptorFile> find(String fileName);

    /** A folder on disk, whose files are reported as {@code displayName/pages.xml}. */
    static DescriptorFolder of(Path folder, String displayName) {
        return fileName -> Optional.of(folder.resolve(fileName))
                .filter(Files::isRegularFile)
                .map(file -> new DescriptorFile(displayName + "/" + fileName, file));
    }

    /** Whether it has any of a site's three files. */
    default boolean hasSiteFiles(SiteType type) {
        return Stream.of(type.siteFile(), PagesDescriptor.FILE, NavigationDescriptor.FILE)
                .anyMatch(file -> find(file).isPresent());
    }

    /** Looks each file up here first. */
    default DescriptorFolder or(DescriptorFolder fallback) {
        return fileName -> find(fileName).or(() -> fallback.find(fileName));
    }
}
