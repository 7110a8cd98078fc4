package io.lintel.bench;

import static io.lintel.e2e.support.RunningServer.eventually;
import static io.lintel.e2e.support.TestSite.window;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.PortalClient.Response;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.TestSite;
import io.lintel.e2e.support.WarBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever comes from the page cache is what rendering would have given. */
class PageCacheIT {
    private static final String MENU = window("web/NavigationPortlet");

    @TempDir
    static Path folder;

    private static RunningServer server;
    private static ApiClient root;
    private static PortalClient visitor;

    @BeforeAll
    static void start() throws IOException {
        TestHome home = TestHome.in(folder)
                .deploy(
                        "probe",
                        new WarBuilder()
                                .classes(ChangingPortlet.class)
                                .file("report.woff2", "private")
                                .file("library.js", "work();".repeat(40_000))
                                .file("drawing.svg", "<svg>" + "<g/>".repeat(1_000) + "</svg>")
                                .file(
                                        "WEB-INF/portlet.xml",
                                        "<portlet-app version='2.0'>" + portlet("Live", "")
                                                + portlet(
                                                        "Public",
                                                        "<expiration-cache>600</expiration-cache><cache-scope>PUBLIC</cache-scope>")
                                                + portlet(
                                                        "Brief",
                                                        "<expiration-cache>1</expiration-cache><cache-scope>PUBLIC</cache-scope>")
                                                + ignoringQuery("Steady") + ignoringQuery("Linking")
                                                + "</portlet-app>"))
                .write(
                        "branding/clock/groovy/groovy/webui/component/UIFooterPortlet.gtmpl",
                        "<b><%= System.nanoTime() %></b>")
                .write(
                        "branding/clock/groovy/portal/webui/container/UIContainer.gtmpl",
                        "<i><%= System.nanoTime() %></i><% uicomponent.renderChildren() %>");
        new TestAccounts()
                .user("ann", "member:/platform/users")
                .user("ben", "member:/platform/users")
                .writeTo(home);
        new TestSite("kept")
                .layout(MENU, "<page-body/>")
                .page("live", window("probe/Live"))
                .page("public", window("probe/Public"))
                .page("brief", window("probe/Brief"))
                .page("steady", window("probe/Steady") + window("probe/Linking"))
                .page(
                        "frame",
                        window(
                                        "web/IFramePortlet",
                                        "Everyone",
                                        "<preference><name>url</name><value>/health/live</value></preference>")
                                .replace(
                                        "</access-permissions>",
                                        "</access-permissions><show-application-mode>true</show-application-mode>"))
                .page("closing", window("web/FooterPortlet"))
                .page(
                        "news",
                        window(
                                "presentation/ContentListViewerPortlet",
                                "Everyone",
                                "<preference><name>folderPath</name><value>/sites/kept/documents</value></preference>"))
                .writeTo(home);
        new TestSite("timed")
                .layout(MENU, "<page-body/>")
                .page("now", MENU)
                .page("later", MENU)
                .writeTo(home);
        new TestSite("clock").page("home", window("web/FooterPortlet")).writeTo(home);
        server = RunningServer.start(home);
        root = ApiClient.signedIn(server, "root");
        visitor = server.cookieless();
    }

    private static String portlet(String name, String caching) {
        return """
                <portlet><portlet-name>%s</portlet-name><portlet-class>%s</portlet-class>%s
                <supports><mime-type>text/html</mime-type><portlet-mode>help</portlet-mode></supports>
                <portlet-info><title>%1$s</title></portlet-info></portlet>""".formatted(name, ChangingPortlet.class.getName(), caching);
    }

