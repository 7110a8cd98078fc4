package io.lintel.wsrp.soap;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import io.lintel.wsrp.message.WsrpOperation;
import io.lintel.wsrp.message.WsrpVersion;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.bind.JAXBContext;
import javax.xml.bind.JAXBElement;
import javax.xml.bind.JAXBException;
import javax.xml.bind.SchemaOutputResolver;
import javax.xml.bind.Unmarshaller;
import javax.xml.bind.annotation.XmlAttribute;
import javax.xml.bind.annotation.XmlElement;
import javax.xml.namespace.QName;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;

/** Binds WSRP's messages to their classes with JAXB, which is set up for the first message. Thread-safe. */
final class MessageBinder {
    private static final JAXBContext CONTEXT = context();

    /** JAXB does not check that they are there. */
    private static final ClassValue<List<Field>> REQUIRED = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return Stream.of(type.getFields()).filter(MessageBinder::isRequired).toList();
        }
    };

    private MessageBinder() {}

    private static JAXBContext context() {
        try {
            return JAXBContext.newInstance(WsrpOperation.of(WsrpVersion.V2).stream()
                    .flatMap(operation -> Stream.of(operation.request(), operation.response()))
                    .distinct()
                    .toArray(Class<?>[]::new));
        } catch (JAXBException e) {
            throw new IllegalStateException("WSRP's messages cannot be bound", e);
        }
    }

    private static boolean isRequired(Field field) {
        XmlElement element = field.getAnnotation(XmlElement.class);
        XmlAttribute attribute = field.getAnnotation(XmlAttribute.class);
        return element != null ? element.required() && !element.nillable() : attribute != null && attribute.required();
    }

    static <T> T read(Element message, WsrpVersion version, Class<T> type) throws WsrpException {
        Set<String> nil = new HashSet<>();
        removeNil(message, version, nil);
        if (version == WsrpVersion.V1) {
            Version1Converter.toVersion2(message);
        }
        List<String> missing = new ArrayList<>();
        try {
            Unmarshaller unmarshaller = CONTEXT.createUnmarshaller();
            unmarshaller.setListener(new Unmarshaller.Listener() {
                @Override
                public void afterUnmarshal(Object part, Object parent) {
                    addMissing(part, nil, missing);
                }
            });
            T value = unmarshaller.unmarshal(message, type).getValue();
            if (value == null || !missing.isEmpty()) {
                throw WsrpFault.MISSING_PARAMETERS.because(
                        message.getLocalName() + " lacks " + (missing.isEmpty() ? "its content" : missing.get(0)));
            }
            return value;
        } catch (JAXBException | IllegalArgumentException e) {
            throw WsrpFault.OPERATION_FAILED.because(message.getLocalName() + " cannot be read: " + e);
        }
    }

    /**
     * Some SOAP stacks write every absent part as nil, which JAXB would read as an empty one. A nil state of 1.0 stays,
     * since there it says that an action has cleared the state.
     *
     * @param removed is given their names
     */
    private static void removeNil(Element parent, WsrpVersion version, Set<String> removed) {
        for (Element part : XmlDocuments.children(parent)) {
            String name = part.getLocalName();
            if (!version.types().equals(part.getNamespaceURI()) || name.equals("navigationalState")) {
                continue;
            }
            String nil = part.getAttributeNS(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil")
                    .strip();
            if (nil.equals("true") || nil.equals("1")) {
                parent.removeChild(part);
                removed.add(name);
            } else {
                removeNil(part, version, removed);
            }
        }
    }

    /** A required text that came as nil is empty, so that one nil label does not cost a whole description. */
    private static void addMissing(Object part, Set<String> nil, List<String> missing) {
        try {
            for (Field field : REQUIRED.get(part.getClass())) {
                if (field.get(part) != null) {
                    continue;
                }
                if (field.getType() == String.class && nil.contains(field.getName())) {
                    field.set(part, "");
                } else {
                    missing.add(field.getName());
                }
            }
            for (Field field : part.getClass().getFields()) {
                // A name whose prefix is not declared.
                if (field.getType() == List.class && field.get(part) instanceof List<?> items) {
                    items.removeIf(Objects::isNull);
                }
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    static <T> void write(Element parent, WsrpVersion version, String name, Class<T> type, T value) {
        try {
            CONTEXT.createMarshaller()
                    .marshal(new JAXBElement<>(new QName(WsrpVersion.TYPES, name), type, value), parent);
        } catch (JAXBException e) {
            throw new IllegalStateException(name + " cannot be written", e);
        }
        if (version == WsrpVersion.V1) {
            Version1Converter.toVersion1((Element) parent.getLastChild());
        }
    }

    /** The XML Schema of the classes, which has types but no elements. */
    static Element schema() throws IOException {
        var text = new StringWriter();
        CONTEXT.generateSchema(new SchemaOutputResolver() {
            @Override
            public StreamResult createOutput(String namespace, String fileName) {
                var result = new StreamResult(namespace.equals(WsrpVersion.TYPES) ? text : new StringWriter());
                result.setSystemId(fileName);
                return result;
            }
        });
        return XmlDocuments.parse(text.toString().getBytes(UTF_8), null);
    }
}
