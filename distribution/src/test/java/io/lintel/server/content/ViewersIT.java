package io.lintel.server.content;

import static io.lintel.server.content.Editor.at;
import static io.lintel.server.testing.RunningServer.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.server.api.ApiClient;
import io.lintel.server.bench.Footprint;
import io.lintel.server.extension.Xml;
import io.lintel.server.testing.Client;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

/** What pages show, and what they cost. */
class ViewersIT {
    private final Editor root = Gazette.as("root");
    private final Editor visitor = Gazette.visitor();

    @Test
    void aListPagesLinksToReadableUrlsAndOffersAFeed() {
        for (String title : List.of("Cherry", "Apple & pear", "Banana")) {
            String path = root.api()
                    .post(
                            at("items", "paged"),
                            "{'type': 'exo:article', 'fields': {'exo:title': '" + title + "', 'exo:summary': 'Ripe'}}")
                    .text("/path");
            root.publish(path).expect(200);
        }

        Element first = visitor.page("paged").window(Gazette.LIST);
        Element second =
                visitor.page(first.selectFirst("a[rel=next]").attr("href")).window(Gazette.LIST);
        String link = first.selectFirst(".ContentTitle a").attr("href");
        Document detail = visitor.page(link).html();
        Client.Response feed = visitor.page(first.selectFirst(".ContentFeed").attr("href"));

        assertThat(first.select(".ContentHeader h2").text()).isEqualTo("<Latest>");
        assertThat(first.select(".ContentTitle").eachText()).containsExactly("Apple & pear", "Banana");
        assertThat(second.select(".ContentTitle").eachText()).containsExactly("Cherry");
        assertThat(link).isEqualTo("/portal/gazette/detail/paged/apple-pear");
        assertThat(detail.title()).isEqualTo("Apple & pear");
        assertThat(detail.select("link[rel=canonical]").attr("href"))
                .isEqualTo(Gazette.server().url(link));
        assertThat(visitor.page(link + "s").status()).isEqualTo(404);
        assertThat(feed.header("Content-Type")).startsWith("application/rss+xml");
        assertThat(Jsoup.parse(feed.body(), Parser.xmlParser())
                        .select("item link")
                        .eachText())
                .hasSize(3)
                .contains(Gazette.server().url(link));
    }

    @Test
    void aListWithNoDetailPageShowsADocumentItself() {
        root.release("own/story", "A story", "<p>Once upon a time</p>");

        String link = visitor.page("/portal/de/gazette/own")
                .html()
                .selectFirst(".ContentTitle a")
                .attr("href");

        assertThat(link).isEqualTo("/portal/de/gazette/own/story");
        assertThat(visitor.page(link)
                        .window(Gazette.LIST)
                        .select("h1, .ContentText")
                        .eachText())
                .containsExactly("A story", "Once upon a time");
    }

    @Test
    void missingContentIsQuietForReadersAndOfferedToEditors() {
        for (Editor reader : List.of(visitor, Gazette.as("stan"))) {
            Client.Response page = reader.page("missing");
            assertThat(page.windows()).contains(Gazette.SINGLE + " ok", Gazette.LIST + " ok");
            assertThat(page.html()
                            .select("[data-portlet^=presentation] .PORTLET-FRAGMENT")
                            .text())
                    .isBlank();
            assertThat(page.body()).doesNotContain("lintel-content", "content-editor");
        }
        Client.Response edited = root.page("missing");
        assertThat(edited.html().select("[data-action]").eachAttr("data-action"))
                .containsExactly("create", "settings", "add", "manage", "settings");
        assertThat(edited.body()).contains("lintel-content", "content-editor");

        String save = edited.window(Gazette.SINGLE).selectFirst("[data-save]").attr("data-save");
        Editor stan = Gazette.as("stan");
        String own = save.replaceFirst(
                "_token=[^&]*", "_token=" + stan.api().get("me").text("/csrfToken"));
        stan.api()
                .browser()
                .post(own, Map.of("nodeIdentifier", "/sites/classic/web contents/News/write-your-first-article"));
        assertThat(stan.page("missing").body()).doesNotContain("first article");
    }

