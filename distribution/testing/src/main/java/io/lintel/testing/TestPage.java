package io.lintel.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** The portal's answer to a request, after any redirects: a page, an error page, JSON or a download. */
public final class TestPage extends PagePart {
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?(\\w[\\w-]*)");

    private final TestBrowser browser;
    private final HttpResponse<byte[]> response;
    private @Nullable Document html;

    TestPage(TestBrowser browser, HttpResponse<byte[]> response) {
        this.browser = browser;
        this.response = response;
    }

    /**
     * The first window of a portlet. If the window or its action has failed, so does the test, with the exception that
     * the portal logged. To look at such a window, use {@link #windows}.
     *
     * @param portlet the application's name and the portlet's, such as {@code hello/Greeting}
     */
    public TestWindow window(String portlet) {
        TestWindow window = windows().stream()
                .filter(each -> each.portlet().equals(portlet))
                .findFirst()
                .orElseThrow(() -> failure("There is no window of " + portlet + ", only "
                        + ElementNames.quote(windows().stream().map(TestWindow::portlet))));
        window.requireWorking();
        return window;
    }

    /** All windows that this person sees, in the page's order and whatever their status. */
    public List<TestWindow> windows() {
        return html().select("[data-portlet][data-status]").stream()
                .map(window -> new TestWindow(this, window))
                .toList();
    }

    /** The HTTP status, such as 200 or 403. */
    public int status() {
        return response.statusCode();
    }

    /** Where the redirects ended. One that leaves the portal is not followed: see its header {@code Location}. */
    public URI url() {
        return response.uri();
    }

    /** The first value of a header of the response. */
    public Optional<String> header(String name) {
        return response.headers().firstValue(name);
    }

    /** The response as text, such as JSON. */
    public String body() {
        Charset charset = header("Content-Type")
                .flatMap(type -> CHARSET.matcher(type).results().findFirst())
                .map(found -> found.group(1))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .orElse(UTF_8);
        return new String(response.body(), charset);
    }

    /** The response as it came, such as a download. */
    public byte[] bytes() {
        return response.body().clone();
    }

    @Override
    public Document html() {
        if (html == null) {
            html = Jsoup.parse(body(), url().toString());
        }
        return html;
    }

    /** Loads the portal's style sheets that this page links, and gives their text. The portal may have minified it. */
    public String css() {
        return html().select("link[rel=stylesheet][href]").stream()
                .map(link -> resolve(link.attr("href")))
                .filter(browser::reaches)
                .map(browser::get)
                .map(sheet -> {
                    if (sheet.status() != 200) {
                        throw sheet.failure("A style sheet of " + url() + " cannot be loaded");
                    }
                    return sheet.body();
                })
                .collect(Collectors.joining("\n"));
    }

    @Override
    public String toString() {
        return "the page " + url() + " (status " + status() + ")";
    }

    @Override
    TestPage page() {
        return this;
    }

    TestBrowser browser() {
        return browser;
    }

    URI resolve(String written) {
        if (written.strip().regionMatches(true, 0, "javascript:", 0, 11)) {
            throw failure(written + " needs a browser that runs scripts");
        }
        return Addresses.resolve(Addresses.resolve(url(), html().select("base").attr("href")), written);
    }
}
