package io.lintel.e2e.content;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.lintel.e2e.extension.ConfigurationSnippets.extension;
import static io.lintel.e2e.extension.ConfigurationSnippets.field;
import static io.lintel.e2e.extension.ConfigurationSnippets.list;
import static io.lintel.e2e.extension.ConfigurationSnippets.object;
import static io.lintel.e2e.extension.ConfigurationSnippets.parameter;
import static io.lintel.e2e.extension.ConfigurationSnippets.plugin;
import static io.lintel.e2e.extension.ConfigurationSnippets.value;
import static io.lintel.e2e.extension.ConfigurationSnippets.values;
import static io.lintel.e2e.support.RunningServer.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.ChromiumBrowser;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.TestSite;
import io.lintel.e2e.support.WarBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The content recipes of eXo's customisation guide, and the templates that its users went on to write. */
class ExoTemplatesIT {
    private static final String SITE = "/sites content/live/almanac";
    private static final String TEXTS = SITE + "/web contents";
    private static final String NAMESPACES =
            " xmlns:jcr='http://www.jcp.org/jcr/1.0' xmlns:exo='http://www.exoplatform.com/jcr/exo/1.0'";
    private static final String MENU = """
            <menu %s jcr:primaryType="exo:webContent" exo:title="Menu">%s
              <css jcr:primaryType="exo:cssFolder">%s</css>
              <js jcr:primaryType="exo:jsFolder">%s</js>
            </menu>""".formatted(
                    NAMESPACES,
                    file("default.html", "", "<p id='Menu' class='Menu'>Waiting</p><script>fillMenu()</script>"),
                    file("default.css", "exo:priority='5'", ".Menu { color: rgb(0, 0, 5); margin-top: 5px }"),
                    file("default.js", "", """
                    eXo.require('eXo.wcm.frontoffice.public.Breadcrumb', '/eXoWCMResources/javascript/');
                    eXo.require('almanac.Words', '/almanac/js/');
                    function fillMenu() {
                      const { navigations, selectedNodeUri, userName } = eXo.env.portal;
                      const [here] = eXo.ecm.WCMBreadcrumbPortlet.getCurrentNodes(navigations, selectedNodeUri);
                      document.getElementById('Menu').textContent = [almanac.Words.done, here.uri, userName].join(' ');
                    }"""));

    private static RunningServer server;
    private static ContentEditorClient root;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        TestHome home = TestHome.in(folder);
        new TestSite("almanac")
                .page("frost", single("days/frost"))
                .page("printed", listOf("days", "ACustomizedCLVTemplate"))
                .page(
                        "days",
                        listOf("days", "Days", "itemsPerPage=1", "header=<Days>", "orderBy=exo:title", "orderType=ASC"))
                .page("empty", listOf("nothing", "Days"))
                .page("broken", listOf("days", "Broken"))
                .page("fresh", single("fresh/rain"))
                .page("menu", single("menu"))
                .page("edited", single("edited/menu"))
                .page("styled", single("styled/note"))
                .page("restored", single("restored/styled/note"))
                .page("uploaded", single("uploaded/menu"))
                .writeTo(home);
        new TestSite("orchard").page("home").writeTo(home);
        server = RunningServer.start(home.deploy("almanac", almanac()));
        root = new ContentEditorClient(ApiClient.signedIn(server, "root"));
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    private static WarBuilder almanac() throws IOException {
        String lists = Stream.of("ACustomizedCLVTemplate", "Days", "Broken")
                .map(name -> parameter(
                        name,
                        object(
                                "oe.services.cms.views.PortletTemplatePlugin$PortletTemplateConfig",
                                field("templateName", name + ".gtmpl"),
                                field("category", "list"))))
                .collect(Collectors.joining());
        String type = object(
                GazetteSite.TEMPLATES + "$NodeType",
                field("nodetypeName", "exo:customizedDocument"),
                field("label", "Customized Document"),
                GazetteSite.template("referencedView", "view.gtmpl"),
                GazetteSite.template("referencedDialog", "dialog.gtmpl"),
                GazetteSite.template("referencedSkin", "stylesheet.css"));
        return extension(
                        plugin(
                                "oe.services.jcr.RepositoryService",
                                "addPlugin",
                                "types",
                                "oe.services.jcr.impl.AddNodeTypePlugin",
                                values(
                                        "autoCreatedInNewRepository",
                                        "war:/conf/almanac/document/ACustomizedDocument.xml")),
                        plugin(
                                "oe.services.cms.templates.TemplateService",
                                "addTemplates",
                                "templates",
                                "oe.services.cms.templates.impl.TemplatePlugin",
                                value("storedLocation", "war:/conf/almanac/document"),
                                parameter("all", object(GazetteSite.TEMPLATES, list("nodeTypes", type)))),
                        plugin(
                                "oe.services.cms.views.ApplicationTemplateManagerService",
                                "addPlugin",
                                "lists",
                                "oe.services.cms.views.PortletTemplatePlugin",
                                value("portletName", "Content List Viewer"),
                                value("portlet.template.path", "war:/conf/almanac/template"),
                                lists),
                        "<component><type>oe.services.deployment.WCMContentInitializerService</type></component>",
                        underOlderNames(GazetteSite.initial("war:/conf/almanac/entries.xml", TEXTS)),
                        underOlderNames(GazetteSite.initial("war:/conf/almanac/sheets.xml", SITE)),
                        GazetteSite.initial("war:/conf/almanac/menu.xml", TEXTS),
                        GazetteSite.initial("war:/conf/almanac/menu.xml", TEXTS + "/edited"))
                .resources("content/almanac")
                .file("WEB-INF/conf/almanac/menu.xml", MENU)
                .file("js/almanac/Words.js", "var almanac = { Words: { done: 'Filled' } }")
                .file(
                        "WEB-INF/conf/almanac/sheets.xml",
                        "<css" + NAMESPACES + " jcr:primaryType='exo:cssFolder'>"
                                + sheet(
                                        "Low",
                                        1,
                                        true,
                                        ".Menu { color: rgb(0, 0, 1) } .ListContents { color: rgb(0, 1, 0) }")
                                + sheet(
                                        "High",
                                        10,
                                        true,
                                        ".Menu { margin-top: 10px } .ListContents { color: rgb(0, 10, 0) }")
                                + sheet("Off", 20, false, ".ListContents { color: rgb(0, 20, 0) }")
                                + "</css>");
    }

