package io.lintel.e2e.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lintel.e2e.support.CheckoutPaths;
import io.lintel.e2e.support.TestSite;
import io.lintel.e2e.support.WarBuilder;
import io.lintel.testing.TestBrowser;
import io.lintel.testing.TestPage;
import io.lintel.testing.TestPortal;
import io.lintel.testing.TestWindow;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The test kit as an extension's author meets it, and the sample through it. */
class TestKitIT {
    private static final String ORDERS = "shop/OrderPortlet";

    static {
        System.setProperty("lintel.folder", CheckoutPaths.DISTRIBUTION.toString());
    }

    @RegisterExtension
    static final TestPortal PORTAL = TestPortal.plain()
            .deploy(CheckoutPaths.DISTRIBUTION.resolve("samples/sample.war"))
            .deploy(shop())
            .user("ann", "manager:/harbour")
            .user("bob")
            .setting("deploy.console", "true")
            .homeFile("conf/configuration.properties", "sample.last.departure=23:00")
            .homeFile("sites/portal/lab/portal.xml", """
                    <portal-config><portal-name>lab</portal-name><access-permissions>Everyone</access-permissions>
                    <portal-layout><page-body/></portal-layout></portal-config>""")
            .homeFile("sites/portal/lab/navigation.xml", """
                    <node-navigation><page-nodes>
                    <node><name>home</name><page-reference>portal::lab::home</page-reference></node>
                    </page-nodes></node-navigation>""")
            .homeFile(
                    "sites/portal/lab/pages.xml",
                    "<page-set><page><name>home</name><access-permissions>Everyone</access-permissions>"
                            + TestSite.window(ORDERS) + TestSite.window("shop/Misspelt") + "</page></page-set>");

    private ExtensionContext context;

    @RegisterExtension
    final BeforeEachCallback contextKeeper = given -> context = given;

