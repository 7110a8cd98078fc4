package io.lintel.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lintel.e2e.api.ApiClient.Answer;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.WarBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What visitors get as pages are made, published, moved, copied and branded. Each test has a site of its own. */
class PublishingIT {
    private static final String TEXT =
            "{'children': [{'type': 'window', 'id': 'text', 'portlet': 'presentation/SingleContentViewer', 'access': ['Everyone'], 'preferences': [{'name': 'nodeIdentifier', 'values': ['%s']}]}]}";

    private static RunningServer server;
    private static ApiClient root;
    private static ApiClient ann;
    private static ApiClient bob;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        server = RunningServer.start(TestHome.in(folder));
        root = ApiClient.signedIn(server, "root");
        root.post("groups", "{'id': '/crew'}").expect(201);
        root.post("groups", "{'id': '/staff'}").expect(201);
        root.addUser("ann", "member:/crew");
        root.addUser("bob", "member:/staff");
        ann = ApiClient.signedIn(server, "ann");
        bob = ApiClient.signedIn(server, "bob");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    @Test
    void anUnpublishedPageAndItsEntryShowNowhereUntilPublished() {
        String site = newSite("launch");
        root.post(site + "/pages", "{'name': 'merger', 'title': 'Merger', 'published': false, 'node': {}}")
                .expect(201);
        root.post(site + "/pages", "{'name': 'faq', 'title': 'Questions', 'node': {'parent': 'merger'}}")
                .expect(201);
        String page = site + "/pages/merger";
        root.edit(page, json -> json.put("description", "Soon")).expect(200);

        for (PortalClient client : List.of(server.visitor(), ann.browser(), root.browser())) {
            assertThat(client.get("/portal/launch/merger").status()).isEqualTo(404);
            assertThat(client.get("/portal/launch").body()).doesNotContainIgnoringCase("merger");
            assertThat(client.get("/portal/launch/merger/faq").body())
                    .contains("Questions")
                    .doesNotContain("Merger");
        }
        assertThat(visit("/portal/launch/sitemap.xml").body())
                .contains("/launch/home")
                .doesNotContain("merger");
        assertThat(ann.get("search?site=launch&q=merger").expect(200).text("/total"))
                .isEqualTo("0");
        assertThat(ann.get("pages?site=portal::launch").texts("/items", "displayName"))
                .doesNotContain("Merger");
        assertThat(root.get(page + "/preview?as=visitor")
                        .expect(200)
                        .response()
                        .html()
                        .select(".MenuLink")
                        .eachText())
                .contains("Merger");

        assertThat(root.post(page + "/draft/publish", "{}").expect(200).text("/published"))
                .isEqualTo("true");
        root.post(page + "/draft/publish", "{}").expect(404);
        root.post(page + "/history/1/restore", "{}").expect(200);
        assertThat(visit("/portal/launch/merger").html().select(".MenuLink").eachText())
                .containsExactly("Home", "Merger");
        assertThat(ann.get("search?site=launch&q=merger").text("/total")).isEqualTo("1");
    }

    @Test
    void anExportKeepsAPageUnpublishedAndFollowingItsSite() {
        String site = newSite("packed");
        root.post(site + "/pages", "{'name': 'soon', 'published': false, 'node': {}}")
                .expect(201);
        byte[] zip =
                root.get("export?site=portal::packed").expect(200).response().bytes();
        root.delete(site).expect(204);
        Answer imported = root.send("POST", "import?mode=overwrite", zip, "Content-Type", "application/zip")
                .expect(200);

        assertThat(imported.texts("/warnings", "")).isEmpty();
        assertThat(visit("/portal/packed/soon").status()).isEqualTo(404);
        assertThat(root.get(site + "/pages/soon").text("/inheritedEdit")).isEqualTo("*:/platform/administrators");
    }

