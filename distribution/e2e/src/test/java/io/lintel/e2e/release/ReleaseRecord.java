package io.lintel.e2e.release;

import io.lintel.e2e.support.CheckoutPaths;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The folder that holds what one release stored and exported. */
record ReleaseRecord(String version, Path folder) {
    static final String EMBEDDED = "lintel.mv.db.gz";
    static final String BACKUP = "backup.zip";
    /** The applications that the home had. The backup holds them too. */
    static final String DEPLOY = "deploy";

    private static final Path ALL = CheckoutPaths.ROOT.resolve("distribution/e2e/src/test/resources/released");

    static ReleaseRecord of(String version) {
        return new ReleaseRecord(version, ALL.resolve(version));
    }

    static Stream<ReleaseRecord> all() {
        return Stream.of(ALL.toFile().list()).sorted().map(ReleaseRecord::of);
    }

    boolean isAtLeast(String other) {
        return ModuleDescriptor.Version.parse(version).compareTo(ModuleDescriptor.Version.parse(other)) >= 0;
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** Keeps something that the server made up and that the checks need, such as a token. */
    void writeText(String name, String text) throws IOException {
        Files.writeString(file(name + ".txt"), text);
    }

    String text(String name) throws IOException {
        return Files.readString(file(name + ".txt"));
    }

    @Override
    public String toString() {
        return version;
    }
}