    private static Path shop() {
        try {
            Path folder = Files.createDirectories(CheckoutPaths.TARGET.resolve("test-kit"));
            return Files.write(
                    folder.resolve("shop.war"),
                    new WarBuilder().portlets(OrderPortlet.class).bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static TestWindow orders() {
        return PORTAL.visitor().open("/portal/lab").window(ORDERS);
    }

    private static String sent(TestPage page) {
        return page.window(ORDERS).html().expectFirst("output").text();
    }

    @Test
    void theSampleSendsItsEventAndKeepsItsCrewPageForTheCrew() {
        TestPage page = PORTAL.visitor().open("/portal/harbour");

        assertThat(page.window("sample/Ports")
                        .click("Gull Island")
                        .window("sample/Departures")
                        .text())
                .contains("22:");
        assertThat(PORTAL.signIn("ann").open("/portal/g/:harbour/crew").status())
                .isEqualTo(200);
        assertThat(PORTAL.signIn("bob").open("/portal/g/:harbour/crew").status())
                .isEqualTo(403);
    }

    @Test
    void aFormSendsWhatABrowserWould() {
        assertThat(sent(orders().form(".order").submit()))
                .isEqualTo(
                        "{do=[order], extras=[Milk], news=[yes], note=[none], product=[r], quantity=[1], shop=[a&b], size=[s]}");

        TestPage page = orders().form("[name=product]")
                .fill("Quantity", "2")
                .fill("quantity", "3")
                .choose("Product", "Tea")
                .choose("extras", "Sugar", "Lemon")
                .choose("size", "Large")
                .check("Gift wrap")
                .uncheck("News")
                .fill("note", "für Zoë")
                .submit("Order");
        assertThat(sent(page))
                .isEqualTo(
                        "{do=[order], extras=[Sugar, Lemon], gift=[on], note=[für Zoë], product=[t], quantity=[3], shop=[a&b], size=[l]}");

        assertThat(orders().form("[name=q]").fill("Search", "a b&c").submit().url())
                .hasToString(PORTAL.url("/portal/lab/home?old=1&q=a+b%26c").toString());
    }

    @Test
    void aFileIsUploaded(@TempDir Path folder) throws IOException {
        Path card = Files.writeString(folder.resolve("card.txt"), "Best wishes");

        assertThat(sent(orders().form("[name=card]").attach("Card", card).submit()))
                .containsSubsequence("filename=\"card.txt\"", "text/plain", "Best wishes", "name=\"to\"", "Zoë");
    }

    @Test
    void aFailedPortletFailsTheTestWithItsException() {
        TestPage broken = orders().click("Stock");

        assertThat(broken.windows()).map(TestWindow::status).contains("failed", "missing");
        assertThatThrownBy(() -> broken.window(ORDERS))
                .hasMessageContainingAll("shop/OrderPortlet failed", "the shelf fell", "OrderPortlet.java:")
                .hasMessageNotContaining("at io.lintel.container.");
        assertThatThrownBy(() -> orders().click("Break").window(ORDERS))
                .hasMessageContainingAll("action phase of shop/OrderPortlet", "the till is jammed");
        assertThatThrownBy(() -> broken.window("shop/Misspelt")).hasMessageContaining("none of that name is running");
    }

    @Test
    void anyOtherFailureCarriesWhatThePortalLoggedDuringTheTest() {
        orders().click("Stock");
        var failure = new AssertionError("expected 3 orders");

        assertThatThrownBy(() -> PORTAL.handleTestExecutionException(context, failure))
                .isSameAs(failure);
        assertThat(failure.getSuppressed()[0])
                .hasMessageContaining("the shelf fell")
                .hasMessageNotContaining("the till is jammed");
    }

    @Test
    void whatIsNotThereIsAnsweredWithWhatIs() {
        TestWindow orders = orders();

        assertThatThrownBy(() -> orders.click("Stok")).hasMessageContainingAll("\"Stock\"", "\"Order\"", "/portal/lab");
        assertThatThrownBy(() -> orders.click("Elsewhere")).hasMessageContaining("outside the portal under test");
        assertThatThrownBy(orders::form).hasMessageContaining("There are 3 forms");
        assertThatThrownBy(() -> orders.form(".order").fill("Amount", "1")).hasMessageContaining("\"Quantity\"");
        assertThatThrownBy(() -> orders.form(".order").fill("coupon", "new")).hasMessageContaining("is disabled");
        assertThatThrownBy(() -> orders.form(".order").choose("Product", "Gin"))
                .hasMessageContaining("[\"Rice\", \"Tea\"]");
        assertThatThrownBy(
                        () -> PORTAL.visitor().open("/portal/g/:harbour/crew").window(ORDERS))
                .hasMessageContainingAll("There is no window of shop/OrderPortlet", "/portal/login");
        assertThatThrownBy(() -> PORTAL.signIn("bob", "a guess")).hasMessageContaining("bob cannot sign in");
        assertThatThrownBy(() -> PORTAL.signIn("cleo")).hasMessageContaining("TestPortal.user(\"cleo\")");
    }

    @Test
    void anExtensionThatCannotBeDeployedFailsTheStartWithItsFileAndLine() {
        TestPortal broken =
                TestPortal.plain().homeFile("deploy/bad/WEB-INF/portlet.xml", "<portlet-app>\n<portlet>\n</oops>");
        try {
            assertThatThrownBy(() -> broken.beforeEach(context))
                    .hasMessageContainingAll("bad could not be deployed", "bad/WEB-INF/portlet.xml:3");
        } finally {
            broken.afterEach(context);
        }
        assertThatThrownBy(broken::visitor).hasMessageContaining("is not running");
    }

    @Test
    void aProjectThatDoesNotNameItsWarIsToldHowTo() {
        assertThatThrownBy(() -> TestPortal.withProject().beforeAll(context))
                .hasMessageContaining("Set the system property lintel.war");
    }

    /** A nested class uses the same portal, and must not stop it. */
    @Nested
    class SignedIn {
        @Test
        void aBrowserKeepsItsUserAndHeadersAndCallsTheApi() {
            TestBrowser ann = PORTAL.signIn("ann").header("Accept-Language", "es");

            assertThat(ann.open("/portal/lab").window(ORDERS).text()).contains("ann in es");
            assertThat(ann.send("POST", "/api/v1/tokens", "{\"name\": \"mine\"}")
                            .status())
                    .isEqualTo(201);
            assertThat(ann.send("GET", "/api/v1/users", "").status()).isEqualTo(403);
        }

        @Test
        void aSettingReachesTheServer() {
            assertThat(PORTAL.signIn("root").open("/api/v1/deployment").body()).contains("\"enabled\":true");
        }
    }
}
