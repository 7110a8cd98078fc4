package io.lintel.kernel.xml;

/** What an element holds: text or another element. */
public sealed interface XmlContent permits XmlContent.Characters, XmlElement {
    record Characters(String value) implements XmlContent {}
}