    @Test
    void oldAddressesFollowAPageThroughRenamesMovesAndSites() {
        String site = newSite("moving");
        newSite("moved");
        root.post(site + "/pages", "{'name': 'about', 'node': {}}").expect(201);
        root.post(site + "/pages", "{'name': 'team', 'node': {'parent': 'about'}}")
                .expect(201);
        rename(site, "/nodes/1", "company");
        rename(site, "/nodes/1", "über uns");

        assertMoved("/portal/moving/about", "/portal/moving/%C3%BCber%20uns");
        assertMoved("/portal/fr/moving/company/team?a=1", "/portal/fr/moving/%C3%BCber%20uns/team?a=1");
        assertMoved("/portal/moving/about/team/rest", "/portal/moving/%C3%BCber%20uns/team/rest");

        rename(site, "/nodes/1", "about");
        assertThat(visit("/portal/moving/about").status()).isEqualTo(200);

        String move = "{'path': 'about/team', 'site': 'portal::moved', 'parent': 'home'}";
        root.edit(site, json -> json.put("edit", "*:/crew")).expect(200);
        ann.post(site + "/node-moves", move).expect(403);
        assertThat(root.post(site + "/node-moves", "{'path': 'home', 'site': 'portal::moved'}")
                        .errors())
                .containsExactly("name taken");
        root.post(site + "/node-moves", move).expect(204);
        assertMoved("/portal/moving/about/team", "/portal/moved/home/team");
        assertMoved("/portal/moving/company/team", "/portal/moved/home/team");
        assertThat(visit("/portal/moved/home/team").status()).isEqualTo(200);

        assertThat(ann.get(site + "/redirects").texts("/items", "path"))
                .startsWith("about/team")
                .contains("company");
        ann.delete(site + "/redirects?path=company").expect(204);
        assertThat(visit("/portal/moving/company").status()).isEqualTo(404);
    }

    @Test
    void anOldAddressTellsOnlyThoseWhoMaySeeThePageWhereItIs() {
        String site = newSite("guarded");
        root.post(site + "/pages", "{'name': 'plans', 'access': ['*:/crew'], 'node': {}}")
                .expect(201);
        root.post(site + "/pages", "{'name': 'prices', 'node': {}}").expect(201);
        root.post("sites", "{'name': 'takeover', 'access': ['*:/crew']}").expect(201);
        rename(site, "/nodes/1", "takeover");
        root.post(site + "/node-moves", "{'path': 'prices', 'site': 'portal::takeover'}")
                .expect(204);

        for (String old : List.of("/portal/guarded/plans", "/portal/guarded/prices")) {
            assertThat(visit(old).header("Location")).isEqualTo("/portal/login?initialURI=" + old);
            PortalClient.Response refused = bob.browser().get(old);
            assertThat(refused.status()).isEqualTo(403);
            assertThat(refused.headers().map() + refused.body()).doesNotContain("takeover");
            assertThat(ann.browser().get(old).header("Location")).contains("takeover");
        }
    }

    @Test
    void menusTakeSafeLinksAndReachTheirThirdLevel() {
        String site = newSite("links");
        root.post(site + "/pages", "{'name': 'a', 'node': {}}").expect(201);
        root.post(site + "/pages", "{'name': 'b', 'node': {'parent': 'a'}}").expect(201);
        root.post(site + "/pages", "{'name': 'c', 'node': {'parent': 'a/b'}}").expect(201);
        Function<String, Answer> addLink = url -> root.edit(
                site + "/navigation",
                json -> json.withArray("nodes")
                        .addObject()
                        .put("name", "jobs")
                        .putObject("properties")
                        .put("externalURI", url)
                        .put("openInNewWindow", "true"));

        assertThat(addLink.apply("javascript:alert(1)").errors())
                .containsExactly("nodes[2].properties.externalURI bad-link");
        addLink.apply("https://example.org/é?a=1&b=\"2\"").expect(200);

        Document home = visit("/portal/links").html();
        assertThat(home.select(".Menu a[target=_blank]").eachAttr("href"))
                .containsExactly("https://example.org/é?a=1&b=\"2\"");
        assertThat(home.select(".Menu a").eachAttr("href")).contains("/portal/links/a/b/c");
        assertThat(visit("/portal/links/jobs").header("Location")).startsWith("https://example.org/%C3%A9?a=1");
    }

