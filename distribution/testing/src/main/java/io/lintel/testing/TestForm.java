package io.lintel.testing;

import io.lintel.testing.internal.PortalConnection;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/**
 * A form to fill in and submit. Fields that you leave alone, hidden ones too, are sent as the page has them. Rules such
 * as {@code required} are not applied, so that a test can see what the server makes of bad input.
 *
 * <p>A field is named by the whole text of its label, or by its {@code aria-label}, {@code name} or {@code
 * placeholder}. The portlet's namespace may be left off the front of a {@code name}.
 */
public final class TestForm {
    private static final Set<String> TICKED = Set.of("checkbox", "radio");

    private final PagePart part;
    private final Element form;
    private final List<Element> controls;
    private final Map<Element, List<String>> entered = new HashMap<>();
    private final Map<Element, Path> attached = new HashMap<>();

    TestForm(PagePart part, Element form) {
        this.part = part;
        this.form = form;
        this.controls = FormControls.of(form);
    }

    /** Replaces the text of a field. */
    public TestForm fill(String field, String text) {
        Predicate<String> typed = kind -> !TICKED.contains(kind) && !kind.equals("select") && !kind.equals("file");
        entered.put(fields(field, "text field", typed).get(0), List.of(text));
        return this;
    }

    /**
     * Chooses these options, and no others, in a list or among the radio buttons or check boxes of one {@code name}.
     *
     * @param options each by its text or its value
     */
    public TestForm choose(String field, String... options) {
        List<Element> found = fields(field, "choice", kind -> kind.equals("select") || TICKED.contains(kind));
        Element first = found.get(0);
        if (first.nameIs("select")) {
            List<Element> offered = first.select("option:not([disabled])");
            entered.put(
                    first,
                    Stream.of(options)
                            .map(option -> FormControls.choiceValue(option(offered, option)))
                            .toList());
        } else {
            found.forEach(box -> entered.put(box, List.of()));
            Stream.of(options).forEach(option -> tick(option(found, option)));
        }
        return this;
    }

    /** Ticks a check box, or chooses a radio button. */
    public TestForm check(String field) {
        tick(fields(field, "check box or radio button", TICKED::contains).get(0));
        return this;
    }

    /** Clears a check box. */
    public TestForm uncheck(String field) {
        entered.put(fields(field, "check box", "checkbox"::equals).get(0), List.of());
        return this;
    }

    /** Chooses the file to upload. */
    public TestForm attach(String field, Path file) {
        Element input = fields(field, "file field", "file"::equals).get(0);
        attached.put(input, file);
        entered.put(input, List.of(file.getFileName().toString()));
        return this;
    }

    /** Submits the form as the Enter key does: with its first button, if it has one. */
    public TestPage submit() {
        return press(buttons().stream().findFirst());
    }

    /** Submits the form with the button that has this text. */
    public TestPage submit(String button) {
        return press(Optional.of(buttons().stream()
                .filter(each -> ElementNames.of(each).contains(button))
                .findFirst()
                .orElseThrow(() -> part.failure(
                        "The form has no button \"" + button + "\", only " + ElementNames.list(buttons())))));
    }

    TestPage press(Optional<Element> button) {
        if (button.filter(FormControls::isDisabled).isPresent()) {
            throw part.failure("The button " + ElementNames.list(List.of(button.get())) + " is disabled");
        }
        List<Map.Entry<String, String>> fields = new ArrayList<>();
        var multipart = new MultipartBody();
        for (Element control : controls) {
            for (String value : sentBy(control, button)) {
                String text = value.replaceAll("\\r?\\n", "\r\n");
                fields.add(Map.entry(control.attr("name"), text));
                if (FormControls.kind(control).equals("file")) {
                    multipart.addFile(control.attr("name"), attached.get(control));
                } else {
                    multipart.addText(control.attr("name"), text);
                }
            }
        }
        TestBrowser browser = part.page().browser();
        URI action = part.page().resolve(attribute("action", button));
        if (!attribute("method", button).equalsIgnoreCase("post")) {
            return browser.get(Addresses.resolve(action, "?" + PortalConnection.encodeForm(fields)));
        }
        return attribute("enctype", button).equalsIgnoreCase("multipart/form-data")
                ? browser.post(action, multipart.type(), multipart.bytes())
                : browser.post(action, PortalConnection.encodeForm(fields));
    }

    private List<String> sentBy(Element control, Optional<Element> pressed) {
        if (control.attr("name").isEmpty() || FormControls.isDisabled(control)) {
            return List.of();
        }
        if (FormControls.isField(control)) {
            return entered.getOrDefault(control, FormControls.initialValues(control));
        }
        return pressed.filter(control::equals).isPresent() ? List.of(control.attr("value")) : List.of();
    }

    /** A button's {@code formaction} and the like win over the form's. */
    private String attribute(String name, Optional<Element> button) {
        return button.filter(pressed -> pressed.hasAttr("form" + name))
                .map(pressed -> pressed.attr("form" + name))
                .orElse(form.attr(name));
    }

    private List<Element> buttons() {
        return controls.stream()
                .filter(control -> control.is(FormControls.BUTTONS))
                .toList();
    }

    private void tick(Element box) {
        if (FormControls.kind(box).equals("radio")) {
            controls.stream()
                    .filter(other -> FormControls.kind(other).equals("radio")
                            && other.attr("name").equals(box.attr("name")))
                    .forEach(other -> entered.put(other, List.of()));
        }
        entered.put(box, List.of(FormControls.choiceValue(box)));
    }

    private Element option(List<Element> offered, String wanted) {
        return offered.stream()
                .filter(option -> textOf(option).equals(wanted)
                        || FormControls.choiceValue(option).equals(wanted))
                .findFirst()
                .orElseThrow(() -> part.failure("There is no option \"" + wanted + "\", only "
                        + ElementNames.quote(offered.stream().map(TestForm::textOf))));
    }

    private static String textOf(Element control) {
        return control.nameIs("option")
                ? control.text()
                : ElementNames.ofField(control).stream().findFirst().orElse("");
    }

    /** Never empty. */
    private List<Element> fields(String name, String noun, Predicate<String> kind) {
        List<Element> candidates = controls.stream()
                .filter(control -> FormControls.isField(control) && kind.test(FormControls.kind(control)))
                .toList();
        List<Element> named = candidates.stream()
                .filter(field -> ElementNames.ofField(field).contains(name) || isNamespaced(field, name))
                .toList();
        if (named.isEmpty()) {
            throw part.failure("The form has no " + noun + " \"" + name + "\", only "
                    + ElementNames.quote(candidates.stream().map(TestForm::textOf)));
        }
        List<Element> enabled =
                named.stream().filter(field -> !FormControls.isDisabled(field)).toList();
        if (enabled.isEmpty()) {
            throw part.failure("The " + noun + " \"" + name + "\" is disabled");
        }
        return enabled;
    }

    private static boolean isNamespaced(Element field, String name) {
        Element window = field.closest("[data-window]");
        if (window == null) {
            return false;
        }
        String id = window.attr("data-window").replace("_", "__").replace("-", "_d");
        return field.attr("name").equals("w_" + id + "_" + name);
    }
}
