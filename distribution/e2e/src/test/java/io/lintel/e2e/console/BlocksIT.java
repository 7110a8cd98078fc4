package io.lintel.e2e.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Blocks and their pictures are protected, cleaned, exported and erased with their page. */
class BlocksIT {
    private static RunningServer server;
    private static ApiClient root;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        server = RunningServer.start(TestHome.in(folder).write("sites/portal/files/pages.xml", """
                <page-set><page><name>home</name><portlet-application>
                  <portlet><application-ref>blocks</application-ref><portlet-ref>Text</portlet-ref><preferences>
                    <preference><name>text</name><value>&lt;p onclick="x()">Imported&lt;/p></value></preference>
                  </preferences></portlet>
                  <access-permissions>Everyone</access-permissions>
                </portlet-application></page></page-set>"""));
        root = ApiClient.signedIn(server, "root");
        root.addUser("ann");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    /** @return the route of the site's page */
    private static String newSite(String name) {
        root.post("sites", "{'type': 'portal', 'name': '%s', 'template': 'website'}".formatted(name))
                .expect(201);
        return "sites/portal/" + name + "/pages/home";
    }

    /** @param preferences each as its name and values, joined by bars */
    private static String block(String name, String... preferences) {
        List<String> json = List.of(preferences).stream()
                .map(each -> "{'name': '"
                        + each.replaceFirst("\\|", "', 'values': ['").replace("|", "', '") + "']}")
                .toList();
        return "{'type': 'window', 'portlet': 'blocks/%s', 'showInfoBar': false, 'preferences': %s}"
                .formatted(name, json);
    }

    private static void publish(String page, String... items) {
        root.edit(page, json -> json.set("layout", ApiClient.parse("{'children': " + List.of(items) + "}")))
                .expect(200);
    }

    private static ApiClient.Answer upload(ApiClient user, String site, byte[] bytes) {
        return user.send("POST", "pictures?for=portal::" + site + "::home", bytes, "Content-Type", "image/jpeg");
    }

    private static String upload(String site, Color color) {
        return upload(root, site, TestPicture.jpeg(color)).expect(201).text("/picture");
    }

    @Test
    void textIsCleanedOnTheWayInAndPlainTextStaysText() {
        String page = newSite("clean");
        publish(
                page,
                block(
                        "Text",
                        "text|<p>Safe<script>x()</script> <a href=javascript:x()>no</a> <a href=page:about>us</a>"),
                block("Links", "links.title|<i>One</i>|Two", "links.link|javascript:x()|page:contact"),
                block("Embed", "address|https://elsewhere.test/"),
                block("Cards"));

        assertThat(root.get(page).response().body()).doesNotContain("x()");
        Element shown = server.visitor().get("/portal/fr/clean/home").html().expectFirst("main");
        assertThat(shown.text()).endsWith("Safe no us <i>One</i> Two");
        assertThat(shown.select("a").eachAttr("href"))
                .containsExactly("/portal/fr/clean/about", "/portal/fr/clean/contact");
        assertThat(shown.select("iframe, .block-cards, [data-unset], [data-text], [data-html]"))
                .isEmpty();

        assertThat(root.get("sites/portal/files/pages/home").text("/layout/children/0/preferences/0/values/0"))
                .isEqualTo("<p>Imported</p>");
        assertThat(server.log()).contains("a block leaves out: onclick");
    }

