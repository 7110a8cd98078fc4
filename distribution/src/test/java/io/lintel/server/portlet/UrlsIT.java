package io.lintel.server.portlet;

import static io.lintel.server.testing.TestSite.window;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.server.testing.Accounts;
import io.lintel.server.testing.Client;
import io.lintel.server.testing.RunningServer;
import io.lintel.server.testing.TestSite;
import io.lintel.server.testing.War;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.portlet.ActionRequest;
import javax.portlet.ActionResponse;
import javax.portlet.PortletException;
import javax.portlet.PortletMode;
import javax.portlet.PortletURL;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;
import javax.portlet.WindowState;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Portlet URLs, and the navigational state that they carry (PLT.7, PLT.8, PLT.9, PLT.11.1). */
class UrlsIT {
    private static final String HOME = "/portal/urls/home";
    private static final String TEXT = "a/b & c=d + 50% _x_ 日本語 ?#\"'<>";
    private static final String SENT = "{" + TEXT + "=[" + TEXT + ", , second]}";

    private static RunningServer server;

    public static class Pager extends Probe {
        @Override
        protected void show(RenderRequest request, RenderResponse response, Report report) throws Exception {
            PortletURL text = response.createRenderURL();
            text.setParameter(TEXT, new String[] {TEXT, "", "second"});
            PortletURL action = response.createActionURL();
            action.setParameter(TEXT, new String[] {TEXT, "", "second"});
            PortletURL big = response.createRenderURL();
            big.setWindowState(WindowState.MAXIMIZED);
            report.fact("parameters", describe(request.getParameterMap()))
                    .fact("where", request.getPortletMode() + " " + request.getWindowState())
                    .fact("namespace", response.getNamespace())
                    .fact("next", with(response.createRenderURL(), "page", "2"))
                    .fact("blank", response.createRenderURL())
                    .fact("text", text)
                    .fact("textAction", action)
                    .fact("action", response.createActionURL())
                    .fact("maximize", big)
                    .fact(
                            "unknownMode",
                            thrownBy(() -> response.createRenderURL().setPortletMode(new PortletMode("foreign"))))
                    .fact(
                            "unknownState",
                            thrownBy(() -> response.createRenderURL().setWindowState(new WindowState("floating"))))
                    .fact("secure", thrownBy(() -> response.createRenderURL().setSecure(true)));
        }

        @Override
        public void processAction(ActionRequest request, ActionResponse response) throws IOException, PortletException {
            if (request.getParameter("leave") != null) {
                response.setRenderParameter("step", "2");
                response.setPortletMode(PortletMode.EDIT);
                response.sendRedirect("/pay?order=1#top", "back");
            } else {
                response.setRenderParameters(request.getParameterMap());
            }
        }
    }

    public static class Search extends Pager {
        @Override
        protected void show(RenderRequest request, RenderResponse response, Report report) throws Exception {
            report.fact("parameters", describe(request.getParameterMap()));
            for (PortletURL url : List.<PortletURL>of(
                    with(response.createRenderURL(), "q", "old", "in", TEXT),
                    with(response.createActionURL(), "q", "old"))) {
                response.getWriter().write("<form action=\"");
                url.write(response.getWriter());
                response.getWriter().write("\"><input name=\"q\" value=\"new\"></form>");
            }
        }
    }

    public static class Fixed extends Probe {
        @Override
        protected void show(RenderRequest request, RenderResponse response, Report report) {
            response.setNextPossiblePortletModes(List.of(PortletMode.HELP));
        }
    }

