package io.lintel.testdatabases;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The databases that the store runs on. */
public enum DatabaseEngine {
    H2,
    POSTGRESQL;

    private static final Map<Path, String> URLS = new ConcurrentHashMap<>();

    /** The JDBC URL of a new database, the same each time for one folder; empty for the embedded one in that folder. */
    public String url(Path folder) {
        return this == H2
                ? ""
                : URLS.computeIfAbsent(folder, unused -> PostgresServer.shared().newDatabase());
    }
}
