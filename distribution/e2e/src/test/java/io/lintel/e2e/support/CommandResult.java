package io.lintel.e2e.support;

import io.lintel.testing.internal.ServerProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A finished run of the packaged {@code bin/lintel}, or of another command. */
public record CommandResult(int exitCode, String output) {

    public static CommandResult run(String... arguments) throws IOException, InterruptedException {
        return run(Map.of(), arguments);
    }

    public static CommandResult run(Map<String, String> environment, String... arguments)
            throws IOException, InterruptedException {
        ProcessBuilder launcher = launcher(List.of(arguments));
        launcher.environment().putAll(environment);
        return run(launcher);
    }

    public static CommandResult runIn(Path folder, String... arguments) throws IOException, InterruptedException {
        return run(launcher(List.of(arguments)).directory(folder.toFile()));
    }

    public static CommandResult run(ProcessBuilder launcher) throws IOException, InterruptedException {
        Path output = Files.createTempFile(CheckoutPaths.TARGET, "command", ".log");
        Process process = launcher.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        if (!process.waitFor(300, TimeUnit.SECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError(launcher.command() + " did not end:\n" + Files.readString(output));
        }
        return new CommandResult(process.exitValue(), Files.readString(output));
    }

    static ProcessBuilder launcher(List<String> arguments) {
        ProcessBuilder builder = ServerProcess.launcher(CheckoutPaths.DISTRIBUTION, arguments);
        // These servers are short-lived, so the optimising compiler would only take processor time from the tests.
        builder.environment().put("JAVA_OPTS", "-Xmx512m -XX:TieredStopAtLevel=1");
        return builder;
    }
}