    @BeforeAll
    static void deploy() throws IOException {
        War war = new PortletWar(UrlsIT.class, "2.0")
                .portlet(
                        Pager.class,
                        PortletWar.modes("edit", "clipboard", "foreign")
                                .replace(
                                        "</supports>",
                                        "<window-state>half_page</window-state><window-state>floating</window-state></supports>"))
                .portlet(Search.class)
                .portlet(Fixed.class, PortletWar.modes("edit", "help"))
                .declare("""
                        <resource-bundle>texts</resource-bundle>
                        <custom-portlet-mode><portlet-mode>clipboard</portlet-mode><portal-managed>false</portal-managed></custom-portlet-mode>
                        <custom-portlet-mode><portlet-mode>foreign</portlet-mode></custom-portlet-mode>
                        <custom-window-state><window-state>half_page</window-state></custom-window-state>
                        <custom-window-state><window-state>floating</window-state></custom-window-state>""")
                .war()
                .file(
                        "WEB-INF/classes/texts.properties",
                        "javax.portlet.app.custom-portlet-mode.clipboard.decoration-name=Open the clipboard");
        var site = new TestSite("urls")
                .page("home", window("urls/Pager"), window("urls/Pager"), window("urls/Fixed"), window("urls/Search"))
                .restrictedPage("members", "*:/platform/users", window("urls/Pager"));
        server = SharedServer.with("urls", site, Map.of("urls", war));
    }

    private static Seen pager(Client.Response page) {
        return Seen.in(page, Pager.class);
    }

    @Test
    void linksAreReadableAndKeepTheStateOfOtherWindows() {
        Client visitor = server.visitor();
        Seen first = pager(visitor.get(HOME));
        assertThat(first.fact("next")).isEqualTo(HOME + "?" + first.id() + ".page=2");

        Seen second = Seen.all(visitor.get(first.fact("next")), Pager.class).get(1);
        assertThat(second.fact("parameters")).isEqualTo("{}");
        assertThat(second.fact("namespace")).matches("[A-Za-z_]\\w*").isNotEqualTo(first.fact("namespace"));

        // Another browser, as with a bookmark.
        List<Seen> both = Seen.all(server.visitor().get(second.fact("text")), Pager.class);
        assertThat(both).extracting(seen -> seen.fact("parameters")).containsExactly("{page=[2]}", SENT);
        assertThat(visitor.cookie("JSESSIONID")).isNull();
    }

    @Test
    void anyTextSurvivesAnActionAndItsRedirect() {
        Client ann = server.signedIn("ann");
        Client.Response redirect = ann.post(pager(ann.get(HOME)).fact("textAction"), Map.of());

        assertThat(redirect.status()).isEqualTo(303);
        assertThat(redirect.header("Location")).doesNotContain("_action", "_token");
        assertThat(pager(ann.follow(redirect)).fact("parameters")).isEqualTo(SENT);
        assertThat(pager(ann.follow(ann.post(pager(ann.get(HOME)).fact("action"), Map.of("field", TEXT))))
                        .fact("parameters"))
                .isEqualTo("{field=[" + TEXT + "]}");
    }

    @Test
    void anyTextSurvivesTheSignIn() {
        String bookmark =
                pager(server.signedIn("ann").get("/portal/urls/members")).fact("text");
        Client visitor = server.visitor();
        Client.Response login = visitor.open(bookmark);
        Map<String, String> form = new HashMap<>(Map.of("username", "bob", "password", Accounts.PASSWORD));
        Element fields = login.html().expectFirst("form:has([name=password])");
        fields.select("input[type=hidden]").forEach(hidden -> form.put(hidden.attr("name"), hidden.val()));

        assertThat(pager(visitor.follow(visitor.post(fields.attr("action"), form)))
                        .fact("parameters"))
                .isEqualTo(SENT);
    }

    @Test
    void appendedParametersAndFormFieldsReachOnlyTheWindowOfTheLink() {
        Client visitor = server.visitor();
        String link = Seen.all(visitor.get(HOME), Pager.class).get(1).fact("blank");

        assertThat(Seen.all(visitor.post(link + "&sort=date", Map.of("q", TEXT)), Pager.class))
                .extracting(seen -> seen.fact("parameters"))
                .containsExactly("{}", "{q=[" + TEXT + "], sort=[date]}");
    }

