package io.lintel.model.page;

import io.lintel.model.layout.Layout;
import io.lintel.model.permission.Permission;
import io.lintel.model.permission.Permissions;
import org.jspecify.annotations.Nullable;

/**
 * A page of a site.
 *
 * @param showMaxWindow whether the page is shown in place of the site's layout
 * @param hideSharedLayout whether the shared layout is left out
 */
public record Page(
        PageKey key,
        @Nullable String title,
        @Nullable String description,
        @Nullable String factoryId,
        Permissions access,
        Permission edit,
        boolean showMaxWindow,
        boolean hideSharedLayout,
        Layout layout) {

    public Page withKey(PageKey other) {
        return new Page(other, title, description, factoryId, access, edit, showMaxWindow, hideSharedLayout, layout);
    }

    public Page withLayout(Layout changed) {
        return new Page(key, title, description, factoryId, access, edit, showMaxWindow, hideSharedLayout, changed);
    }
}
