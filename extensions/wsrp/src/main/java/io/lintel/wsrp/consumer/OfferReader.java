package io.lintel.wsrp.consumer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.lintel.api.portlet.XmlValue;
import io.lintel.wsrp.message.Descriptions;
import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import io.lintel.wsrp.protocol.WsrpNames;
import io.lintel.wsrp.soap.MimeTypes;
import io.lintel.wsrp.soap.XmlDocuments;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Makes an offer of a producer's description, with the {@code portlet.xml} through which the portal knows its portlets. */
final class OfferReader {

    private static final String NAMESPACE = "http://java.sun.com/xml/ns/portlet/portlet-app_2_0.xsd";
    private static final String STAND_IN = "io.lintel.wsrp.portlet.RemotePortlet";
    private static final int MAX_PORTLETS = 5000;
    private static final int MAX_TEXT = 1000;
    private static final int MAX_LANGUAGES = 50;

    /** Texts and namespaces are named once and used often, so a small description can make a vast offer. */
    private static final int MAX_CHARACTERS = 10_000_000;

    private static final Pattern WORD = Pattern.compile("[\\w.-]{1,100}");
    private static final Set<String> KNOWN_MODES =
            Set.of("view", "edit", "help", "about", "config", "edit_defaults", "preview", "print");

    private final String producer;
    private final Descriptions.ServiceDescription service;
    private final Element root = XmlDocuments.append(XmlDocuments.create(), NAMESPACE, "portlet-app");
    private final Set<String> customModes = new LinkedHashSet<>();
    private final Map<QName, List<QName>> events = new LinkedHashMap<>();

    /** By local identifier. A portlet's own identifiers need not differ from another's, but a descriptor's must. */
    private final Map<String, List<QName>> publicParameters = new LinkedHashMap<>();

    /** By resource name. */
    private final Map<String, List<Descriptions.LocalizedString>> translations = new HashMap<>();

    private long characters;

    private OfferReader(String producer, Descriptions.ServiceDescription service) {
        this.producer = producer;
        this.service = service;
    }

    static ProducerOffer read(String producer, Descriptions.ServiceDescription service) throws WsrpException {
        if (service.offeredPortlets.size() > MAX_PORTLETS) {
            throw WsrpFault.OPERATION_FAILED.because("the producer offers more than " + MAX_PORTLETS + " portlets");
        }
        try {
            return new OfferReader(producer, service).offer();
        } catch (UncheckedIOException tooLarge) {
            throw (WsrpException) requireNonNull(tooLarge.getCause());
        }
    }

    private ProducerOffer offer() {
        root.setAttribute("version", "2.0");
        if (service.resourceList != null) {
            for (Descriptions.Resource resource : service.resourceList.resources) {
                translations.putIfAbsent(
                        resource.resourceName,
                        resource.values.stream()
                                .limit(MAX_LANGUAGES)
                                .map(OfferReader::shortened)
                                .toList());
            }
        }
        service.eventDescriptions.forEach(event -> events.put(event.name, event.aliases));
        Map<String, ProducerOffer.Portlet> portlets = new LinkedHashMap<>();
        for (Descriptions.PortletDescription portlet : service.offeredPortlets) {
            String name = portlet.portletHandle.replaceFirst("^/", "").strip();
            if (!name.isEmpty() && !typesOf(portlet).isEmpty()) {
                portlets.computeIfAbsent(name, unused -> add(name, portlet));
            }
        }
        for (String mode : customModes) {
            Element custom = add(root, "custom-portlet-mode", "");
            add(custom, "portlet-mode", mode);
            add(custom, "portal-managed", "false");
        }
        events.forEach((name, aliases) -> {
            Element definition = addNamed(root, "event-definition", name);
            aliases.forEach(alias -> addName(definition, "alias", alias));
            add(definition, "value-type", XmlValue.class.getName());
        });
        publicParameters.forEach((identifier, names) -> {
            Element definition = add(root, "public-render-parameter", "");
            add(definition, "identifier", identifier);
            addName(definition, "qname", names.get(0));
            names.stream().skip(1).forEach(alias -> addName(definition, "alias", alias));
        });
        return new ProducerOffer(cookies(), List.copyOf(portlets.values()), XmlDocuments.text(root));
    }

    private ProducerOffer.Cookies cookies() {
        if (service.supportedOptions.contains(Descriptions.ServiceDescription.CONSUMER_MADE_COOKIE)) {
            return ProducerOffer.Cookies.MADE_BY_CONSUMER;
        }
        return switch (requireNonNullElse(service.requiresInitCookie, "").strip()) {
            case "perUser" -> ProducerOffer.Cookies.PER_USER;
            case "perGroup" -> ProducerOffer.Cookies.PER_GROUP;
            default -> ProducerOffer.Cookies.UNPREPARED;
        };
    }

    /** Those that a web page can show. */
    private static List<Descriptions.MarkupType> typesOf(Descriptions.PortletDescription portlet) {
        return portlet.markupTypes.stream()
                .filter(type ->
                        MimeTypes.bare(type.mimeType).matches("text/(html|\\*)|\\*(/\\*)?|application/xhtml\\+xml"))
                .toList();
    }

