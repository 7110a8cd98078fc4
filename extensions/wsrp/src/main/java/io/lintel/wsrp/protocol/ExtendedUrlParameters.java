package io.lintel.wsrp.protocol;

import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.Requests;
import io.lintel.wsrp.message.WsrpVersion;
import io.lintel.wsrp.soap.XmlDocuments;
import java.util.Map;
import org.w3c.dom.Element;

/**
 * The extension of WSRP 2.0 for parameters that were added to a URL after the producer wrote it, such as the fields of
 * a form on a render URL. Version 1.0 has no other place for them, and its producers ignore what they do not know.
 */
public final class ExtendedUrlParameters {
    private static final String NAMESPACE = "urn:oasis:names:tc:wsrp:extra";
    private static final String NAME = "extendedURLParameters";

    private ExtendedUrlParameters() {}

    public static void addTo(Requests.MarkupParams markup, Map<String, String[]> parameters) {
        Element all = XmlDocuments.append(XmlDocuments.create(), NAMESPACE, "extra:" + NAME);
        for (Contexts.NamedString parameter : Contexts.NamedString.listOf(parameters)) {
            Element named = XmlDocuments.append(all, WsrpVersion.TYPES, "wsrp:NamedString");
            named.setAttribute("name", parameter.name);
            XmlDocuments.append(named, WsrpVersion.TYPES, "wsrp:value").setTextContent(parameter.value);
        }
        var extension = new Contexts.EventPayload();
        extension.content.add(all);
        markup.extensions.add(extension);
    }

    public static Map<String, String[]> in(Requests.MarkupParams markup) {
        return QueryText.group(markup.extensions.stream()
                .flatMap(extension -> extension.content.stream())
                .filter(element -> NAME.equals(element.getLocalName()))
                .flatMap(all -> XmlDocuments.children(all).stream())
                .map(named -> Contexts.NamedString.of(named.getAttribute("name"), named.getTextContent()))
                .toList());
    }
}
