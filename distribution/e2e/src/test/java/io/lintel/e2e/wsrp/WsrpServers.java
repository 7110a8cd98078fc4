package io.lintel.e2e.wsrp;

import static io.lintel.e2e.support.TestAccounts.PASSWORD;

import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import java.nio.file.Path;
import java.util.Map;

/** Starts the two portals, which have the same application and partly the same users. */
final class WsrpServers {
    private WsrpServers() {}

    static RunningServer producerIn(Path folder) throws Exception {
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

    static RunningServer consumerIn(Path folder) throws Exception {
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