    private ProducerOffer.Portlet add(String name, Descriptions.PortletDescription portlet) {
        Descriptions.LocalizedString title = Stream.of(portlet.title, portlet.displayName, portlet.shortTitle)
                .filter(text -> text != null && !text.value.isBlank())
                .findFirst()
                .orElse(Descriptions.LocalizedString.of("en", name));
        Element element = add(root, "portlet", "");
        addTexts(element, "description", portlet.description);
        add(element, "portlet-name", name);
        addTexts(element, "display-name", portlet.displayName);
        add(element, "portlet-class", STAND_IN);
        Element parameter = add(element, "init-param", "");
        add(parameter, "name", ProducerOffer.PRODUCER_PARAMETER);
        add(parameter, "value", producer);
        Map<String, String> modes = addSupports(element, portlet);
        addTexts(add(element, "portlet-info", ""), "title", title);
        addEvents(element, "supported-processing-event", portlet.handledEvents);
        addEvents(element, "supported-publishing-event", portlet.publishedEvents);

        Map<String, List<String>> shared = new LinkedHashMap<>();
        for (Descriptions.ParameterDescription declared : portlet.navigationalPublicValueDescriptions) {
            List<QName> names =
                    declared.names.isEmpty() ? List.of(WsrpNames.propertyOf(declared.identifier)) : declared.names;
            names.forEach(each -> count(each.toString().length()));
            if (!declared.identifier.isEmpty()
                    && shared.putIfAbsent(
                                    declared.identifier,
                                    names.stream().map(QName::toString).toList())
                            == null) {
                String identifier = ProducerOffer.localIdentifier(name, declared.identifier);
                publicParameters.put(identifier, names);
                add(element, "supported-public-render-parameter", identifier);
            }
        }
        return new ProducerOffer.Portlet(
                name,
                portlet.portletHandle,
                shortened(title).value.strip(),
                requireNonNullElse(portlet.groupID, ""),
                Boolean.TRUE.equals(portlet.doesUrlTemplateProcessing),
                modes,
                shared);
    }

    private Map<String, String> addSupports(Element element, Descriptions.PortletDescription portlet) {
        Element supports = add(element, "supports", "");
        add(supports, "mime-type", "text/html");
        Map<String, String> names = new LinkedHashMap<>();
        for (Descriptions.MarkupType type : typesOf(portlet)) {
            for (String mode : type.modes) {
                String local = WsrpNames.toLocal(mode);
                if (WORD.matcher(local).matches() && names.putIfAbsent(local, mode.strip()) == null) {
                    add(supports, "portlet-mode", local);
                    if (!KNOWN_MODES.contains(local)) {
                        customModes.add(local);
                    }
                }
            }
            type.windowStates.forEach(state -> names.putIfAbsent(WsrpNames.toLocal(state), state.strip()));
        }
        return names;
    }

    private void addEvents(Element portlet, String role, List<QName> names) {
        for (QName name : names) {
            events.putIfAbsent(name, List.of());
            addNamed(portlet, role, name);
        }
    }

    private void addTexts(Element parent, String name, Descriptions.@Nullable LocalizedString text) {
        if (text == null) {
            return;
        }
        List<Descriptions.LocalizedString> others =
                text.resourceName == null ? List.of() : translations.getOrDefault(text.resourceName, List.of());
        Set<String> languages = new HashSet<>();
        Stream.concat(Stream.of(shortened(text)), others.stream())
                .filter(each -> !each.value.isBlank() && languages.add(each.lang))
                .forEach(each -> {
                    count(each.lang.length());
                    add(parent, name, each.value).setAttributeNS(XMLConstants.XML_NS_URI, "xml:lang", each.lang);
                });
    }

    private static Descriptions.LocalizedString shortened(Descriptions.LocalizedString text) {
        if (text.value.length() <= MAX_TEXT) {
            return text;
        }
        int end = Character.isHighSurrogate(text.value.charAt(MAX_TEXT - 1)) ? MAX_TEXT - 1 : MAX_TEXT;
        return Descriptions.LocalizedString.of(text.lang, text.value.substring(0, end));
    }

    private Element addNamed(Element parent, String role, QName name) {
        Element element = add(parent, role, "");
        addName(element, "qname", name);
        return element;
    }

    private void addName(Element parent, String role, QName name) {
        String local = WsrpNames.toLocalName(name).getLocalPart();
        count(name.getNamespaceURI().length());
        if (!name.getNamespaceURI().isEmpty()) {
            XmlDocuments.declare(add(parent, role, "n:" + local), "n", name.getNamespaceURI());
        } else {
            add(parent, role.equals("qname") ? "name" : role, local);
        }
    }

    private void count(int more) {
        characters += more;
        if (characters > MAX_CHARACTERS) {
            throw new UncheckedIOException(WsrpFault.OPERATION_FAILED.because(
                    "the descriptions of the producer's portlets take more than " + MAX_CHARACTERS + " characters"));
        }
    }

    private Element add(Element parent, String name, String text) {
        count(2 * name.length() + text.length());
        Element element = XmlDocuments.append(parent, NAMESPACE, name);
        element.setTextContent(text);
        return element;
    }
}