    @Test
    void aPictureIsServedAtTheWidthAskedForAndOnlyToThoseWhoSeeItsWindow() throws IOException {
        String page = newSite("private");
        ApiClient.Answer uploaded =
                upload(root, "private", TestPicture.jpeg(Color.RED)).expect(201);
        String url = uploaded.text("/url");
        String image = block("Image", "picture|" + uploaded.text("/picture"), "picture.focus|20 80", "picture.alt|Red");
        PortalClient visitor = server.visitor();
        assertThat(visitor.get(url).status()).as("before it is published").isEqualTo(404);
        assertThat(root.browser().get(url).status()).isEqualTo(200);

        publish(page, image);
        Element shown = visitor.get("/portal/private/home").html().expectFirst("main img");
        assertThat(List.of("width", "height", "alt", "style").stream().map(shown::attr))
                .containsExactly("1500", "1000", "Red", "object-position:20% 80%");
        assertThat(shown.attr("srcset")).contains("&width=640 640w").endsWith(" 1500w");
        assertThat(ImageIO.read(new ByteArrayInputStream(
                                visitor.get(url + "&width=640").bytes()))
                        .getWidth())
                .isEqualTo(640);
        assertThat(visitor.get(url.replace("home", "about")).status())
                .as("through another page")
                .isEqualTo(404);

        publish(page, "{'type': 'container', 'access': ['*:/platform/users'], 'children': [" + image + "]}");
        assertThat(visitor.get(url + "&width=640").status()).isEqualTo(404);
        assertThat(server.signedIn("ann").get(url).header("Cache-Control")).startsWith("private, max-age");

        root.edit(page, json -> json.putArray("access").add("*:/platform/administrators"))
                .expect(200);
        assertThat(server.signedIn("ann").get(url).status()).isEqualTo(404);
    }

    @Test
    void anEditorGetsAndPlacesOnlyTheirOwnPicturesAndThoseOfTheirPage() {
        String closed = newSite("closed");
        String open = newSite("open");
        root.edit(open, json -> json.put("edit", "*:/platform/users")).expect(200);
        ApiClient ann = ApiClient.signedIn(server, "ann");
        ApiClient.Answer secret =
                upload(root, "closed", TestPicture.jpeg(Color.ORANGE)).expect(201);
        String image = block("Image", "picture|" + secret.text("/picture"));
        publish(closed, image);
        String throughHerPage = secret.text("/url").replace("closed", "open");
        String draft = "{'layout': {'children': [%s]}}";

        ann.put(open + "/draft", "{'title': '" + secret.text("/picture") + "'}").expect(200);
        assertThat(ann.browser().get(throughHerPage).status()).isEqualTo(404);
        assertThat(ann.put(open + "/draft", draft.formatted(image)).errors())
                .containsExactly("layout.children picture-not-allowed");

        ApiClient.Answer own = upload(ann, "open", TestPicture.jpeg(Color.PINK)).expect(201);
        assertThat(ann.browser().get(own.text("/url")).status()).isEqualTo(200);
        ann.put(open + "/draft", draft.formatted(block("Image", "picture|" + own.text("/picture"))))
                .expect(200);

        publish(open, image);
        publish(open, block("Spacer"));
        assertThat(ann.browser().get(throughHerPage).status())
                .as("once an earlier version has it")
                .isEqualTo(200);
    }

    @Test
    void aDashboardHasItsQuotaHoweverItsKeyIsSpelt() {
        root.addUser("kim");
        ApiClient kim = ApiClient.signedIn(server, "kim");
        kim.post("me/dashboard", "{}");
        kim.post("sites/user/kim/pages", "{'name': 'album'}").expect(201);
        byte[] large = Arrays.copyOf(TestPicture.jpeg(Color.CYAN), 18 * 1024 * 1024);
        String route = "pictures?for=user%20::kim::album";

        kim.send("POST", route, large, "Content-Type", "image/jpeg").expect(201);
        kim.send("POST", route, large, "Content-Type", "image/jpeg").expect(201);
        kim.send("POST", route, large, "Content-Type", "image/jpeg").expect(413);
    }

    @Test
    void aLinkShowsOnceItsPageIsPublished() {
        String page = newSite("early");
        root.post("sites/portal/early/pages", "{'name': 'soon', 'published': false, 'node': {}}")
                .expect(201);
        publish(
                page,
                block("Text", "text|<p>Read <a href=page:soon>more</a></p>"),
                block("Buttons", "buttons.title|Launch|Us", "buttons.link|page:soon#top|page:about"));

        Element before = server.visitor().get("/portal/early/home").html().expectFirst("main");
        assertThat(before.text()).contains("Read more").doesNotContain("Launch");
        assertThat(before.select("a").eachAttr("href")).containsExactly("/portal/early/about");
        assertThat(root.get(page + "/preview").response().body()).contains("Launch");

        root.post("sites/portal/early/pages/soon/draft/publish", "{}").expect(200);
        Element after = server.visitor().get("/portal/early/home").html().expectFirst("main");
        assertThat(after.select("a").eachAttr("href"))
                .containsExactly("/portal/early/soon", "/portal/early/soon#top", "/portal/early/about");
    }

