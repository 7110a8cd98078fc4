package io.lintel.store;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.sql.Types;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.HandleConsumer;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.argument.AbstractArgumentFactory;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.jdbi.v3.core.statement.SqlLogger;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.core.statement.internal.JfrSupport;

/**
 * The connection pool, with the schema up to date. Any use throws {@link DatabaseUnavailableException} while the
 * database is down. Thread-safe.
 */
public final class Database implements AutoCloseable {
    private final DatabaseLocation location;

    private final Jdbi jdbi;
    private final ClusterChannel cluster;
    private final ChangeSubscriptions subscriptions = new ChangeSubscriptions();
    private final LongAdder statements = new LongAdder();
    private volatile boolean refusesWrites;

    @SuppressWarnings("ThreadLocalUsage") // Each database has its own transactions.
    private final ThreadLocal<OpenTransaction> openTransaction = new ThreadLocal<>();

    /**
     * The notifications and actions that wait for the thread's open transaction to commit.
     *
     * @param changes the keys that it has changed, by topic
     */
    private record OpenTransaction(Map<String, Set<String>> changes, List<Runnable> afterCommit) {}

    private Database(DatabaseLocation location) {
        this.location = location;
        this.cluster = location.isShared()
                ? new PostgresClusterChannel(location, subscriptions)
                : new SingleNodeChannel(location, subscriptions);
        this.jdbi = Jdbi.create(() -> cluster.connections().getConnection())
                .registerArgument(new StorableText())
                .setSqlLogger(new SqlLogger() {
                    @Override
                    public void logBeforeExecution(StatementContext context) {
                        statements.increment();
                    }
                });
    }

    /** Does what the first statement would otherwise wait for. It opens no database. */
    public static void startLibraries() {
        JfrSupport.isFlightRecorderAvailable();
        Jdbi.create(new JdbcDataSource());
    }

    /** The embedded database in this folder. */
    public static Database open(Path folder) {
        return open(DatabaseLocation.embedded(folder));
    }