    @Test
    void formsWithTheMethodGetKeepTheirWindowAndThePagesState() {
        Client ann = server.signedIn("ann");
        List<Client.Response> pages =
                Seen.in(ann.get(HOME + "?pager.page=2"), Search.class).window().select("form").stream()
                        .map(form -> form.select("input").stream()
                                .map(field -> URLEncoder.encode(field.attr("name"), UTF_8) + "="
                                        + URLEncoder.encode(field.val(), UTF_8))
                                .collect(Collectors.joining("&")))
                        .map(query -> ann.open(HOME + "?" + query))
                        .toList();

        assertThat(pages)
                .extracting(page -> Seen.in(page, Search.class).fact("parameters"))
                .containsExactly("{in=[" + TEXT + "], q=[new]}", "{q=[new, old]}");
        assertThat(pages).extracting(page -> pager(page).fact("parameters")).containsOnly("{page=[2]}");
    }

    @Test
    void parametersTooLongForAUrlAreRenderedAtOnceAndSpoilNoOtherLink() {
        Client visitor = server.visitor();
        String essay = "word ".repeat(20_000);
        Client.Response page = visitor.post(pager(visitor.get(HOME)).fact("action"), Map.of("essay", essay));

        assertThat(page.status()).isEqualTo(200);
        assertThat(pager(page).fact("parameters")).isEqualTo("{essay=[" + essay + "]}");
        assertThat(Seen.all(page, Pager.class).get(1).fact("next")).hasSizeLessThan(100);
        assertThat(visitor.post(pager(page).fact("action"), Map.of("essay", "x".repeat(2_100_000)))
                        .status())
                .isEqualTo(413);
    }

    @Test
    void aRedirectCanCarryTheWayBack() {
        Client visitor = server.visitor();
        String location = visitor.post(pager(visitor.get(HOME)).fact("action"), Map.of("leave", "yes"))
                .header("Location");

        assertThat(location).startsWith("/pay?order=1&back=").endsWith("#top");
        Seen back = pager(visitor.get(URLDecoder.decode(location.replaceAll(".*back=|#top", ""), UTF_8)));
        assertThat(back.fact("parameters")).isEqualTo("{step=[2]}");
        assertThat(back.fact("where")).isEqualTo("edit normal");
    }

    @Test
    void aMaximizedWindowHasThePageToItself() {
        Client visitor = server.visitor();
        Client.Response page = visitor.get(pager(visitor.get(HOME)).fact("maximize"));

        assertThat(page.windows())
                .filteredOn(window -> window.startsWith("urls/"))
                .containsExactly("urls/Pager ok");
        assertThat(pager(page).fact("where")).isEqualTo("view maximized");
    }

    @Test
    void customModesAndStatesCountOnlyIfThePortalOrTheApplicationManagesThem() {
        Client visitor = server.visitor();
        Seen start = pager(visitor.get(HOME));
        String id = start.id();

        assertThat(List.of(start.fact("unknownMode"), start.fact("unknownState"), start.fact("secure")))
                .containsExactly("PortletModeException", "WindowStateException", "PortletSecurityException");
        assertThat(start.window().expectFirst("a[href$=mode=clipboard]").text()).isEqualTo("Open the clipboard");
        assertThat(pager(visitor.get(HOME + "?" + id + ":mode=clipboard&" + id + ":state=half_page"))
                        .fact("where"))
                .isEqualTo("clipboard half_page");
        assertThat(pager(visitor.get(HOME + "?" + id + ":mode=foreign&" + id + ":state=floating"))
                        .fact("where"))
                .isEqualTo("view normal");
    }

    @Test
    void theTitleBarOffersOnlyTheModesThatThePortletNames() {
        assertThat(Seen.in(server.visitor().get(HOME), Fixed.class)
                        .window()
                        .select("a[href*=:mode=]")
                        .eachAttr("href"))
                .singleElement()
                .asString()
                .endsWith(":mode=help");
    }
}
