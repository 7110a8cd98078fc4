package io.lintel.e2e.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.api.ApiClient.Answer;
import java.io.IOException;
import java.util.Base64;

/** A site with history, a draft, trash and content, and a user with a group, a dashboard and a token. */
final class ShopSample implements StoredSample {
    private static final String PAGE = "sites/portal/shop/pages/news";

    @Override
    public String since() {
        return "0.1.0";
    }

    @Override
    public void record(SamplePortal portal) throws IOException {
        ApiClient root = portal.root();
        root.post("groups", "{'id': '/crew', 'label': 'Équipe'}").expect(201);
        root.addUser("ann", "manager:/crew");
        root.post("sites", "{'name': 'shop', 'label': 'Shop'}").expect(201);
        root.post(
                        "sites/portal/shop/pages",
                        "{'name': 'news', 'title': 'First', 'template': 'two-columns', 'access': ['*:/crew'], 'node': {}}")
                .expect(201);
        root.edit(PAGE, page -> page.put("title", "Second Ω")).expect(200);
        root.put(PAGE + "/draft", root.get(PAGE).json().toString().replace("Second Ω", "Third"))
                .expect(200);
        root.post("sites/portal/shop/pages", "{'name': 'gone'}").expect(201);
        root.delete("sites/portal/shop/pages/gone").expect(204);
        root.edit("settings", settings -> settings.put("defaultSite", "shop")).expect(200);
        byte[] logo = "<svg xmlns=\"http://www.w3.org/2000/svg\"/>".getBytes(UTF_8);
        portal.release()
                .writeText(
                        "image-url",
                        root.send("POST", "images", logo, "Content-Type", "image/svg+xml")
                                .expect(201)
                                .text("/url"));
        root.post(
                        "content/items/sites/shop/notes",
                        "{'type': 'exo:article', 'fields': {'exo:title': 'Open day', 'exo:text': '<p>Come along.</p>'}}")
                .expect(201);
        root.put("content/publication/sites/shop/notes/open-day", ContentSample.LONG_AGO)
                .expect(200);
        root.send(
                        "POST",
                        "content/files/sites/shop/notes?name=prices.txt",
                        "tea 2".getBytes(UTF_8),
                        "Content-Type",
                        "text/plain")
                .expect(201);
        ApiClient ann = portal.as("ann");
        ann.post("me/dashboard", "{}").expect(200);
        ann.post("tokens", "{'name': 'nightly'}").expect(201);
    }

    @Override
    public void expectExported(SamplePortal portal) throws IOException {
        Answer page = portal.root().get(PAGE).expect(200);
        assertThat(page.text("/title")).isEqualTo("Second Ω");
        assertThat(page.texts("/access", "")).containsExactly("*:/crew");
        assertThat(portal.root().get("users/ann").texts("/memberships", "")).contains("manager:/crew");
        assertThat(portal.root()
                        .get("content/files/sites/shop/notes/prices.txt?draft=true")
                        .response()
                        .body())
                .isEqualTo("tea 2");
    }

    @Override
    public void expectStored(SamplePortal portal) throws IOException {
        ApiClient root = portal.root();
        ApiClient ann = portal.as("ann");

        assertThat(ann.browser().get("/").header("Location")).isEqualTo("/portal/shop");
        assertThat(ann.browser().get("/portal/shop/news").html().title()).contains("Second Ω");
        assertThat(portal.server().visitor().get("/portal/shop/news").status()).isEqualTo(302);
        assertThat(root.get(PAGE + "/history/1").text("/title")).isEqualTo("First");
        assertThat(root.get(PAGE + "/draft").text("/title")).isEqualTo("Third");
        assertThat(root.get("trash").texts("/items", "key")).contains("portal::shop::gone");
        assertThat(root.get("groups/:crew").text("/label")).isEqualTo("Équipe");
        assertThat(root.get("categories").json()).isNotEmpty();
        assertThat(ann.get("tokens").texts("", "name")).containsExactly("nightly");
        ann.get("sites/user/ann").expect(200);
        ann.get(portal.release().text("image-url")).expect(200);
        assertThat(portal.server()
                        .visitor()
                        .get("/api/v1/content/items/sites/shop/notes/open-day")
                        .body())
                .contains("Come along.");
        assertThat(root.get("content/export/sites/shop/notes").response().body())
                .contains(Base64.getEncoder().encodeToString("tea 2".getBytes(UTF_8)));
        // These two read every document and change that was stored.
        root.get("export").expect(200);
        root.get("changes?limit=500").expect(200);
        root.edit(PAGE, edited -> edited.put("title", "Fourth")).expect(200);
    }
}
