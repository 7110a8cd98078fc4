package io.lintel.server.site;

import io.lintel.server.testing.Accounts;
import io.lintel.server.testing.Checkout;
import io.lintel.server.testing.Client;
import io.lintel.server.testing.RunningServer;
import io.lintel.server.testing.TestHome;
import io.lintel.server.testing.TestSite;
import io.lintel.server.testing.War;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;

/** One server for the tests of this package, with the sites in {@code src/test/resources/harbour}. */
final class Harbour {
    private static RunningServer server;

    private Harbour() {}

    static synchronized RunningServer server() {
        if (server == null) {
            try {
                server = RunningServer.start(home());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return server;
    }

    private static TestHome home() throws IOException {
        TestHome home = TestHome.in(Files.createTempDirectory(Checkout.TARGET, "harbour"))
                .copyResources("harbour/sites", "sites")
                .deploy("notes", new War().portlets(NotePortlet.class).resources("harbour/notes"));
        new Accounts()
                .group("/crew")
                .group("/crew/deck")
                .user("ada", "member:/platform/users, manager:/crew")
                .user("ben", "member:/platform/users, member:/crew")
                .user("cy", "member:/platform/users, member:/crew/deck")
                .writeTo(home);
        return home;
    }

    /** A window that shows a text. */
    static String note(String text, String access) {
        return TestSite.window(
                "notes/NotePortlet", access, "<preference><name>text</name><value>" + text + "</value></preference>");
    }

    static List<String> notes(Client.Response page) {
        return page.html().select("p.text").eachText();
    }

    static List<String> menu(Client.Response page) {
        return page.window("web/NavigationPortlet").select("a[href^=/portal/]").eachText();
    }
}
