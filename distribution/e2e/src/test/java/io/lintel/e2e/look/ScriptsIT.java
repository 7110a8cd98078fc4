package io.lintel.e2e.look;

import static io.lintel.e2e.look.LayoutSnippets.bare;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import io.lintel.e2e.support.CheckoutPaths;
import io.lintel.e2e.support.ChromiumBrowser;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.TestSite;
import io.lintel.e2e.support.WarBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The scripts of deployed applications, run by a browser. */
class ScriptsIT {
    private static final String GATEIN_WEB_XML = """
            <web-app><listener>
              <listener-class>org.exoplatform.container.web.PortalContainerConfigOwner</listener-class>
            </listener></web-app>""";

    /** Calls what jQuery has removed since version 1.7, and says what came of it. */
    private static final String OLD_JQUERY_CALLS = """
            () => new Promise(done => require(["SHARED/jquery"], $ => {
              const seen = [];
              $(".Later").live("click", () => seen.push("live"));
              const box = $("<input class='Later' value='initial'>").appendTo("body").val("typed").click();
              box.toggle(() => seen.push("odd"), () => seen.push("even")).triggerHandler("click");
              seen.push(box.size(), box.parent().andSelf().length, $.browser.webkit, box.attr("value"));
              try { $("a[name=<img src=x>]"); } catch { seen.push("selector"); }
              $("<img>").load(() => $.get(location.href).success(() => done(seen.join())))
                  .attr("src", "/eXoResources/skin/sharedImages/Blank.gif");
            }))""";

