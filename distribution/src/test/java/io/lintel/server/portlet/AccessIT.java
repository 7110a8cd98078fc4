package io.lintel.server.portlet;

import static io.lintel.server.testing.TestSite.window;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.server.testing.Client;
import io.lintel.server.testing.RunningServer;
import io.lintel.server.testing.TestSite;
import io.lintel.server.testing.War;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.portlet.ActionRequest;
import javax.portlet.ActionResponse;
import javax.portlet.PortletRequest;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;
import javax.portlet.ResourceRequest;
import javax.portlet.ResourceResponse;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Who may reach a portlet, and what it learns about them (PLT.21, PLT.22). */
class AccessIT {
    private static final String HOME = "/portal/access/home";

    private static RunningServer server;

    public static class Counter extends Probe {
        private final AtomicInteger calls = new AtomicInteger();

        @Override
        protected void show(RenderRequest request, RenderResponse response, Report report) {
            Map<?, ?> attributes = (Map<?, ?>) request.getAttribute(PortletRequest.USER_INFO);
            report.fact("calls", calls)
                    .fact("action", response.createActionURL())
                    .fact("resource", response.createResourceURL())
                    .fact("user", request.getRemoteUser())
                    .fact("attributes", attributes == null ? null : new TreeMap<>(attributes))
                    .fact(
                            "roles",
                            Stream.of("seller", "users", "administrators")
                                    .filter(request::isUserInRole)
                                    .toList());
        }

        @Override
        public void processAction(ActionRequest request, ActionResponse response) {
            calls.incrementAndGet();
        }

        @Override
        public void serveResource(ResourceRequest request, ResourceResponse response) {
            calls.incrementAndGet();
        }
    }

    public static class Callback extends Counter {}

    public static class Secret extends Counter {}

    public static class Confidential extends Counter {}

    @BeforeAll
    static void deploy() throws IOException {
        War war = new PortletWar(AccessIT.class, "2.0")
                .portlet(
                        Counter.class,
                        "<security-role-ref><role-name>seller</role-name><role-link>sales</role-link></security-role-ref>")
                .portlet(Callback.class, PortletWar.option("io.lintel.allowCrossSiteActions", "true"))
                .portlet(Secret.class)
                .portlet(Confidential.class)
                .declare("""
                        <user-attribute><name>user.name.family</name></user-attribute>
                        <user-attribute><name>user.business-info.online.email</name></user-attribute>
                        <user-attribute><name>user.employer</name></user-attribute>
                        <security-constraint>
                          <portlet-collection><portlet-name>Confidential</portlet-name></portlet-collection>
                          <user-data-constraint><transport-guarantee>CONFIDENTIAL</transport-guarantee></user-data-constraint>
                        </security-constraint>""")
                .war();
        var site = new TestSite("access")
                .page(
                        "home",
                        window("access/Counter"),
                        window("access/Callback"),
                        window("access/Secret", "*:/sales", ""))
                .page("other", window("access/Confidential"));
        server = SharedServer.with("access", site, Map.of("access", war));
    }

    private static Seen counter(Client client) {
        return Seen.in(client.get(HOME), Counter.class);
    }

    @Test
    void anActionNeedsTheViewersOwnTokenAndMustComeFromThePortal() {
        Client ann = server.signedIn("ann");
        Seen before = counter(ann);
        String action = before.fact("action");

        assertThat(List.of(
                        ann.get(action.replaceAll("&_token=.*", "")),
                        ann.post(counter(server.signedIn("bob")).fact("action"), Map.of()),
                        ann.post(action, Map.of(), "Origin", "http://elsewhere.example"),
                        ann.get(action, "Sec-Fetch-Site", "cross-site"),
                        ann.post(before.fact("resource"), Map.of(), "Sec-Fetch-Site", "same-site"),
                        server.visitor().post(counter(server.visitor()).fact("action"), Map.of(), "Origin", "null")))
                .extracting(Client.Response::status)
                .containsOnly(403);
        assertThat(server.visitor().post(action, Map.of()).header("Location"))
                .startsWith("/portal/login")
                .doesNotContain("_action");
        assertThat(counter(ann).fact("calls")).isEqualTo(before.fact("calls"));

        assertThat(ann.post(action, Map.of(), "Origin", server.url("")).status())
                .isEqualTo(303);
        assertThat(counter(ann).fact("calls")).isNotEqualTo(before.fact("calls"));
    }

    @Test
    void aPortletCanAcceptActionsFromOtherSites() {
        Client visitor = server.visitor();
        String action = Seen.in(visitor.get(HOME), Callback.class).fact("action");

        assertThat(Seen.in(
                                visitor.follow(visitor.post(action, Map.of(), "Sec-Fetch-Site", "cross-site")),
                                Callback.class)
                        .fact("calls"))
                .isEqualTo("1");
    }

    @Test
    void aUrlReachesOnlyAWindowOfThatPageWhichTheViewerMaySee() {
        Client ann = server.signedIn("ann");
        Client bob = server.signedIn("bob");
        Seen secret = Seen.in(ann.get(HOME), Secret.class);
        Seen own = counter(bob);

        assertThat(List.of(
                        bob.get(secret.fact("resource")),
                        server.visitor().get(secret.fact("resource")),
                        bob.post(own.fact("action").replace("_action=" + own.id(), "_action=" + secret.id()), Map.of()),
                        ann.post(secret.fact("action").replace("/home", "/other"), Map.of())))
                .extracting(Client.Response::status)
                .containsOnly(404);
        assertThat(bob.get(HOME + "?" + secret.id() + ":state=maximized").windows())
                .contains("access/Counter ok")
                .doesNotContain("access/Secret ok");
        assertThat(Seen.in(ann.get(HOME), Secret.class).fact("calls")).isEqualTo("0");
    }

    @Test
    void aConfidentialPortletIsNotRunOverPlainHttp() {
        Client visitor = server.visitor();
        Seen window = Seen.in(visitor.get("/portal/access/other"), Confidential.class);

        assertThat(window.status()).isEqualTo("failed");
        assertThat(server.log()).contains("its transport guarantee demands TLS");
        assertThat(visitor.get("/portal/access/other?_resource=" + window.id()).status())
                .isEqualTo(403);
    }

    @Test
    void aPortletLearnsTheDeclaredAttributesAndTheRolesOfItsViewer() {
        Seen ann = counter(server.signedIn("ann"));
        Seen visitor = counter(server.visitor());

        assertThat(ann.fact("user")).isEqualTo("ann");
        assertThat(ann.fact("attributes"))
                .isEqualTo("{user.business-info.online.email=ann@example.org, user.name.family=Tester}");
        assertThat(ann.fact("roles")).isEqualTo("[seller, users]");
        assertThat(counter(server.signedIn("bob")).fact("roles")).isEqualTo("[users]");
        assertThat(List.of(visitor.fact("user"), visitor.fact("attributes"), visitor.fact("roles")))
                .containsExactly("null", "null", "[]");
    }
}