    @Test
    void aLinkFollowsARenamedEntryIntoACopyAndGoesWithADeletedPage() {
        publish(
                newSite("links"),
                block("Text", "text|<p><a href=page:about>Us</a> <a href=page:contact>Write</a><img src=/a.png></p>"),
                block(
                        "Buttons",
                        "buttons.title|Team|Call|Work",
                        "buttons.link|page:about#team|page:contact|page:projects"));
        root.edit(
                        "sites/portal/links/navigation",
                        menu -> menu.withObject("/nodes/3").put("name", "us"))
                .expect(200);
        root.delete("sites/portal/links/pages/contact?withNodes=true").expect(204);
        root.delete("sites/portal/links/pages/projects").expect(204);
        root.post("sites", "{'name': 'twin', 'copyOf': 'portal::links'}").expect(201);

        Element original = server.visitor().get("/portal/links/home").html().expectFirst("main");
        assertThat(original.text()).contains("Us Write").doesNotContain("Call", "Work");
        assertThat(original.select("a").eachAttr("href"))
                .containsExactly("/portal/links/about", "/portal/links/about#team");
        assertThat(original.expectFirst("img").hasAttr("alt")).isTrue();
        assertThat(server.visitor()
                        .get("/portal/twin/home")
                        .html()
                        .select("main a")
                        .eachAttr("href"))
                .containsExactly("/portal/twin/us", "/portal/twin/us#team");
    }

    @Test
    void aPageKeepsItsLinksWhenItsEntryMovesToAnotherSite() {
        publish(
                newSite("source"),
                block("Text", "text|<p><a href=page:about>Us</a></p>"),
                block("Buttons", "buttons.title|Write", "buttons.link|page:contact"));
        newSite("target");
        root.post("sites/portal/source/node-moves", "{'path': 'home', 'site': 'portal::target', 'parent': 'about'}")
                .expect(204);

        Element shown = server.visitor().get("/portal/target/about/home").html().expectFirst("main");
        assertThat(shown.select(".block a").eachAttr("href"))
                .containsExactly("/portal/source/about", "/portal/source/contact");
    }

    @Test
    void anUnpublishedPageShowsNeitherInItsSitesPreviewNorByItsPictures() {
        newSite("quiet");
        String site = "sites/portal/quiet";
        root.edit(site, json -> json.put("edit", "*:/platform/users")).expect(200);
        root.post(
                        site + "/pages",
                        "{'name': 'plan', 'edit': '*:/platform/administrators', 'published': false, 'node': {}}")
                .expect(201);
        ApiClient.Answer picture =
                upload(root, "quiet", TestPicture.jpeg(Color.YELLOW)).expect(201);
        publish(site + "/pages/plan", block("Hero", "title|Takeover", "picture|" + picture.text("/picture")));
        String preview = site + "/preview?node=plan";
        ApiClient ann = ApiClient.signedIn(server, "ann");
        String url = picture.text("/url").replace("home", "plan");

        assertThat(root.get(preview).expect(200).response().body()).contains("Takeover");
        assertThat(ann.get(preview).expect(200).response().body()).doesNotContain("Takeover");
        assertThat(root.browser().get(url).status()).isEqualTo(200);
        assertThat(server.visitor().get(url).status()).isEqualTo(404);
    }

    @Test
    void aSaveSaysWhatItLeavesOut() {
        String draft = newSite("warned") + "/draft";
        String json = "{'layout': {'children': [%s]}}";

        ApiClient.Answer cleaned = root.put(draft, json.formatted(block("Text", "text|<p onclick=x()>A</p>")));
        ApiClient.Answer whole = root.put(draft, json.formatted(block("Text", "text|<p>A</p>")));

        assertThat(cleaned.expect(200).response().header("Lintel-Warning")).endsWith("leaves out: onclick");
        assertThat(whole.expect(200).response().header("Lintel-Warning")).isNullOrEmpty();
    }

