package io.lintel.model.descriptor;

import io.lintel.model.layout.WindowContent;
import org.jspecify.annotations.Nullable;

/**
 * Something that a descriptor names and that lives elsewhere, with the line that names it.
 *
 * @param portlet for a template that a window's preference names, the window's portlet
 */
public record DescriptorReference(
        Kind kind, String target, int line, @Nullable WindowContent portlet) {

    public enum Kind {
        PORTLET,
        TEMPLATE,
        PAGE,
        GROUP,
        SKIN,
        /** A portal site, by its name. */
        SITE,
        /** A key of the portal's bundles. */
        TEXT,
        /** A key of the bundle of the site's navigation. */
        NODE_LABEL
    }
}
