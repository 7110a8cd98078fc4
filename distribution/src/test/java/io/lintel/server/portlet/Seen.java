package io.lintel.server.portlet;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.server.testing.Client;
import java.util.List;
import org.jsoup.nodes.Element;

/** What one window of a page reports through {@link Probe}. */
record Seen(Element window) {
    /** The first window of the portlet with this class. */
    static Seen in(Client.Response page, Class<?> portlet) {
        return all(page, portlet).get(0);
    }

    static List<Seen> all(Client.Response page, Class<?> portlet) {
        List<Seen> windows = page.html().select("[data-portlet$=/" + portlet.getSimpleName() + "]").stream()
                .map(Seen::new)
                .toList();
        assertThat(windows)
                .as("windows of %s in %s, status %d", portlet.getSimpleName(), page.uri(), page.status())
                .isNotEmpty();
        return windows;
    }

    String id() {
        return window.attr("data-window");
    }

    String status() {
        return window.attr("data-status");
    }

    String fact(String name) {
        Element fact = window.selectFirst("[data-fact=" + name + "]");
        assertThat(fact).as("the fact %s in %s", name, window).isNotNull();
        return fact.attr("data-value");
    }

    /** The reference that the window shows for its failure. */
    String reference() {
        return window.select("code").last().text();
    }
}
