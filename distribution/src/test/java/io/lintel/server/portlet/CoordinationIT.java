package io.lintel.server.portlet;

import static io.lintel.server.testing.TestSite.window;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.server.testing.Client;
import io.lintel.server.testing.RunningServer;
import io.lintel.server.testing.TestSite;
import io.lintel.server.testing.War;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.portlet.ActionRequest;
import javax.portlet.ActionResponse;
import javax.portlet.EventRequest;
import javax.portlet.EventResponse;
import javax.portlet.PortletURL;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;
import javax.xml.bind.annotation.XmlRootElement;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Events and public render parameters, between two applications that share no class (PLT.15). */
class CoordinationIT {
    private static final String HOME = "/portal/coordination/home";

    private static RunningServer server;

    @XmlRootElement
    public static class Order implements Serializable {
        public String item;
        public int count;

        @Override
        public String toString() {
            return count + " " + item;
        }
    }

    public static class Unbound implements Serializable {
        public Unbound(int needsArgument) {}
    }

    public static class Shop extends Probe {
        @Override
        protected void show(RenderRequest request, RenderResponse response, Report report) {
            PortletURL forget = response.createRenderURL();
            forget.removePublicRenderParameter("city");
            report.fact("parameters", describe(request.getParameterMap()))
                    .fact("action", response.createActionURL())
                    .fact("oslo", with(response.createRenderURL(), "city", "Oslo", "own", "1"))
                    .fact("forget", forget);
        }

        @Override
        public void processAction(ActionRequest request, ActionResponse response) {
            var order = new Order();
            order.item = "茶 & <cake>";
            order.count = 3;
            switch (request.getParameter("do")) {
                case "order" -> response.setEvent(new QName("urn:a", "order.placed"), order);
                case "basket" -> response.setEvent(new QName("urn:a", "order.basket"), new ArrayList<>(List.of(order)));
                case "loop" -> response.setEvent(new QName("urn:a", "ping"), 1);
                default ->
                    response.setRenderParameter("thrown", new String[] {
                        thrownBy(() -> response.setEvent(new QName("urn:a", "order.placed"), "not an order")),
                        thrownBy(() -> response.setEvent("other", new Unbound(1)))
                    });
            }
        }
    }

    public static class Listener extends Probe {
        @Override
        protected void show(RenderRequest request, RenderResponse response, Report report) {
            report.fact("parameters", describe(request.getParameterMap()));
        }

        @Override
        public void processEvent(EventRequest request, EventResponse response) {
            Object value = request.getEvent().getValue();
            // The cast fails unless the value is of this application's own class.
            Order order = (Order) (value instanceof List<?> list ? list.get(0) : value);
            response.setRenderParameter("got", request.getEvent().getQName() + " " + order);
        }
    }

    public static class ByAlias extends Listener {}

    public static class ByWildcard extends Listener {}

    public static class Broken extends Listener {
        @Override
        public void processEvent(EventRequest request, EventResponse response) {
            response.setRenderParameter("got", "half");
            throw new IllegalStateException("a broken listener");
        }
    }

    public static class Echo extends Listener {
        @Override
        public void processEvent(EventRequest request, EventResponse response) {
            int round = (Integer) request.getEvent().getValue();
            response.setRenderParameter("round", String.valueOf(round));
            response.setEvent(request.getEvent().getQName(), round + 1);
        }
    }

    private static String processes(String name) {
        return "<supported-processing-event><qname>" + name + "</qname></supported-processing-event>";
    }

    private static String shares(String identifier) {
        return "<supported-public-render-parameter>" + identifier + "</supported-public-render-parameter>";
    }

