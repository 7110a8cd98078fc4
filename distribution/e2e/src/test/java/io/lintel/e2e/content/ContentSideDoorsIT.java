package io.lintel.e2e.content;

import static io.lintel.e2e.content.ContentEditorClient.at;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Links, moves and the trash give nobody what the folders' permissions keep from them. */
class ContentSideDoorsIT {
    private final ContentEditorClient root = GazetteSite.as("root");
    private final ContentEditorClient wendy = GazetteSite.as("wendy");

    @Test
    void aFileIsPublishedAlongOnlyIfWhoeverLinkedToItMaySeeIt() {
        root.share("linking", "Everyone");
        folder("embargo");
        root.upload("embargo", "results.txt", "text/plain", "secret".getBytes(UTF_8))
                .expect(201);
        root.upload("embargo", "press.txt", "text/plain", "for all".getBytes(UTF_8))
                .expect(201);
        wendy.upload("linking", "own.txt", "text/plain", "hers".getBytes(UTF_8)).expect(201);
        String links = link("embargo/results.txt") + link("linking/own.txt");
        wendy.write("linking/news", "News", links).expect(201);
        root.save("linking/news", "en", "Corrected", links + link("embargo/press.txt"))
                .expect(200);

        assertThat(root.publish("linking/news").expect(200).texts("/withheldFiles", ""))
                .containsExactly(GazetteSite.TEXTS + "/embargo/results.txt");

        assertThat(Stream.of("embargo/results.txt", "embargo/press.txt", "linking/own.txt")
                        .map(file -> GazetteSite.visitor()
                                .api()
                                .get(at("files", file))
                                .status()))
                .containsExactly(404, 200, 200);
    }

    @Test
    void aPublisherIsToldAlikeOfMissingFilesAndOfThoseThatTheyMayNotSee() {
        root.share("telling", "Everyone");
        folder("unseen");
        root.upload("unseen", "draft.txt", "text/plain", new byte[1]).expect(201);
        wendy.upload("telling", "own.txt", "text/plain", new byte[1]).expect(201);
        String links = link("unseen/draft.txt") + link("unseen/none.txt") + link("telling/own.txt#page=2");
        wendy.write("telling/news", "News", links + links).expect(201);

        for (String period : List.of("{'from': '2099-01-01T00:00:00Z'}", "{}")) {
            assertThat(GazetteSite.as("paula")
                            .api()
                            .put(at("publication", "telling/news"), period)
                            .expect(200)
                            .texts("/withheldFiles", ""))
                    .containsExactly(GazetteSite.TEXTS + "/unseen/draft.txt", GazetteSite.TEXTS + "/unseen/none.txt");
        }
        GazetteSite.visitor().api().get(at("files", "telling/own.txt")).expect(200);
    }

    @Test
    void aPublisherIsToldOfAFileThatTheyMayReadAndTheReadersMayNot() {
        root.share("open", "Everyone");
        root.share("staff", "*:/platform/users");
        root.upload("open", "map.txt", "text/plain", new byte[1]).expect(201);
        root.upload("staff", "rota.txt", "text/plain", new byte[1]).expect(201);
        String links = link("open/map.txt") + link("staff/rota.txt");
        root.write("open/news", "News", links).expect(201);
        root.write("staff/news", "News", links).expect(201);

        assertThat(root.publish("open/news").expect(200).texts("/withheldFiles", ""))
                .containsExactly(GazetteSite.TEXTS + "/staff/rota.txt");
        GazetteSite.visitor().api().get(at("files", "staff/rota.txt")).expect(404);
        assertThat(root.publish("staff/news").expect(200).texts("/withheldFiles", ""))
                .isEmpty();
    }

