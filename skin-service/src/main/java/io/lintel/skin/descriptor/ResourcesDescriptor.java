package io.lintel.skin.descriptor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one {@code gatein-resources.xml} declares. Paths start at the root of the declaring application. */
public record ResourcesDescriptor(
        List<PortalSkin> portalSkins,
        List<PortletSkin> portletSkins,
        List<WindowStyle> windowStyles,
        List<LegacyScript> legacyScripts,
        List<ScriptDeclaration> scripts,
        List<AmdFileSet> fileSets,
        List<AmdPath> amdPaths) {

    public static final String PATH = "/WEB-INF/gatein-resources.xml";
    public static final String DEFAULT_SKIN = "Default";
    public static final String CORE_MODULE = "CoreSkin";

    /** @param priority ascending; {@link Integer#MAX_VALUE} when none is given */
    public record Sheet(String skin, String path, int priority, boolean overwrite, int line) {}

    public record PortalSkin(String module, Sheet sheet) {}

    /** @param application null for the declaring application */
    public record PortletSkin(@Nullable String application, String portlet, Sheet sheet) {}

    public record WindowStyle(String category, List<String> themes) {}

    /**
     * @param site null when every site loads it
     * @param priority ascending; {@link Integer#MAX_VALUE} when none is given
     */
    public record LegacyScript(@Nullable String site, String path, int priority, int line) {}

    /** Includes and excludes are Ant patterns, relative to the directory. */
    public record AmdFileSet(String directory, List<String> includes, List<String> excludes, int line) {}

    /** @param targets locations that the browser tries in turn */
    public record AmdPath(String prefix, List<String> targets) {}
}
