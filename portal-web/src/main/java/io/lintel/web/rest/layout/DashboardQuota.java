package io.lintel.web.rest.layout;

import io.lintel.model.page.Page;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.model.store.Change;
import io.lintel.model.store.Json;
import io.lintel.navigation.tree.Navigation;
import io.lintel.navigation.tree.Node;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;

/** Anyone who can sign in has a dashboard, so what one can take of the server's memory and threads is limited. */
public final class DashboardQuota {
    private static final int PAGES = 20;
    private static final int WINDOWS = 30;
    private static final int NODES = 50;
    private static final int CHARACTERS = 100_000;

    private DashboardQuota() {}

    public static void requireRoomForPage(Call call, Change change, SiteKey site) {
        if (applies(site) && call.store().pages().all(change, site).size() >= PAGES) {
            throw Refusal.impossible(Text.of("dashboard-pages", PAGES));
        }
    }

    /** For the nodes that come with a page. */
    public static void requireRoom(Navigation before, Navigation after) {
        if (applies(after.site()) && count(after) > Math.max(NODES, count(before))) {
            throw Refusal.impossible(Text.of("dashboard-nodes", NODES));
        }
    }

    public static void check(Fields fields, Page page) {
        if (applies(page.key().site())) {
            if (new Outline(page.layout()).windows().count() > WINDOWS) {
                fields.reject(Text.of("dashboard-windows", WINDOWS));
            }
            checkSize(fields, page);
        }
    }

    public static void check(Fields fields, Navigation navigation) {
        if (applies(navigation.site())) {
            if (count(navigation) > NODES) {
                fields.reject(Text.of("dashboard-nodes", NODES));
            }
            checkSize(fields, navigation);
        }
    }

    private static void checkSize(Fields fields, Object document) {
        if (Json.write(document).length() > CHARACTERS) {
            fields.reject(Text.of("dashboard-size", CHARACTERS));
        }
    }

    private static long count(Navigation navigation) {
        return navigation.nodes().stream().flatMap(Node::flatten).count();
    }

    private static boolean applies(SiteKey site) {
        return site.type() == SiteType.USER;
    }
}
