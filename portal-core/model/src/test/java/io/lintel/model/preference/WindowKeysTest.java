package io.lintel.model.preference;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.model.layout.Window;
import io.lintel.model.layout.WindowContent;
import io.lintel.model.page.PageStore;
import io.lintel.model.permission.PermissionList;
import io.lintel.model.site.SiteStore;
import io.lintel.store.Database;
import io.lintel.store.DatabaseLocation;
import io.lintel.store.RevisionStore;
import io.lintel.testdatabases.DatabaseEngine;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WindowKeysTest {
    @ParameterizedTest
    @EnumSource(DatabaseEngine.class)
    void aPortletThatReplacesAnotherInTheSharedLayoutInheritsNothing(DatabaseEngine engine, @TempDir Path folder) {
        try (Database database = Database.open(new DatabaseLocation(folder, engine.url(folder), "", ""))) {
            assertThat(keyAfterRestart(database, "Mail")).isEqualTo("shared#bar");
            assertThat(keyAfterRestart(database, "Weather")).isEqualTo("shared#bar~1");
            assertThat(keyAfterRestart(database, "Mail")).isEqualTo("shared#bar");
        }
    }

    private static String keyAfterRestart(Database database, String portlet) {
        var revisions = new RevisionStore(database);
        return new WindowKeys(revisions, new SiteStore(revisions), new PageStore(revisions))
                .ofShared(new Window(
                        "bar",
                        WindowContent.portlet("tools", portlet),
                        List.of(),
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        PermissionList.EVERYONE,
                        false,
                        false,
                        false,
                        Map.of(),
                        Map.of(),
                        Map.of()));
    }
}
