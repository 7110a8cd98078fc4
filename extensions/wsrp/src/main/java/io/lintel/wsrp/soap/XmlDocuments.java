package io.lintel.wsrp.soap;

import static java.util.Objects.requireNonNullElseGet;

import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML that another server has sent, within limits and without fetching anything, and writes XML. */
public final class XmlDocuments {
    public static final int MAX_DEPTH = 100;
    public static final int MAX_NODES = 500_000;

    /** That of {@code <a/>}. */
    private static final int MIN_NODE_BYTES = 4;

    private static final Pattern NOT_XML =
            Pattern.compile("[^\\t\\n\\r -\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");
    private static final Pattern NOT_IN_NAMES =
            Pattern.compile("^[0-9.-]|[^A-Za-z0-9_.À-ÖØ-öø-ÿ-]|_(?=x\\p{XDigit}{4})");
    private static final Pattern ESCAPED_IN_NAMES = Pattern.compile("_x((?:10|\\p{XDigit})?\\p{XDigit}{4})_");

    /** Made once, because each of its settings builds a whole parser to check it. */
    private static final DocumentBuilderFactory PARSERS = parsers();

    /** Making a parser takes longer than reading a usual message. */
    private static final Queue<DocumentBuilder> IDLE_PARSERS = new ArrayBlockingQueue<>(16);

    /** A parser's buffers keep the size that its largest message gave them. */
    private static final int MAX_BYTES_OF_KEPT_PARSER = 64 * 1024;

    private static final DOMImplementation DOM = builder().getDOMImplementation();
    private static final TransformerFactory WRITERS = TransformerFactory.newDefaultInstance();

    private XmlDocuments() {}

    /** @param encoding what the transport says; null to let the document say it */
    public static Element parse(byte[] bytes, @Nullable String encoding) throws WsrpException {
        try {
            if (bytes.length > MAX_NODES * MIN_NODE_BYTES) {
                XmlNodeCounter.check(sourceOf(bytes, encoding));
            }
            DocumentBuilder builder = requireNonNullElseGet(IDLE_PARSERS.poll(), XmlDocuments::builder);
            Element root = builder.parse(sourceOf(bytes, encoding)).getDocumentElement();
            if (bytes.length <= MAX_BYTES_OF_KEPT_PARSER) {
                IDLE_PARSERS.offer(builder);
            }
            return root;
        } catch (SAXException | IOException e) {
            throw WsrpFault.OPERATION_FAILED.because("the XML is refused: " + e.getMessage());
        }
    }

    private static InputSource sourceOf(byte[] bytes, @Nullable String encoding) {
        var source = new InputSource(new ByteArrayInputStream(bytes));
        source.setEncoding(encoding);
        return source;
    }

    public static Document create() {
        return DOM.createDocument(null, null, null);
    }

    private static DocumentBuilderFactory parsers() {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
            // Otherwise a parser remembers every name that it has read.
            factory.setFeature("jdk.xml.resetSymbolTable", true);
            factory.setAttribute("http://apache.org/xml/properties/locale", Locale.ROOT);
            factory.setAttribute("jdk.xml.maxElementDepth", String.valueOf(MAX_DEPTH));
            factory.setAttribute("jdk.xml.elementAttributeLimit", "200");
            // Newer JDKs count each &lt; of the markup against these. With no DTD, nothing can expand.
            factory.setAttribute("jdk.xml.maxGeneralEntitySizeLimit", "0");
            factory.setAttribute("jdk.xml.totalEntitySizeLimit", "0");
            return factory;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the JDK's XML parser lacks a safety feature", e);
        }
    }

    private static synchronized DocumentBuilder builder() {
        try {
            DocumentBuilder builder = PARSERS.newDocumentBuilder();
            // The default handler prints errors as well as throwing them.
            builder.setErrorHandler(new DefaultHandler());
            return builder;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the JDK's XML parser cannot be made", e);
        }
    }

    private static synchronized Transformer transformer() throws TransformerException {
        return WRITERS.newTransformer();
    }

    /** Without a declaration. Characters that XML cannot hold become U+FFFD. */
    public static String text(Node node) {
        replaceIllegalCharacters(node);
        try {
            var text = new StringWriter();
            Transformer transformer = transformer();
            transformer.setOutputProperty(OutputKeys.METHOD, "xml");
            transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            transformer.transform(new DOMSource(node), new StreamResult(text));
            return text.toString();
        } catch (TransformerException e) {
            throw new IllegalStateException("the XML cannot be written", e);
        }
    }

    private static void replaceIllegalCharacters(Node node) {
        String value = node.getNodeValue();
        if (value != null && !canHold(value)) {
            node.setNodeValue(NOT_XML.matcher(value).replaceAll("\uFFFD"));
        }
        if (node.hasAttributes()) {
            NamedNodeMap attributes = node.getAttributes();
            for (int i = 0; i < attributes.getLength(); i++) {
                replaceIllegalCharacters(attributes.item(i));
            }
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            replaceIllegalCharacters(child);
        }
    }

    public static boolean canHold(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // The pattern is slow, and few texts need it.
            if (c >= Character.MIN_SURROGATE || (c < ' ' && c != '\t' && c != '\n' && c != '\r')) {
                return !NOT_XML.matcher(text).find(i);
            }
        }
        return true;
    }

    public static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }

    /** By local name, in any namespace. */
    public static List<Element> children(Element parent, String name) {
        return children(parent).stream()
                .filter(child -> name.equals(child.getLocalName()))
                .toList();
    }

    public static Optional<Element> child(Element parent, String name) {
        return children(parent, name).stream().findFirst();
    }

    /** Empty if there is no such child. */
    public static String childText(Element parent, String name) {
        return child(parent, name).map(child -> child.getTextContent().strip()).orElse("");
    }

    public static List<Element> descendants(Element ancestor, String namespace, String name) {
        NodeList found = ancestor.getElementsByTagNameNS(namespace, name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    public static Element append(Node parent, @Nullable String namespace, String name) {
        Document document = parent instanceof Document whole ? whole : parent.getOwnerDocument();
        return (Element) parent.appendChild(document.createElementNS(namespace, name));
    }

    public static void declare(Element element, String prefix, String namespace) {
        element.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:" + prefix, namespace);
    }

    /** Reads a value such as {@code xsd:string}. */
    public static QName resolve(Element scope, String value) {
        int colon = value.indexOf(':');
        return new QName(
                scope.lookupNamespaceURI(colon < 0 ? null : value.substring(0, colon)), value.substring(colon + 1));
    }

    /** Makes an XML name of any text, as SQL/XML does: a space becomes {@code _x0020_}. */
    public static String toName(String text) {
        return NOT_IN_NAMES
                .matcher(text)
                .replaceAll(found ->
                        String.format(Locale.ROOT, "_x%04X_", found.group().codePointAt(0)));
    }

    public static String fromName(String name) {
        return ESCAPED_IN_NAMES
                .matcher(name)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }
}
