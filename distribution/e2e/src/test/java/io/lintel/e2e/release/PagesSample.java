package io.lintel.e2e.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.api.ApiClient.Answer;
import io.lintel.e2e.support.PortalClient.Response;
import java.io.IOException;
import java.util.List;

/** A site of blocks with pictures and translations, an unpublished page, a draft and a redirect. */
final class PagesSample implements StoredSample {
    static final String SITE = "sites/portal/studio";
    private static final String PAGE = SITE + "/pages/welcome";
    private static final String LAYOUT = """
            {'children': [{'type': 'container', 'id': 'band', 'access': ['Everyone'],
              'attributes': {'section-background': 'soft'}, 'children': [
                {'type': 'window', 'id': 'words', 'portlet': 'blocks/Text', 'access': ['Everyone'], 'preferences': [
                  {'name': 'text', 'values': ['<p>Come <strong>in</strong>.</p>']},
                  {'name': 'text@fr', 'values': ['<p>Entrez donc.</p>']}]},
                {'type': 'window', 'id': 'cards', 'portlet': 'blocks/Cards', 'access': ['Everyone'], 'preferences': [
                  {'name': 'cards.title', 'values': ['Ink', 'Clay']},
                  {'name': 'cards.link', 'values': ['', 'page:about']}]},
                {'type': 'window', 'id': 'view', 'portlet': 'blocks/Image', 'access': ['Everyone'], 'preferences': [
                  {'name': 'picture', 'values': ['%s']}]}]}]}""";

    @Override
    public String since() {
        return "0.2.0";
    }

    @Override
    public void record(SamplePortal portal) throws IOException {
        ApiClient root = portal.root();
        root.post("sites", "{'name': 'studio', 'label': 'Studio', 'access': ['Everyone']}")
                .expect(201);
        String logo = root.send("POST", "images", SamplePictures.png(16), "Content-Type", "image/png")
                .expect(201)
                .text("/url");
        root.edit(
                        SITE,
                        site -> site.withObjectProperty("properties")
                                .put("logo", logo)
                                .put("accentColor", "#0a66c2"))
                .expect(200);
        for (String name : List.of("welcome", "company")) {
            root.post(SITE + "/pages", "{'name': '%s', 'access': ['Everyone'], 'node': {}}".formatted(name))
                    .expect(201);
        }
        root.post(SITE + "/pages", "{'name': 'soon', 'access': ['Everyone'], 'published': false, 'node': {}}")
                .expect(201);
        root.edit(
                        SITE + "/navigation",
                        navigation -> navigation.findParents("name").stream()
                                .filter(node -> node.get("name").asText().equals("company"))
                                .forEach(node -> ((ObjectNode) node).put("name", "about")))
                .expect(200);
        JsonNode published = layoutWithPicture(root, 40);
        root.edit(PAGE, page -> page.set("layout", published)).expect(200);
        root.put(PAGE + "/draft", ((ObjectNode) root.get(PAGE).json()).set("layout", layoutWithPicture(root, 48)))
                .expect(200);
    }

    private static JsonNode layoutWithPicture(ApiClient root, int width) throws IOException {
        return ApiClient.parse(LAYOUT.formatted(root.send(
                        "POST",
                        "pictures?for=portal::studio::welcome",
                        SamplePictures.png(width),
                        "Content-Type",
                        "image/png")
                .expect(201)
                .text("/picture")));
    }

    @Override
    public void expectExported(SamplePortal portal) throws IOException {
        ApiClient root = portal.root();
        ApiClient visitor = portal.visitor();
        Response page = visitor.browser().get("/portal/studio/welcome");
        assertThat(page.window("blocks/Text").select("strong").text()).isEqualTo("in");
        assertThat(page.window("blocks/Cards").text()).contains("Ink", "Clay");
        assertThat(page.window("blocks/Cards").select("a").eachAttr("href")).contains("/portal/studio/about");
        assertThat(pictureWidth(visitor, page)).isEqualTo(40);
        assertThat(visitor.browser()
                        .open("/portal/fr/studio/welcome")
                        .window("blocks/Text")
                        .text())
                .contains("Entrez donc.");
        Answer stored = root.get(PAGE);
        assertThat(stored.text("/layout/children/0/attributes/section-background"))
                .isEqualTo("soft");
        assertThat(stored.text("/inheritedEdit")).isEqualTo("*:/platform/administrators");
        assertThat(root.get(SITE + "/pages/soon").text("/published")).isEqualTo("false");
        assertThat(visitor.browser().get("/portal/studio/soon").status()).isEqualTo(404);
        Answer site = root.get(SITE);
        assertThat(site.text("/properties/accentColor")).isEqualTo("#0a66c2");
        assertThat(SamplePictures.widthOf(visitor.get(site.text("/properties/logo"))))
                .isEqualTo(16);
    }

    @Override
    public void expectStored(SamplePortal portal) throws IOException {
        Response former = portal.server().visitor().get("/portal/studio/company");
        assertThat(former.status()).isEqualTo(301);
        assertThat(former.header("Location")).endsWith("/portal/studio/about");
        ApiClient root = portal.root();
        assertThat(pictureWidth(root, root.get(PAGE + "/preview").expect(200).response()))
                .isEqualTo(48);
    }

    static int pictureWidth(ApiClient viewer, Response page) throws IOException {
        return SamplePictures.widthOf(
                viewer.get(page.window("blocks/Image").expectFirst("img").attr("src")));
    }
}
