package io.lintel.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.LoadState;
import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.ChromiumBrowser;
import io.lintel.e2e.support.PortalClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the benchmark's speed rests on, without timing anything. */
class WarmPageIT {
    @TempDir
    static Path folder;

    private static RunningServer server;

    @BeforeAll
    static void start() throws IOException {
        server = RunningServer.start(ReferenceWorkload.install(TestHome.in(folder)));
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    @Test
    void aWarmViewRunsNoSqlAndOpensNoSessionButCallsEveryPortlet() {
        PortalClient root = server.signedIn("root");
        List<BenchmarkTarget> views = List.of(
                BenchmarkTarget.page(server), BenchmarkTarget.page(server).signedIn());
        views.forEach(BenchmarkTarget::wholeSize);
        long sessions = PageFootprint.metric(root, "lintel_sessions");
        long statements = PageFootprint.metric(root, "lintel_sql_statements_total");
        long renders = views.get(0).renders();

        views.forEach(BenchmarkTarget::wholeSize);

        assertThat(PageFootprint.metric(root, "lintel_sql_statements_total"))
                .isPositive()
                .isEqualTo(statements);
        assertThat(PageFootprint.metric(root, "lintel_sessions")).isPositive().isEqualTo(sessions);
        assertThat(views.get(0).renders() - renders).isEqualTo(2 * ReferenceWorkload.WINDOWS);
    }

    @Test
    void aChangedPageAndARevokedPermissionShowOnTheVeryNextRequest() {
        ApiClient root = ApiClient.signedIn(server, "root");
        PortalClient reader = server.signedIn("reader");
        String page = "sites/portal/cached/pages/home";
        root.post("groups", "{'id': '/insiders', 'label': 'Insiders'}").expect(201);
        root.edit("users/reader", user -> user.withArray("memberships").add("member:/insiders"))
                .expect(200);
        for (int view = 0; view < 3; view++) {
            assertThat(reader.get(ReferenceWorkload.CACHED_PAGE).windows()).contains("bench/Cached1 ok");
            assertThat(server.visitor().get(ReferenceWorkload.CACHED_PAGE).windows())
                    .contains("bench/Cached1 ok");
        }

        root.edit(page, json -> json.put("title", "Changed")).expect(200);
        assertThat(reader.get(ReferenceWorkload.CACHED_PAGE).html().title()).startsWith("Changed – ");

        root.edit(
                        page,
                        json -> json.withObject("/layout/children/0/children/0/children/0")
                                .putArray("access")
                                .add("*:/insiders"))
                .expect(200);
        assertThat(server.visitor().get(ReferenceWorkload.CACHED_PAGE).windows())
                .contains("bench/Cached2 ok")
                .doesNotContain("bench/Cached1 ok");

        root.edit(page, json -> json.putArray("access").add("*:/insiders")).expect(200);
        assertThat(server.visitor().get(ReferenceWorkload.CACHED_PAGE).status()).isEqualTo(302);
        assertThat(reader.get(ReferenceWorkload.CACHED_PAGE).windows()).contains("bench/Cached1 ok");

        root.edit("users/reader", user -> user.putArray("memberships").add("member:/platform/users"))
                .expect(200);
        assertThat(reader.get(ReferenceWorkload.CACHED_PAGE).status()).isEqualTo(403);
    }

    @Test
    void aPublicPageNeedsLittleCssAndJavaScript() {
        assertThat(PageFootprint.compressedAssets(server, "/portal/classic")).isBetween(1_000, 50_000);
    }

    @Test
    void theWebsiteStarterLoadsLightlyAndWithoutShiftsOnASlowPhone() {
        ApiClient.signedIn(server, "root")
                .post("sites", "{'name': 'company', 'template': 'website'}")
                .expect(201);
        try (BrowserContext profile = ChromiumBrowser.profile()) {
            Page tab = profile.newPage();
            tab.setViewportSize(390, 844);
            CDPSession tools = profile.newCDPSession(tab);
            tools.send("Network.enable");
            // Lighthouse's "slow 4G": 150 ms and 1.6 Mbit/s.
            tools.send(
                    "Network.emulateNetworkConditions",
                    JsonParser.parseString(
                                    "{offline: false, latency: 150, downloadThroughput: 200000, uploadThroughput: 90000}")
                            .getAsJsonObject());
            tab.navigate(server.url("/portal/company"));
            tab.waitForLoadState(LoadState.NETWORKIDLE);

            assertThat(tab.locator("[data-portlet='blocks/Hero']").count()).isPositive();
            assertThat(tab.evaluate("""
        () => {
          const observer = new PerformanceObserver(() => {});
          observer.observe({type: 'layout-shift', buffered: true});
          return observer.takeRecords().map(shift => shift.value + ' ' + shift.sources.map(it => it.node?.nodeName)).join();
        }""")).isEqualTo("");
            Number bytes = (Number) tab.evaluate("""
        () => [...performance.getEntriesByType('navigation'), ...performance.getEntriesByType('resource')]
          .filter(entry => entry.initiatorType !== 'img' && !/[.](woff2?|svg|png|jpe?g|webp)$/.test(new URL(entry.name).pathname))
          .reduce((sum, entry) => sum + entry.transferSize, 0)""");
            System.out.println("The website starter's first view takes " + bytes + " bytes besides pictures and fonts");
            assertThat(bytes.intValue()).isBetween(5_000, 60_000);
        }
    }
}