    /**
     * Opens the database and runs the migrations that it lacks.
     *
     * @throws DatabaseException if it cannot be reached, or is in use, damaged or from a newer release
     */
    public static Database open(DatabaseLocation location) {
        Database database = openWithoutMigrating(location);
        try {
            SchemaMigrator.update(database, SchemaMigrator.VERSION);
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Leaves the schema alone, for a backup or a restore. */
    public static Database openWithoutMigrating(DatabaseLocation location) {
        return new Database(location);
    }

    public <R> R read(HandleCallback<R, RuntimeException> query) {
        return runIfReachable(() -> jdbi.withHandle(query));
    }

    /** Like {@link #read}, for queries whose rows must not all be in memory. Give each a fetch size, for PostgreSQL. */
    <R> R stream(HandleCallback<R, RuntimeException> query) {
        return read(handle -> {
            if (location.isShared()) {
                return query.withHandle(handle);
            }
            handle.execute("set lazy_query_execution 1");
            try {
                return query.withHandle(handle);
            } finally {
                handle.execute("set lazy_query_execution 0");
            }
        });
    }

    /** Runs in one transaction, which is durable once this returns. Inside another, it is a part of that one. */
    public <R> R write(HandleCallback<R, RuntimeException> work) {
        if (isWriting()) {
            return read(work);
        }
        var open = new OpenTransaction(new LinkedHashMap<>(), new ArrayList<>());
        var committed = new AtomicBoolean();
        openTransaction.set(open);
        try {
            return cluster.runWrite(() -> read(handle -> {
                R result = handle.inTransaction(transaction -> {
                    R value = work.withHandle(transaction);
                    open.changes.forEach((topic, keys) -> cluster.publish(transaction, topic, keys));
                    return value;
                });
                committed.set(true);
                refusesWrites = false;
                cluster.flushToDisk(handle);
                return result;
            }));
        } finally {
            openTransaction.remove();
            if (committed.get()) {
                open.changes.forEach(subscriptions::deliver);
                open.afterCommit.forEach(Runnable::run);
            }
        }
    }

    public void execute(HandleConsumer<RuntimeException> work) {
        write(work.asCallback());
    }

    /**
     * Runs the action on this thread once its transaction has committed and the caches are invalidated. After a
     * rollback it never runs.
     */
    public void afterCommit(Runnable action) {
        requireNonNull(openTransaction.get(), "no transaction is open")
                .afterCommit
                .add(action);
    }

    /** For a transaction that deletes much: H2 underestimates those rows, and would keep them all in memory. */
    void flush(Handle transaction) {
        cluster.flushToDisk(transaction);
    }

    boolean isWriting() {
        return openTransaction.get() != null;
    }

    /** Waits until no other node runs work of this name, for what must be done once although nodes start together. */
    public <R> R exclusively(String name, Supplier<R> work) {
        return runIfReachable(() -> cluster.exclusively(name, work));
    }

    /**
     * @param changed runs after a commit that announced these keys: on the committing thread, or for another node's
     *     on a background one
     * @param catchUp runs when announcements may have been missed
     */
    void subscribe(String topic, Consumer<Set<String>> changed, Runnable catchUp) {
        subscriptions.add(topic, changed, catchUp);
    }

    void announce(Handle transaction, String topic, Set<String> keys) {
        OpenTransaction open = openTransaction.get();
        if (open == null || !transaction.isInTransaction()) {
            throw new IllegalStateException("a change to " + topic + " was made outside a transaction");
        }
        if (!keys.isEmpty()) {
            open.changes.computeIfAbsent(topic, unused -> new LinkedHashSet<>()).addAll(keys);
        }
    }

    /** It ends with the next change that caches hear of, on any node. */
    public StoreGeneration generation() {
        return subscriptions.generation();
    }

    public void requireReachable() {
        if (!cluster.isReachable()) {
            throw new DatabaseUnavailableException(null);
        }
    }

    private <R> R runIfReachable(Supplier<R> work) {
        requireReachable();
        try {
            return work.get();
        } catch (JdbiException e) {
            if (SqlFailures.isWriteRefused(e)) {
                refusesWrites = true;
            }
            // Whatever H2 makes of a failed write, it has closed the file.
            if (!cluster.isReachable() || SqlFailures.isOutage(e)) {
                cluster.connectionFailed();
                throw new DatabaseUnavailableException(e);
            }
            throw e;
        }
    }

    public DatabaseLocation location() {
        return location;
    }

    public boolean isReachable() {
        return cluster.isReachable();
    }

    /** False also from a write that PostgreSQL refused, being full or read-only, until one succeeds. */
    public boolean isWritable() {
        return isReachable() && !refusesWrites;
    }

    /** How many statements have run since it was opened. */
    public long statements() {
        return statements.sum();
    }

    /** A data source without a socket timeout, because a migration may take any time. */
    DataSource migrationDataSource() {
        return location.isShared() ? ConnectionPools.Postgres.source(location, Duration.ZERO) : cluster.connections();
    }

    /** Whether a statement failed because a row with that key exists. */
    public static boolean isDuplicate(JdbiException failure) {
        return SqlFailures.isDuplicate(failure);
    }

    /** Whether a name that came with a request can be a key at all; others are neither looked up nor cached. */
    public static boolean canBeKey(String text) {
        return text.length() <= 600 && text.indexOf('\0') < 0;
    }

    @Override
    public void close() {
        cluster.close();
    }

    /** PostgreSQL refuses NUL in text, and what H2 holds must be able to move there. */
    private static final class StorableText extends AbstractArgumentFactory<String> {
        StorableText() {
            super(Types.VARCHAR);
        }

        @Override
        protected Argument build(String text, ConfigRegistry config) {
            return (position, statement, context) -> statement.setString(position, text.replace('\0', '\uFFFD'));
        }
    }
}
