package io.lintel.testdatabases;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A PostgreSQL server in a temporary folder, on a free loopback port. It ends with this process at the latest. */
public final class PostgresServer implements AutoCloseable {
    /** PostgreSQL refuses to run as root. */
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    private static final Duration TIMEOUT = Duration.ofMinutes(2);

    private static @Nullable PostgresServer shared;

    private final Path programs;
    private final AtomicInteger databases = new AtomicInteger();
    private final Path folder;
    private final int port;
    private @Nullable Process server;

    public PostgresServer() {
        assumeFalse(Boolean.getBoolean("lintel.test.quick"), "a quick run starts no PostgreSQL server");
        programs = findPrograms();
        try (var free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            folder = Files.createTempDirectory("lintel-postgres");
            port = free.getLocalPort();
            if (ROOT) {
                Files.setOwner(
                        folder,
                        folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        run(
                "initdb",
                "--pgdata=data",
                "--username=lintel",
                "--auth=trust",
                "--encoding=UTF8",
                "--no-locale",
                "--no-sync");
        start();
    }

    /** One for all the tests of this process that do not stop it. */
    public static synchronized PostgresServer shared() {
        if (shared == null) {
            shared = new PostgresServer();
        }
        return shared;
    }

    /** The JDBC URL, with the user, of a new and empty database. */
    public String newDatabase() {
        String name = "portal" + databases.incrementAndGet();
        execute("create database " + name);
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + name + "?user=lintel";
    }

    /** Runs a statement outside the databases that were handed out. */
    public void execute(String sql) {
        run(
                "psql",
                "--host=127.0.0.1",
                "--port=" + port,
                "--username=lintel",
                "--no-psqlrc",
                "--command=" + sql,
                "postgres");
    }

    public synchronized void start() {
        server = launch("postgres", "-D", "data", "-h", "127.0.0.1", "-p", String.valueOf(port), "-k", "", "-F");
        Instant deadline = Instant.now().plus(TIMEOUT);
        while (await(launch(
                        "pg_isready", "--host=127.0.0.1", "--port=" + port, "--username=lintel", "--dbname=postgres"))
                != 0) {
            if (!server.isAlive() || Instant.now().isAfter(deadline)) {
                throw failure("postgres");
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }

    /** Cuts every connection, as a crash would. */
    public synchronized void stop() {
        if (server != null) {
            run("pg_ctl", "stop", "--pgdata=data", "--mode=immediate");
            await(requireNonNull(server));
            server = null;
        }
    }

    @Override
    public synchronized void close() {
        stop();
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void run(String program, String... arguments) {
        if (await(launch(program, arguments)) != 0) {
            throw failure(program);
        }
    }

    private Process launch(String program, String... arguments) {
        List<String> command = new ArrayList<>();
        if (ROOT) {
            command.addAll(List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups"));
        }
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()));
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("HOME", folder.toString());
        try {
            return builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int await(Process process) {
        return process.onExit()
                .orTimeout(TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    private IllegalStateException failure(String program) {
        try {
            return new IllegalStateException(program + " failed:\n" + Files.readString(folder.resolve("log")));
        } catch (IOException e) {
            return new IllegalStateException(program + " failed", e);
        }
    }

    /** Debian keeps the server's programs off the path. */
    private static Path findPrograms() {
        File[] versions = Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
        return Stream.concat(
                        Stream.of(versions)
                                .sorted(Comparator.reverseOrder())
                                .map(version -> version.toPath().resolve("bin")),
                        Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .map(Path::of))
                .filter(programs -> Files.isExecutable(programs.resolve("initdb")))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "These tests need PostgreSQL's programs on the PATH; ./dev test installs them."));
    }
}
