package io.lintel.server.portlet;

import static io.lintel.server.testing.RunningServer.eventually;
import static io.lintel.server.testing.TestSite.window;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.server.testing.Client;
import io.lintel.server.testing.RunningServer;
import io.lintel.server.testing.TestSite;
import io.lintel.server.testing.War;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.portlet.ActionRequest;
import javax.portlet.ActionResponse;
import javax.portlet.MimeResponse;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;
import javax.portlet.ResourceRequest;
import javax.portlet.ResourceResponse;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Expiration and validation caching of markup (PLT.22). */
class CachingIT {
    private static RunningServer server;

    public static class Uncached extends Probe {
        private final AtomicInteger renders = new AtomicInteger();

        @Override
        protected void show(RenderRequest request, RenderResponse response, Report report) {
            report.fact("render", renders.incrementAndGet());
        }

        @Override
        public void processAction(ActionRequest request, ActionResponse response) {}
    }

    public static class Shared extends Uncached {}

    public static class Personal extends Uncached {}

    public static class Brief extends Uncached {
        @Override
        protected void doHeaders(RenderRequest request, RenderResponse response) {
            response.setProperty(MimeResponse.EXPIRATION_CACHE, "2");
            response.setProperty(MimeResponse.CACHE_SCOPE, MimeResponse.PUBLIC_SCOPE);
        }
    }

    public static class Form extends Uncached {
        @Override
        protected void show(RenderRequest request, RenderResponse response, Report report) {
            super.show(request, response, report.fact("action", response.createActionURL()));
        }
    }

    public static class Validated extends Uncached {
        private volatile int version;

        @Override
        protected void show(RenderRequest request, RenderResponse response, Report report) {
            if (("v" + version).equals(request.getETag())) {
                response.getCacheControl().setUseCachedContent(true);
            } else {
                response.getCacheControl().setETag("v" + version);
                super.show(request, response, report);
            }
        }

        @Override
        public void serveResource(ResourceRequest request, ResourceResponse response) {
            version++;
        }
    }

    @BeforeAll
    static void deploy() throws IOException {
        String forever = "<expiration-cache>-1</expiration-cache>";
        String everyone = "<cache-scope>public</cache-scope>";
        War war = new PortletWar(CachingIT.class, "2.0")
                .portlet(Uncached.class)
                .portlet(Shared.class, forever, everyone)
                .portlet(Personal.class, forever)
                .portlet(Brief.class)
                .portlet(Form.class, forever, everyone)
                .portlet(Validated.class, everyone)
                .war();
        var site = new TestSite("caching")
                .page(
                        "home",
                        Stream.of("Uncached", "Shared", "Personal", "Brief", "Form", "Validated")
                                .map(name -> window("caching/" + name))
                                .toArray(String[]::new));
        server = SharedServer.with("caching", site, Map.of("caching", war));
    }

    private static Seen look(Client client, Class<?> portlet) {
        return Seen.in(client.get("/portal/caching/home"), portlet);
    }

    private static String render(Client client, Class<?> portlet) {
        return look(client, portlet).fact("render");
    }

    private static void act(Client client, String window) {
        assertThat(client.get(look(client, Form.class).fact("action").replace("_action=form", "_action=" + window))
                        .status())
                .isEqualTo(303);
    }

    @Test
    void nothingIsCachedUnlessThePortletSaysSo() {
        assertThat(render(server.visitor(), Uncached.class)).isNotEqualTo(render(server.visitor(), Uncached.class));
    }

    @Test
    void publicMarkupServesEveryoneWithTheSameUrlAndLanguageUntilAnAction() {
        Client ann = server.signedIn("ann");
        String cached = render(server.visitor(), Shared.class);

        assertThat(render(ann, Shared.class)).isEqualTo(cached);
        assertThat(Seen.in(ann.get("/portal/caching/home?shared.page=2"), Shared.class)
                        .fact("render"))
                .isNotEqualTo(cached);
        assertThat(Seen.in(server.visitor().get("/portal/caching/home", "Accept-Language", "fr"), Shared.class)
                        .fact("render"))
                .isNotEqualTo(cached);
        act(ann, "shared");
        assertThat(render(server.visitor(), Shared.class)).isNotEqualTo(cached);
    }

    @Test
    void privateMarkupServesOneViewer() {
        Client ann = server.signedIn("ann");
        Client bob = server.signedIn("bob");
        String anns = render(ann, Personal.class);
        String bobs = render(bob, Personal.class);

        assertThat(render(ann, Personal.class)).isEqualTo(anns).isNotEqualTo(bobs);
        assertThat(render(server.visitor(), Personal.class))
                .isNotIn(anns, bobs, render(server.visitor(), Personal.class));
        act(ann, "personal");
        assertThat(render(ann, Personal.class)).isNotEqualTo(anns);
        assertThat(render(bob, Personal.class)).isEqualTo(bobs);
    }

    @Test
    void publicMarkupNeverHandsOutAnotherViewersActionUrl() {
        Client ann = server.signedIn("ann");
        Client bob = server.signedIn("bob");
        Seen anns = look(ann, Form.class);
        Seen visitors = look(server.visitor(), Form.class);

        assertThat(visitors.fact("action")).doesNotContain("_token");
        assertThat(look(bob, Form.class).fact("action")).contains("_token").isNotEqualTo(anns.fact("action"));
        assertThat(render(ann, Form.class)).isEqualTo(anns.fact("render"));
        assertThat(render(server.visitor(), Form.class)).isEqualTo(visitors.fact("render"));
    }

    @Test
    void markupExpires() {
        Client visitor = server.visitor();
        eventually(() -> assertThat(render(visitor, Brief.class)).isEqualTo(render(visitor, Brief.class)));
        String cached = render(visitor, Brief.class);

        eventually(() -> assertThat(render(visitor, Brief.class)).isNotEqualTo(cached));
    }

    @Test
    void expiredMarkupIsReusedWhileThePortletVouchesForIt() {
        Client visitor = server.visitor();
        String cached = render(visitor, Validated.class);

        assertThat(render(visitor, Validated.class)).isEqualTo(cached);
        visitor.get("/portal/caching/home?_resource=validated");
        assertThat(render(visitor, Validated.class)).isNotEqualTo(cached);
    }
}
