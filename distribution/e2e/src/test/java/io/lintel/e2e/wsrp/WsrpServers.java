package io.lintel.e2e.wsrp;

import static io.lintel.e2e.support.TestAccounts.PASSWORD;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.CheckoutPaths;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The two portals, which have the same application and partly the same users, and the relay between them. */
final class WsrpServers {
    private static final Path SCHEMAS = CheckoutPaths.ROOT.resolveSibling("shared/wsrp/schemas");

    final ZeepPrograms zeep = new ZeepPrograms();
    final RunningServer producer;
    final RunningServer consumer;
    final ValidatingRelay relay;
    final ApiClient producersRoot;
    final ApiClient root;

    WsrpServers(Path folder) throws Exception {
        producer = producerIn(folder);
        relay = new ValidatingRelay(producer.url(""), Files.isDirectory(SCHEMAS) ? SCHEMAS : null);
        consumer = consumerIn(folder);
        producersRoot = ApiClient.signedIn(producer, "root");
        root = ApiClient.signedIn(consumer, "root");
    }

    /** The producer's, through the relay. */
    String wsdl(String version) {
        return relay.url() + "/wsrp-producer/" + version + "/MarkupService?wsdl";
    }

    /** Adds a producer to the consumer. */
    ApiClient.Answer add(String name, String fields) {
        return root.post("producers", "{'name': '" + name + "', " + fields + "}")
                .expect(201);
    }

    void stop() throws InterruptedException {
        zeep.close();
        consumer.close();
        producer.close();
        relay.close();
    }

    private static RunningServer producerIn(Path folder) throws Exception {
        TestHome offering = TestHome.in(folder.resolve("producer")).deploy("shop", ShopPortlets.war());
        new TestAccounts()
                .user("ann", "member:/platform/users")
                .user("link", "member:/platform/users")
                .writeTo(offering);
        return new RunningServer(
                offering,
                Map.of(
                        "LINTEL_ADMIN_PASSWORD",
                        PASSWORD,
                        "LINTEL_WSRP_PRODUCER_PORTLETS",
                        "shop/Desk, shop/Store, shop/Clock, bench/*, shop/Dsek"));
    }

    private static RunningServer consumerIn(Path folder) throws Exception {
        TestHome showing = TestHome.in(folder.resolve("consumer")).deploy("shop", ShopPortlets.war());
        new TestAccounts()
                .user("ann", "member:/platform/users")
                .user("ben", "member:/platform/users")
                .writeTo(showing);
        ConsumerSite.pages().writeTo(showing);
        return new RunningServer(
                showing, Map.of("LINTEL_ADMIN_PASSWORD", PASSWORD, "LINTEL_WSRP_MESSAGE_MEGABYTES", "2"));
    }
}