    private static RunningServer server;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        TestHome home = TestHome.in(folder)
                .deploy("modern", usingJquery("modern", "jquery", ""))
                .deploy(
                        "old",
                        usingJquery("old", "jquery-old", """
                        <module><name>jquery-old</name>
                          <script><adapter>(function() { <include>/jquery.js</include> return jQuery.noConflict(true); })();</adapter></script>
                        </module>
                        <javascript>
                          <param><portal-name>legacy</portal-name><js-module>b</js-module><js-path>/second.js</js-path><js-priority>5</js-priority></param>
                          <param><portal-name>legacy</portal-name><js-module>a</js-module><js-path>/first.js</js-path><js-priority>0</js-priority></param>
                        </javascript>
                        <scripts><name>library</name><script><path>/library.js</path></script></scripts>
                        <portal><name>legacy</name><scripts><script><path>/site.js</path></script><depends><scripts>library</scripts></depends></scripts></portal>""")
                                .file(
                                        "jquery.js",
                                        Files.readAllBytes(CheckoutPaths.nodePackage("jquery-old/dist/jquery.js")))
                                .file("first.js", "var order = ['first'];")
                                .file("second.js", "order.push('second');")
                                .file("library.js", "order.push('library');")
                                .file("site.js", "order.push(eXo.env.portal.portalName);"));
        home.deploy("inherited", inlineScripts().file("WEB-INF/web.xml", GATEIN_WEB_XML))
                .deploy("inline", inlineScripts());
        new TestSite("lab")
                .page("inherited", bare("inherited/Quiet"))
                .page("loading", bare("inherited/Loading"))
                .page("quiet", bare("inline/Quiet"))
                .page("calling", bare("inline/Calling"))
                .page("both", bare("modern/Plain"), bare("old/Plain"))
                .page("one", bare("modern/Plain"))
                .page("framed", TestSite.window("modern/Plain"))
                .page("none")
                .writeTo(home);
        new TestSite("legacy").page("home").writeTo(home);
        server = RunningServer.start(home);
    }

    /** An application whose portlet writes down the version of the jQuery module that it depends on. */
    private static WarBuilder usingJquery(String name, String module, String more) throws IOException {
        return CounterPortlet.application()
                .file(
                        "portlet.js",
                        "(function($) { $('[data-portlet=\"" + name
                                + "/Plain\"] .Count').text($.fn.jquery).addClass('Done'); })(jq);")
                .file("WEB-INF/gatein-resources.xml", """
                        <gatein-resources>
                          <portlet><name>Plain</name>
                            <module><script><path>/portlet.js</path></script><depends><module>%s</module><as>jq</as></depends></module>
                          </portlet>
                          %s
                        </gatein-resources>""".formatted(module, more));
    }

    private static WarBuilder inlineScripts() throws IOException {
        return new WarBuilder().classes(InlineScriptPortlet.class).file("WEB-INF/portlet.xml", """
                <portlet-app version="2.0">
                  <portlet><portlet-name>Quiet</portlet-name><portlet-class>%1$s</portlet-class></portlet>
                  <portlet><portlet-name>Calling</portlet-name><portlet-class>%1$s</portlet-class></portlet>
                  <portlet><portlet-name>Loading</portlet-name><portlet-class>%1$s</portlet-class></portlet>
                </portlet-app>""".formatted(
                        InlineScriptPortlet.class.getName()));
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    @Test
    void twoPortletsShareAPageWithAJqueryEachAndOtherPagesLoadOnlyWhatTheyNeed() {
        try (BrowserContext profile = ChromiumBrowser.profile()) {
            Page tab = profile.newPage();
            tab.navigate(server.url("/portal/lab/both"));
            tab.locator(".Done").nth(1).waitFor();
            assertThat(tab.locator(".Done").allTextContents()).containsExactly("3.7.1", "1.12.4");
            assertThat(tab.evaluate("typeof jQuery")).isEqualTo("undefined");

            List<String> requested = new ArrayList<>();
            tab.onRequest(request -> requested.add(request.url()));
            tab.navigate(server.url("/portal/lab/one"));
            tab.locator(".Done").waitFor();
            assertThat(requested)
                    .anyMatch(url -> url.endsWith("/SHARED/jquery.js"))
                    .noneMatch(url -> url.contains("jquery-old"));
        }
        assertThat(server.visitor().get("/portal/lab/none").html().select("script"))
                .isEmpty();
    }

    @Test
    void aWindowThatCountsOnItsScriptStillHasItAfterAControlWasUsed() {
        try (BrowserContext profile = ChromiumBrowser.profile()) {
            Page tab = profile.newPage();
            tab.navigate(server.url("/portal/lab/framed"));
            tab.click(".MaximizedIcon");

            assertThat(tab.textContent(".UIWindow:has(.NormalIcon) .Done")).isEqualTo("3.7.1");
        }
    }

    @Test
    void legacyScriptsRunByPriorityAndThenTheSitesAfterItsDependency() {
        try (BrowserContext profile = ChromiumBrowser.profile()) {
            Page tab = profile.newPage();
            tab.navigate(server.url("/portal/legacy/home"));

            assertThat(tab.evaluate("order")).isEqualTo(List.of("first", "second", "library", "legacy"));
        }
    }

    @Test
    void aPageGetsTheLoaderIfItsApplicationIsGateInsOrItsMarkupCallsIt() {
        for (String page : List.of("quiet", "loading")) {
            assertThat(server.visitor().get("/portal/lab/" + page).html().select("head script"))
                    .isEmpty();
        }
        try (BrowserContext profile = ChromiumBrowser.profile()) {
            Page tab = profile.newPage();
            tab.navigate(server.url("/portal/lab/calling"));
            tab.waitForFunction("window.version === '3.7.1'");
            assertThat(tab.evaluate(OLD_JQUERY_CALLS)).isEqualTo("live,odd,1,2,true,initial,selector");

            tab.navigate(server.url("/portal/lab/inherited"));
            assertThat(tab.evaluate("library")).isEqualTo("global");
            assertThat(tab.evaluate(OLD_JQUERY_CALLS)).isEqualTo("live,odd,1,2,true,typed,selector");
        }
    }

    @Test
    void gateInsModulesSwitchTabsAndShowPopUpsInItsMarkup() {
        try (BrowserContext profile = ChromiumBrowser.profile()) {
            Page tab = profile.newPage();
            tab.navigate(server.url("/portal/lab/inherited"));

            assertThat(tab.evaluate("""
                    () => new Promise((done, failed) => require(
                      ["portalControl", "uiPopupWindow", "uiRightClickPopupMenu", "base", "bootstrap"].map(it => "SHARED/" + it),
                      (control, popup, menu, base) => {
                        document.body.innerHTML = `<form id=f><div class=UIHorizontalTabs>
                          <div class=UITab><div class=SelectedTab></div></div><div class=UITab><div id=two></div></div></div>
                          <div class=UITabContentContainer><p class=UITabContent>A<p class=UITabContent hidden>B</div>
                          </form><p id=note style="display: none">C`;
                        control.UIHorizontalTabs.changeTabForUIFormTabpane(two, "f", "second");
                        popup.show("note");
                        menu.disableContextMenu("f");
                        base.Browser.setCookie("taste", "a;b", 1);
                        done([document.body.innerText.replace(/\\s/g, ""), two.className, f.currentSelectedTab.value,
                          f.dispatchEvent(new Event("contextmenu", {cancelable: true})), base.I18n.getDir(),
                          base.Browser.getCookie("taste")].join());
                      }, failed))""")).isEqualTo("BC,SelectedTab,second,false,ltr,a;b");
        }
    }
}
