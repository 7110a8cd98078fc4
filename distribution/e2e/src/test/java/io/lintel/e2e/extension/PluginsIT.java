package io.lintel.e2e.extension;

import static io.lintel.e2e.extension.ConfigurationSnippets.component;
import static io.lintel.e2e.extension.ConfigurationSnippets.configuration;
import static io.lintel.e2e.extension.ConfigurationSnippets.extension;
import static io.lintel.e2e.extension.ConfigurationSnippets.field;
import static io.lintel.e2e.extension.ConfigurationSnippets.holding;
import static io.lintel.e2e.extension.ConfigurationSnippets.list;
import static io.lintel.e2e.extension.ConfigurationSnippets.listener;
import static io.lintel.e2e.extension.ConfigurationSnippets.navigation;
import static io.lintel.e2e.extension.ConfigurationSnippets.object;
import static io.lintel.e2e.extension.ConfigurationSnippets.page;
import static io.lintel.e2e.extension.ConfigurationSnippets.pages;
import static io.lintel.e2e.extension.ConfigurationSnippets.parameter;
import static io.lintel.e2e.extension.ConfigurationSnippets.plugin;
import static io.lintel.e2e.extension.ConfigurationSnippets.site;
import static io.lintel.e2e.extension.ConfigurationSnippets.sites;
import static io.lintel.e2e.extension.ConfigurationSnippets.text;
import static io.lintel.e2e.extension.ConfigurationSnippets.value;
import static io.lintel.e2e.extension.ConfigurationSnippets.values;
import static io.lintel.e2e.support.RunningServer.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.api.identity.UserStore;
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
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code configuration.xml} declares takes effect in a running server, and what is wrong with it is told. */
class PluginsIT {
    private static final String ORGANIZATION = "oe.services.organization.OrganizationService";
    private static final String STORAGE = "oe.portal.config.DataStorage.";
    private static final String HTTP = "oe.web.GenericHttpListener.";
    private static final String SIGN_INS = "exo.core.security.ConversationRegistry.";
    private static RunningServer server;
    private static DeployFolder drops;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        TestHome home =
                TestHome.in(folder).deploy("acme", acme()).write("conf/configuration.properties", "acme.word=hello");
        home.deploy("broken", extension(component("x", "acme.Gone")));
        new TestAccounts()
                .group("/acme")
                .user("ann", "manager:/acme")
                .user("boss", "member:/acme")
                .writeTo(home);
        new TestSite("shop")
                .page("open", TestSite.window("acme/Report"))
                .page("guarded")
                .restrictedPage("vault", "Nobody")
                .writeTo(home);
        server = RunningServer.start(home);
        drops = new DeployFolder(server);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
        assertThat(server.log()).contains("noted: contextDestroyed", "noted: greeter stopped");
    }

    private static WarBuilder acme() throws IOException {
        String greeter = LegacyComponents.Greeter.class.getName();
        return extension(
                        plugin(
                                "oe.services.cms.drives.ManageDriveService",
                                "addPlugin",
                                "drives",
                                "oe.services.cms.drives.impl.ManageDrivePlugin"),
                        component(
                                LegacyComponents.Greeter.class,
                                value("word", "${acme.word}-${portal.container.name}-${acme.own}")),
                        component(
                                "properties",
                                "oe.container.PropertyConfigurator",
                                "<properties-param><name>properties</name><property name=\"acme.own\" value=\"own\"/></properties-param>"),
                        plugin(greeter, "addWord", "plugged", "oe.container.component.BaseComponentPlugin"),
                        plugin(
                                "oe.web.filter.ExtensibleFilter",
                                "addFilterDefinitions",
                                "door",
                                "oe.web.filter.FilterDefinitionPlugin",
                                parameter(
                                        "door",
                                        object(
                                                "oe.web.filter.FilterDefinition",
                                                holding("filter", object(LegacyComponents.Doorman.class.getName())),
                                                list("patterns", text("/shop/guarded"))))),
                        plugin(
                                "oe.portal.config.UserACL",
                                "addPortalACLPlugin",
                                "acl",
                                "oe.portal.config.PortalACLPlugin",
                                value("super.user", "boss")),
                        plugin(
                                ORGANIZATION,
                                "addListenerPlugin",
                                "registrar",
                                LegacyComponents.Registrar.class.getName()),
                        plugin(
                                ORGANIZATION,
                                "addListenerPlugin",
                                "join",
                                "oe.services.organization.impl.NewUserEventListener",
                                parameter(
                                        "configuration",
                                        object(
                                                "oe.services.organization.impl.NewUserConfig",
                                                list(
                                                        "group",
                                                        object(
                                                                "oe.services.organization.impl.NewUserConfig$JoinGroup",
                                                                field("groupId", "/platform"))),
                                                list("ignoredUser", text("boss"))))),
                        listener(HTTP + "contextInitialized", LegacyComponents.Ear.class),
                        listener(HTTP + "contextDestroyed", LegacyComponents.Ear.class),
                        listener(HTTP + "sessionCreated", LegacyComponents.Ear.class),
                        listener(SIGN_INS + "register", LegacyComponents.SignInEar.class),
                        listener(SIGN_INS + "unregister", LegacyComponents.SignInEar.class),
                        listener(STORAGE + "pageCreated", LegacyComponents.LateEar.class))
                .classes(LegacyComponents.class)
                .file("WEB-INF/conf/word.txt", "filed")
                .file("WEB-INF/classes/acme/words_en.properties", "word=bundled")
                .file(
                        "WEB-INF/portlet.xml",
                        "<portlet-app version=\"2.0\"><portlet><portlet-name>Report</portlet-name><portlet-class>"
                                + LegacyComponents.ReportPortlet.class.getName()
                                + "</portlet-class><supports><mime-type>text/html</mime-type></supports>"
                                + "<portlet-info><title>Report</title></portlet-info></portlet></portlet-app>")
                .file("WEB-INF/web.xml", """
                        <web-app>
                        <listener><listener-class>org.exoplatform.services.security.web.JAASConversationStateListener</listener-class></listener>
                        <listener><listener-class>org.exoplatform.container.web.PortalContainerConfigOwner</listener-class></listener>
                        <filter><filter-name>r</filter-name><filter-class>org.exoplatform.portal.application.ResourceRequestFilter</filter-class></filter>
                        <filter-mapping><filter-name>r</filter-name><url-pattern>/*</url-pattern></filter-mapping>
                        <servlet><servlet-name>g</servlet-name><servlet-class>org.gatein.wci.api.GateInServlet</servlet-class><load-on-startup>0</load-on-startup></servlet>
                        <servlet><servlet-name>s</servlet-name><servlet-class>%s</servlet-class></servlet>
                        <servlet-mapping><servlet-name>s</servlet-name><url-pattern>/report</url-pattern></servlet-mapping>
                        </web-app>""".formatted(LegacyComponents.ReportServlet.class.getName()));
    }

    @Test
    void aSitesFolderIsReadAlthoughAnotherExtensionListsTheSameSiteInItsOwn() throws IOException {
        String folder = "WEB-INF/sites/portal/joint/";
        drops.deploy(
                "early",
                new WarBuilder()
                        .file(
                                folder + "pages.xml",
                                ConfigurationSnippets.pages(ConfigurationSnippets.page("first", "First")))
                        .file(folder + "navigation.xml", ConfigurationSnippets.navigation("joint", "first"))
                        .file(
                                folder + "portal.xml",
                                "<portal-config><portal-name>joint</portal-name><access-permissions>Everyone</access-permissions><portal-layout><page-body/></portal-layout></portal-config>"));
        drops.deploy(
                "late",
                extension(ConfigurationSnippets.sites(ConfigurationSnippets.site("joint", "war:/sites")))
                        .file(folder + "navigation.xml", ConfigurationSnippets.navigation("joint")));
        server.home()
                .deploy(
                        "early",
                        new WarBuilder()
                                .file(
                                        folder + "pages.xml",
                                        ConfigurationSnippets.pages(ConfigurationSnippets.page("second", "Second")))
                                .file(folder + "navigation.xml", ConfigurationSnippets.navigation("joint", "second")));

        RunningServer.eventually(
                () -> assertThat(server.visitor().get("/portal/joint/second").status())
                        .isEqualTo(200));
    }

    @Test
    void gateInCodeFindsItsComponentsAndTheUserInServletsAndPortlets() {
        String expected =
                "hello-portal-own plugged filed bundled | ann [/acme, /platform, /platform/users] super=false";
        PortalClient ann = server.signedIn("ann");

        assertThat(ann.get("/acme/report").body()).isEqualTo(expected);
        assertThat(ann.get("/portal/shop/open").window("acme/Report").text()).contains(expected);
        assertThat(server.visitor().get("/portal/shop/open").body()).contains("__anonim [] super=false");
    }

    @Test
    void theAclPluginNamesTheSuperUser() {
        PortalClient boss = server.signedIn("boss");

        assertThat(boss.get("/portal/shop/vault").status()).isEqualTo(200);
        assertThat(boss.get("/acme/report").body()).endsWith("boss [/acme, /platform/users] super=true");
        assertThat(server.signedIn("root").get("/acme/report").body()).endsWith("super=false");
    }

    @Test
    void aFilterGuardsThePathsThatItMatchesHoweverTheyAreSpelt() {
        PortalClient visitor = server.visitor();
        for (String path : List.of(
                "/shop/guarded", "/shop//guarded", "/shop/guarded;x=1", "/shop/%67uarded", "/shop/open/../guarded")) {

            assertThat(visitor.get("/portal" + path).status()).as(path).isEqualTo(418);
        }
        PortalClient.Response admitted = server.signedIn("ann").get("/portal/shop/guarded");

        assertThat(admitted.status()).isEqualTo(200);
        assertThat(admitted.header("Doorman")).isEqualTo("/portal /shop/guarded ann");
        assertThat(visitor.get("/portal/shop/open").header("Doorman")).isNull();
    }

    @Test
    void listenersHearThePortalsEvents() {
        server.signedIn("ann").get("/portal/shop/open?portal:componentId=UIPortal&portal:action=Logout");

        eventually(() -> assertThat(server.log())
                .containsOnlyOnce("noted: contextInitialized")
                .contains(
                        "noted: sessionCreated",
                        "Registry.register ann, manager of /acme: true, account ann",
                        "Registry.unregister ann",
                        "noted: saved ann new=true",
                        "noted: pageCreated portal::shop::open on lintel-events"));
    }

    @Test
    void whatLintelLacksGivesOneWarningEach() throws IOException {
        assertThat(drops.status("acme.war").lines().map(String::strip))
                .containsExactly(
                        "acme.war: running",
                        "acme/WEB-INF/web.xml:2: warning: what it declares for GateIn is skipped: the listener org.exoplatform.services.security.web.JAASConversationStateListener",
                        "acme/WEB-INF/conf/configuration.xml:2: warning: the plugin \"drives\" is skipped: Lintel has no org.exoplatform.services.cms.drives.ManageDriveService");
        assertThat(server.log()).containsOnlyOnce("ManageDriveService");
    }

    @Test
    void aFailureTakesOutOnlyItsOwnExtension() throws IOException {
        drops.refuse(
                "stalls",
                extension("", component(LegacyComponents.Failing.class))
                        .classes(LegacyComponents.class)
                        .file("index.html", "here")
                        .bytes());
        drops.refuse(
                "deaf",
                new WarBuilder()
                        .classes(LegacyComponents.class)
                        .file(
                                "WEB-INF/web.xml",
                                "<web-app><listener><listener-class>" + LegacyComponents.Failing.class.getName()
                                        + "</listener-class></listener></web-app>")
                        .bytes());
        drops.refuse(
                "unguarded",
                new WarBuilder()
                        .file(
                                "WEB-INF/web.xml",
                                "<web-app>\n<filter><filter-name>f</filter-name><filter-class>org.gatein.sso.Guard</filter-class></filter></web-app>")
                        .bytes());

        assertThat(drops.status("broken.war"))
                .contains(
                        "failed",
                        "broken/WEB-INF/conf/configuration.xml:2: error: the component x fails: the class acme.Gone is missing");
        assertThat(drops.status("stalls.war"))
                .contains("failed", "stalls/WEB-INF/conf/configuration.xml:3: error:", "the line is down");
        assertThat(drops.status("deaf.war")).contains("failed", "LegacyComponents$Failing", "the line is down");
        assertThat(drops.status("unguarded.war"))
                .contains(
                        "failed",
                        "unguarded/WEB-INF/web.xml:2: error: the filter fails: Lintel has no org.gatein.sso.Guard");
        assertThat(server.signedIn("root").get("/api/v1/extensions").body())
                .contains("stalls.war", "the line is down", "acme.Gone");
        assertThat(server.visitor().get("/stalls/index.html").status()).isEqualTo(404);
        assertThat(server.visitor().get("/portal/shop/open").windows()).contains("acme/Report ok");
        assertThat(server.log()).doesNotContain("greeter stopped");
        server.home().delete("deploy/stalls.war");
    }

    @Test
    void anExtensionReplacesTheUserStoreTheAuthenticatorAndTheLocalePolicy() throws IOException {
        drops.deploy(
                "company",
                extension(
                                component(UserStore.class.getName(), LegacyComponents.Directory.class.getName()),
                                component(
                                        "io.lintel.api.identity.Authenticator", LegacyComponents.Badge.class.getName()),
                                component(
                                        "oe.services.resources.LocalePolicy",
                                        LegacyComponents.AlwaysGerman.class.getName()))
                        .classes(LegacyComponents.class));
        PortalClient outsider = server.signedIn("badge-7");

        assertThat(outsider.get("/portal/shop/open").body()).contains("outsider [/platform/users]", "lang=\"de\"");
        assertThat(server.signedIn("ann").get("/acme/report").body()).contains("ann [");

        drops.deploy(
                "company",
                extension(component("io.lintel.api.locale.LocalePolicy", LegacyComponents.AlwaysFrench.class.getName()))
                        .classes(LegacyComponents.class));
        assertThat(outsider.get("/portal/shop/open").body()).contains("__anonim", "lang=\"fr\"");

        drops.undeploy("company.war");
        assertThat(outsider.get("/portal/shop/open").body()).contains("lang=\"en\"");
    }

    @Test
    void bundlesAndRedeclaredServicesTakeEffectAndAOneTimeInitializerLeavesAUsedPortalAlone() throws IOException {
        String accounts = "oe.services.organization.OrganizationConfig";
        drops.deploy(
                "tuned",
                extension(
                                plugin(
                                        "oe.services.resources.ResourceBundleService",
                                        "addResourceBundle",
                                        "texts",
                                        "oe.services.resources.impl.BaseResourceBundlePlugin",
                                        values("portal.resource.names", "tuned.texts")),
                                component(
                                        "oe.services.resources.LocaleConfigService",
                                        "oe.services.resources.impl.LocaleConfigServiceImpl",
                                        value("locale.config.file", "war:/conf/tuned/locales.xml")),
                                plugin(
                                        ORGANIZATION,
                                        "addListenerPlugin",
                                        "demo",
                                        "oe.services.organization.OrganizationDatabaseInitializer",
                                        value("checkDatabaseAlgorithm", "database"),
                                        parameter(
                                                "configuration",
                                                object(
                                                        accounts,
                                                        list(
                                                                "user",
                                                                object(
                                                                        accounts + "$User",
                                                                        field("userName", "demo"),
                                                                        field("password", "gtn")))))),
                                sites(site("tuned", "war:/conf/tuned"), site("unwanted", "war:/conf/tuned")),
                                sites(site("unwanted", "war:/conf/tuned"))
                                        .replace("initListener", "deleteListenerElements"))
                        .file(
                                "WEB-INF/conf/tuned/portal/template/pages/pages.xml",
                                pages(page("home", "#{tuned.title}")))
                        .file(
                                "WEB-INF/conf/tuned/portal/template/navigation/navigation.xml",
                                navigation("@owner@", "home"))
                        .file(
                                "WEB-INF/conf/tuned/locales.xml",
                                "<locales-config><locale-config><locale>it</locale></locale-config></locales-config>")
                        .file("WEB-INF/classes/tuned/texts_it.properties", "tuned.title=Benvenuti"));
        try {
            PortalClient visitor = server.visitor();

            assertThat(visitor.get("/portal/tuned/home").html().title()).contains("Benvenuti");
            assertThat(visitor.get("/portal/unwanted/home").status()).isEqualTo(404);
            assertThat(visitor.post("/portal/login", Map.of("username", "demo", "password", "gtn"))
                            .header("Location"))
                    .isNull();
            assertThat(drops.status("tuned.war"))
                    .contains("configuration.xml:4: warning: its users and groups are not created");
        } finally {
            drops.undeploy("tuned.war");
        }
    }

    @Test
    void anActivatorJarDecidesWhichExtensionShadowsTheOther() throws IOException {
        server.home().deploy("first", new WarBuilder().file("images/flag.svg", "first"));
        drops.deploy("second", new WarBuilder().file("images/flag.svg", "second"));
        assertThat(server.visitor().get("/portal/images/flag.svg").body()).isEqualTo("second");

        String definitions = "oe.container.definition.PortalContainer";
        WarBuilder activator = new WarBuilder()
                .file(
                        "conf/configuration.xml",
                        configuration(plugin(
                                definitions + "Config",
                                "registerChangePlugin",
                                "order",
                                definitions + "DefinitionChangePlugin",
                                parameter(
                                        "change",
                                        object(
                                                definitions + "DefinitionChange$AddDependenciesAfter",
                                                list("dependencies", text("first")),
                                                field("target", "second"))))));
        drops.until("Deployed order.jar", () -> server.home().write("deploy/order.jar", activator.bytes()));

        assertThat(server.visitor().get("/portal/images/flag.svg").body()).isEqualTo("first");
        assertThat(drops.status("order.jar")).isEqualTo("order.jar: running");

        drops.deploy("starter", new WarBuilder().file("WEB-INF/web.xml", """
                <web-app><listener>
                  <listener-class>org.exoplatform.container.web.PortalContainerCreator</listener-class>
                </listener></web-app>"""));
        assertThat(drops.status("starter.war")).startsWith("starter.war: running");
    }

    @Test
    void sitesComeFromTemplatesAndJarsAndOneBecomesTheDefault() throws IOException {
        WarBuilder jar = new WarBuilder()
                .file("kit/portal/template/branch/pages.xml", pages(page("home", "Branch @owner@")))
                .file("kit/portal/template/branch/navigation.xml", navigation("@owner@", "home"));
        drops.deploy(
                "branches",
                extension(sites(
                                value("default.portal", "oslo"),
                                parameter(
                                        "templates",
                                        object(
                                                "oe.portal.config.SiteConfigTemplates",
                                                field("location", "jar:/kit"),
                                                list("portalTemplates", text("branch")))),
                                site("oslo", "war:/conf/none", field("templateName", "branch")),
                                site("rome", "war:/conf/none", field("importMode", "rewrite"))))
                        .file("WEB-INF/lib/kit.jar", jar.bytes()));

        assertThat(server.visitor().open("/").html().title()).contains("Branch oslo");
        assertThat(drops.status("branches.war"))
                .contains(
                        "running",
                        "configuration.xml:2: error: the import mode must be conserve, insert, merge or overwrite, not \"rewrite\"");

        drops.undeploy("branches.war");
        assertThat(server.visitor().get("/").header("Location")).isEqualTo("/portal/classic");
    }
}
