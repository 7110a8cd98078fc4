package io.lintel.server;

import io.lintel.kernel.setting.SettingValues;
import io.lintel.server.backup.DumpRequestWatcher;
import io.lintel.server.home.HomeFolder;
import io.lintel.server.home.InstallationFolder;
import io.lintel.server.home.ServerSettings;
import io.lintel.server.tomcat.WebServer;
import io.lintel.store.Database;
import io.lintel.web.deployment.PortalStores;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.catalina.Container;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One running portal: it starts its parts in order, and stops them in the opposite one. */
public final class PortalServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PortalServer.class);

    private final InstallationFolder installation;
    private final HomeFolder home;
    private final SettingValues settings;
    private final boolean development;
    private final Deque<AutoCloseable> started = new ArrayDeque<>();

    public PortalServer(InstallationFolder installation, HomeFolder home, SettingValues settings, boolean development) {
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

        var extensions = new TimedShutdown(settings.get(ServerSettings.SHUTDOWN_TIMEOUT));
        var web = new WebServer(home, settings);
        atStop(() -> extensions.stopUnlessStuck("Tomcat", web));
        Database database = own(Database.open(ServerSettings.database(settings, home.root())));
        PortalStores stores = PortalStores.on(database);
        RootAccountSetup.ensure(stores.identity(), settings.get(ServerSettings.ADMIN_PASSWORD), showPassword);
        // Applications may use the database as they stop.
        atStop(() -> extensions.stopUnlessStuck("the portal's sessions", web::stop));
        atStop(() -> extensions.stop(applicationsOf(web)));
        var wiring = new ServerWiring(installation, home, settings, development, web, stores);
        atStop(() -> extensions.stop(Map.of("the portlets and components", wiring)));
        web.start(wiring.servlet());
        atStop(() -> web.drain(settings.get(ServerSettings.SHUTDOWN_TIMEOUT)));
        wiring.startDeploying();
        if (!database.location().isShared()) {
            own(new DumpRequestWatcher(home.data())).serve(database);
        }
        return web.url();
    }

    private static Map<String, AutoCloseable> applicationsOf(WebServer web) {
        Map<String, AutoCloseable> applications = new HashMap<>();
        for (Container child : web.host().findChildren()) {
            if (!child.equals(web.portal())) {
                applications.put("the application " + child.getName(), child::stop);
            }
        }
        return applications;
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