    @Test
    void globalSheetsFollowTheSkinByPriorityAndDirection() {
        sheet(
                "/sites/annex/css/low",
                "1",
                "true",
                "h1 { float: left; /* orientation=lt */ float: right; /* orientation=rt */ }");
        sheet("/sites/annex/css/off", "5", "false", "h2 { color: gold }");
        sheet("/sites/shared/css/high", "10", "true", "h6 { color: teal }");
        root.create(
                        "/sites/annex/css/draft",
                        "exo:cssFile",
                        Map.of("exo:title", "Draft", "exo:css", "h3 { color: red }"))
                .expect(201);

        List<String> sheets = sheetsOf("/portal/annex/home");

        assertThat(sheets.get(0)).contains("--lintel-accent");
        assertThat(sheets.subList(sheets.size() - 2, sheets.size()))
                .containsExactly("h1{float:left}", "h6{color:teal}");
        assertThat(sheetsOf("/portal/ar/annex/home")).contains("h1{float:right}");
        assertThat(sheetsOf("/portal/gazette/words")).contains("h6{color:teal}").doesNotContain("h1{float:left}");
    }

    private void sheet(String path, String priority, String active, String css) {
        root.create(
                        path,
                        "exo:cssFile",
                        Map.of("exo:title", "Sheet", "exo:css", css, "exo:priority", priority, "exo:active", active))
                .expect(201);
        root.publish(path).expect(200);
    }

    private List<String> sheetsOf(String url) {
        return visitor.page(url).html().select("link[rel=stylesheet]").stream()
                .map(link -> visitor.page(link.attr("href")).body().strip())
                .toList();
    }

    @Test
    void anExtensionBringsATypeWithItsTemplatesAndContentThatIsImportedOnce() throws IOException {
        Client.Response page = visitor.page("shop");
        assertThat(page.html().select(".Product, .Prices").eachText())
                .containsExactly("Kettle costs 19.5", "Kettle: 19.5");
        assertThat(sheetsOf("/portal/gazette/shop")).contains(".Product{color:green}");
        ApiClient.Answer type = root.api().get(at("types", "products/kettle"));
        assertThat(type.texts("/fields", "label"))
                .containsExactly("Title", "Summary", "Unit price", "Size", "Sold since");
        assertThat(type.texts("/fields", "kind")).containsExactly("text", "lines", "decimal", "choice", "date");
        assertThat(type.text("/dialog")).contains("<legend>Money</legend><div data-field=\"shop:unitPrice\">");
        assertThat(root.create(
                                "products/pot",
                                "shop:product",
                                Map.of("exo:title", "Pot", "shop:size", "XXL", "shop:soldSince", "May"))
                        .errors())
                .containsExactly(
                        "fields.shop:unitPrice required",
                        "fields.shop:size not-choice",
                        "fields.shop:soldSince not-date");

        Gazette.server().home().deploy("shop", Gazette.shop("Samovar").file("version.css", "2"));

        eventually(() -> assertThat(visitor.page("/portal/version.css").body()).isEqualTo("2"));
        assertThat(visitor.page("shop").body()).contains("Kettle").doesNotContain("Samovar");
    }

    @Test
    void aBrokenFileOfInitialContentFailsOnlyItsOwnExtension() throws IOException {
        Gazette.server()
                .home()
                .deploy(
                        "broken",
                        Xml.extension(Gazette.initial("war:/conf/broken.xml", "/sites/shared"))
                                .file("WEB-INF/conf/broken.xml", "<a>\n<b></a>"));

        eventually(
                () -> assertThat(root.api().get("extensions").response().body()).contains("war:/conf/broken.xml:2: "));
        assertThat(visitor.page("shop").windows()).contains(Gazette.SINGLE + " ok");
        Gazette.server().home().delete("deploy/broken.war");
        eventually(
                () -> assertThat(root.api().get("extensions").response().body()).doesNotContain("broken"));
    }

    @Test
    void theBundledSitesWordsAreContentAndAWarmViewRunsNoSql() {
        String heading = "/sites/classic/web contents/Headings/sitemap";
        root.api()
                .put(at("items", heading), "{'fields': {'exo:title': 'All our pages'}}")
                .expect(200);
        root.publish(heading).expect(200);
        String picture = root.upload("warm", "a.jpg", "image/jpeg", Editor.picture(30, 30))
                .text("/file/url");
        root.release(
                "warm/long",
                "Long",
                "<img src='" + picture + "' alt=''>" + "<p>More than a row holds.</p>".repeat(100));
        List<String> urls = List.of(
                "/portal/classic/home", "/portal/classic/news", "/portal/classic/sitemap", "detail/warm/long", picture);
        Client administrator = root.api().browser();

        // Sign-ins are renewed in the background now and then, so one quiet round is the proof.
        eventually(() -> {
            long statements = Footprint.metric(administrator, "lintel_sql_statements_total");
            assertThat(urls).allMatch(url -> visitor.page(url).status() == 200);
            assertThat(Footprint.metric(administrator, "lintel_sql_statements_total"))
                    .isEqualTo(statements);
        });
        assertThat(visitor.page("/portal/classic/sitemap").html().select("h1").text())
                .isEqualTo("All our pages");
    }
}
