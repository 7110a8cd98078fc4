package io.lintel.model.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.model.site.SiteType;
import io.lintel.testing.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Engine.class)
class DocumentsTest {
    private static final Authorship ANN = Authorship.user("ann");
    private static final SiteKey SHOP = SiteKey.portal("shop");

    @Parameter
    Engine engine;

    @TempDir
    Path folder;

    private Database database;
    private Revisions revisions;
    private SiteStore sites;

    @BeforeEach
    void open() {
        database = Database.open(location());
        revisions = new Revisions(database);
        sites = new SiteStore(revisions);
    }

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void keepsEveryRevisionThroughDeletionAndRestart() {
        put(labelled("one"), Stored.NONE);
        put(labelled("two"), 1);
        revisions.commit(Authorship.imported("acme"), change -> sites.delete(change, SHOP, 2));
        assertThat(sites.keys(SiteType.PORTAL)).isEmpty();
        put(labelled("three"), Stored.NONE);
        close();
        open();

        assertThat(sites.current(SHOP)).contains(new Stored<>(labelled("three"), 4));
        assertThat(sites.history(SHOP))
                .extracting(Revision::value)
                .containsExactly(labelled("one"), labelled("two"), null, labelled("three"));
        assertThat(sites.history(SHOP).get(2).by().origin()).isEqualTo("acme");
    }

    @Test
    void aConflictUndoesTheWholeChange() {
        put(labelled("one"), Stored.NONE);
        put(labelled("two"), 1);

        assertThatThrownBy(() -> revisions.commit(ANN, change -> {
                    sites.put(change, Site.blank(SiteKey.portal("other")), Stored.NONE);
                    return sites.put(change, labelled("stale"), 1);
                }))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("site portal::shop");

        assertThat(sites.keys(SiteType.PORTAL)).containsExactly(SHOP);
        assertThat(sites.find(SHOP)).contains(labelled("two"));
    }

    @Test
    void aDocumentIsOneInstanceUntilItChanges() {
        assertThat(sites.find(SHOP)).isEmpty();
        put(labelled("one"), Stored.NONE);

        assertThat(sites.find(SHOP).orElseThrow()).isSameAs(sites.find(SHOP).orElseThrow());
        put(labelled("two"), 1);
        assertThat(sites.find(SHOP)).contains(labelled("two"));
    }

    @Test
    void concurrentEditsAreNeverLost() throws Exception {
        put(labelled(""), Stored.NONE);
        var stored = new AtomicInteger();
        Callable<Void> editor = () -> {
            for (int i = 0; i < 25; i++) {
                Stored<Site> seen = sites.current(SHOP).orElseThrow();
                try {
                    put(labelled(seen.value().label() + "x"), seen.revision());
                    stored.incrementAndGet();
                } catch (ConflictException e) {
                    assertThat(e.document().kind()).isEqualTo("site");
                }
            }
            return null;
        };
        ExecutorService threads = Executors.newFixedThreadPool(4);
        for (Future<Void> result : threads.invokeAll(Collections.nCopies(4, editor))) {
            result.get();
        }
        threads.shutdown();

        assertThat(stored.get()).isPositive();
        assertThat(sites.find(SHOP).orElseThrow().label()).hasSize(stored.get());
    }

    @Test
    void leavesADatabaseFromANewerReleaseUntouched() {
        database.execute(
                handle -> handle.execute("update \"schema_history\" set \"version\" = '99' where \"version\" = '1'"));
        close();

        assertThatThrownBy(() -> Database.open(location()))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContaining("newer release");
    }

    @Test
    void knowsTheNumberOfTheLastMigration() throws IOException {
        try (Stream<Path> migrations = Files.list(Path.of("src/main/resources", Schema.MIGRATIONS))) {
            assertThat(migrations).hasSize(Schema.VERSION);
        }
    }

    private DatabaseLocation location() {
        return new DatabaseLocation(folder, engine.url(folder), "", "");
    }

    private void put(Site site, long base) {
        revisions.commit(ANN, change -> sites.put(change, site, base));
    }

    private static Site labelled(String label) {
        return Site.blank(SHOP).withDetails(label, "", Map.of());
    }
}
