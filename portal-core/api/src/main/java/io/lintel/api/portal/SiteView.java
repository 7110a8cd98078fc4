package io.lintel.api.portal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A site as the current user sees it. Strings are HTML-safe. */
public interface SiteView {
    /** {@code portal}, {@code group} or {@code user}. */
    String getType();

    /** The site's name, the group's path or the user's name. */
    String getName();

    /** What to call the site: its label, else the group's or user's, else its name. */
    String getLabel();

    /** Empty if there is none. */
    String getDescription();

    String getUrl();

    boolean isCurrent();

    /** Whether the user may change its settings and layout. */
    boolean isEditable();

    /** Whether the user may change its navigation and add pages. */
    boolean isNavigationEditable();

    /** An entry of the site's {@code properties}. */
    @Nullable
    String getProperty(String key);

    /** The top of the navigation. */
    List<NodeView> getMenu();

    /** The URL of an image or other public file: from the site's branding if it is there, else from an extension. */
    String resourceUrl(String path);
}
