package io.lintel.e2e.api;

import static io.lintel.e2e.support.RunningServer.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.WarBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.portlet.ActionRequest;
import javax.portlet.ActionResponse;
import javax.portlet.GenericPortlet;
import javax.portlet.PortletException;
import javax.portlet.ReadOnlyException;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Drafts, previews, copies, restores and a portlet's own modes obey the rules of a plain edit. Bob manages /crew. */
class SideDoorsIT {
    private static final String SECRET = "app:/templates/secret.gtmpl";
    private static final String CREW = "sites/group/:crew";
    private static final String BANNER = window("banner", "web/BannerPortlet", "template", SECRET);
    private static final String UNLISTED = "{'type': 'window', 'id': 'unlisted', 'portlet': 'doors/Unlisted'}";
    private static final String NOTES = "{'type': 'window', 'id': 'notes', 'portlet': 'doors/Notes'}";

    private static RunningServer server;
    private static ApiClient root;
    private static ApiClient bob;

    /** Stores whatever it is sent, as a careless portlet does. */
    public static class Notes extends GenericPortlet {
        @Override
        protected void doDispatch(RenderRequest request, RenderResponse response) throws IOException {
            response.getWriter()
                    .printf(
                            "<p>%s %s</p><form action='%s'></form>",
                            request.getPreferences().getValue("note", "-"),
                            Objects.toString(request.getPortletSession().getAttribute("note"), "-"),
                            response.createActionURL());
        }

        @Override
        public void processAction(ActionRequest request, ActionResponse response) throws IOException, PortletException {
            try {
                request.getPreferences().setValue("note", request.getParameter("note"));
                request.getPreferences().store();
                request.getPortletSession().setAttribute("note", "kept");
            } catch (ReadOnlyException refused) {
                request.getPortletSession().setAttribute("note", "refused");
            }
        }
    }

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        String portlets = Stream.of("Notes", "Diary", "Unlisted")
                .map(name -> """
                <portlet>
                  <portlet-name>%s</portlet-name><portlet-class>%s</portlet-class>
                  <init-param><name>io.lintel.restrictedPreferences</name><value>query, table</value></init-param>
                  <init-param><name>io.lintel.openPreferences</name><value>link</value></init-param>
                  <supports><mime-type>text/html</mime-type><portlet-mode>config</portlet-mode></supports>
                  <portlet-preferences>
                    <preference><name>view</name><value>/view.jsp</value></preference>
                    <preference><name>licence</name><value>A</value><read-only>true</read-only></preference>
                  </portlet-preferences>
                </portlet>""".formatted(name, Notes.class.getName()))
                .collect(Collectors.joining());
        server = RunningServer.start(TestHome.in(folder)
                .deploy(
                        "doors",
                        new WarBuilder()
                                .classes(Notes.class)
                                .file(
                                        "WEB-INF/portlet.xml",
                                        "<portlet-app version='2.0'>" + portlets + "</portlet-app>")
                                .file("WEB-INF/conf/configuration.xml", "<configuration/>")
                                .file("WEB-INF/lintel-preferences.xml", """
        <portlets><portlet name="Notes">
          <template name="view"><option value="/wide.jsp"/></template>
          <template name="skin"><option value="plain"/></template>
          <choice name="table"><option value="salaries"/></choice>
          <group name="query"><text name="where"/></group>
        </portlet></portlets>""")
                                .file("templates/secret.gtmpl", "The safe's code")));
        root = ApiClient.signedIn(server, "root");
        root.post("groups", "{'id': '/crew'}").expect(201);
        root.addUser("bob", "manager:/crew");
        root.post("sites", "{'type': 'group', 'name': '/crew'}").expect(201);
        root.post("categories", """
                {'name': 'doors', 'access': ['Everyone'], 'portlets': [
                  {'portlet': 'doors/Notes', 'access': ['Everyone']}, {'portlet': 'doors/Diary', 'access': ['Everyone']}]}""").expect(201);
        bob = ApiClient.signedIn(server, "bob");
        bob.post("me/dashboard", "{}").expect(200);
        bob.post("sites/user/bob/pages", "{'name': 'mine'}").expect(201);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({
        "web/BannerPortlet, template, app:/templates/secret.gtmpl",
        "web/IFramePortlet, template, ' /templates/secret.gtmpl'",
        "doors/Notes, view, other",
        "doors/Notes, table, salaries",
        "doors/Notes, licence, B",
        "doors/Notes, table@fr, salaries",
        "doors/Notes, view@fr, other",
        "doors/Notes, query.where, 1 = 1",
        "doors/Notes, skin, other",
        "doors/Notes, note, /WEB-INF/web.xml",
        "doors/Notes, note, admin.jsp?all=true",
        "doors/Notes, note, ../../conf/lintel",
        "doors/Notes, note, file:conf",
        "doors/Notes, feed, http://intranet.example/salaries"
    })
    void aDashboardTakesNoPreferenceThatChoosesCodeOrReachesFurther(String portlet, String name, String value) {
        String layout = layout(window("w", portlet, name, value));
        String refusal = "layout.children[0].preferences preference-not-allowed";

        assertThat(bob.put("sites/user/bob/pages/mine", layout).errors()).containsExactly(refusal);
        assertThat(bob.put("sites/user/bob/pages/mine/draft", layout).errors()).containsExactly(refusal);
        assertThat(bob.post("sites/user/bob/pages", "{'name': 'new', " + layout.substring(1))
                        .errors())
                .containsExactly(refusal);
    }

