package io.lintel.host.webxml;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.host.application.SharedApiClassLoader;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.ProblemCollector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebXmlTest {
    /** Stands for any class that the application has. */
    private static final String OWN = "java.lang.Object";

    private static final String LIFERAY = "com.liferay.portal.kernel.servlet.";

    private final ProblemCollector problems = new ProblemCollector("web.xml");

    @TempDir
    private Path root;

    private String prepareFile(String text) throws IOException {
        Files.writeString(Files.createDirectories(root.resolve("WEB-INF")).resolve("web.xml"), text);
        return WebXml.prepare(root, new SharedApiClassLoader(), problems).orElseThrow();
    }

    private String prepare(String... declarations) throws IOException {
        return prepareFile("<web-app version=\"2.5\">" + String.join("", declarations) + "</web-app>");
    }

    private static String mapped(String kind, String name, String className, String pattern, String... more) {
        return "<K><K-name>%s</K-name><K-class>%s</K-class>%s</K><K-mapping><K-name>%1$s</K-name><url-pattern>%s</url-pattern></K-mapping>"
                .replace("K", kind)
                .formatted(name, className, String.join("", more), pattern);
    }

    private static String parameter(String kind, String name, String value) {
        return "<%s><param-name>%s</param-name><param-value>%s</param-value></%1$s>".formatted(kind, name, value);
    }

    @ParameterizedTest
    @CsvSource({
        "Pluto, servlet, org.apache.pluto.container.driver.PortletServlet",
        "Jetspeed, servlet, org.apache.jetspeed.container.JetspeedContainerServlet",
        "GateIn, filter, org.gatein.portal.init.PortalCheckInitFilter",
        "Weld 2, filter, org.jboss.weld.servlet.WeldCrossContextFilter",
        "Liferay, filter, com.liferay.portal.kernel.servlet.filters.invoker.InvokerFilter"
    })
    void whatAnotherPortalAddedIsSkippedWithOneWarning(String portal, String kind, String className)
            throws IOException {
        String own = mapped(kind, "own", OWN, "/own");

        assertThat(prepare(mapped(kind, "a", className, "/a"), own, mapped(kind, "b", className, "/b")))
                .isEqualTo("<web-app version=\"2.5\">" + own + "</web-app>");
        assertThat(problems.list())
                .singleElement()
                .extracting(Problem::toString)
                .isEqualTo("web.xml:1: warning: what it declares for " + portal + " is skipped: the " + kind + " "
                        + className);
    }

    @Test
    void gateInsCommandServletIsKeptBecauseItHasAStandIn() throws IOException {
        String declared = mapped("servlet", "a", "org.gatein.wci.command.CommandServlet", "/a");

        assertThat(prepare(declared)).contains(declared);
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void whatLiferayMovedOrWrappedIsPutBackAndWhatItGuardedIsClosed() throws IOException {
        String guard = mapped("filter", "guard", OWN, "/private/*");
        Files.writeString(
                Files.createDirectories(root.resolve("WEB-INF")).resolve("liferay-web.xml"),
                "<web-app>" + guard
                        + mapped(
                                "filter",
                                "api",
                                LIFERAY + "PortalClassLoaderFilter",
                                "/api/*",
                                parameter(
                                        "init-param",
                                        "filter-class",
                                        "com.liferay.portal.servlet.filters.secure.SecureFilter"))
                        + "</web-app>");

        assertThat(prepare(
                        parameter("context-param", "portalListenerClasses", LIFERAY + "SerializableListener," + OWN),
                        mapped("filter", "invoker", LIFERAY + "filters.invoker.InvokerFilter", "/*"),
                        mapped(
                                "servlet",
                                "own",
                                LIFERAY + "SecureServlet",
                                "/own",
                                parameter("init-param", "servlet-class", OWN))))
                .contains(
                        guard,
                        "<listener-class>" + OWN + "<",
                        "<servlet-class>" + OWN + "<",
                        "<url-pattern>/api/*</url-pattern></web-resource-collection><auth-constraint>")
                .doesNotContain("-class>com.liferay");
        assertThat(problems.list()).singleElement().matches(problem -> !problem.isError());
    }

    @ParameterizedTest
    @CsvSource({
        "acme.Guard, 'the class acme.Guard is missing; put its jar in the application''s WEB-INF/lib, or in the home''s lib/'",
        "org.gatein.sso.agent.filter.LoginRedirectFilter, Lintel has no org.gatein.sso.agent.filter.LoginRedirectFilter"
    })
    void aMissingFilterThatMayGuardTheApplicationRefusesIt(String className, String cause) throws IOException {
        prepare(mapped("filter", "guard", className, "/*"));

        assertThat(problems.list())
                .extracting(Problem::toString)
                .containsExactly("web.xml:1: error: the filter fails: " + cause);
    }

    @Test
    void slipsAreMendedWithAWarningEach() throws IOException {
        String prepared = prepare(
                mapped("servlet", "a", OWN, "/both", "<load-on-startup>true</load-on-startup>"),
                mapped("servlet", "b", OWN, "both"),
                mapped("filter", "c", OWN, "/*.do"),
                "<filter-mapping><filter-name>gone</filter-name></filter-mapping>",
                "<session-config><session-timeout>5</session-timeout></session-config>",
                "<session-config><session-timeout>7</session-timeout></session-config>");

        assertThat(prepared)
                .contains("b</servlet-name><url-pattern>/both<", ">*.do<", "<load-on-startup>0<", ">7<")
                .containsOnlyOnce("/both")
                .doesNotContain("gone", ">5<");
        assertThat(problems.list()).hasSize(6).noneMatch(Problem::isError);
    }

    @Test
    void tagLibrariesGoWhereTheFilesVersionHasThem() throws IOException {
        String taglib = "<taglib><taglib-uri>u</taglib-uri></taglib>";

        assertThat(prepare(taglib)).contains("<jsp-config>" + taglib);
        assertThat(prepareFile(
                        "<!DOCTYPE web-app PUBLIC '-//Sun Microsystems, Inc.//DTD Web Application 2.3//EN' 'x.dtd'>"
                                + "<web-app><jsp-config>" + taglib + "</jsp-config></web-app>"))
                .contains("Web Application 2.3//EN", "<web-app>" + taglib);
    }
}
