package io.lintel.navigation.importer;

import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.model.store.Authorship;
import io.lintel.model.store.Change;
import java.util.Optional;

/**
 * One of the three files of a site, and how it meets the store.
 *
 * @param <T> the file's content
 */
interface Part<T> {
    /** Stored in the ledger. */
    String name();

    String fileName(SiteType type);

    /** Empty if a file has errors. */
    Optional<T> read(Contribution<T> contribution);

    Draft<T> open(Change change, SiteKey site);

    /** What is stored, being edited in memory. */
    interface Draft<T> {
        void apply(T descriptor, Judge judge);

        /** Removes the items that the ledger {@linkplain Ledger#releases releases}. */
        void prune(Ledger ledger, Authorship by);

        /** Adds a revision to each document that differs; false if none does. */
        boolean save();
    }
}
