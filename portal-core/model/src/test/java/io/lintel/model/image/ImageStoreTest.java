package io.lintel.model.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.store.Database;
import io.lintel.store.DatabaseLocation;
import io.lintel.testdatabases.DatabaseEngine;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(DatabaseEngine.class)
class ImageStoreTest {
    @Parameter
    DatabaseEngine engine;

    @TempDir
    Path folder;

    private Database database;

    @BeforeEach
    void open() {
        database = Database.open(location());
    }

    @AfterEach
    void close() {
        if (database != null) {
            database.close();
        }
    }

    @Test
    void anImageMayBeStoredTwice() {
        var images = new ImageStore(database);
        SiteImage image = SiteImage.of("GIF89a\0pixels".getBytes(UTF_8)).orElseThrow();

        database.execute(handle -> images.add(handle, image));
        database.execute(handle -> images.add(handle, image));

        assertThat(images.find(image.name()).orElseThrow().bytes()).isEqualTo(image.bytes());
    }

    private DatabaseLocation location() {
        return new DatabaseLocation(folder, engine.url(folder), "", "");
    }
}
