package io.lintel.e2e.release;

import static io.lintel.e2e.support.TestAccounts.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.WarBuilder;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/**
 * The preferences of windows and users, for a portlet that runs locally and through WSRP. The portal is its own
 * producer, so its store holds both sides: the producer, the registration, the clones and the key that signs them.
 */
final class PreferencesSample implements StoredSample {
    static final String WAR = ReleaseRecord.DEPLOY + "/paint.war";
    static final String PORTLET = "paint/Colour";

    private static final String REMOTE = "wsrp.self/paint.Colour";
    private static final String PAGE = PagesSample.SITE + "/pages/colours";
    private static final String URL = "/portal/studio/colours";
    private static final String DASHBOARD = "sites/user/cleo/pages/mine";

    static byte[] war() throws IOException {
        return new WarBuilder()
                .classes(ColourPortlet.class)
                .file("directory.jsp", PeopleSample.DIRECTORY_JSP)
                .file("WEB-INF/portlet.xml", """
                        <portlet-app version="2.0"><portlet>
                          <portlet-name>Colour</portlet-name><portlet-class>%s</portlet-class>
                          <portlet-preferences><preference><name>colour</name><value>grey</value></preference></portlet-preferences>
                        </portlet></portlet-app>""".formatted(ColourPortlet.class.getName()))
                .bytes();
    }

    @Override
    public String since() {
        return "0.2.0";
    }

    @Override
    public void record(SamplePortal portal) throws IOException {
        ApiClient root = portal.root();
        root.addUser("link");
        String wsdl = SamplePortal.OWN_ADDRESS + "/wsrp-producer/v2/MarkupService?wsdl";
        root.post(
                        "producers",
                        "{'name': 'self', 'wsdl': '%s', 'user': 'link', 'password': '%s', 'consumerName': 'Branch'}"
                                .formatted(wsdl, PASSWORD))
                .expect(201);
        root.post("consumers/" + root.get("consumers").text("/items/0/id") + "/approve", "{}")
                .expect(200);
        root.post(PagesSample.SITE + "/pages", "{'name': 'colours', 'access': ['Everyone'], 'node': {}}")
                .expect(201);

        // Cleo's choice belongs to a window that is then removed, and not to the later one with the same id.
        show(root, PAGE, PORTLET);
        choose(portal.as("cleo"), PORTLET, "pink");
        show(root, PAGE);
        show(root, PAGE, PORTLET, REMOTE);
        choose(portal.as("ben"), PORTLET, "red");
        choose(portal.as("ben"), REMOTE, "green");

        ApiClient cleo = portal.as("cleo");
        root.post(
                        "categories",
                        "{'name': 'paints', 'access': ['Everyone'], 'portlets': [{'portlet': '%s', 'access': ['Everyone']}]}"
                                .formatted(PORTLET))
                .expect(201);
        cleo.post("me/dashboard", "{}").expect(200);
        cleo.post("sites/user/cleo/pages", "{'name': 'mine', 'node': {}}").expect(201);
        show(cleo, DASHBOARD, PORTLET);
        // Who chose a dashboard's preferences is stored once the history no longer tells.
        root.post("trash/erase", "{'kind': 'page', 'key': 'user::cleo::mine'}").expect(204);
    }

    private static void show(ApiClient editor, String page, String... portlets) {
        String window = "{'type': 'window', 'id': '%s', 'portlet': '%s', 'access': ['Everyone'],"
                + " 'preferences': [{'name': 'colour', 'values': ['teal']}]}";
        String windows = Stream.of(portlets)
                .map(portlet -> window.formatted(portlet.equals(REMOTE) ? "remote" : "local", portlet))
                .collect(Collectors.joining(", "));
        editor.edit(page, edited -> edited.set("layout", ApiClient.parse("{'children': [" + windows + "]}")))
                .expect(200);
    }

    private static void choose(ApiClient user, String portlet, String colour) {
        user.browser().post(form(user, URL, portlet).attr("action"), Map.of("colour", colour));
        assertThat(form(user, URL, portlet).text()).isEqualTo(colour);
    }

    private static Element form(ApiClient user, String url, String portlet) {
        return user.browser().get(url).window(portlet).expectFirst("form");
    }

    @Override
    public void expectExported(SamplePortal portal) throws IOException {
        JsonNode layout = portal.root().get(PAGE).json().get("layout");
        assertThat(layout.findValuesAsText("portlet")).containsExactly(PORTLET, REMOTE);
        assertThat(layout.findValues("values"))
                .map(values -> values.get(0).asText())
                .containsExactly("teal", "teal");
        // Only its owner may read a dashboard's page as JSON.
        assertThat(portal.root()
                        .get("/rest/private/managed-components/mop/usersites/cleo/pages/mine.xml")
                        .expect(200)
                        .response()
                        .body())
                .contains("<value>teal</value>");
    }

    @Override
    public void expectStored(SamplePortal portal) throws IOException {
        ApiClient root = portal.root();
        ApiClient ben = portal.as("ben");
        ApiClient cleo = portal.as("cleo");
        String newestChange = root.get("changes").text("/items/0/id");

        assertThat(form(ben, URL, PORTLET).text()).isEqualTo("red");
        assertThat(form(ben, URL, REMOTE).text()).isEqualTo("green");
        assertThat(form(cleo, URL, PORTLET).text()).isEqualTo("teal");
        assertThat(form(cleo, URL, REMOTE).text()).isEqualTo("teal");
        assertThat(root.get("changes").text("/items/0/id"))
                .as("a lost registration or clone would be made again")
                .isEqualTo(newestChange);
        assertThat(root.get("consumers").texts("/items", "state")).containsExactly("approved");
        assertThat(form(cleo, cleo.get(DASHBOARD).text("/nodes/0/url"), PORTLET).text())
                .isEqualTo("teal");
    }
}
