package io.lintel.e2e;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.lintel.e2e.support.CheckoutPaths;
import io.lintel.web.PortalPages;
import io.lintel.web.deployment.Deployment;
import io.lintel.web.deployment.PortalStores;
import io.lintel.web.mail.PortalMail;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows of {@code docs/architecture.md}. */
class ArchitectureTest {
    private static final List<String> MODULES = List.of(
            "api",
            "kernel",
            "store",
            "model",
            "container",
            "cdi",
            "navigation",
            "skin",
            "web",
            "rest",
            "host",
            "check",
            "server",
            "testing",
            "build");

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
            try (Stream<Path> paths = Files.walk(CheckoutPaths.ROOT.resolve(module), 3)) {
                paths.filter(path -> path.endsWith("target/classes")).forEach(folders::add);
            }
        }
        return folders;
    }

    @ParameterizedTest
    @CsvSource({
        "api, api",
        "testing, testing",
        "kernel, kernel api",
        "store, store kernel api",
        "model, model store kernel api",
        "container, container kernel api",
        "cdi, cdi container",
        "navigation, navigation model store kernel api",
        "skin, skin model store kernel api",
        "web, web skin navigation container model store kernel api",
        "rest, rest web skin navigation container model store kernel api",
        "host, host rest web skin navigation container model store kernel api",
        "check, check host rest web skin navigation container model store kernel api",
        "server, server check host rest web skin navigation container model store kernel api"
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
    void onlyTheServerKnowsTomcat() {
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
                        .contains("/portal-core/gatein-"));
    }

    @Test
    void onlyWiringClassesUseTheBundlesOfParts() {
        noClasses()
                .that()
                .haveNameNotMatching(
                        ".*\\.(PortalServer|\\w+Wiring|PortalFactory|PortalPages|PortalPagesFactory|RestApiFactory)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Deployment.class, PortalStores.class, PortalPages.class, PortalMail.class)
                .check(server);
    }

    @Test
    void theCoreKnowsNoGateInClass() {
        noClasses()
                .that()
                .resideInAnyPackage(allModulesBut("web", "rest", "host", "check", "server"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.exoplatform..", "org.gatein..")
                .check(server);
    }

    @Test
    void fewClassNamesExistTwice() {
        Map<String, Long> uses = Stream.concat(server.stream(), extensions.stream())
                .filter(type -> type.isTopLevelClass() && type.getPackageName().startsWith("io.lintel."))
                .collect(Collectors.groupingBy(JavaClass::getSimpleName, Collectors.counting()));

        assertThat(uses.keySet()).filteredOn(name -> uses.get(name) > 1).hasSizeLessThanOrEqualTo(12);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("io.lintel.(**)").should().beFreeOfCycles().check(server);
        slices().matching("io.lintel.(**)").should().beFreeOfCycles().check(extensions);
    }
}