    @Test
    void aSitesEditorsEditItsPagesUnlessAPageNamesOthers() {
        String site = newSite("edited");
        root.post(site + "/pages", "{'name': 'news'}").expect(201);
        root.post(site + "/pages", "{'name': 'legal', 'edit': '*:/platform/administrators'}")
                .expect(201);
        root.put(site + "/pages/news/draft", root.get(site + "/pages/news").json())
                .expect(200);
        root.edit(site, json -> json.put("edit", "*:/crew")).expect(200);
        root.post(site + "/pages/news/draft/publish", "{}").expect(200);

        assertThat(ann.get(site + "/pages/news").expect(200).text("/edit")).isEqualTo("*:/crew");
        ann.edit(site + "/pages/homepage", json -> json.put("title", "Ours")).expect(200);
        ann.get(site + "/pages/legal").expect(403);

        root.edit(site + "/pages/news", json -> json.put("edit", "*:/staff")).expect(200);
        root.edit(site + "/pages/legal", json -> json.put("edit", "Inherit")).expect(200);
        ann.get(site + "/pages/news").expect(403);
        bob.get(site + "/pages/news").expect(200);
        ann.get(site + "/pages/legal").expect(200);

        root.delete(site).expect(204);
        newSite("edited");
        root.edit(site, json -> json.put("edit", "*:/staff")).expect(200);
        bob.get(site + "/pages/legal/history").expect(403);
        assertThat(bob.get("trash").texts("/items", "key")).doesNotContain("portal::edited::legal");
    }

    @Test
    void aCopyAndASiteFromASavedTemplateHaveTheirOwnContent() {
        String site = newSite("first");
        String folder = "content/items/sites/%s/web%%20contents";
        root.post(
                        folder.formatted("first"),
                        "{'type': 'exo:article', 'name': 'story', 'fields': {'exo:title': 'Story', 'exo:text': '<p>Original <a href=\\'/portal/first/home\\'>home</a></p>'}}"
                                .replace("\\'", "\\\""))
                .expect(201);
        root.put("content/publication/sites/first/web%20contents/story", "{}").expect(200);
        root.post(
                        site + "/pages",
                        "{'name': 'story', 'node': {}, 'layout': "
                                + TEXT.formatted("repository:collaboration:/sites/first/web contents/story") + "}")
                .expect(201);

        root.post("sites", "{'name': 'second', 'copyOf': 'portal::first'}").expect(201);
        ann.post("templates", "{'label': 'Mine', 'site': 'portal::first'}").expect(403);
        String template = root.post("templates", "{'label': 'Branch office', 'site': 'portal::first'}")
                .expect(201)
                .text("/name");
        rewriteStory("second", "Second");
        assertThat(story("first").text()).contains("Original");
        rewriteStory("first", "Later");
        root.post("sites", "{'name': 'third', 'template': '" + template + "'}").expect(201);
        root.delete("templates/" + template).expect(204);

        assertThat(story("second").text()).contains("Second");
        assertThat(story("third").text()).contains("Original");
        assertThat(story("third").select(".ContentText a").eachAttr("href")).containsExactly("/portal/third/home");
        assertThat(root.post("sites", "{'name': 'fourth', 'template': '" + template + "'}")
                        .errors())
                .containsExactly("template unknown-template");
    }

