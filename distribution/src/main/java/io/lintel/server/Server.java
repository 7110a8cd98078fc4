package io.lintel.server;

import io.lintel.kernel.setting.Settings;
import io.lintel.model.store.Database;
import io.lintel.model.store.DatabaseException;
import io.lintel.server.deploy.Deployer;
import io.lintel.server.home.Home;
import io.lintel.server.home.Installation;
import io.lintel.server.home.ServerSettings;
import io.lintel.server.home.StartupException;
import io.lintel.server.tomcat.WebServer;
import io.lintel.web.PortalServlet;
import io.lintel.web.deployment.Store;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One running portal: it starts its parts in order, and stops them in the opposite one. */
public final class Server implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(20);

    private final Installation installation;
    private final Home home;
    private final Settings settings;
    private final boolean development;
    private final Deque<AutoCloseable> started = new ArrayDeque<>();

    public Server(Installation installation, Home home, Settings settings, boolean development) {
        this.installation = installation;
        this.home = home;
        this.settings = settings;
        this.development = development;
        started.push(home);
    }

    /**
     * Returns when the portal is ready.
     *
     * @param showPassword is given the first account's name and password, if one had to be made up
     * @return the portal's URL
     */
    public synchronized String start(BiConsumer<String, String> showPassword) {
        var web = own(new WebServer(
                home.work("tomcat"),
                settings.get(ServerSettings.HOST),
                settings.get(ServerSettings.PORT),
                settings.get(ServerSettings.SESSION_TIMEOUT)));
        Store store = Store.on(own(openDatabase()));
        FirstAccount.ensure(store.identity(), settings.get(ServerSettings.ADMIN_PASSWORD), showPassword);
        // Applications may use the database as they stop.
        atStop(web::stop);
        Deployer deployer = own(new Deployer(installation, home, settings, development, web, store));
        web.start(new PortalServlet(deployer::portal));
        atStop(() -> web.drain(STOP_PATIENCE));
        deployer.start();
        return web.url();
    }

    private Database openDatabase() {
        try {
            return Database.open(home.data());
        } catch (DatabaseException e) {
            throw new StartupException(String.valueOf(e.getMessage()), e);
        }
    }

    private void atStop(AutoCloseable step) {
        started.push(step);
    }

    private <T extends AutoCloseable> T own(T part) {
        started.push(part);
        return part;
    }

    /** Also after a failed start. A part that fails to stop does not keep the others running. */
    @Override
    public synchronized void close() {
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (Exception e) {
                LOG.warn("A part of the server did not stop cleanly", e);
            }
        }
    }
}
