package io.lintel.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.lintel.server.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows of {@code docs/architecture.md}. */
class ArchitectureTest {
    private static final List<String> MODULES =
            List.of("api", "kernel", "model", "container", "navigation", "skin", "web", "server");

    private static JavaClasses server;
    private static JavaClasses extensions;

    @BeforeAll
    static void readTheCompiledClasses() throws IOException {
        server = new ClassFileImporter()
                .importPaths(classFolders("portal-core", "navigation", "skin-service", "portal-web", "distribution"));
        extensions = new ClassFileImporter().importPaths(classFolders("extensions"));
    }

    private static List<Path> classFolders(String... modules) throws IOException {
        List<Path> folders = new ArrayList<>();
        for (String module : modules) {
            try (Stream<Path> paths = Files.walk(Checkout.ROOT.resolve(module), 3)) {
                paths.filter(path -> path.endsWith("target/classes")).forEach(folders::add);
            }
        }
        return folders;
    }

    @ParameterizedTest
    @CsvSource({
        "api, api",
        "kernel, kernel api",
        "model, model kernel api",
        "container, container kernel api",
        "navigation, navigation model kernel api",
        "skin, skin model kernel api",
        "web, web skin navigation container model kernel api"
    })
    void aModuleUsesOnlyThoseBelowIt(String module, String allowed) {
        noClasses()
                .that()
                .resideInAPackage("io.lintel." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(allModulesBut(allowed.split(" ")))
                .check(server);
    }

    @Test
    void bundledExtensionsUseOnlyThePublicApi() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(allModulesBut("api"))
                .check(extensions);
    }

    private static String[] allModulesBut(String... allowed) {
        return MODULES.stream()
                .filter(module -> !List.of(allowed).contains(module))
                .map(module -> "io.lintel." + module + "..")
                .toArray(String[]::new);
    }

    @Test
    void thePortletContainerKnowsNothingOfSql() {
        noClasses()
                .that()
                .resideInAPackage("io.lintel.container..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "org.jdbi..")
                .check(server);
    }

    @Test
    void onlyTheDistributionKnowsTomcat() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.lintel.server..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.catalina..", "org.apache.tomcat..")
                .check(server);
    }

    @Test
    void standInsLiveInTheirOwnModule() {
        assertThat(server)
                .filteredOn(type -> !type.getPackageName().startsWith("io.lintel."))
                .isNotEmpty()
                .allSatisfy(type -> assertThat(
                                type.getSource().orElseThrow().getUri().toString())
                        .contains("/gatein-compat/"));
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("io.lintel.(**)").should().beFreeOfCycles().check(server);
        slices().matching("io.lintel.(**)").should().beFreeOfCycles().check(extensions);
    }
}