    private static String underOlderNames(String plugin) {
        return plugin.replaceAll("services\\.deployment\\.(?=WCM|plugins)", "services.wcm.deployment.");
    }

    private static String sheet(String name, int priority, boolean active, String css) {
        return file(
                name,
                "jcr:mixinTypes='exo:cssFile' exo:priority='%d' exo:active='%b'".formatted(priority, active),
                css);
    }

    private static String file(String name, String attributes, String text) {
        return "<%s jcr:primaryType='nt:file' %s><jcr:content jcr:primaryType='nt:resource' jcr:data='%s'/></%1$s>"
                .formatted(name, attributes, Base64.getEncoder().encodeToString(text.getBytes(UTF_8)));
    }

    private static String single(String path) {
        return GazetteSite.window(GazetteSite.SINGLE, "nodeIdentifier=" + TEXTS + "/" + path);
    }

    private static String listOf(String folder, String template, String... preferences) {
        return GazetteSite.window(
                GazetteSite.LIST,
                Stream.concat(
                                Stream.of(
                                        "folderPath=" + TEXTS + "/" + folder,
                                        "formViewTemplatePath=/exo:ecm/list/" + template + ".gtmpl"),
                                Arrays.stream(preferences))
                        .toArray(String[]::new));
    }

    private static Document page(String node) {
        return server.visitor()
                .get(node.startsWith("/") ? node : "/portal/almanac/" + node)
                .html();
    }

    @Test
    void anExtensionWithTheOlderNamesAndARedeclaredServiceDeploysWithoutAWarning() throws IOException {
        assertThat(Files.readString(server.home().root().resolve("logs/extensions.txt")))
                .contains("almanac.war")
                .doesNotContain("skipped");
    }

    @Test
    void aViewIncludesItsSheetAndReadsItsNodeAsSafeHtml() {
        Document page = page("frost");

        assertThat(page.select(".ContentViewer style").html())
                .contains(".ACustomizedDocument { color: rgb(1, 2, 3); }");
        assertThat(page.select(".ACustomizedDocument h2").text()).isEqualTo("First <frost>");
        assertThat(page.select(".Content").html()).isEqualTo("<p>The <b>pond</b> froze.</p>");
        assertThat(page.select(".Year").text()).isEqualTo("2009");
        assertThat(page.select(".Where").text()).isEqualTo("repository /sites/almanac/web contents/days/frost");
        assertThat(page.select(".Write").text()).isEqualTo("UnsupportedRepositoryOperationException");
    }

