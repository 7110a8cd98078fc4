package io.lintel.e2e.content;

import static io.lintel.e2e.content.ContentEditorClient.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.lintel.e2e.ManualLinksTest;
import io.lintel.e2e.api.ApiClient.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Permissions, moving, and the trash. */
class FoldersIT {
    private final ContentEditorClient root = GazetteSite.as("root");
    private final ContentEditorClient wendy = GazetteSite.as("wendy");
    private final ContentEditorClient paula = GazetteSite.as("paula");
    private final ContentEditorClient stan = GazetteSite.as("stan");
    private final ContentEditorClient visitor = GazetteSite.visitor();

    @Test
    void aFolderSaysWhoReadsWritesAndPublishes() {
        root.share("internal", "*:/staff");

        stan.write("internal/deep/memo", "Memo", "").expect(403);
        wendy.write("elsewhere/memo", "Memo", "").expect(403);
        wendy.write("internal/deep/memo", "Memo", "").expect(201);
        wendy.publish("internal/deep/memo").expect(403);
        stan.read("internal/deep/memo").expect(404);
        paula.publish("internal/deep/memo").expect(200);

        assertThat(stan.read("internal/deep/memo").expect(200).json().findValue("author"))
                .isNull();
        assertThat(stan.page("detail/internal/deep/memo").status()).isEqualTo(200);
        assertThat(visitor.page("detail/internal/deep/memo").status()).isEqualTo(404);
        visitor.read("internal/deep/memo").expect(404);
        assertThat(wendy.read("internal").text("/mediaFolder")).isEqualTo(GazetteSite.TEXTS + "/internal/medias");
        wendy.api().delete(at("items", "internal/deep")).expect(403);
        wendy.api().post(at("move", "internal/deep/memo"), "{'name': 'gone'}").expect(403);
        paula.api()
                .post(at("move", "internal/deep/memo"), "{'folder': '/sites/shared/documents'}")
                .expect(403);
        paula.api().put(at("permissions", "internal"), "{'read': ['Everyone']}").expect(403);
        assertThat(root.api()
                        .put(at("permissions", "internal"), "{'read': ['staff']}")
                        .errors())
                .containsExactly("read bad-permission");
    }

    @Test
    void everyRouteOfTheDescriptionKeepsASecretFolderFromOthersAndIsInTheManual() throws IOException {
        root.share("vault", "*:/writers");
        root.release("vault/plans", "Hidden treasure", "<p>treasure</p>");
        root.release("vault/old", "Deleted treasure", "");
        root.api().delete(at("items", "vault/old")).expect(204);
        JsonNode description = visitor.api().get("openapi.json").json();
        var manual = new StringBuilder();
        for (Path page : ManualLinksTest.pages()) {
            manual.append(Files.readString(page));
        }
        int changes = root.api().get("changes").json().get("total").asInt();
        List<String> walked = new ArrayList<>();

        for (var path : description.get("paths").properties()) {
            for (var operation : path.getValue().properties()) {
                // WSRP's routes have a manual and a walk of their own.
                if (operation.getValue().has("x-extension") && !path.getKey().matches("/(producers|consumers).*")) {
                    walked.add(path.getKey());
                    tryAsOutsiders(
                            operation.getKey().toUpperCase(Locale.ROOT),
                            path.getKey().substring(1),
                            operation.getValue());
                }
            }
        }

        assertThat(walked)
                .hasSizeGreaterThan(20)
                .allSatisfy(path -> assertThat(manual).contains(path));
        assertThat(description.findValuesAsText("operationId")).doesNotHaveDuplicates();
        assertThat(description.findValuesAsText("$ref"))
                .allMatch(ref -> description.at(ref.substring(1)).isObject());
        assertThat(root.api().get("changes").json().get("total").asInt()).isEqualTo(changes);
    }

    private void tryAsOutsiders(String method, String path, JsonNode operation) {
        String schema = operation.path("requestBody").toString();
        String body = schema.contains("NewContent")
                ? "{'type': 'nt:folder', 'name': 'x'}"
                : schema.contains("ContentDraft")
                        ? "{'fields': {'exo:title': 'x'}}"
                        : schema.contains("ContentPermissions")
                                ? "{'read': ['Everyone']}"
                                : schema.contains("ContentRevert")
                                        ? "{'revision': 1}"
                                        : schema.contains("ContentRestore") ? "{'id': 'x'}" : "{}";
        for (String target : List.of("vault", "vault/plans")) {
            String url =
                    path.replace("/{path}", at("", target).substring("content/".length()))
                                    .replace("{site}", "gazette") + "?q=treasure&from=1&name=x";
            for (ContentEditorClient outsider : List.of(visitor, stan)) {
                Answer answer = outsider.api().json(method, url, body, "If-Match", "*");
                assertThat(answer.response().body()).as("%s %s", method, url).doesNotContain("treasure");
                if (outsider == visitor && !operation.get("x-access").asText().equals("anyone")) {
                    answer.expect(401);
                } else if (path.contains("{path}")) {
                    assertThat(answer.status()).as("%s %s", method, url).isIn(403, 404);
                }
            }
        }
    }