    @Test
    void erasingVersionsDoesNotMakeALinkTheLastEditorsOwn() {
        root.share("pruned", "Everyone");
        folder("withheld");
        root.upload("withheld", "results.txt", "text/plain", "secret".getBytes(UTF_8))
                .expect(201);
        wendy.upload("pruned", "own.txt", "text/plain", "hers".getBytes(UTF_8)).expect(201);
        String links = link("withheld/results.txt") + link("pruned/own.txt");
        wendy.write("pruned/news", "News", links).expect(201);
        root.save("pruned/news", "en", "Corrected", links).expect(200);
        root.api().delete(at("history", "pruned/news")).expect(204);

        root.publish("pruned/news").expect(200);

        assertThat(Stream.of("withheld/results.txt", "pruned/own.txt")
                        .map(file -> GazetteSite.visitor()
                                .api()
                                .get(at("files", file))
                                .status()))
                .containsExactly(404, 200);
    }

    @Test
    void aMovedDocumentsEarlierVersionsStayWithTheWritersOfItsOldFolder() {
        root.share("released", "Everyone");
        folder("classified");
        redact("classified/report");
        move("classified/report", "{'folder': '%s/released'}".formatted(GazetteSite.TEXTS));
        // Neither does it help that the old folder's name now belongs to one in which she writes.
        root.api().delete(at("items", "classified")).expect(204);
        root.share("classified", "Everyone");

        expectOnlyRootToReadTheFirstVersion("released/report");
    }

    @Test
    void soDoThoseInAMovedFolder() {
        root.share("opened", "Everyone");
        folder("closed");
        redact("closed/case/report");
        move("closed/case", "{'folder': '%s/opened'}".formatted(GazetteSite.TEXTS));

        expectOnlyRootToReadTheFirstVersion("opened/case/report");
    }

    @Test
    void soDoThoseThatComeOutOfTheTrash() {
        folder("reused");
        redact("reused/report");
        root.api().delete(at("items", "reused/report")).expect(204);
        String id = root.api().get("content/trash").json().findParents("path").stream()
                .filter(item -> item.get("path").asText().endsWith("reused/report"))
                .findFirst()
                .orElseThrow()
                .get("id")
                .asText();
        root.api().delete(at("items", "reused")).expect(204);
        root.share("reused", "Everyone");
        root.api().post("content/trash/restore", "{'id': '%s'}".formatted(id)).expect(200);

        expectOnlyRootToReadTheFirstVersion("reused/report");
    }

    @Test
    void writersKeepTheirHistoryWhenTheirFolderIsRenamed() {
        root.share("desk", "Everyone");
        redact("desk/report");
        move("desk", "{'name': 'bureau'}");

        assertThat(wendy.api()
                        .get(at("comparison", "bureau/report") + "?from=1")
                        .expect(200)
                        .response()
                        .body())
                .contains("Informant");
    }

    private void expectOnlyRootToReadTheFirstVersion(String path) {
        assertThat(wendy.api().get(at("history", path)).expect(200).texts("/items", "revision"))
                .hasSize(1);
        assertThat(wendy.api().get(at("comparison", path) + "?from=1").errors()).containsExactly("from no-version");
        assertThat(wendy.api().post(at("history", path), "{'revision': 1}").errors())
                .containsExactly("revision no-version");
        assertThat(root.api().get(at("comparison", path) + "?from=1").response().body())
                .contains("Informant");
    }

    private void folder(String name) {
        root.api()
                .post(at("items", GazetteSite.TEXTS), "{'type': 'nt:folder', 'name': '%s'}".formatted(name))
                .expect(201);
    }

    private void redact(String path) {
        root.write(path, "Report", "<p>Informant</p>").expect(201);
        root.save(path, "en", "Report", "<p>Redacted</p>").expect(200);
    }

    private void move(String path, String json) {
        root.api().post(at("move", path), json).expect(200);
    }

    private static String link(String file) {
        return "<p><a href=\"/portal/-/files%s/%s\">File</a></p>"
                .formatted(GazetteSite.TEXTS.replace(" ", "%20"), file);
    }
}