    @Test
    void onlyEditorsUploadAndOnlyPictures() {
        newSite("uploads");
        upload(ApiClient.signedIn(server, "ann"), "uploads", TestPicture.jpeg(Color.GRAY))
                .expect(403);
        assertThat(upload(root, "uploads", "<html>".getBytes(UTF_8)).expect(415).text("/detail"))
                .contains("PNG");

        byte[] drawing = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 40 30'/>".getBytes(UTF_8);
        ApiClient.Answer uploaded = upload(root, "uploads", drawing).expect(201);
        assertThat(uploaded.text("/picture")).endsWith("-40x30.svg");
        assertThat(root.browser().get(uploaded.text("/url")).header("Content-Security-Policy"))
                .startsWith("sandbox");
    }

    @Test
    void picturesGoWithAnErasedSiteAndComeBackWithItsExport() {
        String page = newSite("moved");
        String background = upload("moved", Color.BLUE);
        publish(
                page,
                "{'type': 'container', 'attributes': {'section-picture': '%s'}, 'children': [%s]}"
                        .formatted(
                                background, block("Hero", "title|Moved", "picture|" + upload("moved", Color.GREEN))));
        List<String> urls = server.visitor()
                .get("/portal/moved/home")
                .html()
                .select("main img")
                .eachAttr("src");
        assertThat(urls).hasSize(2).allMatch(url -> server.visitor().get(url).status() == 200);
        byte[] zip =
                root.get("export?site=portal::moved").expect(200).response().bytes();

        root.delete("sites/portal/moved").expect(204);
        root.post("trash/erase", "{'kind': 'site', 'key': 'portal::moved'}").expect(204);
        assertThat(urls)
                .as("not even for an editor of another page")
                .allMatch(url -> root.browser()
                                .get(url.replaceFirst("for=.*", "for=portal::classic"))
                                .status()
                        == 404);

        root.send("POST", "import", zip, "Content-Type", "application/zip").expect(200);
        assertThat(urls).allMatch(url -> server.visitor().get(url).status() == 200);
    }

    @Test
    void theStartersAreWholeInEveryLanguageAndNeedNoScript() {
        newSite("company");
        root.post("sites", "{'type': 'portal', 'name': 'staff', 'template': 'intranet'}")
                .expect(201);
        PortalClient ann = server.signedIn("ann");
        for (String site : List.of("company", "staff")) {
            for (String node : root.get("sites/portal/" + site + "/navigation").texts("/nodes", "name")) {
                for (String language : List.of("en", "fr", "de", "ar")) {
                    String url = "/portal/" + language + "/" + site + "/" + node;
                    PortalClient.Response page = ann.get(url);
                    assertThat(page.windows()).as(url).isNotEmpty().allMatch(window -> window.endsWith(" ok"));
                    assertThat(page.body()).as(url).doesNotContain("#{");
                    assertThat(page.html().select("h1")).as(url).hasSize(1);
                }
                Document page = ann.get("/portal/" + site + "/" + node).html();
                assertThat(page.select("main a[href^=/], main img").stream()
                                .map(each -> each.attr("href") + each.attr("src")))
                        .allSatisfy(url ->
                                assertThat(ann.open(url).status()).as(url).isEqualTo(200));
            }
        }
        Document home = server.visitor().get("/portal/company/home").html();
        assertThat(home.select("script")).isEmpty();
        assertThat(home.select("link[href*=/blocks/]")).hasSize(1);
        assertThat(server.visitor().get("/portal/staff/home").header("Location"))
                .contains("/portal/login");
        assertThat(server.visitor()
                        .get("/portal/classic/sitemap")
                        .html()
                        .select("link[href*=/blocks/], link[href*=/section/]"))
                .isEmpty();
    }
}
