package io.lintel.navigation.importer;

import io.lintel.model.site.SiteKey;

/**
 * A change in a file that was not applied, because an administrator's version of the item was kept.
 *
 * @param item {@code site}, {@code page NAME}, {@code node PATH} or {@code priority}
 */
public record ImportConflict(SiteKey site, String item, String origin, String file) {}
