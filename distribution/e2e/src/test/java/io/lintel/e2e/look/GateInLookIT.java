package io.lintel.e2e.look;

import static io.lintel.e2e.look.LayoutSnippets.bare;
import static io.lintel.e2e.look.LayoutSnippets.box;
import static io.lintel.e2e.look.LayoutSnippets.style;
import static io.lintel.e2e.look.LayoutSnippets.window;
import static io.lintel.e2e.support.RunningServer.eventually;
import static io.lintel.e2e.support.TestSite.container;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.WaitForSelectorState;
import io.lintel.e2e.support.ChromiumBrowser;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.TestSite;
import io.lintel.e2e.support.WarBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The recipes of eXo's customisation guide for skins, themes, banner, admin bar, sign-in and labels. */
class GateInLookIT {
    private static final String BANNER = "groovy/groovy/webui/component/UIBannerPortlet.gtmpl";
    private static final String SHARED_LAYOUT = "sites/portal/sharedlayout.xml";

    private static final String ICON = "skin/DefaultSkin/portletIcons/Plain.png";

    private static RunningServer server;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        TestHome home = TestHome.in(folder)
                .deploy("guide", new WarBuilder().resources("look/guide"))
                .deploy("counter", CounterPortlet.application().file(ICON, "picture"))
                .write("branding/copied/" + BANNER, """
                        <div class="UIBannerPortlet"><div class="MiddleBanner">
                        <a class="Language" onclick="if (document.getElementById('UIMaskWorkspace')) ajaxGet(eXo.env.server.createPortalURL('UIPortal', 'ChangeLanguage', true))">L</a>
                        <a class="Login" onclick="ajaxGet(eXo.env.server.createPortalURL('UIPortal', 'ShowLoginForm', true))">S</a>
                        </div></div>""")
                .write("branding/fragments/banner/community.html", "<p id='top'>5 $ \\n <% ${x}</p>")
                .write("branding/default/footer/community.html", "<p id='bottom'>Everyone's</p>")
                .write("branding/default/fr/footer/community.html", "<p id='bottom'>À tous</p>")
                .write("branding/fragments/web/footer/community.html", "<p id='bottom'>Our own</p>")
                .write("sites/group/platform/users/pages.xml", """
                        <page-set><page><name>notes</name><access-permissions>Everyone</access-permissions></page></page-set>""")
                .write("sites/group/platform/users/navigation.xml", """
                        <node-navigation><page-nodes><node><name>notes</name>
                        <page-reference>group::/platform/users::notes</page-reference></node></page-nodes></node-navigation>""");
        site("mine", "<skin>MySkin</skin>").writeTo(home);
        site("reuse", "<skin>Reuse</skin>").writeTo(home);
        site("old", "<skin>Old</skin>").writeTo(home);
        site("forced", "<skin>MySkin</skin><properties><entry key='markup'>lintel</entry></properties>")
                .writeTo(home);
        site("copied", "").writeTo(home);
        site("fragments", "").writeTo(home);
        new TestAccounts()
                .user("ann", "member:/platform/users")
                .user("bob", "member:/platform/users")
                .user("boss", "member:/platform/users, manager:/platform/administrators")
                .writeTo(home);
        server = RunningServer.start(home);
    }

    private static TestSite site(String name, String settings) {
        return new TestSite(name)
                .with(settings)
                .layout(
                        bare("web/BannerPortlet"),
                        bare("web/NavigationPortlet"),
                        bare("web/BreadcumbsPortlet"),
                        container(
                                "MySite",
                                "UITableColumnContainer",
                                container("LeftColumn", "UIContainer"),
                                container("Main", "UIContainer", "<page-body/>")),
                        bare("web/FooterPortlet"))
                .page("home", window("web/SiteMapPortlet", "<theme>MySkin:MyThemeBlue</theme>"))
                .page("other");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    @Test
    void aSkinThatImportsGateInsSheetsGetsItsMarkupAndNoneOfLintelsPortletSheets() {
        Document page = server.visitor().get("/portal/reuse/home").html();

        assertThat(List.of(
                        ".UIBannerPortlet .LeftBanner .RightBanner .MiddleBanner .Signin a.Login",
                        ".UINavigationPortlet .UINavigationBar .UITab.SelectedNavigationTab > span > a.TabIcon",
                        ".UIBreadcumbs .LeftBreadcumbsBar .RightBreadcumbsBar .BreadcumbsInfoBar a.Selected",
                        ".UISitemap .UISiteTree .LastNode a"))
                .allMatch(selector -> page.select(selector).size() == 1);
        assertThat(page.select("link[rel=stylesheet]").eachAttr("href")).noneMatch(url -> url.contains("/skin/base/"));
        assertThat(server.visitor()
                        .get(page.expectFirst("#CoreSkin").attr("href"))
                        .body())
                .contains(".portlet-msg-error");
        assertThat(server.log())
                .doesNotContain("@import is ignored")
                .contains("no public file /guide/skin/forgotten.css");
        assertThat(page.expectFirst("#web_BannerPortlet").attr("href")).contains("/UIBannerPortlet/DefaultStylesheet");
    }

    @Test
    void lintelsOwnLookLoadsNothingOfGateInsAndASiteCanAskForIt() {
        assertThat(server.visitor().get("/portal/classic/home").body()).doesNotContain("eXoResources", "gatein");
        assertThat(server.visitor().get("/portal/forced/home").html().select(".BannerActions"))
                .hasSize(1);
    }

    @Test
    void theAdminBarTakesEveryRuleClipsNothingAndWorksByPointerAndKeyboard() {
        try (BrowserContext profile = ChromiumBrowser.profile()) {
            Page tab = profile.newPage();
            tab.navigate(server.url("/portal/login?initialURI=/portal/mine/home"));
            assertThat(style(tab, ".UILogin .LoginHeader", "height")).isEqualTo("38px");
            ChromiumBrowser.signIn(tab, "boss");
            tab.waitForLoadState();

            BoundingBox bar = box(tab, ".ToolbarContainer");
            assertThat(bar.height).isEqualTo(31);
            assertThat(tab.locator("a.TBIcon, .Name a").all())
                    .hasSize(6)
                    .allSatisfy(item -> assertThat(item.boundingBox().y + item.boundingBox().height)
                            .isLessThanOrEqualTo(bar.y + bar.height));
            assertThat(style(tab, "a.TBIcon", "color")).isEqualTo("rgb(240, 240, 240)");
            assertThat(tab.locator(".TitleBar").isVisible()).isFalse();

            tab.hover("a.GroupIcon");
            assertThat(style(tab, "a.GroupIcon", "color")).isEqualTo("rgb(144, 144, 144)");
            assertThat(style(tab, ".TitleBar", "background-color")).isEqualTo("rgb(144, 160, 176)");
            assertThat(style(tab, ".UIToolbarContainer .MenuItemContainer", "background-color"))
                    .isEqualTo("rgb(32, 48, 64)");
            tab.hover(".MenuSection .MenuItem a");
            assertThat(box(tab, ".MenuSection .MenuItem").height).isEqualTo(28);
            assertThat(style(tab, ".MenuSection .MenuItem a", "color")).isEqualTo("rgb(160, 160, 160)");
            assertThat(style(tab, ".MenuSection .MenuItem a", "padding")).isEqualTo("0px 20px 0px 30px");

            tab.focus(".UIStarToolBarPortlet .UITab > a");
            List.of("Tab", "Tab", "Enter").forEach(tab.keyboard()::press);
            tab.locator(".MySkinImage").waitFor();
            assertThat(style(tab, ".MySkinImage", "background-image")).contains("/guide/skin/sprite.svg");
            tab.keyboard().press("Escape");

            tab.hover(".UIUserInfoPortlet .Name a");
            tab.click(".UIUserInfoPortlet .SignOutIcon");
            tab.getByText("Sign in").first().waitFor();
        }
    }

    @Test
    void aSpriteThemeAndABannerKeepTheirMeasuresInBothDirections() {
        try (BrowserContext profile = ChromiumBrowser.profile()) {
            Page tab = profile.newPage();
            tab.navigate(server.url("/portal/mine/home"));

            assertThat(box(tab, ".MyThemeBlue .WindowBarLeft").height).isEqualTo(26);
            assertThat(box(tab, ".MinimizedIcon").width).isEqualTo(20);
            assertThat(box(tab, ".MinimizedIcon").x).isLessThan(box(tab, ".MaximizedIcon").x);
            assertThat(style(tab, ".MinimizedIcon", "background")).contains("sprite.svg", " repeat ", "50% 40px");
            assertThat(style(tab, ".UIWindow", "border-top-width")).isEqualTo("0px");
            assertThat(box(tab, ".LeftColumnTDContainer").width).isEqualTo(200);
            assertThat(box(tab, ".RightBanner").height).isEqualTo(44);
            assertThat(box(tab, ".BannerTitle a").width).isEqualTo(1);
            assertThat(box(tab, "a.Login").x).isGreaterThan(640);
            tab.click(".MinimizedIcon");
            tab.locator(".NormalIcon").waitFor();

            tab.navigate(server.url("/portal/ar/mine/home"));
            assertThat(box(tab, "a.Login").x).isLessThan(640);
            assertThat(box(tab, ".SelectedNavigationTab").x).isGreaterThan(box(tab, ".NormalNavigationTab").x);

            tab.navigate(server.url("/portal/old/home"));
            assertThat(style(tab, "a.TabLabel", "color")).isEqualTo("rgb(1, 2, 3)");
        }
    }

    @Test
    void aCopyOfGateInsBannerBringsItsLookAndItsLinksWork() {
        try (BrowserContext profile = ChromiumBrowser.profile()) {
            Page tab = profile.newPage();
            tab.navigate(server.url("/portal/copied/other"));
            assertThat(box(tab, ".UIWorkingWorkspace").width).isEqualTo(980);
            assertThat(tab.evaluate("[eXo.env.portal.accessMode, eXo.env.portal.rest, eXo.env.server.portalBaseURL]"))
                    .isEqualTo(List.of("public", "rest", "/portal/copied/other"));

            tab.click("a.Language");
            tab.getByText("Deutsch").click();
            tab.locator("html[lang=de]").waitFor();
            tab.waitForLoadState();
            tab.click("a.Login");
            tab.waitForURL(url -> url.contains("/portal/login") && url.endsWith("other"));
        }
    }

    @Test
    void gateInsModulesResolveAndItsStockPagesShowTheConsolesScreens() {
        try (BrowserContext profile = ChromiumBrowser.profile()) {
            Page tab = profile.newPage();
            tab.navigate(server.url("/portal/login?initialURI=/portal/classic/portalnavigation"));
            ChromiumBrowser.signIn(tab, "boss");
            tab.locator(".console").getByText("fragments").first().waitFor();

            tab.navigate(server.url("/portal/old/other"));
            tab.waitForFunction("window.resolved");
            assertThat(tab.evaluate("resolved")).isEqualTo("function,function,function,function,&#60;");
        }
    }

    @Test
    void sheetsAnswerAtGateInsPathsAndThePreviewClassGivesThePreview() {
        PortalClient ann = server.signedIn("ann");
        assertThat(List.of(
                        "/eXoResources/skin/Stylesheet.css",
                        "/eXoResources/skin/sharedImages/Blank.gif",
                        "/eXoResources/skin/bootstrap/css/bootstrap.css",
                        "/eXoResources/javascript/eXo/portal/UIPortalControl.js",
                        "/portal/login/skin/Stylesheet.css",
                        "/portal/templates/skin/webui/component/UIHomePagePortlet/DefaultStylesheet.css",
                        "/web/skin/portal/webui/component/UIFooterPortlet/DefaultStylesheet-rt.css"))
                .allMatch(path -> ann.get(path).status() == 200);
        assertThat(ann.get("/guide/skin/banner.css").body())
                .contains("float:right")
                .doesNotContain("left");
        assertThat(ann.get("/api/v1/catalog").body()).contains("/guide/skin/sprite.svg", "MyThemeBlue");
    }

    @Test
    void theEditorShowsAPortletsIconAndOffersAnExtensionsContainers() {
        try (BrowserContext profile = ChromiumBrowser.profile()) {
            Page tab = profile.newPage();
            tab.navigate(server.url("/portal/login?initialURI=/portal/console/edit%3Fpage%3Dportal::forced::other"));
            ChromiumBrowser.signIn(tab, "root");
            String icon = tab.locator(".editor-offer img[src$='Plain.png']").getAttribute("src");
            assertThat(icon).isEqualTo("/counter/" + ICON);
            assertThat(server.visitor().get(icon).body()).isEqualTo("picture");

            tab.getByText("More containers").click();
            tab.click(".editor-offer:text-is('Our pair')");

            tab.frameLocator("iframe")
                    .first()
                    .locator("[id^=Pair-] .UIContainer")
                    .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
            assertThat(server.log()).contains("lacks the container \"torn\"");
        }
    }

    @Test
    void anExtensionAddsItalianToTheListOfLanguagesAndRemovesFrench() throws IOException {
        assertThat(offeredLanguages()).contains("Français").doesNotContain("Italiano");
        server.home()
                .deploy(
                        "languages",
                        new WarBuilder()
                                .file(
                                        "WEB-INF/conf/common/locales-config.xml",
                                        Stream.of("en", "de", "it")
                                                .map(
                                                        "<locale-config><locale>%s</locale><output-encoding>UTF-8</output-encoding></locale-config>"
                                                                ::formatted)
                                                .collect(Collectors.joining(
                                                        "", "<locales-config>", "</locales-config>")))
                                .file(
                                        "WEB-INF/classes/locale/portal/webui_it.properties",
                                        "lintel.gatein.changeLanguage=Cambia lingua"));
        try {
            eventually(
                    () -> assertThat(offeredLanguages()).containsExactlyInAnyOrder("English", "Deutsch", "Italiano"));
            assertThat(server.visitor().get("/portal/it/mine/home").body()).contains("Cambia lingua");
            assertThat(server.visitor()
                            .get("/portal/mine/home", "Accept-Language", "fr")
                            .html()
                            .select("html")
                            .attr("lang"))
                    .isEqualTo("en");
        } finally {
            server.home().delete("deploy/languages.war");
            eventually(() -> assertThat(offeredLanguages()).contains("Français"));
        }
    }

    private static List<String> offeredLanguages() {
        return server.visitor()
                .get("/portal/mine/home")
                .html()
                .select("#UIChangeLanguageForm li")
                .eachText();
    }

    @Test
    void anOverriddenHomeSheetShowsOnClassicAndTheConsoleKeepsItsOwnLook() {
        PortalClient bob = server.signedIn("bob");
        assertThat(bob.get("/portal/classic/home").windows()).doesNotContain("web/HomePagePortlet ok");

        bob.get(bob.get("/portal/classic/home")
                .html()
                .expectFirst("a:containsOwn(Old)")
                .attr("href"));

        PortalClient.Response home = bob.get("/portal/classic/home");
        assertThat(home.windows()).contains("web/HomePagePortlet ok").noneMatch(it -> it.startsWith("blocks/"));
        assertThat(home.html().select(".TLContainer .AdImageLeft .EmptyBlock")).hasSize(1);
        assertThat(home.html().expectFirst("#web_HomePagePortlet").attr("href")).contains("/guide/skin/home");
        assertThat(bob.get("/portal/console/account").body()).doesNotContain("/guide/", "TBIcon");
    }

    @Test
    void aCopyOfTheWorkspacesTemplateSurroundsThePage() throws IOException {
        new TestSite("framed")
                .page("home", TestSite.window("web/SiteMapPortlet"))
                .writeTo(server.home());
        server.home()
                .write(
                        "branding/framed/groovy/portal/webui/workspace/UIWorkingWorkspace.gtmpl",
                        "<div id='$uicomponent.id' class='Framed'><% uicomponent.renderChildren() %></div>");

        eventually(() -> assertThat(server.visitor()
                        .get("/portal/framed/home")
                        .html()
                        .select("#UIWorkingWorkspace.Framed [data-portlet='web/SiteMapPortlet']"))
                .hasSize(1));
    }

    @Test
    void htmlFragmentsReplaceBannerAndFooterAndTheDefaultBrandingComesLast() {
        PortalClient visitor = server.visitor();
        assertThat(visitor.get("/portal/fragments/home").body()).contains("<p id='top'>5 $ \\n <% ${x}</p>", "Our own");
        assertThat(visitor.get("/portal/mine/home").body()).contains("Everyone's");
        assertThat(visitor.get("/portal/fr/mine/home").body()).contains("À tous");
    }

    @Test
    void anExtensionCountsOnStockPagesLabelsHomeTemplateAndSignInNames() throws IOException {
        server.home()
                .deploy(
                        "sample-ext",
                        new WarBuilder()
                                .resources("look/sample-ext")
                                .file(
                                        "templates/groovy/webui/component/UIHomePagePortlet.gtmpl",
                                        "<p class='HomePortletContent'><%= _ctx.appRes('UIHomePagePortlet.Label.Username') %></p>"));
        try {
            eventually(() -> assertThat(server.visitor()
                            .get("/portal/classic/home")
                            .html()
                            .select(".HomePortletContent")
                            .text())
                    .isEqualTo("User name:"));
            PortalClient.Response groups = server.signedIn("ann").get("/portal/fr/classic/groups");
            assertThat(groups.windows()).contains("exoadmin/GroupNavigationPortlet ok");
            assertThat(groups.html().select("a.TabIcon").eachText()).contains("Accueil", "Navigation des groupes");

            assertThat(server.visitor()
                            .get("/portal/login?initialURI=/portal/a%3Fb%3D%22%26c")
                            .body())
                    .contains("rememberme|Sign in|nobodys|/portal/a?b=%22&c|fresh");
            assertThat(server.visitor()
                            .post("/portal/login", Map.of("username", "nobody", "password", "wrong"))
                            .body())
                    .contains("|refused nobody");
            assertThat(server.log()).contains("acme.nobodys, which no bundle has");
        } finally {
            server.home().delete("deploy/sample-ext.war");
            eventually(() -> assertThat(
                            server.visitor().get("/portal/classic/home").windows())
                    .doesNotContain("web/HomePagePortlet ok"));
        }
    }

    @Test
    void noSharedLayoutLeavesPeopleWithoutSignOutOrTheConsole() throws IOException {
        PortalClient boss = server.signedIn("boss");
        String admin = "exoadmin/AdminToolbarPortlet ok";
        String account = "exoadmin/UserInfoPortlet ok";
        String sites = "exoadmin/UserToolbarSitePortlet ok";
        Map<String, List<String>> expected = Map.of(
                "",
                List.of(admin, account),
                container(
                        "Bar",
                        "UIToolbarContainer",
                        bare("exoadmin/UserInfoPortlet"),
                        bare("exoadmin/UserToolbarSitePortlet")),
                List.of(account, sites, admin),
                container("Bar", "UIToolbarContainer", bare("platformNavigation/UIUserPlatformToolBarPortlet")),
                List.of(
                        sites,
                        "exoadmin/UserToolbarGroupPortlet ok",
                        "exoadmin/UserToolbarDashboardPortlet ok",
                        admin,
                        "exoadmin/StarToolbarPortlet ok",
                        account));
        try {
            for (Map.Entry<String, List<String>> layout : expected.entrySet()) {
                server.home().write(SHARED_LAYOUT, container("Shared", "UIContainer", layout.getKey(), "<site-body/>"));
                eventually(() -> {
                    PortalClient.Response page = boss.get("/portal/fragments/other");
                    assertThat(page.html().select("#Shared")).hasSize(1);
                    assertThat(page.windows())
                            .filteredOn(it -> it.startsWith("exoadmin/"))
                            .isEqualTo(layout.getValue());
                    assertThat(page.html().select("form[action*=logout], a[href$=/console/home]"))
                            .hasSize(2);
                });
            }
        } finally {
            server.home().delete(SHARED_LAYOUT);
            eventually(
                    () -> assertThat(boss.get("/portal/fragments/other").html().select("#SharedLayout"))
                            .hasSize(1));
        }
    }
}
