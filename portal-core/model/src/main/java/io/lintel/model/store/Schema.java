package io.lintel.model.store;

import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Brings a database to the schema of this release. */
final class Schema {
    /** The number of the last migration. Knowing it spares an ordinary start the loading of Flyway. */
    static final int VERSION = 1;

    static final String MIGRATIONS = "io/lintel/model/store/migration";

    private Schema() {}

    static void update(Jdbi jdbi, DataSource source, String subject) {
        int found = jdbi.withHandle(Schema::version);
        if (found > VERSION) {
            throw new DatabaseException(
                    subject + " was made by a newer release of Lintel (schema " + found + ", and this release knows "
                            + VERSION + "), so it was left untouched.",
                    null);
        }
        if (found < VERSION) {
            Flyway.configure(Schema.class.getClassLoader())
                    .dataSource(source)
                    .loggers("slf4j")
                    .table("schema_history")
                    .locations("classpath:" + MIGRATIONS)
                    .failOnMissingLocations(true)
                    .load()
                    .migrate();
        }
    }

    private static int version(Handle handle) {
        boolean hasHistory = handle.createQuery("""
                        select count(*) > 0 from information_schema.tables
                        where table_name = 'schema_history' and table_schema = current_schema""").mapTo(boolean.class).one();
        if (!hasHistory) {
            return 0;
        }
        return handle.createQuery("""
                        select coalesce(max(cast("version" as integer)), 0) from "schema_history" where "success"
                        """).mapTo(int.class).one();
    }
}
