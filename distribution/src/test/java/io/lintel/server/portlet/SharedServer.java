package io.lintel.server.portlet;

import static io.lintel.server.testing.RunningServer.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.server.testing.Accounts;
import io.lintel.server.testing.Checkout;
import io.lintel.server.testing.RunningServer;
import io.lintel.server.testing.TestHome;
import io.lintel.server.testing.TestSite;
import io.lintel.server.testing.War;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;

/** One server for the portlet tests that need no settings of their own. Each test class deploys its own applications and site. */
final class SharedServer {
    private static RunningServer server;

    private SharedServer() {}

    /** It has the users {@code ann} and {@code bob}, and {@code ann} is in {@code /sales} too. */
    static synchronized RunningServer get() throws IOException {
        if (server == null) {
            TestHome home = TestHome.in(Files.createTempDirectory(Checkout.TARGET, "portlets"));
            new Accounts()
                    .group("/sales")
                    .user("ann", "member:/platform/users, member:/sales")
                    .user("bob", "member:/platform/users")
                    .writeTo(home);
            server = new RunningServer(
                    home,
                    Map.of(
                            "LINTEL_ADMIN_PASSWORD",
                            Accounts.PASSWORD,
                            "LINTEL_PORTLET_WINDOW_STATES",
                            "half_page",
                            "LINTEL_LIMIT_UPLOAD",
                            "1000MB"));
        }
        return server;
    }

    /** Returns when the applications are running and the site, which must have a public page {@code home}, is served. */
    static RunningServer with(String siteName, TestSite site, Map<String, War> applications) throws IOException {
        RunningServer running = get();
        for (Map.Entry<String, War> application : applications.entrySet()) {
            running.home().deploy(application.getKey(), application.getValue());
        }
        site.writeTo(running.home());
        eventually(() -> {
            applications.keySet().forEach(name -> assertThat(running.log()).contains("Deployed " + name + ".war"));
            assertThat(running.visitor().get("/portal/" + siteName + "/home").status())
                    .isEqualTo(200);
        });
        return running;
    }
}
