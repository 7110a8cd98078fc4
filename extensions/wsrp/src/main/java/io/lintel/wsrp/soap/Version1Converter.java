package io.lintel.wsrp.soap;

import io.lintel.wsrp.message.WsrpVersion;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import org.w3c.dom.Element;

/**
 * Turns messages of WSRP 2.0 into those of 1.0 and back, so that everything else knows one version. The same tables
 * turn the schema.
 */
final class Version1Converter {
    private static final String V1 = WsrpVersion.V1.types();
    private static final String XSD = XMLConstants.W3C_XML_SCHEMA_NS_URI;

    private static final Map<String, String> RENAMED = Map.of(
            "useCachedItem", "useCachedMarkup",
            "itemString", "markupString",
            "itemBinary", "markupBinary",
            "requiresRewriting", "requiresUrlRewriting",
            "navigationalContext", "navigationalState",
            "sessionParams", "sessionID");
    private static final Map<String, String> RENAMED_BACK =
            RENAMED.entrySet().stream().collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey));

    /** Structures that were mere strings, with the attribute that now holds the string. */
    private static final Map<String, String> WRAPPED =
            Map.of("navigationalContext", "opaqueValue", "sessionParams", "sessionID");

    /** Requests that were no more than what is now their first part. */
    private static final Map<String, String> UNWRAPPED_REQUESTS =
            Map.of("register", "registrationData", "deregister", "registrationContext");

    /** By name, or by parent and name. A parent's element and its type have the same name. */
    private static final Set<String> NEW_IN_VERSION_2 = Set.of(
            "clientAttributes",
            "eventDescriptions",
            "events",
            "failedPortlets",
            "handledEvents",
            "lifetime",
            "mayReturnPortletState",
            "navigationalPublicValueDescriptions",
            "publishedEvents",
            "requestVerb",
            "supportedOptions",
            "destroyPortlets/userContext",
            "getServiceDescription/portletHandles",
            "getServiceDescription/userContext",
            "initCookie/userContext",
            "markupContext/validNewModes",
            "modifyRegistration/userContext",
            "releaseSessions/userContext");

    /** Their names were any strings, and are now XML names. */
    private static final Set<String> PROPERTIES =
            Set.of("properties", "registrationProperties", "resetProperties", "propertyDescriptions");

    private Version1Converter() {}

    static void toVersion1(Element message) {
        downgrade(message);
        XmlDocuments.declare(message, "wsrp", V1);
        String only = UNWRAPPED_REQUESTS.get(message.getLocalName());
        if (only != null) {
            List<Element> parts =
                    XmlDocuments.children(XmlDocuments.child(message, only).orElseThrow());
            message.setTextContent("");
            parts.forEach(message::appendChild);
        }
    }

    private static void downgrade(Element element) {
        // What an extension holds is the same in both versions.
        if (!WsrpVersion.TYPES.equals(element.getNamespaceURI())) {
            return;
        }
        String name = element.getLocalName();
        String wrapped = WRAPPED.get(name);
        if (wrapped != null) {
            element.setTextContent(element.getAttribute(wrapped));
            element.removeAttribute(wrapped);
        }
        element.removeAttribute("requestVerb");
        if (PROPERTIES.contains(name)) {
            element.setAttributeNS(null, "name", XmlDocuments.fromName(element.getAttribute("name")));
        }
        for (Element child : XmlDocuments.children(element)) {
            if (isNew(name, child.getLocalName())) {
                element.removeChild(child);
            } else {
                downgrade(child);
            }
        }
        XmlDocuments.child(element, "registrationHandle")
                .filter(handle -> handle.getPreviousSibling() != null)
                .ifPresent(handle -> element.insertBefore(handle, element.getFirstChild()));
        if (name.equals("formParameters") && !element.hasChildNodes()) {
            XmlDocuments.append(element, V1, "wsrp:value");
        }
        element.getOwnerDocument().renameNode(element, V1, "wsrp:" + RENAMED.getOrDefault(name, name));
    }

    private static boolean isNew(String parent, String name) {
        return NEW_IN_VERSION_2.contains(name) || NEW_IN_VERSION_2.contains(parent + "/" + name);
    }

    static void toVersion2(Element message) {
        String only = UNWRAPPED_REQUESTS.get(message.getLocalName());
        if (only != null) {
            List<Element> parts = XmlDocuments.children(message);
            parts.forEach(XmlDocuments.append(message, V1, only)::appendChild);
        }
        upgrade(message, "");
    }

    private static void upgrade(Element element, String parent) {
        if (!V1.equals(element.getNamespaceURI())) {
            return;
        }
        String old = element.getLocalName();
        String name = parent.equals("sessionContext") ? old : RENAMED_BACK.getOrDefault(old, old);
        XmlDocuments.children(element).forEach(child -> upgrade(child, name));
        String wrapped = WRAPPED.get(name);
        if (wrapped != null) {
            element.setAttributeNS(null, wrapped, element.getTextContent());
            element.setTextContent("");
        }
        if (PROPERTIES.contains(name)) {
            element.setAttributeNS(null, "name", XmlDocuments.toName(element.getAttribute("name")));
        }
        element.getOwnerDocument().renameNode(element, WsrpVersion.TYPES, name);
    }

    /** @param schema the one of the bindings, with its elements, in which the prefixes {@code wsrp} and {@code tns} are theirs */
    static void schemaToVersion1(Element schema) {
        schema.setAttribute("targetNamespace", V1);
        XmlDocuments.declare(schema, "wsrp", V1);
        XmlDocuments.declare(schema, "tns", V1);
        String string = schema.getPrefix() + ":string";
        for (Element element : XmlDocuments.children(schema, "element")) {
            String only = UNWRAPPED_REQUESTS.get(element.getAttribute("name"));
            if (only != null) {
                element.setAttribute("type", "wsrp:" + only);
            }
        }
        for (Element type : XmlDocuments.children(schema, "complexType")) {
            for (Element part : XmlDocuments.descendants(type, XSD, "*")) {
                String name = part.getAttribute("name");
                if (isNew(type.getAttribute("name"), name)) {
                    part.getParentNode().removeChild(part);
                } else if (name.equals("registrationState")
                        && type.getAttribute("name").equals("registrationContext")) {
                    part.getParentNode().appendChild(part);
                } else if (RENAMED.containsKey(name)) {
                    part.setAttribute("name", RENAMED.get(name));
                }
                if (WRAPPED.containsKey(name)
                        || (name.equals("name") && part.getLocalName().equals("attribute"))) {
                    part.setAttribute("type", string);
                }
            }
        }
    }
}