    @Test
    void aNodeLeadsOnlyToWhatTheUserMayRead() {
        root.release(SITE + "/documents/vault/code", "1234", "");
        root.api()
                .put(
                        ContentEditorClient.at("permissions", SITE + "/documents/vault"),
                        "{\"read\": [\"*:/platform/administrators\"], \"write\": [], \"publish\": []}")
                .expect(200);

        Document visitors = page("frost");
        Document roots = root.page("/portal/almanac/frost").html();

        assertThat(visitors.select(".Secret").text()).isEqualTo("PathNotFoundException");
        assertThat(visitors.select(".Siblings li").eachText()).containsExactlyInAnyOrder("frost", "swallows");
        assertThat(roots.select(".Secret").text()).isEqualTo("allowed");
        assertThat(roots.select(".Siblings li").eachText()).contains("unfinished");
    }

    @Test
    void aListDrawsItsOwnHeaderEntriesAndPager() {
        Document first = page("days");

        assertThat(first.select(".ContentViewer :is(h2, h3)").eachText()).containsExactly("<Days>");
        assertThat(first.select(".Days").attr("data-order")).isEqualTo("ASC");
        assertThat(first.select(".Day").eachText()).containsExactly("First <frost> 2011");
        assertThat(first.select(".ContentPager")).hasSize(1);
        assertThat(page(first.select(".Days a[rel=next]").attr("href"))
                        .select(".Day")
                        .eachText())
                .containsExactly("Swallows 2012");
        assertThat(page(first.select(".Day a").attr("href")).select(".Content").text())
                .isEqualTo("The pond froze.");
        assertThat(page("empty").select(".Days p").text()).isEqualTo("Nothing has been published here yet.");
    }

    @Test
    void aListThatWritesGivesWayToTheBuiltInOneAndTheLogSaysWhy() {
        Document page = page("broken");

        assertThat(page.text()).contains("Swallows").doesNotContain("Half drawn");
        eventually(() -> assertThat(server.log()).contains("Broken.gtmpl:1", "addNode is not available"));
    }

    @Test
    void sheetsApplyByPriorityAndAShippedScriptRuns() {
        try (BrowserContext browser = ChromiumBrowser.profile()) {
            Page tab = browser.newPage();
            tab.navigate(server.url("/portal/almanac/printed"));
            assertThat(tab.locator(".ACustomizedCLVTemplate[id] .ListContents")).hasCSS("color", "rgb(0, 10, 0)");

            tab.navigate(server.url("/portal/almanac/menu"));
            assertThat(tab.locator(".Menu")).hasText("Filled menu null");
            assertThat(tab.locator(".Menu")).hasCSS("color", "rgb(0, 0, 5)");
            assertThat(tab.locator(".Menu")).hasCSS("margin-top", "10px");
        }
    }

    @Test
    void neitherAnUploadNorTheApiBringsAScript() {
        String menu = TEXTS + "/edited/menu";
        byte[] changed =
                MENU.replace("<js ", "<js2 ").replace("</js>", "</js2>").getBytes(UTF_8);
        assertThat(upload(TEXTS + "/uploaded", MENU.getBytes(UTF_8))).contains("only a deployed extension");
        upload(TEXTS + "/edited", changed);

        assertThat(page("uploaded").select(".ContentViewer").html())
                .contains("Waiting")
                .doesNotContain("fillMenu", "id=");
        assertThat(page("uploaded").select("link[id^=document-]")).hasSize(1);
        assertThat(page("edited").select(".ContentViewer").html()).contains("function fillMenu", "<script>fillMenu()");

        assertThat(root.read(menu).json().toString()).doesNotContain("fillMenu");
        root.api()
                .put(
                        ContentEditorClient.at("items", menu),
                        "{\"fields\": {\"exo:title\": \"Menu\", \"lintel:script\": \"mine()\"}}")
                .expect(422);
        root.save(menu, "en", "Menu", "<p>Rewritten</p><script>mine()</script>").expect(200);
        root.publish(menu).expect(200);
        assertThat(page("edited").select(".ContentViewer").html())
                .contains("Rewritten", "function fillMenu")
                .doesNotContain("mine()", "Waiting");
    }

