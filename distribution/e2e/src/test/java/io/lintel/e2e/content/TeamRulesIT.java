package io.lintel.e2e.content;

import static io.lintel.e2e.content.ContentEditorClient.at;
import static io.lintel.e2e.support.RunningServer.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.api.ApiClient.Answer;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who may do and see what in teams, their folders and the people directory. Each test has its own groups. */
class TeamRulesIT {
    private static RunningServer server;
    private static ApiClient root;
    private static ApiClient boss;
    private static ApiClient member;
    private static ApiClient outsider;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        server = RunningServer.start(TestHome.in(folder)
                .write("sites/group/nowhere/pages.xml", "<page-set><page><name>a</name></page></page-set>"));
        root = ApiClient.signedIn(server, "root");
        List.of("boss", "member", "outsider", "newcomer").forEach(root::addUser);
        boss = ApiClient.signedIn(server, "boss");
        member = ApiClient.signedIn(server, "member");
        outsider = ApiClient.signedIn(server, "outsider");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    private static void team(String label) {
        root.post("teams", "{'label': '" + label + "', 'managers': ['boss'], 'members': ['member']}")
                .expect(201);
    }

    private static Answer give(ApiClient caller, String group, String user, String type) {
        return caller.put("groups/" + group + "/members/" + user + "/" + type, "{}");
    }

    private static void groupOfBoss(String path) {
        root.post("groups", "{'id': '" + path + "'}").expect(201);
        give(root, path.replace('/', ':'), "boss", "manager").expect(204);
    }

    @Test
    void aTeamIsMadeWholeOrNotAtAll() {
        assertThat(root.post("teams", "{'label': 'Half', 'managers': ['boss'], 'template': 'none'}")
                        .errors())
                .containsExactly("template unknown-template");
        root.get("groups/:teams:half").expect(404);
        assertThat(root.post("teams", "{'label': 'Up', 'id': '/platform/up', 'members': ['ghost']}")
                        .errors())
                .containsExactly("id reserved-name", "members[0] not-found");
        boss.post("teams", "{'label': 'Mine'}").expect(403);

        team("Équipe R&D");
        assertThat(member.browser()
                        .get("/portal/classic/home")
                        .html()
                        .select("a[href*=teams]")
                        .eachText())
                .contains("Équipe R&D", "News", "Files", "Members");
        assertThat(root.post("teams", "{'label': 'equipe r d'}").errors()).containsExactly("id taken");
        root.post("groups", "{'id': '/twin'}").expect(201);
        root.post("sites", "{'type': 'group', 'name': '/twin', 'copyOf': 'group::/teams/equipe-r-d'}")
                .expect(201);
        assertThat(root.get("sites/group/:twin/pages/news").response().body())
                .contains("/sites/:twin/web contents/News");
        root.delete("groups/:teams:equipe-r-d?withMembers=true").expect(204);
        assertThat(root.post("teams", "{'label': 'equipe r d'}").errors()).containsExactly("id group-in-trash");
    }

    @Test
    void aManagerGivesNothingThatTheyLack() {
        root.post("membership-types", "{'name': 'editor'}").expect(201);
        root.post("groups", "{'id': '/firm'}").expect(201);
        groupOfBoss("/firm/sales");
        root.post("groups", "{'id': '/firm/sales/board'}").expect(201);
        groupOfBoss("/platform/staff");
        give(root, ":firm:sales", "member", "editor").expect(204);

        give(boss, ":firm:sales", "newcomer", "member").expect(204);
        for (String type : List.of("*", "editor")) {
            assertThat(give(boss, ":firm:sales", "boss", type).expect(403).text("/code"))
                    .isEqualTo("role-above-own");
        }
        for (String group :
                List.of(":firm", ":firm:sales:board", ":platform:staff", ":platform:administrators", ":missing")) {
            give(boss, group, "boss", "member").expect(403);
            boss.get("groups/" + group + "/members").expect(403);
        }
        boss.delete("groups/:firm:sales/members/member").expect(403);
        give(member, ":firm:sales", "outsider", "member").expect(403);

        assertThat(boss.delete("groups/:firm:sales/members/boss").expect(409).text("/code"))
                .isEqualTo("last-manager");
        give(boss, ":firm:sales", "newcomer", "manager").expect(204);
        Answer members = boss.get("groups/:firm:sales/members").expect(200);
        assertThat(members.texts("/items", "name")).containsExactly("boss", "member", "newcomer");
        assertThat(members.texts("/types", "")).containsExactly("manager", "member");
        assertThat(boss.get("groups/:firm:sales/members/candidates?q=SIDE").texts("/items", "name"))
                .containsExactly("outsider");
        assertThat(boss.get("groups/:firm:sales/members/candidates?q=").texts("/items", "name"))
                .isEmpty();
        boss.delete("groups/:firm:sales/members/boss").expect(204);
        boss.get("groups/:firm:sales/members").expect(403);
    }

