package io.lintel.testing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** A whole page or one window of it, as it was when it was loaded. Acting on it gives the next page. */
public abstract sealed class PagePart permits TestPage, TestWindow {
    private static final int MAX_QUOTED = 1000;

    PagePart() {}

    /** The markup, to search with CSS selectors: {@code html().select("li").eachText()}. */
    public abstract Element html();

    /** The text without its markup, with each run of white space as one space. */
    public String text() {
        return html().text();
    }

    /**
     * Follows the first link with this name, or else presses the first button of a form that has it.
     *
     * @param name the whole text, or else the {@code aria-label}, the {@code title} or an image's {@code alt}
     */
    public TestPage click(String name) {
        List<Element> targets = Stream.concat(
                        html().select("a[href]").stream(),
                        html().select(FormControls.BUTTONS).stream()
                                .filter(button -> FormControls.formOf(button).isPresent()))
                .toList();
        Element target = targets.stream()
                .filter(element -> ElementNames.of(element).contains(name))
                .findFirst()
                .orElseThrow(() ->
                        failure("There is no link or button \"" + name + "\", only " + ElementNames.list(targets)));
        if (!target.nameIs("a")) {
            return new TestForm(this, FormControls.formOf(target).orElseThrow()).press(Optional.of(target));
        }
        return page().browser().get(page().resolve(target.attr("href")));
    }

    /** The only form here. */
    public TestForm form() {
        List<Element> forms = html().select("form");
        if (forms.size() != 1) {
            throw failure(
                    forms.isEmpty()
                            ? "There is no form"
                            : "There are " + forms.size() + " forms; take a window's, or choose with form(selector)");
        }
        return new TestForm(this, forms.get(0));
    }

    /**
     * The first form that matches a CSS selector, or that holds what matches.
     *
     * @param selector such as {@code .order} or {@code [name=quantity]}
     */
    public TestForm form(String selector) {
        return html().select(selector).stream()
                .flatMap(found -> FormControls.formOf(found).stream())
                .findFirst()
                .map(form -> new TestForm(this, form))
                .orElseThrow(() -> failure("No form matches " + selector));
    }

    abstract TestPage page();

    /** Says where it happened, and the logged cause if this part shows a reference to one, else what it shows. */
    AssertionError failure(String what) {
        String text = text();
        String causes = page().browser().log().causesQuotedIn(text);
        return new AssertionError(what + ".\nIn " + this + ", "
                + (causes.isEmpty()
                        ? "which reads: " + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "…" : text)
                        : "for which the portal logged:\n" + causes));
    }
}