    private static String ignoringQuery(String name) {
        return portlet(
                name,
                "<container-runtime-option><name>io.lintel.cacheUntilChanged</name><value>ignoreQuery</value></container-runtime-option>");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    /** The third view, which has all that the cache can give. */
    private static Response warm(PortalClient client, String url) {
        client.get(url);
        client.get(url);
        return client.get(url);
    }

    private static String count(Response page) {
        return page.html().select("[data-portlet] b").text();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/portal/classic", "/portal/kept/public", "/portal/kept/news"})
    void aPublicPageHasOneTagInEveryEncodingAndAnswers304(String url) {
        Response plain = visitor.get(url);
        String tag = plain.header("ETag");
        assertThat(tag).startsWith("W/");
        for (String encoding : List.of("gzip", "zstd")) {
            Response compressed = visitor.get(url, "Accept-Encoding", encoding);
            assertThat(compressed.header("Content-Encoding")).isEqualTo(encoding);
            assertThat(compressed.header("ETag")).isEqualTo(tag);
            assertThat(BenchmarkTarget.decoded(compressed)).isEqualTo(plain.body());
        }
        root.addUser("new" + url.length());
        Response again = visitor.get(url, "If-None-Match", tag);
        assertThat(again.status()).isEqualTo(304);
        assertThat(again.header("Vary")).contains("Accept-Encoding", "Accept-Language", "Cookie");
        assertThat(visitor.get(url, "If-None-Match", tag, "Accept-Language", "fr")
                        .html()
                        .select("html")
                        .attr("lang"))
                .isEqualTo("fr");
        Response own = root.browser().get(url, "If-None-Match", tag);
        assertThat(own.header("Cache-Control")).isEqualTo("private, no-cache");
        assertThat(own.header("ETag")).isNull();
        assertThat(own.body()).contains("/portal/logout");
    }

    @Test
    void aPageWithAQueryIsKeptOnlyFromItsSecondView() {
        String url = "/portal/classic/home?gclid=1";
        Response first = visitor.get(url);
        assertThat(first.header("ETag")).isNull();
        Response second = visitor.get(url);
        assertThat(second.body()).isEqualTo(first.body());
        assertThat(visitor.get(url, "If-None-Match", second.header("ETag")).status())
                .isEqualTo(304);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/probe/library.js", "/probe/drawing.svg"})
    void anApplicationsOwnTextFilesAreCompressed(String url) {
        Response file = visitor.get(url, "Accept-Encoding", BenchmarkTarget.BROWSER_ENCODINGS);
        assertThat(file.header("Content-Encoding")).isEqualTo("gzip");
        assertThat(BenchmarkTarget.decoded(file)).isEqualTo(visitor.get(url).body());
    }

    @Test
    void anUncachedPortletIsAlwaysCalled() {
        Response first = warm(visitor, "/portal/kept/live");
        assertThat(first.header("ETag")).isNull();
        assertThat(Integer.parseInt(count(visitor.get("/portal/kept/live"))))
                .isGreaterThan(Integer.parseInt(count(first)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"title", "pageTitle", "head", "sheet", "heading", "modes", "nothing", "fail"})
    void whatAPortletDoesToThePageShowsInThatViewOnly(String deed) {
        UnaryOperator<String> steady = html -> html.replaceAll("<b>\\d+</b>|<code>\\w+</code>", "");
        String usual = steady.apply(warm(visitor, "/portal/kept/live").body());
        assertThat(steady.apply(visitor.get("/portal/kept/live", "X-Do", deed).body()))
                .isNotEqualTo(usual);
        assertThat(steady.apply(visitor.get("/portal/kept/live").body())).isEqualTo(usual);

        String url = "/portal/kept/live?first=" + deed;
        String ordinary = steady.apply(visitor.get(url).body());
        visitor.get(url, "X-Do", deed);
        visitor.get(url, "X-Do", deed);
        assertThat(steady.apply(visitor.get(url).body())).isEqualTo(ordinary);
    }

    @Test
    void aWindowThatIgnoresTheQueryIsReusedUntilItsOwnStateChanges() {
        String url = "/portal/kept/steady";
        Response kept = warm(visitor, url);
        String steady = kept.window("probe/Steady").attr("data-window");
        String linking = kept.window("probe/Linking").attr("data-window");
        Function<Response, String> calls =
                page -> page.window("probe/Steady").select("b").text();

        Response other = visitor.get(url + "?" + linking + ".n=1");
        assertThat(calls.apply(other)).isNotEmpty().isEqualTo(calls.apply(kept));
        Response own = visitor.get(url + "?" + steady + ".n=2");
        assertThat(calls.apply(own)).isNotEqualTo(calls.apply(kept));
        // A portlet's URL carries the other windows' state, whatever the portlet has promised.
        assertThat(own.window("probe/Linking").select("form").attr("action")).contains(".n=2");
        assertThat(calls.apply(visitor.get(url + "?utm_source=news"))).isEqualTo(calls.apply(kept));

        root.addUser("steady");
        assertThat(calls.apply(visitor.get(url + "?utm_source=mail"))).isNotEqualTo(calls.apply(kept));
    }

    @Test
    void linksBackToThePageKeepItsStateAndLanguage() {
        PortalClient ann = server.signedIn("ann");
        String url = "/portal/kept/live";
        String window = warm(ann, url).window("probe/Live").attr("data-window");
        for (int n = 1; n < 4; n++) {
            assertThat(ann.get(url + "?" + window + ".n=" + n)
                            .html()
                            .select("a[href*=language=fr]")
                            .attr("href"))
                    .endsWith(".n%3D" + n);
        }
        warm(ann, url + "?lang=en");
        assertThat(ann.get(url + "?other").window("web/NavigationPortlet").html())
                .contains("/portal/kept/live")
                .doesNotContain("/portal/en/");
        assertThat(ann.get(url + "?lang=en&other")
                        .window("web/NavigationPortlet")
                        .html())
                .contains("/portal/en/kept/live");
    }

    @Test
    void aCachedPortletsPageEndsWithItsMarkup() {
        Response before = warm(visitor, "/portal/kept/public");
        assertThat(count(visitor.get("/portal/kept/public"))).isEqualTo(count(before));
        visitor.post(before.window("probe/Public").select("form").attr("action"), Map.of());
        assertThat(count(visitor.get("/portal/kept/public"))).isNotEqualTo(count(before));

        String brief = count(visitor.get("/portal/kept/brief"));
        eventually(() -> assertThat(count(visitor.get("/portal/kept/brief"))).isNotEqualTo(brief));
    }

    @Test
    void whatAVisitorSavesInTheirSessionReachesNoOneElse() {
        PortalClient own = server.visitor();
        Response form = own.get(
                own.get("/portal/kept/frame").html().select("a[href*=edit]").attr("href"));
        own.post(form.window("web/IFramePortlet").select("form").attr("action"), Map.of("url", "/mine"));
        assertThat(warm(own, "/portal/kept/frame").body()).contains("/mine");
        assertThat(warm(visitor, "/portal/kept/frame").body()).doesNotContain("/mine");
        assertThat(own.get("/portal/kept/frame").body()).contains("/mine");
    }

    @Test
    void anOverlongHostNameIsRefused() {
        assertThat(visitor.get("/portal/classic", "Host", "a.".repeat(150) + "example")
                        .body())
                .contains("at most 255");
    }

    @Test
    void onlyBundledFontsAreKeptForAYear() {
        assertThat(visitor.get(visitor.get("/portal/classic")
                                .html()
                                .select("link[rel=preload]")
                                .attr("href"))
                        .header("Cache-Control"))
                .contains("immutable");
        assertThat(visitor.get("/probe/report.woff2?v=1")
                        .headers()
                        .allValues("Cache-Control")
                        .toString())
                .doesNotContain("public");
    }

    @Test
    void templatesThatWereOverriddenRunEachTime() {
        Response first = warm(visitor, "/portal/clock/home");
        Response second = visitor.get("/portal/clock/home");
        assertThat(count(second)).isNotEmpty().isNotEqualTo(count(first));
        assertThat(second.html().select("i").text())
                .isNotEmpty()
                .isNotEqualTo(first.html().select("i").text());
    }

    @Test
    void anotherPagesPermissionShowsInTheMenuAtOnce() {
        assertThat(warm(visitor, "/portal/kept/public").body()).contains("/portal/kept/closing");
        warm(visitor, "/portal/kept/closing");
        root.edit(
                        "sites/portal/kept/pages/closing",
                        page -> page.putArray("access").add("*:/platform/users"))
                .expect(200);
        assertThat(visitor.get("/portal/kept/public").body()).doesNotContain("/portal/kept/closing");
        assertThat(visitor.get("/portal/kept/closing").status()).isEqualTo(302);
    }

    @Test
    void schedulesOfNodesAndDocumentsShowWhenTheyComeDue() throws InterruptedException {
        root.post(
                        "content/items/sites/kept/documents",
                        "{'type': 'exo:article', 'name': 'a', 'fields': {'exo:title': 'Embargoed'}}")
                .expect(201);
        warm(visitor, "/portal/kept/news");
        warm(visitor, "/portal/timed/now");
        Instant node = Instant.now().plusSeconds(5);
        Instant document = node.plusSeconds(1);
        root.put("content/publication/sites/kept/documents/a", "{'from': '" + document + "'}")
                .expect(200);
        root.edit(
                        "sites/portal/timed/navigation",
                        navigation -> navigation
                                .withObject("/nodes/1")
                                .put("visibility", "temporal")
                                .put("start", node.toString()))
                .expect(200);
        assertThat(warm(visitor, "/portal/timed/now").body()).doesNotContain("/timed/later");
        assertThat(warm(visitor, "/portal/kept/news").body()).doesNotContain("Embargoed");

        sleepUntil(node);
        assertThat(visitor.get("/portal/timed/now?new").body()).contains("/timed/later");
        assertThat(visitor.get("/portal/timed/now").body()).contains("/timed/later");
        visitor.get("/portal/kept/news");
        sleepUntil(document);
        assertThat(visitor.get("/portal/kept/news").body()).contains("Embargoed");
    }

    private static void sleepUntil(Instant time) throws InterruptedException {
        Thread.sleep(Math.max(0, Duration.between(Instant.now(), time).toMillis() + 20));
    }

    @Test
    void eachUserHasTheirOwnToolbarWithANewTokenInEachResponse() {
        PortalClient ann = server.signedIn("ann");
        Response first = warm(ann, "/portal/kept/public");
        assertThat(warm(server.signedIn("ben"), "/portal/kept/public")
                        .window("exoadmin/UserInfoPortlet")
                        .text())
                .contains("ben")
                .doesNotContain("ann");

        Response second = ann.get("/portal/kept/public");
        String token = second.html().select("input[name=token]").attr("value");
        assertThat(token).isNotEmpty();
        assertThat(first.body()).doesNotContain(token);

        root.edit("users/ann", user -> user.put("displayName", "Annabel")).expect(200);
        assertThat(ann.get("/portal/kept/public")
                        .window("exoadmin/UserInfoPortlet")
                        .text())
                .contains("Annabel");
        assertThat(ann.post("/portal/logout", Map.of("token", token)).status()).isEqualTo(303);
        assertThat(ann.get("/portal/kept/public").body()).doesNotContain("Annabel");
    }

    @Test
    void sheetsAreCompressedAsTheClientAccepts() {
        String sheet = visitor.get("/portal/classic")
                .html()
                .select("link[rel=stylesheet]")
                .attr("href");
        Response zstd = visitor.get(sheet, "Accept-Encoding", BenchmarkTarget.BROWSER_ENCODINGS);
        assertThat(zstd.header("Content-Encoding")).isEqualTo("zstd");
        assertThat(BenchmarkTarget.decoded(zstd)).isEqualTo(visitor.get(sheet).body());
        assertThat(visitor.get(sheet, "Accept-Encoding", "zstd;q=0, gzip").header("Content-Encoding"))
                .isEqualTo("gzip");
    }
}