    @Test
    void theFoldersOfACopyAreOpenToNobodyWhoCannotSeeIt() {
        newSite("store");
        String grants = "{'read': ['Everyone'], 'write': ['*:/crew', '*:/staff'], 'publish': []}";
        root.put("content/permissions/sites/store", grants).expect(200);
        root.post("sites", "{'name': 'next', 'copyOf': 'portal::store', 'access': ['*:/staff']}")
                .expect(201);
        String article = "{'type': 'exo:article', 'name': 'plan', 'fields': {'exo:title': 'Plan'}}";
        String path = "/sites/next/web%20contents";

        bob.post("content/items" + path, article).expect(201);
        root.put("content/publication" + path + "/plan", "{}").expect(200);
        assertThat(ann.get("content/items" + path + "/plan").status()).isIn(403, 404);
        ann.post("content/items/sites/store/web%20contents", article).expect(201);
    }

    @Test
    void aCopyOfAGroupsSiteHasItsContentForTheNewGroupAlone() {
        root.post("sites", "{'type': 'group', 'name': '/crew'}").expect(201);
        String grants = "{'read': ['*:/crew'], 'write': [], 'publish': ['manager:/crew']}";
        root.put("content/permissions/sites/:crew", grants).expect(200);
        String article = "{'type': 'exo:article', 'name': 'rota', 'fields': {'exo:title': 'Rota'}}";
        root.post("content/items/sites/:crew/web%20contents", article).expect(201);
        root.put("content/publication/sites/:crew/web%20contents/rota", "{}").expect(200);
        String copy = "{'type': 'group', 'name': '/staff', 'copyOf': '%s'}";

        assertThat(root.post("sites", copy.formatted("portal::classic")).errors())
                .containsExactly("copyOf copy-of-other-type");
        root.post("sites", copy.formatted("group::/crew")).expect(201);

        String copied = "content/items/sites/:staff/web%20contents/rota";
        assertThat(bob.get(copied).expect(200).response().body()).contains("Rota");
        assertThat(ann.get(copied).status()).isIn(403, 404);
    }

    @Test
    void aPageThatIsCopiedToAnotherSiteKeepsItsEditors() {
        String board = newSite("board");
        String wider = newSite("wider");
        root.edit(wider, json -> json.put("edit", "*:/crew")).expect(200);
        root.post(board + "/pages", "{'name': 'pay', 'access': ['*:/platform/administrators']}")
                .expect(201);
        root.post(wider + "/pages", "{'name': 'pay', 'copyOf': 'portal::board::pay'}")
                .expect(201);

        ann.get(wider + "/pages/pay").expect(403);
    }

    @Test
    void aCopyHasItsOwnLogoAndBackgrounds() {
        String site = newSite("painted");
        String file = "/portal/-/files/sites/%s/medias/a.png";
        String original = file.formatted("painted");
        root.edit(site, json -> json.withObjectProperty("properties").put("logo", original))
                .expect(200);
        String section = "{'type': 'container', 'attributes': {'section-picture': '" + original + "'}}";
        root.post(site + "/pages", "{'name': 'wall', 'layout': {'children': [" + section + "]}}")
                .expect(201);

        Answer copy = root.post("sites", "{'name': 'repainted', 'copyOf': 'portal::painted'}");

        assertThat(copy.expect(201).text("/properties/logo")).isEqualTo(file.formatted("repainted"));
        assertThat(root.get("sites/portal/repainted/pages/wall").text("/layout/children/0/attributes/section-picture"))
                .isEqualTo(file.formatted("repainted"));
    }

    @Test
    void oneSiteCannotUseUpTheTemplatesOfAnother() {
        newSite("busy");
        newSite("calm");
        String request = "{'label': 'Draft %d', 'page': 'portal::%s::homepage'}";
        for (int number = 0; number < 100; number++) {
            root.post("templates", request.formatted(number, "busy")).expect(201);
        }

        root.post("templates", request.formatted(100, "busy")).expect(409);
        root.post("templates", request.formatted(100, "calm")).expect(201);
    }

