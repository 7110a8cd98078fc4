package io.lintel.build;

import java.util.List;

/**
 * A library that extensions compile or test against.
 *
 * @param module its folder in the checkout
 * @param documented matches the source files, from {@code src/main/java} on, that are public
 * @param dependencies as {@code group:artifact}, with a version only where it is not the one that Lintel is built with.
 *     The module's own pom cannot be shipped, because it names the server's inner modules.
 */
record KitArtifact(String name, String module, String documented, List<String> dependencies) {
    static final List<KitArtifact> ALL = List.of(
            new KitArtifact(
                    "lintel-api",
                    "portal-core/api",
                    "**",
                    List.of("javax.portlet:portlet-api:2.0", "org.jspecify:jspecify")),
            new KitArtifact(
                    "lintel-gatein-compat",
                    "portal-core/gatein-compat",
                    "org/**",
                    List.of(
                            "io.lintel:lintel-api",
                            "javax.servlet:javax.servlet-api:4.0.1",
                            "javax.jcr:jcr",
                            "jakarta.ws.rs:jakarta.ws.rs-api",
                            "org.gatein.api:gatein-api",
                            "org.quartz-scheduler:quartz")),
            new KitArtifact(
                    "lintel-gatein-webui",
                    "portal-core/gatein-webui",
                    "org/**",
                    List.of("io.lintel:lintel-gatein-compat")),
            new KitArtifact("lintel-gatein-cdi", "portal-core/gatein-cdi", "org/**", List.of()),
            new KitArtifact(
                    "lintel-testing",
                    "distribution/testing",
                    "io/lintel/testing/*",
                    List.of("org.jsoup:jsoup", "org.junit.jupiter:junit-jupiter-api")));
}
