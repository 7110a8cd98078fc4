package io.lintel.model.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool.PoolInitializationException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import org.h2.api.ErrorCode;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.HandleConsumer;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** The connection pool, with the schema up to date. Thread-safe. */
public final class Database implements AutoCloseable {
    // WRITE_DELAY=0 writes each commit before it returns; by default a killed process loses the last half second.
    private static final String H2_SETTINGS = ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;WRITE_DELAY=0"
            + ";LOCK_TIMEOUT=30000;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0";
    private static final String UNIQUE_VIOLATION = "23505";

    private final HikariDataSource pool;
    private final Jdbi jdbi;

    private Database(HikariDataSource pool) {
        this.pool = pool;
        this.jdbi = Jdbi.create(pool);
    }

    /**
     * The embedded database in this folder, made if it is missing.
     *
     * @throws DatabaseException if it is in use, damaged or from a newer release
     */
    public static Database open(Path folder) {
        Path file = folder.toAbsolutePath().resolve("lintel");
        if (file.toString().contains(";")) {
            throw new DatabaseException(
                    "The database cannot be kept in " + folder + ": its path contains \";\".", null);
        }
        // With H2's plain file access, interrupting one thread closes the file for all.
        return connect("jdbc:h2:async:" + file + H2_SETTINGS, "lintel", "", "The database in " + folder);
    }

    /** @throws DatabaseException if it cannot be reached or is from a newer release */
    public static Database connect(String jdbcUrl, String user, String password) {
        return connect(jdbcUrl, user, password, "The database");
    }

    private static Database connect(String jdbcUrl, String user, String password, String subject) {
        var config = new HikariConfig();
        config.setPoolName("database");
        config.setJdbcUrl(jdbcUrl);
        config.setUsername(user);
        config.setPassword(password);
        config.setMinimumIdle(2);
        Database database = new Database(startPool(config, subject));
        try {
            Schema.update(database.jdbi, database.pool, subject);
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    private static HikariDataSource startPool(HikariConfig config, String subject) {
        try {
            return new HikariDataSource(config);
        } catch (PoolInitializationException e) {
            if (e.getCause() instanceof SQLException sql && sql.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
                throw new DatabaseException(subject + " is in use by another process.", e);
            }
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new DatabaseException(subject + " cannot be opened: " + cause.getMessage(), e);
        } catch (RuntimeException e) {
            throw new DatabaseException(subject + " cannot be opened: no driver accepts its JDBC URL.", e);
        }
    }

    public <R> R read(HandleCallback<R, RuntimeException> query) {
        return jdbi.withHandle(query);
    }

    /** Runs in one transaction, which is durable once this returns. */
    public <R> R write(HandleCallback<R, RuntimeException> work) {
        return jdbi.inTransaction(work);
    }

    public void execute(HandleConsumer<RuntimeException> work) {
        jdbi.useTransaction(work);
    }

    /** Whether a statement failed because a row with that key exists. */
    public static boolean isDuplicate(JdbiException failure) {
        return failure.getCause() instanceof SQLException sql && UNIQUE_VIOLATION.equals(sql.getSQLState());
    }

    /** Whether a name that came with a request can be a key at all; others are neither looked up nor cached. */
    public static boolean canBeKey(String text) {
        return text.length() <= 600 && text.indexOf('\0') < 0;
    }

    @Override
    public void close() {
        pool.close();
    }
}