    @Test
    void anItemsUsesIncludeBackgroundsAndPagesThatAreUnpublishedOrInNoMenu() {
        String site = newSite("using");
        String path = "/sites/using/web contents/note";
        root.post(
                        "content/items/sites/using/web%20contents",
                        "{'type': 'exo:article', 'name': 'note', 'fields': {'exo:title': 'Note'}}")
                .expect(201);
        String section = "{'children': [{'type': 'container', 'attributes': {'section-picture': '%s'}}]}"
                .formatted("/portal/-/files" + path.replace(" ", "%20"));
        root.post(site + "/pages", "{'name': 'loose', 'title': 'Loose', 'layout': " + section + "}")
                .expect(201);
        root.post(
                        site + "/pages",
                        "{'name': 'soon', 'title': 'Soon', 'published': false, 'node': {}, 'layout': "
                                + TEXT.formatted(path) + "}")
                .expect(201);

        assertThat(root.get("content/uses" + path.replace(" ", "%20")).texts("/items", "title"))
                .containsExactly("Loose", "Soon");
    }

    @Test
    void aCopyOfTheBundledSiteReadsAsTheOriginalDoes() {
        root.post("sites", "{'name': 'twin', 'copyOf': 'portal::classic'}").expect(201);
        for (String part : List.of("main", ".Menu")) {
            assertThat(visit("/portal/fr/twin").html().select(part).text())
                    .isNotEmpty()
                    .isEqualTo(visit("/portal/fr/classic").html().select(part).text());
        }
        assertThat(visit("/portal/twin").body()).doesNotContain("/portal/classic");
    }

    @Test
    void aPageTemplateIsOfferedOnItsOwnSiteUnlessAnAdministratorSharesIt() {
        String site = newSite("forms");
        String other = newSite("elsewhere");
        root.edit(site, json -> json.put("edit", "*:/crew")).expect(200);
        root.post(
                        site + "/pages",
                        "{'name': 'model', 'access': ['*:/crew'], 'layout': {'children': [{'type': 'window', 'portlet': 'web/SiteMapPortlet'}]}}")
                .expect(201);
        String request = "{'label': 'Model', 'page': 'portal::forms::model', 'shared': %s}";
        ann.post("templates", request.formatted(true)).expect(403);
        bob.post("templates", request.formatted(false)).expect(403);
        String own = ann.post("templates", request.formatted(false)).expect(201).text("/name");
        String shared =
                root.post("templates", request.formatted(true)).expect(201).text("/name");
        root.delete(site + "/pages/model").expect(204);

        Answer made = ann.post(site + "/pages", "{'name': 'made', 'template': '" + own + "'}")
                .expect(201);
        assertThat(made.texts("/layout/children", "portlet")).containsExactly("web/SiteMapPortlet");
        assertThat(made.texts("/access", "")).containsExactly("Everyone");
        assertThat(root.get("templates?site=portal::elsewhere").texts("", "name"))
                .containsExactly(shared);
        assertThat(root.post(other + "/pages", "{'name': 'made', 'template': '" + own + "'}")
                        .errors())
                .containsExactly("template unknown-template");
        ann.delete("templates/" + shared).expect(403);
        ann.delete("templates/" + own).expect(204);
    }

    @Test
    void aSitesSettingsChooseItsLanguagesSkinFooterAndTitles() {
        String site = newSite("brand");
        root.post(site + "/pages", "{'name': 'jobs', 'title': 'Jobs', 'node': {'labels': {'fr': 'Emplois'}}}")
                .expect(201);
        assertThat(root.edit(
                                site,
                                json -> json.withObjectProperty("properties")
                                        .put("languages", "en,xx")
                                        .put("favicon", "javascript:1"))
                        .errors())
                .containsExactlyInAnyOrder("properties.languages not-a-choice", "properties.favicon bad-url");
        root.edit(
                        site,
                        json -> json.put("label", "R&D")
                                .withObjectProperty("properties")
                                .put("languages", "fr")
                                .put("skinSwitching", "false")
                                .put("footerText", "<b>Ours</b>")
                                .put("footerText.fr", "À nous"))
                .expect(200);
        bob.put("me", "{'profile': {'user.skin': 'Paper'}}").expect(200);

        Document french = server.visitor()
                .get("/portal/brand/jobs", "Accept-Language", "de, fr;q=0.5")
                .html();
        assertThat(french.title()).isEqualTo("Emplois – R&D");
        assertThat(french.select("h1").eachText()).containsExactly("Emplois");
        assertThat(french.select("footer").text()).isEqualTo("À nous");
        assertThat(french.select(".lintel-menu a[lang]").eachAttr("lang")).containsExactly("en", "fr");
        assertThat(french.select("link[hreflang]").eachAttr("hreflang")).containsExactly("en", "fr", "x-default");
        assertThat(visit("/portal/brand/jobs").html().select("footer").text()).isEqualTo("<b>Ours</b>");

        Document member = bob.browser().get("/portal/brand").html();
        assertThat(member.selectFirst("#UIPortalApplication").className()).isEqualTo("Default");
        assertThat(member.select("a[href*=skin=]")).isEmpty();
        assertThat(bob.browser()
                        .get("/portal/classic")
                        .html()
                        .selectFirst("#UIPortalApplication")
                        .className())
                .isEqualTo("Paper");
    }

