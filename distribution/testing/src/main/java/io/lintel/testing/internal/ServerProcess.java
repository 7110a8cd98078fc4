package io.lintel.testing.internal;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged server in a process of its own, which does not outlive this one. */
public final class ServerProcess implements AutoCloseable {
    private static final Pattern RUNNING = Pattern.compile("Lintel is running at (\\S+)/");
    private static final Duration START_TIMEOUT = Duration.ofMinutes(3);
    private static final Duration STOP_TIMEOUT = Duration.ofMinutes(1);
    private static final boolean WINDOWS =
            System.getProperty("os.name").toLowerCase(Locale.ROOT).startsWith("windows");

    private final Process process;
    private final ServerLog log;
    private final URI url;

    /** Returns once the server answers. */
    public ServerProcess(ProcessBuilder launcher, Path output) throws IOException {
        process = launcher.redirectOutput(output.toFile()).start();
        log = new ServerLog(output);
        Runtime.getRuntime().addShutdownHook(new Thread(this::kill));
        url = awaitStart();
    }

    /** The script that runs the Lintel in this folder. */
    public static Path script(Path installation) {
        return installation.resolve(WINDOWS ? "bin/lintel.cmd" : "bin/lintel");
    }

    /** Runs {@code bin/lintel} without the user's own settings, which could name a real database. */
    public static ProcessBuilder launcher(Path installation, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(script(installation).toString()));
        command.addAll(arguments);
        var launcher = new ProcessBuilder(command).redirectErrorStream(true);
        launcher.environment().keySet().removeIf(name -> name.startsWith("LINTEL_"));
        return launcher;
    }

    private URI awaitStart() {
        Instant deadline = Instant.now().plus(START_TIMEOUT);
        while (true) {
            boolean ended = hasEndedWithin(Duration.ofMillis(50));
            Matcher running = RUNNING.matcher(log.text());
            if (running.find()) {
                return URI.create(running.group(1));
            }
            if (ended || Instant.now().isAfter(deadline)) {
                kill();
                throw new AssertionError("The portal did not start"
                        + (ended ? "" : " within " + START_TIMEOUT.toMinutes() + " minutes") + ". It printed:\n"
                        + log.text());
            }
        }
    }

    /** Without a slash at the end. */
    public URI url() {
        return url;
    }

    public ServerLog log() {
        return log;
    }

    public Process process() {
        return process;
    }

    /** Stops the server as a service manager would. */
    @Override
    public void close() {
        if (WINDOWS) {
            // There the server is a child of the script.
            process.descendants().forEach(ProcessHandle::destroy);
        }
        process.destroy();
        if (!hasEndedWithin(STOP_TIMEOUT)) {
            kill();
            throw new AssertionError("The portal did not stop. It printed:\n" + log.text());
        }
    }

    private boolean hasEndedWithin(Duration time) {
        try {
            return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            kill();
            Thread.currentThread().interrupt();
            throw new AssertionError("Interrupted while waiting for the portal. It printed:\n" + log.text(), e);
        }
    }

    private void kill() {
        // The id of a process that has ended may be another's by now, and so may its children.
        if (process.isAlive()) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
