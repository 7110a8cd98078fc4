package io.lintel.host.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.lintel.api.store.DocumentStore;
import io.lintel.store.Database;
import io.lintel.store.DatabaseLocation;
import io.lintel.store.RevisionStore;
import io.lintel.store.Sha256;
import io.lintel.testdatabases.DatabaseEngine;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(DatabaseEngine.class)
class StorageAdapterTest {
    private static final int CHUNK = 256 * 1024;

    @Parameter
    DatabaseEngine engine;

    @TempDir
    Path folder;

    private Database database;
    private StorageAdapter storage;
    private DocumentStore<Order> orders;

    record Order(String product, int count) {}

    @BeforeEach
    void open() {
        database = Database.open(new DatabaseLocation(folder, engine.url(folder), "", ""));
        storage = new StorageAdapter(new RevisionStore(database), folder.resolve("work"));
        orders = storage.documents("acme.order", Order.class);
    }

    @AfterEach
    void close() {
        if (database != null) {
            database.close();
        }
    }

    @Test
    void keepsRevisionsAndReadsNothingWhileNothingChanges() {
        put("a", new Order("tea", 1), DocumentStore.NEW);
        put("b", new Order("jam", 1), DocumentStore.NEW);
        put("a", new Order("tea", 2), 1);
        put("b", null, 1);
        Map<String, DocumentStore.Version<Order>> all = orders.all();
        long statements = database.statements();

        assertThat(orders.all()).isSameAs(all).containsOnlyKeys("a");
        assertThat(database.statements()).isEqualTo(statements);
        assertThat(orders.history("a"))
                .extracting(version -> version.value().count(), DocumentStore.Version::author)
                .containsExactly(tuple(1, "ann"), tuple(2, "ann"));
    }

    @Test
    void aChangeThatMeetsAConflictLeavesNoTraceEvenInMemory() {
        put("a", new Order("tea", 1), DocumentStore.NEW);

        assertThatThrownBy(() -> storage.change("ben", () -> {
                    orders.put("b", new Order("jam", 1), DocumentStore.NEW);
                    assertThat(orders.all()).doesNotContainKey("b");
                    return put("a", new Order("tea", 9), DocumentStore.NEW);
                }))
                .isInstanceOf(ConcurrentModificationException.class);

        assertThat(orders.all()).containsOnlyKeys("a");
    }

    @Test
    void refusesKindsOfThePortalAndWritesOutsideAChange() {
        assertThatThrownBy(() -> storage.documents("page", Order.class)).hasMessageContaining("acme.order");
        assertThatThrownBy(() -> orders.put("a", new Order("tea", 1), 0)).hasMessageContaining("Storage.change");
    }

    @Test
    void givesBackBlobsOfEveryLengthFromAnyOffset() throws IOException {
        for (int length : List.of(0, 1, CHUNK - 1, CHUNK, CHUNK + 1, 5 * CHUNK + 7)) {
            byte[] bytes = new byte[length];
            new Random(length).nextBytes(bytes);
            String name = storage.blobs().add(new ByteArrayInputStream(bytes));

            assertThat(storage.blobs().add(new ByteArrayInputStream(bytes)))
                    .isEqualTo(name)
                    .isEqualTo(Sha256.hex(bytes));
            assertThat(storage.blobs().open(name)).hasBinaryContent(bytes);
            try (InputStream in = storage.blobs().open(name)) {
                in.skipNBytes(length / 2);
                assertThat(in.readAllBytes()).isEqualTo(Arrays.copyOfRange(bytes, length / 2, length));
            }
        }
        assertThat(folder.resolve("work")).isEmptyDirectory();
        assertThatThrownBy(() -> storage.blobs().open("none")).isInstanceOf(FileNotFoundException.class);
    }

    private String put(String key, Order order, long base) {
        return storage.change("ann", () -> {
            orders.put(key, order, base);
            return key;
        });
    }
}
