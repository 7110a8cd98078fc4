package io.lintel.model.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.store.Authorship;
import io.lintel.store.Database;
import io.lintel.store.DatabaseLocation;
import io.lintel.store.DocumentId;
import io.lintel.store.Revision;
import io.lintel.store.RevisionStore;
import io.lintel.store.StoredDocument;
import io.lintel.testdatabases.DatabaseEngine;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(DatabaseEngine.class)
class SiteStoreTest {
    private static final Authorship ANN = Authorship.user("ann");
    private static final SiteKey SHOP = SiteKey.portal("shop");

    @Parameter
    DatabaseEngine engine;

    @TempDir
    Path folder;

    private Database database;
    private RevisionStore revisions;
    private SiteStore sites;

    @BeforeEach
    void open() {
        database = Database.open(location());
        revisions = new RevisionStore(database);
        sites = new SiteStore(revisions);
    }

    @AfterEach
    void close() {
        if (database != null) {
            database.close();
        }
    }

    @Test
    void aSiteIsListedByTypeAndReadBackAfterARestart() {
        put(labelled("one"), StoredDocument.NONE);
        put(labelled("two"), 1);
        revisions.commit(Authorship.imported("acme"), transaction -> sites.delete(transaction, SHOP, 2));
        assertThat(sites.keys(SiteType.PORTAL)).isEmpty();
        put(labelled("three"), StoredDocument.NONE);
        close();
        open();

        assertThat(sites.keys(SiteType.PORTAL)).containsExactly(SHOP);
        assertThat(sites.id(SHOP)).isEqualTo(new DocumentId("site", "portal::shop"));
        assertThat(sites.current(SHOP)).contains(new StoredDocument<>(labelled("three"), 4));
        assertThat(sites.history(SHOP))
                .extracting(Revision::value)
                .containsExactly(labelled("one"), labelled("two"), null, labelled("three"));
        assertThat(sites.history(SHOP).get(2).by().origin()).isEqualTo("acme");
    }

    private DatabaseLocation location() {
        return new DatabaseLocation(folder, engine.url(folder), "", "");
    }

    private void put(Site site, long base) {
        revisions.commit(ANN, transaction -> sites.put(transaction, site, base));
    }

    private static Site labelled(String label) {
        return Site.blank(SHOP).withDetails(label, "", Map.of());
    }
}
