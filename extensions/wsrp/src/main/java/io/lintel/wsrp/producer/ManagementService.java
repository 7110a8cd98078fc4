package io.lintel.wsrp.producer;

import io.lintel.api.portlet.LocalPortlet;
import io.lintel.api.portlet.PortletInvocation;
import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.Descriptions;
import io.lintel.wsrp.message.Requests;
import io.lintel.wsrp.message.Responses;
import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import io.lintel.wsrp.message.WsrpVersion;
import io.lintel.wsrp.protocol.WsrpNames;
import io.lintel.wsrp.soap.XmlDocuments;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Describes the portlets, clones them, and reads and sets their preferences. Thread-safe. */
final class ManagementService {
    private static final List<String> OPTIONS =
            List.of("wsrp:events", Descriptions.ServiceDescription.CONSUMER_MADE_COOKIE);

    private final OfferedPortlets offered;
    private final ConsumerGuard guard;

    ManagementService(OfferedPortlets offered, ConsumerGuard guard) {
        this.offered = offered;
        this.guard = guard;
    }

    Descriptions.ServiceDescription describeService(ProducerRequest from, Requests.GetServiceDescription request) {
        boolean unregistered =
                guard.requiresRegistration() && from.consumer().registration().isEmpty();
        List<LocalPortlet> portlets = offered.all(from.call()).stream()
                .filter(portlet -> !unregistered)
                .filter(portlet -> request.portletHandles.isEmpty()
                        || request.portletHandles.contains(OfferedPortlets.handleOf(portlet)))
                .toList();
        var describer = new PortletDescriber(request.desiredLocales, portlets);
        var service = new Descriptions.ServiceDescription();
        service.requiresRegistration = guard.requiresRegistration();
        portlets.forEach(
                portlet -> service.offeredPortlets.add(describer.describe(portlet, OfferedPortlets.handleOf(portlet))));
        // Windows are rendered in parallel, and would otherwise each open a session of their own.
        service.requiresInitCookie = "perUser";
        service.locales = describer.locales();
        service.resourceList = describer.translations();
        service.eventDescriptions = PortletDescriber.events(portlets);
        service.supportedOptions = OPTIONS;
        return service;
    }

    Descriptions.PortletDescriptionResponse describePortlet(ProducerRequest from, Requests.Describe request)
            throws WsrpException {
        OfferedPortlets.Instance instance = offered.find(from.call(), request.portletContext);
        var describer = new PortletDescriber(request.desiredLocales, List.of(instance.portlet()));
        var response = new Descriptions.PortletDescriptionResponse();
        response.portletDescription = describer.describe(instance.portlet(), instance.handle());
        response.resourceList = describer.translations();
        return response;
    }

    Contexts.PortletContext clonePortlet(ProducerRequest from, Requests.ClonePortlet request) throws WsrpException {
        OfferedPortlets.Instance instance = offered.find(from.call(), request.portletContext);
        return offered.copy(instance.portlet(), instance.preferences());
    }

    /** Nothing is stored for a clone, so it is gone once its consumer forgets it. */
    Responses.DestroyPortletsResponse destroy(ProducerRequest from, Requests.DestroyPortlets request) {
        var response = new Responses.DestroyPortletsResponse();
        for (String handle : request.portletHandles) {
            if (!OfferedPortlets.isClone(handle)) {
                String reason = "only a clone can be destroyed";
                if (from.version() == WsrpVersion.V1) {
                    var failed = new Responses.DestroyFailed();
                    failed.portletHandle = handle;
                    failed.reason = reason;
                    response.destroyFailed.add(failed);
                } else {
                    var failed = new Responses.FailedPortlets();
                    failed.portletHandles.add(handle);
                    failed.blame(WsrpFault.INCONSISTENT_PARAMETERS, reason);
                    response.failedPortlets.add(failed);
                }
            }
        }
        return response;
    }

    /** A preference with several values is a property that is repeated. */
    Contexts.PropertyList properties(ProducerRequest from, Requests.GetPortletProperties request) throws WsrpException {
        List<String> wanted = request.names.stream()
                .filter(name -> name != null && !name.isEmpty())
                .map(XmlDocuments::fromName)
                .toList();
        var list = new Contexts.PropertyList();
        valuesOf(findForApproved(from, request.portletContext)).forEach((name, values) -> {
            if (wanted.isEmpty() || wanted.contains(name)) {
                values.forEach(value -> list.properties.add(Contexts.Property.of(WsrpNames.propertyOf(name), value)));
            }
        });
        return list;
    }

    Descriptions.PortletPropertyDescriptionResponse describeProperties(ProducerRequest from, Requests.Describe request)
            throws WsrpException {
        var model = new Descriptions.ModelDescription();
        for (String name :
                valuesOf(findForApproved(from, request.portletContext)).keySet()) {
            var property = new Descriptions.PropertyDescription();
            property.name = WsrpNames.propertyOf(name);
            property.type = new QName(XMLConstants.W3C_XML_SCHEMA_NS_URI, "string");
            model.propertyDescriptions.add(property);
        }
        var response = new Descriptions.PortletPropertyDescriptionResponse();
        response.modelDescription = model;
        return response;
    }

    /** Preferences are for a page's editors, and old portlets keep keys and passwords in them. */
    private OfferedPortlets.Instance findForApproved(ProducerRequest from, Contexts.PortletContext context)
            throws WsrpException {
        if (!from.consumer().approved()) {
            throw WsrpFault.ACCESS_DENIED.because("only an approved consumer may read or set a portlet's properties");
        }
        return offered.find(from.call(), context);
    }

    private static Map<String, List<@Nullable String>> valuesOf(OfferedPortlets.Instance instance) {
        Map<String, List<@Nullable String>> all =
                new LinkedHashMap<>(instance.portlet().preferences());
        all.putAll(instance.preferences().shared());
        all.putAll(instance.preferences().own());
        all.remove("");
        return all;
    }

    Contexts.PortletContext setProperties(ProducerRequest from, Requests.SetPortletProperties request)
            throws WsrpException {
        OfferedPortlets.Instance instance = findForApproved(from, request.portletContext);
        if (!instance.isClone()) {
            throw WsrpFault.INCONSISTENT_PARAMETERS.because("only a clone's properties can be set");
        }
        Map<String, List<@Nullable String>> given = new LinkedHashMap<>();
        for (Contexts.Property property : request.propertyList.properties) {
            given.computeIfAbsent(WsrpNames.preferenceOf(property.name), unused -> new ArrayList<>())
                    .add(property.stringValue);
        }
        boolean editor = from.consumer().trusted();
        for (Map.Entry<String, List<@Nullable String>> preference : given.entrySet()) {
            if (!instance.portlet().mayChoose(preference.getKey(), preference.getValue(), editor)) {
                throw WsrpFault.ACCESS_DENIED.because("a consumer may not give the preference " + preference.getKey()
                        + " this value, since it is read-only or could name code or an address");
            }
        }
        Map<String, List<@Nullable String>> shared =
                new LinkedHashMap<>(instance.preferences().shared());
        Map<String, List<@Nullable String>> own =
                new LinkedHashMap<>(instance.preferences().own());
        for (Contexts.ResetProperty reset : request.propertyList.resetProperties) {
            shared.remove(WsrpNames.preferenceOf(reset.name));
            own.remove(WsrpNames.preferenceOf(reset.name));
        }
        shared.putAll(given);
        own.keySet().removeAll(given.keySet());
        return offered.save(instance.handle(), new PortletInvocation.Preferences(shared, own));
    }
}