    @ParameterizedTest
    @CsvSource({
        "web/IFramePortlet, url, https://example.org/index.jsp",
        "web/BannerPortlet, template, par:/groovy/groovy/webui/component/UIBannerPortlet.gtmpl",
        "doors/Notes, note, Ask about index.jsp and the file: today",
        "doors/Notes, view, /wide.jsp",
        "doors/Notes, link, /shop/index.jsp"
    })
    void otherPreferencesAreForAnyone(String portlet, String name, String value) {
        bob.put("sites/user/bob/pages/mine", layout(window("w", portlet, name, value)))
                .expect(200);
    }

    @Test
    void containersTakeOnlyTheTemplatesThatAreMadeForThem() {
        String container = "{'type': 'container', 'template': '%s'}";
        bob.put(
                        "sites/user/bob/pages/mine",
                        layout(container.formatted("system:/groovy/portal/webui/container/UITabContainer.gtmpl")))
                .expect(200);

        assertThat(bob.put("sites/user/bob/pages/mine", layout(container.formatted(SECRET)))
                        .errors())
                .containsExactly("layout.children[0].template template-not-allowed");
    }

    @Test
    void whatAnAdministratorChoseStaysThroughEditsButIsNotCopiedElsewhere() {
        String page = crewPage("chosen", BANNER);
        bob.put(page, layout(NOTES + ", " + BANNER)).expect(200);

        assertThat(bob.browser().get("/portal/g/:crew/chosen").body()).contains("The safe's code");
        bob.post(CREW + "/pages", "{'name': 'twin', 'copyOf': 'group::/crew::chosen'}")
                .expect(201);
        assertThat(bob.post("sites/user/bob/pages", "{'name': 'twin', 'copyOf': 'group::/crew::chosen'}")
                        .errors())
                .containsExactly("copyOf preference-not-allowed");
    }

    @Test
    void whatAnAdministratorRemovedComesBackByNoRestoreDraftOrPreview() {
        String page = crewPage("removed", BANNER + ", " + UNLISTED);
        root.put(page, layout("")).expect(200);
        String[] refusals = {
            "layout.children[0].preferences preference-not-allowed", "layout.children[1].portlet portlet-not-allowed"
        };

        assertThat(bob.post(page + "/history/1/restore", "{}").errors()).containsExactly(refusals);
        assertThat(bob.put(page + "/draft", bob.get(page + "/history/1").json()).errors())
                .containsExactly(refusals);
        assertThat(bob.get(page + "/preview?revision=1").expect(200).response().body())
                .contains("web/BannerPortlet")
                .doesNotContain("The safe's code", "doors/Unlisted");
        bob.delete(page).expect(204);
        assertThat(bob.post(page + "/history/1/restore", "{}").errors()).containsExactly(refusals);
        root.post(page + "/history/1/restore", "{}").expect(200);
    }

    @Test
    void aDeletedPageComesBackWholeOnlyForWhoeverDeletedIt() {
        String page = crewPage("trashed", UNLISTED);
        bob.delete(page).expect(204);
        bob.post(page + "/history/2/restore", "{}").expect(200);
        root.delete(page).expect(204);

        assertThat(bob.post(page + "/history/4/restore", "{}").errors())
                .containsExactly("layout.children[0].portlet portlet-not-allowed");
    }

    @Test
    void deletingALockedPageDoesNotUnlockIt() {
        String page = crewPage("locked", "");
        root.put(page, "{'layout': {'moveWindows': [], 'children': [" + NOTES + "]}}")
                .expect(200);
        bob.delete(page).expect(204);

        assertThat(bob.post(page + "/history/1/restore", "{}").expect(403).text("/code"))
                .isEqualTo("locked");
        bob.post(page + "/history/2/restore", "{}").expect(200);
    }

