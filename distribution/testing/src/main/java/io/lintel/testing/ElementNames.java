package io.lintel.testing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** What a person would call a link, a button or a field. */
final class ElementNames {
    private ElementNames() {}

    /** Of a link or a button, best first. */
    static List<String> of(Element element) {
        return present(Stream.of(
                element.nameIs("input") ? element.attr("value") : element.text(),
                element.attr("aria-label"),
                element.attr("title"),
                element.select("[alt]").attr("alt")));
    }

    /** Of a field, best first. */
    static List<String> ofField(Element field) {
        Stream<String> labels = field.root().select("label").stream()
                .filter(label -> label.hasAttr("for")
                        ? label.attr("for").equals(field.id())
                        : field.parents().contains(label))
                .map(ElementNames::labelText);
        return present(Stream.concat(
                labels, Stream.of(field.attr("aria-label"), field.attr("name"), field.attr("placeholder"))));
    }

    private static String labelText(Element label) {
        Element copy = label.clone();
        copy.select("select, textarea").remove();
        return copy.text();
    }

    static String list(List<Element> elements) {
        return quote(elements.stream().flatMap(element -> of(element).stream().limit(1)));
    }

    static String quote(Stream<String> names) {
        return names.distinct().map(name -> '"' + name + '"').collect(Collectors.joining(", ", "[", "]"));
    }

    private static List<String> present(Stream<String> names) {
        return names.map(String::strip).filter(name -> !name.isEmpty()).toList();
    }
}
