package io.lintel.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.RunningServer;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** What a page view costs besides time. */
public final class PageFootprint {
    private PageFootprint() {}

    /** The bytes of the style sheets and scripts that a page links, as a browser receives them. */
    static int compressedAssets(RunningServer server, String path) {
        PortalClient visitor = server.visitor();
        int bytes = 0;
        for (Element asset : visitor.get(path).html().select("link[rel=stylesheet], script[src]")) {
            PortalClient.Response response =
                    visitor.get(asset.attr(asset.hasAttr("src") ? "src" : "href"), "Accept-Encoding", "gzip");
            assertThat(response.status()).as(asset.outerHtml()).isEqualTo(200);
            bytes += response.bytes().length;
        }
        return bytes;
    }

    static long residentMegabytes(RunningServer server) throws IOException {
        Process ps = new ProcessBuilder(
                        "ps",
                        "-o",
                        "rss=",
                        "-p",
                        String.valueOf(server.process().pid()))
                .start();
        return Long.parseLong(ps.inputReader().readLine().strip()) * 1024 / 1_000_000;
    }

    /** @param administrator signed in, as the figures are not public */
    public static long metric(PortalClient administrator, String name) {
        Matcher line = Pattern.compile("(?m)^" + name + "(\\{.*})? (\\S+)$")
                .matcher(administrator.get("/metrics").body());
        assertThat(line.find()).as(name + " in /metrics").isTrue();
        return (long) Double.parseDouble(line.group(2));
    }
}