    @Test
    void aRestoredMenuLeadsToNoPageThatHasSinceBeenClosed() {
        root.post("sites", "{'name': 'lobby', 'template': 'basic'}").expect(201);
        root.post("sites/portal/lobby/pages", "{'name': 'plans', 'access': ['Everyone']}")
                .expect(201);
        String navigation = "sites/user/bob/navigation";
        String revision = bob.put(navigation, "{'nodes': [{'name': 'plans', 'page': 'portal::lobby::plans'}]}")
                .expect(200)
                .text("/revision");
        bob.put(navigation, "{'nodes': []}").expect(200);
        root.edit("sites/portal/lobby", site -> site.putArray("access")).expect(200);

        assertThat(bob.post(navigation + "/history/" + revision + "/restore", "{}")
                        .errors())
                .containsExactly("nodes not-found");
    }

    @ParameterizedTest
    @ValueSource(strings = {"view", "config"})
    void aPortletsOwnModesChooseNoCodeEither(String mode) {
        crewPage(mode, NOTES);
        String url = mode + "?notes:mode=" + mode;

        assertThat(note(bob, url, SECRET)).isEqualTo("- refused");
        assertThat(note(bob, url, "plain")).isEqualTo("plain kept");
        assertThat(note(root, url, SECRET)).isEqualTo(SECRET + " kept");
    }

    @ParameterizedTest
    @ValueSource(strings = {"view", "config"})
    void aPortletInADraftChoosesNoCodeEitherAndLeavesThePageAlone(String mode) {
        String page = crewPage("draft-" + mode, NOTES);
        String action = draftAction(bob, page, "notes:mode=" + mode);

        assertThat(bob.browser().post(action, Map.of("note", SECRET)).status()).isEqualTo(303);
        bob.get(page + "/draft").expect(404);
        assertThat(text(bob.browser().follow(bob.browser().post(action, Map.of("note", "plain")))))
                .isEqualTo("plain kept");
        assertThat(bob.get(page + "/draft").text("/layout/children/0/preferences/0/values/0"))
                .isEqualTo("plain");
        assertThat(shown("draft-" + mode)).startsWith("- ");
        bob.post(page + "/draft/publish", "{}").expect(200);
        assertThat(shown("draft-" + mode)).startsWith("plain ");
    }

    @Test
    void aDraftsPortletsObeyOnlyItsEditorsOwnForms() {
        String page = crewPage("guarded", NOTES);
        String action = draftAction(bob, page, "");
        Map<String, String> form = Map.of("note", "plain");
        root.addUser("flo", "member:/crew");

        assertThat(server.visitor().post(action, form).status()).isEqualTo(401);
        assertThat(server.signedIn("flo").get(action).status()).isEqualTo(403);
        assertThat(bob.browser()
                        .post(action, form, "Sec-Fetch-Site", "cross-site")
                        .status())
                .isEqualTo(403);
        assertThat(bob.browser()
                        .post(action.replace("_token=", "_token=x"), form)
                        .status())
                .isEqualTo(403);
        bob.get(page + "/preview?" + action.substring(action.indexOf('?') + 1) + "&note=plain")
                .expect(200);
        bob.get(page + "/draft").expect(404);
        bob.get("/portal/-/draft/sites/group").expect(404);
    }

    @Test
    void aPortletInADashboardsDraftGetsNoAddressToRead() {
        bob.post("sites/user/bob/pages", "{'name': 'drafted', " + layout(NOTES).substring(1))
                .expect(201);

        bob.browser().post(draftAction(bob, "sites/user/bob/pages/drafted", ""), Map.of("note", "/srv/salaries"));

        bob.get("sites/user/bob/pages/drafted/draft").expect(404);
    }

    @Test
    void aPortletInADraftTakesNoPictureByItsName() {
        String page = crewPage("pictured", NOTES);
        String action = draftAction(bob, page, "");

        bob.browser().post(action, Map.of("note", "picture:" + "a".repeat(64) + "-8x8.png"));
        bob.get(page + "/draft").expect(404);
        bob.browser().post(action, Map.of("note", "picture: a sail"));
        bob.get(page + "/draft").expect(200);
    }

    private static String draftAction(ApiClient user, String document, String query) {
        return user.get("/portal/-/draft/" + document + "?" + query)
                .expect(200)
                .response()
                .window("doors/Notes")
                .selectFirst("form")
                .attr("action");
    }

