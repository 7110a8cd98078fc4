package io.lintel.e2e.release;

import io.lintel.e2e.support.CheckoutPaths;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The jars that users compile against. Each release's copy is in the module's {@code released/VERSION/}. */
enum PublicLibrary {
    API("portal-core/api", "lintel-api", "0.1.0"),
    GATEIN_COMPAT("portal-core/gatein-compat", "lintel-gatein-compat", "0.1.0"),
    GATEIN_WEBUI("portal-core/gatein-webui", "lintel-gatein-webui", "0.2.0"),
    GATEIN_CDI("portal-core/gatein-cdi", "lintel-gatein-cdi", "0.2.0"),
    TEST_KIT("distribution/testing", "lintel-testing", "0.2.0");

    private final Path module;
    private final String artifact;
    private final String since;

    PublicLibrary(String module, String artifact, String since) {
        this.module = CheckoutPaths.ROOT.resolve(module);
        this.artifact = artifact;
        this.since = since;
    }

    /** One for each release that had this library, whether or not the file is there, so that a lost one fails a check. */
    Stream<Path> releasedJars() {
        return ReleaseRecord.all()
                .filter(release -> release.isAtLeast(since))
                .map(release -> releasedJar(release.version()));
    }

    Path releasedJar(String version) {
        // The first release's jars have no folder of their own.
        return module.resolve("released")
                .resolve(version.equals("0.1.0") ? "" : version)
                .resolve(artifact + ".jar");
    }

    Path builtJar(String version) {
        return module.resolve("target/" + artifact + "-" + version + ".jar");
    }

    Path classes() {
        return module.resolve("target/classes");
    }
}