    @BeforeAll
    static void deploy() throws IOException {
        War shop = new PortletWar(CoordinationIT.class, "2.0")
                .portlet(Shop.class, shares("city"))
                .declare("""
                        <event-definition><qname>a:order.placed</qname><value-type>%s</value-type></event-definition>
                        <public-render-parameter><identifier>city</identifier><qname>a:city</qname></public-render-parameter>""".formatted(Order.class.getName()))
                .war();
        War office = new PortletWar(CoordinationIT.class, "2.0")
                .portlet(Broken.class, processes("a:order."), shares("namesake"))
                .portlet(ByAlias.class, processes("b:purchase"), shares("place"))
                .portlet(ByWildcard.class, processes("a:order."), shares("town"))
                .portlet(Echo.class, processes("a:ping"))
                .declare("""
                        <event-definition><qname>b:purchase</qname><alias>a:order.placed</alias><value-type>%s</value-type></event-definition>
                        <public-render-parameter><identifier>town</identifier><qname>a:city</qname></public-render-parameter>
                        <public-render-parameter><identifier>place</identifier><qname>b:place</qname><alias>a:city</alias></public-render-parameter>
                        <public-render-parameter><identifier>namesake</identifier><qname>b:city</qname></public-render-parameter>""".formatted(Order.class.getName()))
                .war();
        var site = new TestSite("coordination")
                .page(
                        "home",
                        window("shop/Shop"),
                        window("office/Broken"),
                        window("office/ByAlias"),
                        window("office/ByWildcard"),
                        window("office/Echo"));
        server = SharedServer.with("coordination", site, Map.of("shop", shop, "office", office));
    }

    private static Client.Response act(String what) {
        Client visitor = server.visitor();
        return visitor.follow(
                visitor.post(Seen.in(visitor.get(HOME), Shop.class).fact("action"), Map.of("do", what)));
    }

    private static String parameters(Client.Response page, Class<?> portlet) {
        return Seen.in(page, portlet).fact("parameters");
    }

    @Test
    void anEventReachesAnotherApplicationByAliasAndByWildcardInItsOwnClasses() {
        Client.Response page = act("order");

        assertThat(parameters(page, ByAlias.class)).isEqualTo("{got=[{urn:b}purchase 3 茶 & <cake>]}");
        assertThat(parameters(page, ByWildcard.class)).isEqualTo("{got=[{urn:a}order.placed 3 茶 & <cake>]}");
        assertThat(parameters(page, Echo.class)).isEqualTo("{}");
        assertThat(parameters(page, Broken.class))
                .as("what a failing listener had set")
                .isEqualTo("{}");
    }

    @Test
    void aCollectionArrivesWithItsContent() {
        assertThat(parameters(act("basket"), ByWildcard.class)).isEqualTo("{got=[{urn:a}order.basket 3 茶 & <cake>]}");
    }

    @Test
    void aValueOfTheWrongTypeOrWithNoBindingIsRefused() {
        assertThat(parameters(act("wrong"), Shop.class))
                .isEqualTo("{thrown=[IllegalArgumentException, IllegalArgumentException]}");
    }

    @Test
    void aLoopOfEventsIsCutOff() {
        assertThat(parameters(act("loop"), Echo.class)).isEqualTo("{round=[100]}");
        assertThat(server.log()).contains("An action of shop/Shop led to a loop of events");
    }

    @Test
    void publicParametersAreSharedByQualifiedNameAndAlias() {
        Client visitor = server.visitor();
        Client.Response page =
                visitor.get(Seen.in(visitor.get(HOME), Shop.class).fact("oslo"));

        assertThat(Stream.of(Shop.class, ByWildcard.class, ByAlias.class, Broken.class, Echo.class)
                        .map(portlet -> parameters(page, portlet)))
                .containsExactly("{city=[Oslo], own=[1]}", "{town=[Oslo]}", "{place=[Oslo]}", "{}", "{}");

        Seen shop = Seen.in(page, Shop.class);
        assertThat(parameters(visitor.follow(visitor.post(shop.fact("action"), Map.of("do", "order"))), Shop.class))
                .isEqualTo("{city=[Oslo]}");
        assertThat(parameters(visitor.get(shop.fact("forget")), ByWildcard.class))
                .isEqualTo("{}");
    }
}
