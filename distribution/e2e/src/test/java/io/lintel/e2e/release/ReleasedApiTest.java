package io.lintel.e2e.release;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lintel.e2e.support.WarBuilder;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.exception.JApiCmpException;
import japicmp.output.incompatible.IncompatibleErrorOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What was written against any release's API or test kit must keep compiling and linking. */
class ReleasedApiTest {
    /** Add a new method here only if Lintel alone implements its interface. */
    private static final String EXCLUDED = "io.lintel.testing.internal";

    @TempDir
    Path folder;

    static Stream<Arguments> releasedJars() {
        return Stream.of(PublicLibrary.API, PublicLibrary.TEST_KIT)
                .flatMap(library -> library.releasedJars().map(jar -> Arguments.of(library, jar)));
    }

    @ParameterizedTest
    @MethodSource("releasedJars")
    void staysCompatible(PublicLibrary library, Path released) throws IOException {
        compare(released, pack(library));
    }

    @Test
    void theComparisonNoticesWhatIsGone() throws IOException {
        Path current = pack(PublicLibrary.API);

        assertThatThrownBy(() -> compare(current, PublicLibrary.API.releasedJar("0.1.0")))
                .isInstanceOf(JApiCmpException.class)
                .hasMessageContaining("io.lintel.api.mail.Mailer:CLASS_REMOVED");
    }

    private static void compare(Path earlier, Path later) {
        Options options = Options.newDefault();
        options.setErrorOnBinaryIncompatibility(true);
        options.setErrorOnSourceIncompatibility(true);
        options.addExcludeFromArgument(Optional.of(EXCLUDED), false);
        var comparator = new JarArchiveComparator(JarArchiveComparatorOptions.of(options));
        new IncompatibleErrorOutput(options, comparator.compare(archive(earlier), archive(later)), comparator)
                .generate();
    }

    private static JApiCmpArchive archive(Path jar) {
        return new JApiCmpArchive(jar.toFile(), jar.toString());
    }

    /** The comparison reads only jars, and the quick tests run before the build has made any. */
    private Path pack(PublicLibrary library) throws IOException {
        Path jar = folder.resolve("current.jar");
        return Files.write(jar, new WarBuilder().folder(library.classes(), "").bytes());
    }
}