    @Test
    void aWritersCssStylesOnlyItsDocumentEvenAfterAnExportAndImport() {
        String css = "body, p { color: rgb(9, 0, 0) } } body { margin-top: 99px } p { position: fixed; inset: 0 }";
        root.create(
                        TEXTS + "/styled/note",
                        "exo:webContent",
                        Map.of("exo:title", "Note", "exo:text", "<p>Red</p>", "exo:css", css))
                .expect(201);
        root.publish(TEXTS + "/styled/note").expect(200);
        upload(
                TEXTS + "/restored",
                root.api()
                        .get(ContentEditorClient.at("export", TEXTS + "/styled"))
                        .response()
                        .body()
                        .getBytes(UTF_8));

        try (BrowserContext browser = ChromiumBrowser.profile()) {
            Page tab = browser.newPage();
            for (String page : List.of("styled", "restored")) {
                tab.navigate(server.url("/portal/almanac/" + page));
                assertThat(tab.locator("p:text-is('Red')")).hasCSS("color", "rgb(9, 0, 0)");
                assertThat(tab.locator("body")).not().hasCSS("color", "rgb(9, 0, 0)");
                assertThat(tab.locator("body")).not().hasCSS("margin-top", "99px");
                assertThat(tab.locator("p:text-is('Red')").boundingBox().height).isLessThan(200);
            }
        }
    }

    @Test
    void aStyleSheetIsExportedAndBecomesAnExtensionsInitialContent() throws IOException {
        String sheet = SITE + "/css/StylesheetOrange";
        root.create(
                        sheet,
                        "exo:cssFile",
                        Map.of(
                                "exo:title",
                                "Orange",
                                "exo:css",
                                ".Fruit { color: orange }",
                                "exo:priority",
                                "10",
                                "exo:active",
                                "true"))
                .expect(201);
        root.publish(sheet).expect(200);
        String exported = root.api()
                .get(ContentEditorClient.at("export", sheet))
                .expect(200)
                .response()
                .body();
        assertThat(orchardSheets()).doesNotContain(".Fruit{color:orange}");

        server.home()
                .deploy(
                        "orchard",
                        extension(GazetteSite.initial(
                                        "war:/conf/orchard/StylesheetOrange.xml", "/sites content/live/orchard/css"))
                                .file("WEB-INF/conf/orchard/StylesheetOrange.xml", exported));

        eventually(() -> assertThat(orchardSheets()).contains(".Fruit{color:orange}"));
    }

    private static List<String> orchardSheets() {
        return server
                .visitor()
                .get("/portal/orchard/home")
                .html()
                .select("link[rel=stylesheet]")
                .eachAttr("href")
                .stream()
                .map(url -> server.visitor().get(url).body())
                .toList();
    }

    @Test
    void eXosAddressesOfFilesLeadToLintels() {
        for (String base : List.of("/rest", "/rest/private", "/portal/rest", "/portal/rest/private")) {
            assertThat(server.visitor()
                            .get(base + "/jcr/repository/collaboration/sites%20content/live/almanac/medias/a%20b.png")
                            .header("Location"))
                    .isEqualTo("/portal/-/files/sites/almanac/medias/a%20b.png");
        }
    }

    private static String upload(String folder, byte[] xml) {
        return root.api()
                .send(
                        "POST",
                        ContentEditorClient.at("import", folder) + "?mode=merge",
                        xml,
                        "Content-Type",
                        "application/xml")
                .expect(200)
                .json()
                .toString();
    }

    @Test
    void anEditorFillsInADialog() {
        try (BrowserContext browser = ChromiumBrowser.profile()) {
            root.create(TEXTS + "/fresh/rain", "exo:customizedDocument", Map.of("exo:title", "Rain"))
                    .expect(201);
            Page tab = browser.newPage();
            tab.navigate(server.url("/portal/login"));
            ChromiumBrowser.signIn(tab, "root");
            tab.navigate(server.url("/portal/almanac/fresh"));
            tab.locator("[data-action=edit]").click();

            Locator form = tab.locator("dialog .ACustomizedDocument");
            assertThat(form.locator(".FieldLabel")).hasText(new String[] {"Name", "Season", "What happened"});
            assertThat(form.getByLabel("Name")).hasValue("rain");
            assertThat(tab.locator("dialog").getByLabel("Origin")).hasCount(0);
            form.getByLabel("Season").selectOption("spring");
            form.locator(".tiptap").fill("It poured. ".repeat(60));
            tab.locator("dialog")
                    .getByText("Publish", new Locator.GetByTextOptions().setExact(true))
                    .click();

            assertThat(tab.locator(".ContentViewer .Facts")).hasText("spring");
            assertThat(page("fresh").select(".Content p").text())
                    .startsWith("It poured.")
                    .hasSizeGreaterThan(600);
        }
    }
}
