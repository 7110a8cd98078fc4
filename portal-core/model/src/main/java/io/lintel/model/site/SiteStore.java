package io.lintel.model.site;

import io.lintel.model.store.DocumentKind;
import io.lintel.model.store.Documents;
import io.lintel.model.store.Revisions;
import java.util.List;

/** The stored sites. */
public final class SiteStore extends Documents<SiteKey, Site> {

    public SiteStore(Revisions revisions) {
        super(
                revisions,
                new DocumentKind<>(
                        "site",
                        Site.class,
                        Site::key,
                        SiteKey::parse,
                        key -> key.type().label()));
    }

    /** Sorted by name. */
    public List<SiteKey> keys(SiteType type) {
        return keysIn(type.label());
    }
}
