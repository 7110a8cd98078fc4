package io.lintel.model.page;

import io.lintel.model.site.SiteKey;
import io.lintel.model.store.Change;
import io.lintel.model.store.DocumentKind;
import io.lintel.model.store.Documents;
import io.lintel.model.store.Revisions;
import io.lintel.model.store.Stored;
import java.util.List;

/** The stored pages. */
public final class PageStore extends Documents<PageKey, Page> {

    public PageStore(Revisions revisions) {
        super(
                revisions,
                new DocumentKind<>(
                        "page",
                        Page.class,
                        Page::key,
                        PageKey::parse,
                        key -> key.site().toString()));
    }

    /** Sorted by name. */
    public List<PageKey> keys(SiteKey site) {
        return keysIn(site.toString());
    }

    /** The site's pages as the open change sees them, in one query. */
    public List<Stored<Page>> all(Change change, SiteKey site) {
        return allIn(change, site.toString());
    }
}
