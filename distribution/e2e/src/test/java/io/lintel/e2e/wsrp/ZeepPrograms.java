package io.lintel.e2e.wsrp;

import io.lintel.e2e.support.CheckoutPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs the client and the mock producer that zeep makes of OASIS's WSDL. */
final class ZeepPrograms implements AutoCloseable {
    private static final Path SCRIPTS = Path.of("src/test/resources/wsrp");

    private Process mock;
    private String mockUrl;

    static ProcessBuilder python(String script, String... arguments) {
        // Debian's, which has Debian's packages, whatever else is on the path.
        String python = Files.exists(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3";
        var builder = new ProcessBuilder(
                Stream.concat(Stream.of(python, "-B", SCRIPTS.resolve(script).toString()), Stream.of(arguments))
                        .toList());
        builder.environment().put("PYTHONUTF8", "1");
        return builder;
    }

    /** Starts the mock producer when it is first needed. */
    String mockUrl() throws IOException {
        if (mock == null) {
            mock = python("producer.py", CheckoutPaths.shared("wsrp").toString())
                    .redirectError(CheckoutPaths.TARGET.resolve("wsrp-mock.log").toFile())
                    .start();
            mockUrl = mock.inputReader().readLine();
        }
        return mockUrl;
    }

    @Override
    public void close() {
        if (mock != null) {
            mock.destroyForcibly();
        }
    }
}
