package io.lintel.e2e.support;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The machine's Chromium, started once for all tests. {@code CHROMIUM} names one that is not on the path. */
public final class ChromiumBrowser {
    private static Browser browser;

    private ChromiumBrowser() {}

    /** A fresh profile in English, which the caller closes. */
    public static BrowserContext profile() {
        return profile(new Browser.NewContextOptions().setLocale("en-US"));
    }

    public static synchronized BrowserContext profile(Browser.NewContextOptions options) {
        if (browser == null) {
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(executable())
                            .setArgs(List.of(
                                    "--disable-gpu",
                                    "--disable-quic",
                                    "--disable-background-networking",
                                    "--disable-component-update")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
        }
        BrowserContext profile = browser.newContext(options);
        // Sample pages name outside sites; tests talk to their own servers only.
        profile.route(Pattern.compile("^https?://(?!127\\.0\\.0\\.1[:/]|localhost[:/])"), route -> route.abort());
        return profile;
    }

    /** Fills in the sign-in form that the tab is showing. */
    public static void signIn(Page tab, String user) {
        tab.locator("input[name=username]").fill(user);
        tab.locator("input[name=password]").fill(TestAccounts.PASSWORD);
        tab.locator("input[name=password]").press("Enter");
        tab.waitForURL(url -> !url.contains("/portal/login"));
    }

    private static Path executable() {
        return Stream.concat(
                        Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of),
                        // The shell has no browser window to draw, which saves much processor time.
                        Stream.of("chromium-headless-shell", "chromium")
                                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                        .map(folder -> Path.of(folder, name))))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException("Chromium is not on the PATH; install it or set CHROMIUM"));
    }
}