    @Test
    void aManagerCannotSpellOutAnAddressOrFindTheSuperUser() {
        groupOfBoss("/scouts");
        root.post("users", "{'name': 'quiet', 'email': 'hush@example.org'}").expect(201);
        String search = "groups/:scouts/members/candidates?q=";

        assertThat(boss.get(search + "Hush@example.org").texts("/items", "name"))
                .containsExactly("quiet");
        for (String text : List.of("hush@e", "root")) {
            Answer found = boss.get(search + text).expect(200);
            assertThat(found.texts("/items", "name")).isEmpty();
        }
    }

    @Test
    void aManagerWhoIsNoMemberAddsNoneOnceMembersMayDoMoreThanThey() {
        groupOfBoss("/payroll");
        root.post("sites/portal/classic/pages", "{'name': 'both', 'access': ['member:/payroll', 'manager:/payroll']}")
                .expect(201);
        give(boss, ":payroll", "member", "member").expect(204);
        root.post("sites/portal/classic/pages", "{'name': 'wages', 'access': ['member:/payroll']}")
                .expect(201);
        assertThat(give(boss, ":payroll", "boss", "member").expect(403).text("/code"))
                .isEqualTo("members-above-manager");
        boss.delete("groups/:payroll/members/member/member").expect(204);

        groupOfBoss("/press");
        root.put(
                        at("permissions", "/sites/classic/documents"),
                        "{'read': ['Everyone'], 'write': ['member:/press'], 'publish': []}")
                .expect(200);
        give(boss, ":press", "member", "member").expect(403);
        give(root, ":press", "boss", "member").expect(204);
        give(boss, ":press", "member", "member").expect(204);
    }

    @Test
    void aGroupsFolderIsForItsMembersWhoeverMaySeeItsSiteAndTravelsWithIt() {
        groupOfBoss("/club");
        give(root, ":club", "member", "member").expect(204);
        root.post("groups", "{'id': '/club/documents'}").expect(201);
        give(root, ":club:documents", "outsider", "manager").expect(204);
        outsider.post("sites", "{'type': 'group', 'name': '/club/documents'}").expect(201);
        root.post("sites", "{'type': 'group', 'name': '/club', 'access': ['Everyone']}")
                .expect(201);
        String plan = "/sites/:club/documents/plan";

        new ContentEditorClient(boss).release(plan, "The plan", "<p>Secret</p>");
        member.get(at("items", plan)).expect(200);
        new ContentEditorClient(member).write(plan + "-b", "Mine", "").expect(403);
        outsider.get(at("items", plan)).expect(404);
        assertThat(outsider.get("content/folders").texts("/items", "path"))
                .contains("/sites/:club:documents/medias")
                .doesNotContain("/sites/:club");

        byte[] zip = root.get("export?site=group::/club").expect(200).response().bytes();
        root.delete(at("items", plan)).expect(204);
        root.delete("groups/:club:documents?withMembers=true").expect(204);
        assertThat(root.send("POST", "import", zip).expect(200).texts("/warnings", ""))
                .isEmpty();
        member.get(at("items", plan)).expect(200);

        root.delete("groups/:club?withMembers=true").expect(204);
        assertThat(root.send("POST", "import?dryRun=true", zip).expect(200).texts("/warnings", ""))
                .singleElement()
                .asString()
                .contains("The group /club does not exist");
        eventually(() -> assertThat(server.log()).contains("the group /nowhere does not exist"));
    }

