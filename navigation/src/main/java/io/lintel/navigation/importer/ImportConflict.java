package io.lintel.navigation.importer;

import io.lintel.model.site.SiteKey;

/**
 * A change in a file that was not applied, because an administrator's version of the item was kept.
 *
 * @param item {@code site}, {@code page NAME}, {@code node PATH} or {@code priority}
 * @param offer the file's version in its stored form, so that it can be taken even after the file is gone
 */
public record ImportConflict(SiteKey site, String item, String origin, String file, String offer) {
    /** The item's first word. */
    public String itemKind() {
        return item.split(" ", 2)[0];
    }

    /** The page's name or the node's path. */
    public String itemName() {
        return item.substring(item.indexOf(' ') + 1);
    }
}
