package io.lintel.testing;

import org.jsoup.nodes.Element;

/** One portlet's window on a page, with its title bar if it has one. */
public final class TestWindow extends PagePart {
    private final TestPage page;
    private final Element html;

    TestWindow(TestPage page, Element html) {
        this.page = page;
        this.html = html;
    }

    /** The application's name and the portlet's, such as {@code hello/Greeting}. */
    public String portlet() {
        return html.attr("data-portlet");
    }

    /** One of {@code ok}, {@code missing}, {@code failed} and {@code timeout}. */
    public String status() {
        return html.attr("data-status");
    }

    @Override
    public Element html() {
        return html;
    }

    @Override
    public String toString() {
        return "the window " + portlet() + " of " + page;
    }

    @Override
    TestPage page() {
        return page;
    }

    void requireWorking() {
        if (status().equals("missing")) {
            throw failure("The page names the portlet " + portlet() + ", but none of that name is running");
        }
        if (!status().equals("ok")) {
            throw failure(portlet() + (status().equals("timeout") ? " took too long" : " failed"));
        }
    }
}
