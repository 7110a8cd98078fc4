package io.lintel.model.descriptor;

import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** Writes a descriptor in normal form: UTF-8, GateIn's newest namespace, two-space indents, sorted maps. */
public final class XmlOutput {
    private static final String NAMESPACE = "http://www.gatein.org/xml/ns/gatein_objects_1_7";

    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private int depth;

    public void element(String name, Runnable content) {
        element(name, Map.of(), content);
    }

    public void element(String name, Map<String, String> attributes, Runnable content) {
        start(name, attributes);
        int empty = xml.length();
        xml.append(">\n");
        depth++;
        content.run();
        depth--;
        if (xml.length() == empty + 2) {
            xml.replace(empty, xml.length(), "/>\n");
        } else {
            xml.append("  ".repeat(depth)).append("</").append(name).append(">\n");
        }
    }

    /** Writes nothing for null. */
    public void value(String name, @Nullable Object value) {
        if (value != null) {
            value(name, Map.of(), value.toString());
        }
    }

    public void value(String name, Map<String, String> attributes, String text) {
        start(name, attributes);
        xml.append('>').append(escape(text)).append("</").append(name).append(">\n");
    }

    public void valueUnless(String name, Object value, Object usual) {
        value(name, value.equals(usual) ? null : value);
    }

    public void properties(Map<String, String> properties) {
        if (!properties.isEmpty()) {
            element(
                    "properties",
                    () -> new TreeMap<>(properties).forEach((key, value) -> value("entry", Map.of("key", key), value)));
        }
    }

    private void start(String name, Map<String, String> attributes) {
        xml.append("  ".repeat(depth)).append('<').append(name);
        if (depth == 0) {
            xml.append(" xmlns=\"" + NAMESPACE + "\"");
        }
        // A parser turns literal line breaks and tabs in an attribute into spaces.
        new TreeMap<>(attributes)
                .forEach((key, value) -> xml.append(' ')
                        .append(key)
                        .append("=\"")
                        .append(escape(value).replace("\n", "&#10;").replace("\t", "&#9;"))
                        .append('"'));
    }

    private static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text).replace("&apos;", "'").replace("\r", "&#13;");
    }

    @Override
    public String toString() {
        return xml.toString();
    }
}