    @Test
    void whatIsStoredForAWindowGoesToNoOtherAndComesBackWithIt() {
        String page = crewPage("own", NOTES);
        note(bob, "own", "first");
        root.put(page, layout("{'type': 'container', 'children': [" + NOTES + "]}"))
                .expect(200);
        assertThat(shown("own")).as("moved").isEqualTo("first kept");

        String diary = layout(NOTES.replace("doors/Notes", "doors/Diary"));
        bob.put(page + "/draft", diary).expect(200);
        assertThat(bob.get(page + "/preview")
                        .response()
                        .window("doors/Diary")
                        .select("p")
                        .text())
                .isEqualTo("- -");
        root.put(page, diary).expect(200);
        assertThat(shown("own")).as("another portlet with its id").isEqualTo("- -");

        root.delete(page + "?withNodes=true").expect(204);
        crewPage("own", NOTES);
        assertThat(shown("own")).as("another page with its name").isEqualTo("- -");
        note(bob, "own", "second");

        root.post(page + "/history/2/restore", "{}").expect(200);
        assertThat(shown("own")).as("restored").isEqualTo("first kept");
        root.post("changes/" + root.get(page + "/history").text("/items/0/change") + "/undo", "{}")
                .expect(204);
        assertThat(shown("own")).as("undone").isEqualTo("second kept");
    }

    @Test
    void theNextUserOfANameInheritsNoPreferences() {
        crewPage("heir", NOTES);
        root.addUser("cy", "member:/crew");
        note(ApiClient.signedIn(server, "cy"), "heir", "private");
        root.delete("users/cy").expect(204);
        root.addUser("cy", "member:/crew");

        assertThat(text(server.signedIn("cy").get("/portal/g/:crew/heir"))).isEqualTo("- -");
    }

    @Test
    void aDashboardShowsNoCodeThatItsOwnerIsNotTrustedWith() {
        root.addUser("dee", "member:/platform/administrators");
        ApiClient dee = ApiClient.signedIn(server, "dee");
        dee.post("me/dashboard", "{}").expect(200);
        dee.post(
                        "sites/user/dee/pages",
                        "{'name': 'old', 'node': {}, "
                                + layout(BANNER + ", {'type': 'container', 'template': '" + SECRET + "'}")
                                        .substring(1))
                .expect(201);
        assertThat(dee.browser().get("/portal/u/dee/old").body()).contains("The safe's code");
        root.delete("groups/:platform:administrators/members/dee/member").expect(204);
        dee.edit("sites/user/dee/pages/old", page -> page.put("title", "Still mine"))
                .expect(200);

        assertThat(dee.browser().get("/portal/u/dee/old").body())
                .contains("Still mine", "web/BannerPortlet")
                .doesNotContain("The safe's code");

        String retitling = dee.edit("sites/user/dee/pages/old", page -> page.put("title", "Renamed"))
                .expect(200)
                .text("/revision");
        ApiClient.Answer history = dee.get("sites/user/dee/pages/old/history");
        assertThat(history.text("/items/0/revision")).isEqualTo(retitling);
        root.post("changes/" + history.text("/items/0/change") + "/undo", "{}").expect(204);
        expectNoCodeOnDeesDashboard();

        root.post("trash/erase", "{'kind': 'page', 'key': 'user::dee::old'}").expect(204);
        root.delete("users/dee").expect(204);
        root.post("trash/restore", "{'kind': 'user', 'key': 'dee'}").expect(204);
        expectNoCodeOnDeesDashboard();
    }

    private static void expectNoCodeOnDeesDashboard() {
        assertThat(server.signedIn("dee").get("/portal/u/dee/old").body())
                .contains("Still mine", "web/BannerPortlet")
                .doesNotContain("The safe's code");
    }

    @Test
    void aRestoredUserIsNotErasedButAnEarlierNamesakeIs() {
        String eve = "{'kind': 'user', 'key': 'eve'}";
        root.addUser("eve");
        root.delete("users/eve").expect(204);
        root.addUser("eve");
        root.delete("users/eve").expect(204);
        root.post("trash/restore", eve).expect(204);

        root.post("trash/erase", eve).expect(204);
        root.post("trash/erase", eve).expect(409);

        assertThat(root.get("changes").texts("/items", "summary"))
                .filteredOn(summary -> summary.startsWith("Created the user eve"))
                .hasSize(1);
    }