    @Test
    void pagesAndLinksFollowWhatIsMoved() {
        String picture = root.upload("moving/old", "a.jpg", "image/jpeg", ContentEditorClient.picture(20, 20))
                .text("/file/url");
        root.release("moving/old/note", "Note", "<img src='" + picture + "' alt=''>");

        root.api().post(at("move", "moving/old"), "{'name': 'new'}").expect(200);
        Answer moved =
                root.api().post(at("move", "moving/new/note"), "{'folder': '/sites/shared/documents', 'name': 'memo'}");

        assertThat(moved.expect(200).text("/path")).isEqualTo("/sites/shared/documents/memo");
        assertThat(visitor.page("moving").window(GazetteSite.SINGLE).text()).contains("Note");
        assertThat(visitor.page(picture).status()).isEqualTo(200);
        assertThat(root.api()
                        .post(at("move", "moving"), "{'folder': '" + GazetteSite.TEXTS + "/moving/new'}")
                        .errors())
                .containsExactly("folder into-itself");
        root.api().delete(at("items", GazetteSite.TEXTS)).expect(409);
    }

    @Test
    void aDeletedFolderComesBackWholeButNeverToNewReaders() {
        root.release("binned/one", "One", "");
        root.share("guarded", "*:/staff");
        root.release("guarded/two", "Two", "");
        for (String path : List.of("binned", "guarded/two", "guarded")) {
            root.api().delete(at("items", path)).expect(204);
        }
        visitor.read("binned/one").expect(404);
        root.write("binned/three", "Three", "").expect(201);

        assertThat(restore("binned").text("/name")).isEqualTo("binned-2");
        visitor.read("binned-2/one").expect(200);
        assertThat(restore("guarded/two").text("/translations/en/status")).isEqualTo("draft");
    }

    @Test
    void whatIsSentToAMovedFoldersOldPathGetsItsPermissions() {
        root.share("board", "*:/staff");
        root.release("board/agenda", "Agenda", "");
        root.release("loose/sheet", "Sheet", "");
        root.api().post(at("move", "board"), "{'name': 'council'}").expect(200);

        root.release("board/2031/minutes", "Minutes", "");
        root.publish(root.upload("board", "a.txt", "text/plain", new byte[1]).text("/path"))
                .expect(200);
        root.api()
                .post(at("move", "loose/sheet"), "{'folder': '" + GazetteSite.TEXTS + "/board'}")
                .expect(200);
        root.api().post(at("move", "board/agenda"), "{'name': 'plan'}").expect(200);

        for (String name : List.of("2031/minutes", "a.txt", "sheet", "plan")) {
            assertThat(stan.read("board/" + name).expect(200).text("/path"))
                    .isEqualTo(GazetteSite.TEXTS + "/council/" + name);
            visitor.read("board/" + name).expect(404);
        }
    }

    @Test
    void aFolderComesBackAsDraftsForSomeoneWhoMayNotPublishInIt() {
        root.share("outer", "Everyone");
        root.release("outer/inner/notice", "Notice", "");
        root.api()
                .put(at("permissions", "outer/inner"), "{'read': ['Everyone'], 'write': ['*:/publishers']}")
                .expect(200);
        root.api().delete(at("items", "outer/inner")).expect(204);

        paula.api()
                .post(
                        "content/trash/restore",
                        "{'id': '" + paula.api().get("content/trash").text("/items/0/id") + "'}")
                .expect(200);

        assertThat(paula.read("outer/inner/notice").text("/translations/en/status"))
                .isEqualTo("draft");
    }

    @Test
    void theAuditLogDoesNotBringADocumentBackWithoutItsFolder() {
        root.share("sealed", "*:/staff");
        root.release("sealed/will", "Will", "");
        root.api().delete(at("items", "sealed/will")).expect(204);
        String deletion = root.api().get("changes").text("/items/0/id");
        root.api().delete(at("items", "sealed")).expect(204);

        root.api().post("changes/" + deletion + "/undo", "{}").expect(409);
        visitor.read("sealed/will").expect(404);
    }

    private Answer restore(String path) {
        Answer trash = root.api().get("content/trash");
        String id =
                trash.texts("/items", "id").get(trash.texts("/items", "path").indexOf(GazetteSite.TEXTS + "/" + path));
        return root.api().post("content/trash/restore", "{'id': '" + id + "'}").expect(200);
    }
}