    @Test
    void aNewGroupOfTheSamePathGetsNoneOfTheOldOnesContent() {
        team("Wages");
        String documents = "/sites/:teams:wages/documents";
        var writer = new ContentEditorClient(boss);
        writer.release(documents + "/rises", "Rises", "<p>Secret</p>");
        writer.release(documents + "/cuts", "Cuts", "<p>Secret</p>");
        boss.delete(at("items", documents + "/cuts")).expect(204);
        root.put(at("permissions", documents), "{'read': ['*:/teams/wages'], 'write': [], 'publish': []}")
                .expect(200);
        root.delete("groups/:teams:wages?withMembers=true").expect(204);

        root.post("groups", "{'id': '/teams/wages'}").expect(201);
        give(root, ":teams:wages", "outsider", "manager").expect(204);
        outsider.post("sites", "{'type': 'group', 'name': '/teams/wages'}").expect(201);

        String moved = "/former/:teams:wages/documents/rises";
        outsider.get(at("items", documents + "/rises")).expect(404);
        outsider.get(at("items", moved)).expect(404);
        root.get(at("items", moved)).expect(200);
        assertThat(outsider.get("content/trash").expect(200).response().body()).doesNotContain("cuts");
        assertThat(root.get("content/trash").expect(200).response().body()).contains("cuts");
        new ContentEditorClient(outsider).release(documents + "/rises", "Ours", "");
    }

    @Test
    void aGroupMadeAgainLosesTheOldOnesGrantsButARestoredOneKeepsThem() {
        team("Audit");
        String own = "/sites/:teams:audit/documents";
        String elsewhere = "/sites/classic/medias";
        var writer = new ContentEditorClient(root);
        for (String folder : List.of(own, elsewhere)) {
            root.put(at("permissions", folder), "{'read': ['*:/teams'], 'write': ['*:/teams/audit'], 'publish': []}")
                    .expect(200);
            writer.release(folder + "/findings", "Findings", "");
            writer.release(folder + "/scrapped", "Scrapped", "");
            root.delete(at("items", folder + "/scrapped")).expect(204);
        }
        String deletion = "groups/:teams:audit?withMembers=true";
        root.delete(deletion).expect(204);
        root.post("trash/restore", "{'kind': 'group', 'key': '/teams/audit'}").expect(204);
        member.get(at("items", own + "/findings")).expect(200);
        member.get(at("items", elsewhere + "/findings")).expect(200);
        assertThat(member.get("content/trash").response().body()).contains(elsewhere + "/scrapped");

        root.delete(deletion).expect(204);
        root.post("groups", "{'id': '/teams/audit'}").expect(201);
        give(root, ":teams:audit", "newcomer", "manager").expect(204);

        ApiClient newcomer = ApiClient.signedIn(server, "newcomer");
        newcomer.get(at("items", own + "/findings")).expect(404);
        newcomer.get(at("items", elsewhere + "/findings")).expect(404);
        assertThat(newcomer.get("content/trash").response().body()).doesNotContain("scrapped");
        root.get(at("items", "/former/:teams:audit/documents/findings")).expect(200);
        assertThat(root.get(at("items", elsewhere)).json().get("permissions").toString())
                .contains("*:/teams\"")
                .doesNotContain("/teams/audit");
    }

    @Test
    void aTeamMadeAgainStartsEmptyButOneWhoseSiteIsImportedFirstKeepsItsContent() {
        team("Tax");
        String returns = "/sites/:teams:tax/documents/returns";
        new ContentEditorClient(boss).release(returns, "Returns", "");
        byte[] zip =
                root.get("export?site=group::/teams/tax").expect(200).response().bytes();
        root.delete("groups/:teams:tax?withMembers=true").expect(204);
        root.post("trash/erase", "{'kind': 'group', 'key': '/teams/tax'}").expect(204);

        team("Tax");
        member.get(at("items", returns)).expect(404);
        root.get(at("items", "/former/:teams:tax/documents/returns")).expect(200);

        root.delete("groups/:teams:tax?withMembers=true").expect(204);
        root.send("POST", "import", zip).expect(200);
        root.post("groups", "{'id': '/teams/tax'}").expect(201);
        give(root, ":teams:tax", "member", "member").expect(204);
        member.get(at("items", returns)).expect(200);
    }