    @Test
    void aDeletedPageComesBackWholeForARestoredUserButNotForANamesake() {
        String first = crewPage("fays-first", UNLISTED);
        String second = crewPage("fays-second", UNLISTED);
        root.addUser("fay", "manager:/crew");
        ApiClient fay = ApiClient.signedIn(server, "fay");
        fay.delete(first).expect(204);
        fay.delete(second).expect(204);
        root.delete("users/fay").expect(204);
        root.post("trash/restore", "{'kind': 'user', 'key': 'fay'}").expect(204);
        ApiClient.signedIn(server, "fay")
                .post(first + "/history/2/restore", "{}")
                .expect(200);
        root.delete("users/fay").expect(204);
        root.addUser("fay", "manager:/crew");

        assertThat(ApiClient.signedIn(server, "fay")
                        .post(second + "/history/2/restore", "{}")
                        .errors())
                .containsExactly("layout.children[0].portlet portlet-not-allowed");
    }

    @Test
    void erasingASitesVersionsDoesNotOpenTheMenuOfItsPredecessor() {
        String site = "sites/portal/reborn";
        root.post("sites", "{'name': 'reborn', 'template': 'basic'}").expect(201);
        String former = site + "/navigation/history/"
                + root.put(site + "/navigation", "{'nodes': [{'name': 'merger'}]}")
                        .expect(200)
                        .text("/revision");
        root.delete(site).expect(204);
        root.post("sites", "{'name': 'reborn', 'template': 'basic'}").expect(201);
        root.edit(site, json -> json.put("edit", "manager:/crew")).expect(200);

        root.post("trash/erase", "{'kind': 'site', 'key': 'portal::reborn'}").expect(204);

        bob.get(site + "/navigation/history").expect(200);
        bob.get(former).expect(404);
        root.get(former).expect(200);
    }

    @Test
    void erasingAGroupTakesItsOwnSiteAndNotThatOfALaterNamesake() {
        for (String group : List.of("band", "choir")) {
            root.post("groups", "{'id': '/%s'}".formatted(group)).expect(201);
            root.post("sites", "{'type': 'group', 'name': '/%s'}".formatted(group))
                    .expect(201);
            root.delete("groups/:" + group).expect(204);
        }
        root.post("groups", "{'id': '/band'}").expect(201);
        root.post("sites", "{'type': 'group', 'name': '/band'}").expect(201);
        root.delete("sites/group/:band").expect(204);

        root.post("trash/erase", "{'kind': 'group', 'key': '/band'}").expect(204);
        root.post("trash/erase", "{'kind': 'group', 'key': '/choir'}").expect(204);

        root.post("sites/group/:band/history/3/restore", "{}").expect(200);
        root.get("sites/group/:choir/history/1").expect(404);
    }

    @Test
    void nothingThatAnExtensionDeclaresForANameGoesToAVisitorWhoRegisteredIt() throws IOException {
        root.edit("settings", settings -> settings.put("registration", true)).expect(200);
        new ApiClient(server.visitor())
                .post("registration", "{'name': 'boss', 'password': '%s'}".formatted(TestAccounts.PASSWORD))
                .expect(201);
        server.home().deploy("rights", new WarBuilder().file("WEB-INF/conf/configuration.xml", """
                <configuration><component>
                  <key>org.exoplatform.portal.config.UserACL</key><type>org.exoplatform.portal.config.UserACL</type>
                  <init-params><value-param><name>super.user</name><value>boss</value></value-param></init-params>
                </component></configuration>"""));
        new TestAccounts().user("boss", "*:/platform/administrators").writeTo(server.home());
        eventually(() ->
                assertThat(server.log()).contains("The super user stays root", "the memberships of boss are skipped"));

        ApiClient.signedIn(server, "boss").get("users").expect(403);
    }

    private static String crewPage(String name, String children) {
        root.post(
                        CREW + "/pages",
                        "{'name': '%s', 'node': {}, %s"
                                .formatted(name, layout(children).substring(1)))
                .expect(201);
        return CREW + "/pages/" + name;
    }

    private static String note(ApiClient user, String page, String note) {
        PortalClient browser = user.browser();
        String action = browser.get("/portal/g/:crew/" + page)
                .window("doors/Notes")
                .expectFirst("form")
                .attr("action");
        return text(browser.follow(browser.post(action, Map.of("note", note))));
    }

    private static String shown(String page) {
        return text(bob.browser().get("/portal/g/:crew/" + page));
    }

    private static String text(PortalClient.Response page) {
        return page.html().expectFirst("[data-portlet^=doors/] p").text();
    }

    private static String window(String id, String portlet, String preference, String value) {
        return "{'type': 'window', 'id': '%s', 'portlet': '%s', 'preferences': [{'name': '%s', 'values': ['%s']}]}"
                .formatted(id, portlet, preference, value);
    }

    private static String layout(String children) {
        return "{'layout': {'children': [" + children + "]}}";
    }
}