    @Test
    void laterHeadingsOfBlocksGiveWayToTheFirst() {
        String site = newSite("heroes");
        String hero =
                "{'type': 'window', 'portlet': 'blocks/Hero', 'preferences': [{'name': 'title', 'values': ['%s']}]}";
        root.post(
                        site + "/pages",
                        "{'name': 'two', 'node': {}, 'layout': {'children': [" + hero.formatted("First") + ", "
                                + hero.formatted("Second") + "]}}")
                .expect(201);
        Document page = visit("/portal/heroes/two").html();
        assertThat(page.select("h1").eachText()).containsExactly("First");
        assertThat(page.select("h2[data-page-heading]").eachText()).containsExactly("Second");
    }

    @Test
    void aFaviconMayBeAnIco() {
        byte[] ico = {0, 0, 1, 0, 1, 0, 16, 16};
        String url = root.send("POST", "images", ico).expect(201).text("/url");
        assertThat(visit(url).header("Content-Type")).isEqualTo("image/x-icon");
    }

    @Test
    void everyPageOfTheBundledSiteHasOneHeading() {
        List<String> urls = visit("/portal/classic/sitemap")
                .html()
                .select(".UISiteMapPortlet a")
                .eachAttr("href");
        assertThat(urls)
                .hasSizeGreaterThan(2)
                .allSatisfy(url ->
                        assertThat(visit(url).html().select("h1")).as(url).hasSize(1));
    }

    @Test
    void nobodyDeploysUntilTheOperatorAllowsIt() throws IOException {
        assertThat(root.get("deployment").text("/enabled")).isEqualTo("false");
        Answer refused = root.send(
                "POST",
                "deployment/uploads?file=who.war",
                new WarBuilder().portlets(WhoPortlet.class).bytes());
        assertThat(refused.expect(403).text("/detail")).contains("deploy.console");
    }

    private static String newSite(String name) {
        root.post("sites", "{'name': '" + name + "', 'template': 'basic'}").expect(201);
        return "sites/portal/" + name;
    }

    private static PortalClient.Response visit(String url) {
        return server.visitor().get(url);
    }

    private static void rename(String site, String pointer, String name) {
        root.edit(site + "/navigation", json -> ((ObjectNode) json.at(pointer)).put("name", name))
                .expect(200);
    }

    private static void assertMoved(String old, String now) {
        PortalClient.Response response = visit(old);
        assertThat(response.status() + " " + response.header("Location")).isEqualTo("301 " + now);
    }

    private static Element story(String site) {
        return visit("/portal/" + site + "/story").window("presentation/SingleContentViewer");
    }

    private static void rewriteStory(String site, String text) {
        String path = "/sites/" + site + "/web%20contents/story";
        root.put("content/items" + path, "{'fields': {'exo:title': 'Story', 'exo:text': '<p>" + text + "</p>'}}")
                .expect(200);
        root.put("content/publication" + path, "{}").expect(200);
    }
}
