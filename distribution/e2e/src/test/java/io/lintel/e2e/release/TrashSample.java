package io.lintel.e2e.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import java.io.IOException;

/** A deleted user, group and document that can be restored, and an erased user. */
final class TrashSample implements StoredSample {
    @Override
    public String since() {
        return "0.2.0";
    }

    @Override
    public void record(SamplePortal portal) throws IOException {
        ApiClient root = portal.root();
        root.post("groups", "{'id': '/choir', 'label': 'Chœur'}").expect(201);
        root.addUser("finn", "manager:/choir");
        root.send("PUT", "photos/finn", SamplePictures.png(36), "Content-Type", "image/png")
                .expect(204);
        portal.as("finn").post("me/dashboard", "{}").expect(200);
        root.delete("users/finn").expect(204);
        root.delete("groups/:choir?withMembers=true").expect(204);

        root.addUser("gus", "*:/platform/administrators");
        portal.as("gus").post(PagesSample.SITE + "/pages", "{'name': 'legacy'}").expect(201);
        root.delete("users/gus").expect(204);
        root.post("trash/erase", "{'kind': 'user', 'key': 'gus'}").expect(204);

        ContentSample.addArticle(root, ContentSample.FOLDER, "dropped");
        root.delete("content/items/" + ContentSample.FOLDER + "/dropped").expect(204);
    }

    @Override
    public void expectStored(SamplePortal portal) throws IOException {
        ApiClient root = portal.root();
        assertThat(root.get("trash/accounts").texts("/items", "key")).containsExactlyInAnyOrder("finn", "/choir");
        root.post("trash/restore", "{'kind': 'group', 'key': '/choir'}").expect(204);
        root.post("trash/restore", "{'kind': 'user', 'key': 'finn'}").expect(204);
        assertThat(root.get("groups/:choir").text("/label")).isEqualTo("Chœur");
        assertThat(root.get("users/finn").texts("/memberships", "")).contains("manager:/choir");
        assertThat(SamplePictures.widthOf(root.get("photos/finn"))).isEqualTo(36);
        portal.as("finn").get("sites/user/finn").expect(200);

        assertThat(root.get(PagesSample.SITE + "/pages/legacy/history").texts("/items", "author"))
                .containsExactly("user:erased");

        root.post(
                        "content/trash/restore",
                        "{'id': '%s'}".formatted(root.get("content/trash").text("/items/0/id")))
                .expect(200);
        assertThat(root.get("content/items/" + ContentSample.FOLDER + "/dropped")
                        .response()
                        .body())
                .contains("About dropped.");
    }
}