    @Test
    void aGroupsSiteCopiedAgainGetsAllTheOriginalsContentAndPermissions() {
        team("Model");
        var writer = new ContentEditorClient(root);
        String original = "/sites/:teams:model/documents";
        writer.release(original + "/guide", "Guide", "");
        writer.release(original + "/board/minutes", "Minutes", "");
        root.put(
                        at("permissions", original + "/board"),
                        "{'read': ['manager:/teams/model'], 'write': [], 'publish': []}")
                .expect(200);
        groupOfBoss("/branch");
        give(root, ":branch", "member", "member").expect(204);
        String copy = "{'type': 'group', 'name': '/branch', 'copyOf': 'group::/teams/model'}";
        String documents = "/sites/:branch/documents";
        root.post("sites", copy).expect(201);
        writer.release(documents + "/notes", "Notes", "");
        writer.release(documents + "/plans/spring", "Spring", "");
        root.delete("sites/group/:branch").expect(204);
        // The original's document takes the path of a folder that was left.
        writer.release(original + "/plans", "Plans", "");

        root.post("sites", copy).expect(201);

        member.get(at("items", documents + "/guide")).expect(200);
        member.get(at("items", documents + "/plans")).expect(200);
        boss.get(at("items", documents + "/board/minutes")).expect(200);
        member.get(at("items", documents + "/board/minutes")).expect(404);
        root.get(at("items", documents + "/notes")).expect(404);
        for (String left : List.of("guide", "notes", "plans/spring", "board/minutes")) {
            root.get(at("items", "/former/:branch/documents/" + left)).expect(200);
        }
    }

    @Test
    void aDeletedTeamsSiteIsNotRestoredWithoutItsGroup() {
        team("Legal");
        String cases = "/sites/:teams:legal/documents/cases";
        new ContentEditorClient(boss).release(cases, "Cases", "");
        root.delete("groups/:teams:legal?withMembers=true").expect(204);

        Answer refused = root.post("sites/group/:teams:legal/history/1/restore", "{}");

        assertThat(refused.expect(409).text("/code")).isEqualTo("group-missing");
        root.get("sites/group/:teams:legal").expect(404);
        root.post("trash/restore", "{'kind': 'group', 'key': '/teams/legal'}").expect(204);
        root.delete("sites/group/:teams:legal").expect(204);
        root.post("sites/group/:teams:legal/history/1/restore", "{}").expect(200);
        member.get(at("items", cases)).expect(200);
    }

    @Test
    void undoBringsBackAGroupsSiteOnlyWhileTheGroupExists() {
        team("Fleet");
        String site = "sites/group/:teams:fleet";
        root.delete(site).expect(204);
        undoLastChangeOf(site).expect(204);
        root.get(site).expect(200);

        root.delete("groups/:teams:fleet?withMembers=true").expect(204);

        assertThat(undoLastChangeOf(site).expect(409).text("/code")).isEqualTo("group-missing");
        root.get(site).expect(404);
    }

    private static Answer undoLastChangeOf(String document) {
        return root.post("changes/" + root.get(document + "/history").text("/items/0/change") + "/undo", "{}");
    }

