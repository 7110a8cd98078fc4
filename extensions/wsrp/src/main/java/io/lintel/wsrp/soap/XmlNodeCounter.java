package io.lintel.wsrp.soap;

import java.io.IOException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/** Refuses a document of too many nodes before a tree is built of it, which would take many times its size. */
final class XmlNodeCounter extends DefaultHandler2 {
    private int nodes;

    private XmlNodeCounter() {}

    /** The parser knows no namespaces, so their declarations count as attributes. */
    static void check(InputSource source) throws SAXException, IOException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("jdk.xml.maxElementDepth", String.valueOf(XmlDocuments.MAX_DEPTH));
            parser.setProperty("jdk.xml.elementAttributeLimit", "200");
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
            var counter = new XmlNodeCounter();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", counter);
            parser.parse(source, counter);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the JDK's XML parser lacks a safety feature", e);
        }
    }

    @Override
    public void startElement(String namespace, String localName, String name, Attributes attributes)
            throws SAXException {
        count(1 + attributes.getLength());
    }

    @Override
    public void processingInstruction(String target, String data) throws SAXException {
        count(1);
    }

    @Override
    public void comment(char[] text, int start, int length) throws SAXException {
        count(1);
    }

    @Override
    public void startCDATA() throws SAXException {
        count(1);
    }

    private void count(int more) throws SAXException {
        nodes += more;
        if (nodes > XmlDocuments.MAX_NODES) {
            throw new SAXException("it has more than " + XmlDocuments.MAX_NODES + " elements and attributes");
        }
    }
}
