package io.lintel.e2e.extension;

import static io.lintel.e2e.extension.ConfigurationSnippets.extension;
import static io.lintel.e2e.extension.ConfigurationSnippets.field;
import static io.lintel.e2e.extension.ConfigurationSnippets.navigation;
import static io.lintel.e2e.extension.ConfigurationSnippets.page;
import static io.lintel.e2e.extension.ConfigurationSnippets.pages;
import static io.lintel.e2e.extension.ConfigurationSnippets.site;
import static io.lintel.e2e.extension.ConfigurationSnippets.sites;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.support.CommandResult;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.TestMavenRepository;
import io.lintel.e2e.support.WarBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A developer's first hour: {@code lintel new}, Maven, and edits under {@code --dev}. */
class DevelopmentIT {
    private static Path projects;
    private static RunningServer server;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        projects = Files.createDirectories(folder.resolve("projects"));
        Map<String, String> kinds = Map.of("my-shop", "extension", "hello", "portlet", "sea-green", "skin");
        for (Map.Entry<String, String> project : kinds.entrySet()) {
            CommandResult made =
                    CommandResult.run("new", project.getValue(), project.getKey(), "--in", projects.toString());
            assertThat(made.exitCode()).as(made.output()).isZero();
        }
        build(kinds.keySet());
        TestHome home = TestHome.in(folder.resolve("home"));
        for (String name : List.of("hello", "sea-green")) {
            home.write(
                    "deploy/" + name + ".war", Files.readAllBytes(projects.resolve(name + "/target/" + name + ".war")));
        }
        Files.createSymbolicLink(home.root().resolve("deploy/my-shop"), projects.resolve("my-shop/src/main/webapp"));
        server = RunningServer.start(home, "--dev");
    }

    /** In one run of Maven, which takes longer to start than to build them. */
    private static void build(Set<String> names) throws IOException, InterruptedException {
        Files.writeString(
                projects.resolve("pom.xml"),
                "<project><modelVersion>4.0.0</modelVersion><groupId>all</groupId><artifactId>all</artifactId>"
                        + "<version>1</version><packaging>pom</packaging><modules><module>"
                        + String.join("</module><module>", names) + "</module></modules></project>");
        // TutorialIT runs the portlet's test.
        var maven = new ProcessBuilder(
                        "mvn",
                        "--batch-mode",
                        "package",
                        "-Dtest=!GreetingTest",
                        "-Dsurefire.failIfNoSpecifiedTests=false")
                .directory(projects.toFile())
                .redirectErrorStream(true);
        maven.environment().putAll(TestMavenRepository.createIn(projects.resolveSibling("maven")));
        maven.environment().remove("MAVEN_PROJECTBASEDIR");
        Process process = maven.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output)
                .containsPattern("Tests run: 1, Failures: 0.*SiteTest")
                .containsPattern("Tests run: 1, Failures: 0.*SkinTest")
                .doesNotContain("reading dependency state");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    @Test
    void theNewProjectsPassTheCheck() throws Exception {
        CommandResult check = CommandResult.run(
                "check",
                projects + "/my-shop/target/my-shop.war",
                projects + "/hello/target/hello.war",
                projects + "/sea-green/target/sea-green.war");

        assertThat(check.output())
                .contains(
                        "0 errors, 0 warnings",
                        "the import of the portal site my-shop",
                        "the portlet Greeting",
                        "the skin SeaGreen");
    }

    @Test
    void theNewPortletGreetsAndTheNewSkinCanBeChosen() {
        PortalClient root = server.signedIn("root");
        String action = root.get("/portal/classic/hello")
                .window("hello/Greeting")
                .expectFirst("form")
                .attr("action");
        PortalClient.Response greeted = root.follow(root.post(action, Map.of("name", "<Ann>")));

        assertThat(greeted.window("hello/Greeting").text()).contains("Hello, <Ann>!");
        PortalClient.Response skinned =
                root.open(greeted.html().expectFirst("a[href*=skin=SeaGreen]").attr("href"));
        assertThat(sheets(root, skinned)).contains("#0b6e5c");
    }

    @Test
    void editsShowOnTheNextRequestAndATemplateErrorGivesItsPlace() throws IOException {
        PortalClient visitor = server.visitor();
        assertThat(visitor.get("/portal/my-shop/home").body()).contains("Welcome to My Shop");

        edit("WEB-INF/classes/locale/portal/webui_en.properties", "my-shop.welcome=Edited text");
        edit("WEB-INF/classes/locale/navigation/portal/my-shop_en.properties", "home=Edited label");
        edit("templates/my-shop/home.gtmpl", "<p>Edited template: <%= portal.text('my-shop.welcome') %></p>");
        assertThat(visitor.get("/portal/my-shop/home").body()).contains("Edited template: Edited text", "Edited label");

        edit("templates/my-shop/home.gtmpl", "<p>\n<%= portal.nonsense() %></p>");
        assertThat(visitor.get("/portal/my-shop/home").html().text())
                .contains("my-shop/templates/my-shop/home.gtmpl:2");
        edit("groovy/portal/webui/page/UIPage.gtmpl", "one\ntwo\n<% if ( %>");
        assertThat(visitor.get("/portal/my-shop/home").html().text())
                .containsPattern("my-shop/groovy/portal/webui/page/UIPage.gtmpl:3");
        server.home().delete("deploy/my-shop/groovy");

        edit("own.css", ".own{order:1}");
        new DeployFolder(server)
                .until(
                        "Deployed my-shop",
                        () -> edit(
                                "WEB-INF/gatein-resources.xml",
                                "<gatein-resources><portal-skin><skin-name>Default</skin-name>"
                                        + "<skin-module>Own</skin-module><css-path>/own.css</css-path></portal-skin></gatein-resources>"));
        assertThat(sheets(visitor, visitor.get("/portal/classic/home"))).containsPattern("order: ?1\\b");
        edit("own.css", ".own{order:22}");
        assertThat(sheets(visitor, visitor.get("/portal/classic/home"))).containsPattern("order: ?22");
    }

    @Test
    void anExtensionsSitesFolderAlsoHoldsTemplatesAndYieldsToAListenerThatNamesIt() throws IOException {
        String sites = "WEB-INF/sites/portal/";
        var folder = new DeployFolder(server);
        for (String title : List.of("First", "Second")) {
            String pages = pages(page("home", title));
            folder.deploy(
                    "plain",
                    new WarBuilder()
                            .file(sites + "plain/pages.xml", pages)
                            .file(sites + "plain/navigation.xml", navigation("plain", "home"))
                            .file(sites + "template/kiosk/pages.xml", pages));
            folder.deploy(
                    "listing",
                    extension(sites(site("listed", "war:/sites", field("importMode", "conserve"))))
                            .file(sites + "listed/pages.xml", pages)
                            .file(sites + "listed/navigation.xml", navigation("listed", "home"))
                            .file(sites + "unlisted/pages.xml", pages));
        }

        PortalClient root = server.signedIn("root");
        assertThat(root.get("/portal/plain/home").html().title()).contains("Second");
        assertThat(root.get("/portal/listed/home").html().title()).contains("First");
        assertThat(root.get("/api/v1/templates").body()).contains("kiosk");
        assertThat(folder.status("listing.war")).contains("portal::unlisted is not imported");
    }

    @Test
    void newRefusesABadNameAndLeavesAnExistingFolderAlone() throws Exception {
        String in = "--in=" + projects;

        assertThat(CommandResult.run("new", "skin", "hello", in))
                .extracting(CommandResult::exitCode, CommandResult::output)
                .containsExactly(1, projects.resolve("hello") + " exists already, and is left as it is.\n");
        assertThat(CommandResult.run("new", "skin", "../out", in).output()).startsWith("NAME must be");
        assertThat(CommandResult.run("new", "skin", "web", in).output())
                .startsWith("The portal itself uses the name web");
        assertThat(projects.resolve("hello/src/main/webapp/skin")).doesNotExist();
    }

    private static void edit(String path, String text) throws IOException {
        server.home().write("deploy/my-shop/" + path, text);
    }

    private static String sheets(PortalClient client, PortalClient.Response page) {
        return page.html().select("link[rel=stylesheet]").stream()
                .map(link -> client.get(link.attr("href")).body())
                .collect(Collectors.joining());
    }
}