    @Test
    void aListIsNarrowedByTagAndNamesWhoBeganEachArticle() {
        team("Garden");
        String news = "/sites/:teams:garden/web contents/News/";
        var writer = new ContentEditorClient(boss);
        Map.of("roses", "Flowers, <red>;flowers", "leeks", "Food", "old/tulips", "FLOWERS")
                .forEach((name, tags) -> {
                    writer.create(news + name, "exo:article", Map.of("exo:title", name, "lintel:tags", tags))
                            .expect(201);
                    writer.publish(news + name).expect(200);
                });
        root.put(at("items", news + "leeks"), "{'fields': {'exo:title': 'Leeks', 'lintel:tags': 'Food'}}")
                .expect(200);
        root.put(at("publication", news + "leeks"), "{}").expect(200);

        Document roses =
                member.browser().get("/portal/g/:teams:garden/news/roses").html();
        assertThat(roses.select("a[rel=tag]").eachText()).containsExactly("Flowers", "<red>");
        assertThat(member.browser()
                        .get(roses.expectFirst("a[rel=tag]").attr("href"))
                        .html()
                        .select(".ContentTitle")
                        .eachText())
                .containsExactly("roses");
        assertThat(member.browser()
                        .get("/portal/g/:teams:garden/news/leeks")
                        .html()
                        .select("a[rel=author]")
                        .eachText())
                .containsExactly("boss");

        boss.post("sites/group/:teams:garden/pages", """
                {'name': 'flowers', 'node': {}, 'layout': {'children': [{'type': 'window', 'id': 'list',
                 'portlet': 'presentation/ContentListViewerPortlet', 'access': ['Everyone'], 'preferences': [
                  {'name': 'folderPath', 'values': ['/sites']}, {'name': 'tag', 'values': ['flowers']}]}]}}""").expect(201);
        new ContentEditorClient(root)
                .create("/sites/private/lilies", "exo:article", Map.of("exo:title", "lilies", "lintel:tags", "flowers"))
                .expect(201);
        root.put(at("publication", "/sites/private/lilies"), "{}").expect(200);
        assertThat(member.browser()
                        .get("/portal/g/:teams:garden/flowers")
                        .html()
                        .select(".ContentTitle")
                        .eachText())
                .containsExactlyInAnyOrder("roses", "old/tulips");
    }

    @Test
    void theDirectoryIsForThoseSignedInAndOnlyAdministratorsPlaceIt() {
        team("Choir");
        root.post("teams", "{'label': 'Merger', 'members': ['member'], 'hidden': true}")
                .expect(201);
        member.put(
                        "me",
                        "{'firstName': 'Zoë', 'lastName': '<Ng>', 'profile': {'user.jobtitle': 'Alto', 'user.business-info.telecom.telephone.number': '+44 (0)20 7946-0000'}}")
                .expect(200);
        String page =
                "{'name': 'people', 'node': {}, 'access': ['Everyone'], 'layout': {'children': [{'type': 'window', 'id': 'people', 'portlet': 'presentation/PeopleDirectoryPortlet', 'access': ['Everyone']}]}}";
        assertThat(boss.post("sites/group/:teams:choir/pages", page).errors())
                .containsExactly("layout.children[0].portlet portlet-not-allowed");
        assertThat(boss.browser().get("/portal/g/:teams:choir/members/member").status())
                .isEqualTo(200);
        assertThat(boss.browser().get("/portal/g/:teams:choir/members/outsider").status())
                .isEqualTo(404);
        root.post("sites/portal/classic/pages", page).expect(201);

        assertThat(outsider.browser()
                        .get("/portal/classic/people?name=alto+zoe")
                        .html()
                        .select(".PeopleCards h3")
                        .eachText())
                .containsExactly("Zoë <Ng>");
        Document profile =
                outsider.browser().get("/portal/classic/people/member").html();
        assertThat(profile.select(".PeopleProfile").text())
                .contains("Alto", "Choir")
                .doesNotContain("Merger");
        assertThat(profile.select(".PeopleProfile a").eachAttr("href")).containsExactly("tel:+442079460000");
        assertThat(outsider.browser()
                        .get("/portal/classic/people?team=/teams/merger")
                        .html()
                        .select(".PeopleCards h3")
                        .eachText())
                .contains("outsider")
                .doesNotContain("root");
        assertThat(member.browser()
                        .get("/portal/classic/people/member")
                        .html()
                        .select(".PeopleProfile a.lintel-badge")
                        .eachText())
                .contains("Choir", "Merger");
        for (String name : List.of("", "/member", "/ghost")) {
            assertThat(server.visitor().get("/portal/classic/people" + name).body())
                    .contains("Sign in to see")
                    .doesNotContain("Zoë", "Alto");
        }

        root.addUser("leaver");
        assertThat(outsider.browser().get("/portal/classic/people/leaver").status())
                .isEqualTo(200);
        root.edit("users/leaver", user -> user.put("enabled", false)).expect(200);
        assertThat(outsider.browser().get("/portal/classic/people/leaver").status())
                .isEqualTo(404);
    }

