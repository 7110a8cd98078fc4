package io.lintel.kernel.xml;

import io.lintel.kernel.problem.ProblemCollector;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/** Parses all of users' XML: it keeps line numbers, refuses external entities and bounds the work. */
public final class XmlReader {
    public static final int MAX_BYTES = 32 * 1024 * 1024;
    public static final int MAX_DEPTH = 200;

    private static final SAXParserFactory PARSERS = parserFactory();

    private XmlReader() {}

    /** The root element; empty after reporting why the file cannot be read. */
    public static Optional<XmlElement> read(Path file, ProblemCollector problems) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in.readNBytes(MAX_BYTES + 1), problems);
        } catch (NoSuchFileException e) {
            problems.error(0, "there is no such file");
        } catch (AccessDeniedException e) {
            problems.error(0, "cannot be read: permission denied");
        } catch (IOException e) {
            problems.error(0, "cannot be read: " + e.getMessage());
        }
        return Optional.empty();
    }

    /** The root element; empty after reporting why the bytes cannot be read. */
    public static Optional<XmlElement> read(byte[] bytes, ProblemCollector problems) {
        if (bytes.length > MAX_BYTES) {
            problems.error(0, "the file is larger than the limit of " + MAX_BYTES / (1024 * 1024) + " MB");
            return Optional.empty();
        }
        return XmlEncoding.decode(bytes, problems).flatMap(text -> parse(text, problems));
    }

    private static Optional<XmlElement> parse(String text, ProblemCollector problems) {
        if (text.isBlank()) {
            problems.error(1, "the file is empty");
            return Optional.empty();
        }
        var builder = new XmlTreeBuilder();
        try {
            newParser(builder).parse(new InputSource(new StringReader(text)));
            return Optional.of(builder.root());
        } catch (SAXParseException e) {
            problems.error(Math.max(1, e.getLineNumber()), String.valueOf(e.getMessage()));
        } catch (SAXException | IOException e) {
            problems.error(builder.line(), "this is not well-formed XML: " + e.getMessage());
        }
        return Optional.empty();
    }

    /** Made once, since it builds a parser to try out each feature. */
    private static SAXParserFactory parserFactory() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            // Old descriptors name a DTD; the name is harmless as long as nothing fetches it.
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            return factory;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser lacks a safety feature", e);
        }
    }

    private static XMLReader newParser(XmlTreeBuilder builder) {
        try {
            XMLReader parser;
            synchronized (PARSERS) {
                parser = PARSERS.newSAXParser().getXMLReader();
            }
            for (Map.Entry<String, String> limit : XmlLimits.ALL.entrySet()) {
                parser.setProperty(limit.getKey(), limit.getValue());
            }
            parser.setProperty("jdk.xml.totalEntitySizeLimit", String.valueOf(MAX_BYTES));

            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            parser.setProperty("http://xml.org/sax/properties/declaration-handler", builder);
            parser.setContentHandler(builder);
            parser.setErrorHandler(builder);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser lacks a safety feature", e);
        }
    }
}
