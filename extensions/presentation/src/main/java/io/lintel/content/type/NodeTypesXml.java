package io.lintel.content.type;

import io.lintel.content.item.Edition;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads eXo's {@code nodeTypes} file. */
final class NodeTypesXml {
    /** JCR's constraints are patterns. Those that are plain words make a list to choose from. */
    private static final Pattern PLAIN_CHOICE = Pattern.compile("[\\p{L}\\p{N} _/-]+");

    record Declared(String name, boolean mixin, List<String> supertypes, List<Field> fields) {}

    private NodeTypesXml() {}

    static List<Declared> read(InputStream in, String source) throws IOException {
        try {
            XMLStreamReader xml = Xml.reader(in);
            List<Declared> types = new ArrayList<>();
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && xml.getLocalName().equals("nodeType")) {
                    types.add(type(xml));
                }
            }
            return types;
        } catch (XMLStreamException e) {
            throw Xml.explain(source, e);
        }
    }

    private static Declared type(XMLStreamReader xml) throws XMLStreamException {
        var type = new Declared(name(xml), flag(xml, "isMixin"), new ArrayList<>(), new ArrayList<>());
        while (nextChild(xml, "nodeType")) {
            if (xml.getLocalName().equals("supertype")) {
                type.supertypes.add(xml.getElementText().strip());
            } else if (xml.getLocalName().equals("propertyDefinition")) {
                field(xml).ifPresent(type.fields::add);
            }
        }
        return type;
    }

    private static Optional<Field> field(XMLStreamReader xml) throws XMLStreamException {
        String name = name(xml);
        String label = xml.getAttributeValue(null, "label");
        boolean required = flag(xml, "mandatory");
        boolean editable = !name.equals("*")
                && !flag(xml, "protected")
                && !"Binary".equalsIgnoreCase(xml.getAttributeValue(null, "requiredType"));
        Field.Kind kind = kind(xml, name);
        List<String> constraints = new ArrayList<>();
        List<String> defaults = new ArrayList<>();
        while (nextChild(xml, "propertyDefinition")) {
            if (xml.getLocalName().equals("valueConstraint")) {
                constraints.add(xml.getElementText().strip());
            } else if (xml.getLocalName().equals("defaultValue")) {
                defaults.add(xml.getElementText().strip());
            }
        }
        boolean choice = kind == Field.Kind.TEXT
                && !constraints.isEmpty()
                && constraints.stream().allMatch(PLAIN_CHOICE.asMatchPredicate());
        return editable
                ? Optional.of(new Field(
                        name,
                        label,
                        choice ? Field.Kind.CHOICE : kind,
                        required,
                        String.join("\n", defaults),
                        choice ? List.copyOf(constraints) : List.of()))
                : Optional.empty();
    }

    private static Field.Kind kind(XMLStreamReader xml, String name) throws XMLStreamException {
        String editor = xml.getAttributeValue(null, "editor");
        if (editor != null) {
            for (Field.Kind kind : Field.Kind.values()) {
                if (kind.code().equals(editor) && kind != Field.Kind.CHOICE) {
                    return kind;
                }
            }
            throw new XMLStreamException(
                    "the editor \"" + editor + "\" is none of text, lines, html, code, image and link",
                    xml.getLocation());
        }
        if (flag(xml, "multiple")) {
            return Field.Kind.LINES;
        }
        return switch (String.valueOf(xml.getAttributeValue(null, "requiredType"))
                .toLowerCase(Locale.ROOT)) {
            case "long" -> Field.Kind.INTEGER;
            case "double", "decimal" -> Field.Kind.DECIMAL;
            case "boolean" -> Field.Kind.BOOLEAN;
            case "date" -> Field.Kind.DATE;
            default ->
                switch (name) {
                    case Edition.TEXT -> Field.Kind.HTML;
                    case Edition.SUMMARY -> Field.Kind.LINES;
                    case Edition.IMAGE -> Field.Kind.IMAGE;
                    default -> Field.Kind.TEXT;
                };
        };
    }

    /** Moves to the next element inside the named one, at any depth. */
    private static boolean nextChild(XMLStreamReader xml, String parent) throws XMLStreamException {
        while (xml.next() != XMLStreamReader.START_ELEMENT) {
            if (xml.isEndElement() && xml.getLocalName().equals(parent)) {
                return false;
            }
        }
        return true;
    }

    private static String name(XMLStreamReader xml) throws XMLStreamException {
        String name = xml.getAttributeValue(null, "name");
        if (name == null || name.isBlank()) {
            throw new XMLStreamException("<" + xml.getLocalName() + "> needs a name", xml.getLocation());
        }
        return name;
    }

    private static boolean flag(XMLStreamReader xml, String name) {
        return Boolean.parseBoolean(xml.getAttributeValue(null, name));
    }
}
