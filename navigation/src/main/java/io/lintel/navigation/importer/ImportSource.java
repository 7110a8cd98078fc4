package io.lintel.navigation.importer;

import io.lintel.kernel.resource.Extension;
import io.lintel.model.site.SiteKey;
import org.jspecify.annotations.Nullable;

/**
 * What one origin contributes to one site.
 *
 * @param origin the extension's name, or {@code sites/}; it must be the same from one start to the next
 * @param template supplies the files that {@code files} lacks, with {@code @owner@} replaced
 * @param templateName recorded as the site's {@code template} property
 * @param override whether {@link ImportMode#MERGE} replaces what an administrator has edited
 * @param label replaces the site file's, like {@code description}
 */
public record ImportSource(
        String origin,
        Kind kind,
        SiteKey site,
        DescriptorFolder files,
        DescriptorFolder template,
        @Nullable String templateName,
        ImportMode mode,
        boolean override,
        @Nullable String label,
        @Nullable String description) {

    public enum Kind {
        /** The home's {@code sites/} folder, which takes the place of what is bundled. */
        HOME,
        BUNDLED,
        EXTENSION;

        public static Kind of(Extension extension) {
            return extension.isBundled() ? BUNDLED : EXTENSION;
        }
    }

    /** A source with no template. */
    public static ImportSource of(
            String origin, Kind kind, SiteKey site, DescriptorFolder files, ImportMode mode, boolean override) {
        return new ImportSource(origin, kind, site, files, DescriptorFolder.EMPTY, null, mode, override, null, null);
    }

    public ImportSource withTemplate(DescriptorFolder folder, @Nullable String name) {
        return new ImportSource(origin, kind, site, files, folder, name, mode, override, label, description);
    }

    public ImportSource withLabel(@Nullable String newLabel, @Nullable String newDescription) {
        return new ImportSource(
                origin, kind, site, files, template, templateName, mode, override, newLabel, newDescription);
    }
}
