package io.lintel.e2e.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import java.io.IOException;

/** Documents that are translated, scheduled or in review, a file, a folder's permissions, and a team's content. */
final class ContentSample implements StoredSample {
    /** Whatever the date is when the checks run, this is before it. */
    static final String LONG_AGO = "{'from': '2001-01-01T00:00:00Z'}";

    static final String FOLDER = "sites/studio/notes";
    private static final String TEAM_FOLDER = "sites/:teams:design/plans";

    @Override
    public String since() {
        return "0.2.0";
    }

    @Override
    public void record(SamplePortal portal) throws IOException {
        ApiClient root = portal.root();
        addArticle(root, FOLDER, "launch");
        root.put("content/publication/" + FOLDER + "/launch", LONG_AGO).expect(200);
        root.put("content/items/" + FOLDER + "/launch", "{'language': 'fr', 'fields': {'exo:title': 'Lancement'}}")
                .expect(200);
        addArticle(root, FOLDER, "later");
        root.put("content/publication/" + FOLDER + "/later", "{'from': '2999-01-01T00:00:00Z'}")
                .expect(200);
        root.send(
                        "POST",
                        "content/files/" + FOLDER + "?name=plan.png",
                        SamplePictures.png(24),
                        "Content-Type",
                        "image/png")
                .expect(201);
        root.put(
                        "content/permissions/" + FOLDER,
                        "{'read': ['Everyone'], 'write': ['*:/teams/design'], 'publish': ['manager:/teams/design']}")
                .expect(200);
        addArticle(portal.as("cleo"), FOLDER, "idea");
        portal.as("cleo")
                .post("content/review/" + FOLDER + "/idea", "{'message': 'Ready?'}")
                .expect(200);
        addArticle(portal.as("ben"), TEAM_FOLDER, "rota");
        root.put("content/publication/" + TEAM_FOLDER + "/rota", LONG_AGO).expect(200);
    }

    static void addArticle(ApiClient writer, String folder, String name) {
        String article =
                "{'type': 'exo:article', 'name': '%1$s', 'fields': {'exo:title': '%1$s', 'exo:text': '<p>About %1$s.</p>'}}";
        writer.post("content/items/" + folder, article.formatted(name)).expect(201);
    }

    @Override
    public void expectExported(SamplePortal portal) throws IOException {
        expectNotesIn(FOLDER, portal);
        assertThat(portal.root()
                        .get("content/items/" + TEAM_FOLDER + "/rota")
                        .response()
                        .body())
                .contains("About rota.");
        portal.visitor().get("content/items/" + TEAM_FOLDER + "/rota").expect(404);
    }

    static void expectNotesIn(String folder, SamplePortal portal) throws IOException {
        ApiClient root = portal.root();
        String items = "content/items/" + folder;
        assertThat(portal.visitor().get(items + "/launch").response().body()).contains("About launch.");
        assertThat(root.get(items + "/launch").text("/translations/fr/fields/exo:title"))
                .isEqualTo("Lancement");
        portal.visitor().get(items + "/later").expect(404);
        assertThat(root.get(items + "/later").text("/translations/en/scheduled"))
                .isEqualTo("2999-01-01T00:00:00Z");
        assertThat(SamplePictures.widthOf(root.get("content/files/" + folder + "/plan.png?draft=true")))
                .isEqualTo(24);
        assertThat(root.get(items).texts("/permissions/publish", "")).containsExactly("manager:/teams/design");
    }

    @Override
    public void expectStored(SamplePortal portal) throws IOException {
        ApiClient cleo = portal.as("cleo");
        cleo.get("content/items/" + TEAM_FOLDER + "/rota").expect(200);
        // It has been asked for already.
        cleo.post("content/review/" + FOLDER + "/idea", "{}").expect(409);
    }
}