    @Test
    void whoeverMayNotPlaceADirectoryCannotChangeItsGroup() {
        team("Band");
        String pages = "sites/group/:teams:band/pages";
        String json = """
                {'name': 'people', 'node': {}, 'layout': {'children': [{'type': 'window', 'id': 'people',
                 'portlet': 'presentation/PeopleDirectoryPortlet', 'access': ['Everyone'], 'preferences': [%s]}]}}""";
        String own = "{'name': 'group', 'values': ['/teams/band']}";
        root.post(pages, json.formatted(own)).expect(201);
        Function<String, Answer> save = preferences -> boss.edit(
                pages + "/people",
                page -> page.set(
                        "layout", ApiClient.parse(json.formatted(preferences)).get("layout")));

        for (String wider : List.of("", own.replace("/teams/band", ""), own.replace("teams/band", "platform/users"))) {
            assertThat(save.apply(wider).errors()).containsExactly("layout.children[0].portlet portlet-not-allowed");
        }
        save.apply(own + ", {'name': 'itemsPerPage', 'values': ['5']}").expect(200);
    }

    @Test
    void searchLeavesOutWindowsThatTheSitesLayoutHides() {
        team("Vault");
        String search = "search?site=/teams/vault&q=boss";
        assertThat(member.get(search).texts("/items", "title")).contains("boss");
        String layout = """
                {'children': [{'type': 'container', 'id': 'closed', 'access': ['manager:/teams/vault'],
                 'children': [{'type': 'page-body'}]}]}""";

        root.edit("sites/group/:teams:vault", site -> site.set("layout", ApiClient.parse(layout)))
                .expect(200);

        assertThat(member.get(search).expect(200).texts("/items", "title")).doesNotContain("boss");
        assertThat(boss.get(search).texts("/items", "title")).contains("boss");
    }

    @Test
    void theMembersPortletListsNoPlatformGroup() {
        groupOfBoss("/platform/crew");
        root.post("sites", "{'type': 'group', 'name': '/platform/crew', 'template': 'team'}")
                .expect(201);

        var page = boss.browser().get("/portal/g/:platform:crew/members");

        assertThat(page.status()).isEqualTo(200);
        assertThat(page.html().select(".PeopleCards h3")).isEmpty();
    }

    @Test
    void aPhotoIsItsUsersOwnAndFollowsThemIntoTheTrash() {
        root.addUser("pia");
        ApiClient pia = ApiClient.signedIn(server, "pia");
        byte[] photo = ContentEditorClient.picture(40, 40);
        outsider.send("PUT", "photos/pia", photo).expect(403);
        pia.send("PUT", "photos/pia", "<svg xmlns='http://www.w3.org/2000/svg'/>".getBytes(UTF_8))
                .expect(415);
        pia.send("PUT", "photos/pia", photo).expect(204);

        String url = pia.browser()
                .get("/portal/classic/home")
                .html()
                .expectFirst("img.lintel-avatar")
                .attr("src");
        assertThat(server.visitor().get(url).status()).isEqualTo(401);
        pia.get("photos/pia").expect(200);
        outsider.get("photos/pia").expect(403);
        outsider.get("photos/pia?v=000000000000").expect(404);
        root.delete("users/pia").expect(204);
        outsider.get(url).expect(404);
        root.post("trash/restore", "{'kind': 'user', 'key': 'pia'}").expect(204);
        assertThat(outsider.get(url).expect(200).response().bytes()).isEqualTo(photo);
        root.delete("photos/pia").expect(204);
        outsider.get(url).expect(404);
    }
}
