package io.lintel.wsrp.consumer;

import static java.util.Objects.requireNonNull;

import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.Descriptions;
import io.lintel.wsrp.message.Requests;
import io.lintel.wsrp.message.Responses;
import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import io.lintel.wsrp.message.WsrpOperation;
import io.lintel.wsrp.message.WsrpPort;
import io.lintel.wsrp.message.WsrpVersion;
import io.lintel.wsrp.protocol.WsrpNames;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** Reads a producer's WSDL, registers with it where that is needed, and asks for its portlets. For one attempt. */
final class ProducerDiscovery {
    private static final String AGENT = "Lintel.0.2";

    private final HttpTransport transport;
    private final String name;
    private final CookieJar cookies = new CookieJar();
    private StoredProducer producer;

    ProducerDiscovery(HttpTransport transport, String name, StoredProducer producer) {
        this.transport = transport;
        this.name = name;
        this.producer = producer;
    }

    /**
     * Throws if the WSDL cannot be used, which leaves the producer as it was.
     *
     * @param byAdministrator whether it may name other servers than before
     */
    void locate(boolean byAdministrator) throws IOException {
        ProducerServices known = producer.services();
        ProducerServices found = client().readWsdl();
        ServiceOrigins.requirePasswordStaysEncrypted(producer.settings(), found);
        if (known != null && !byAdministrator) {
            ServiceOrigins.requireNoNew(producer.settings(), known, found);
        }
        boolean sameVersion = known == null || known.version() == found.version();
        producer = (sameVersion ? producer : producer.registeredAs(null)).at(found);
    }

    /**
     * After a failure the result names it, and keeps the earlier portlets and any registration that was made.
     *
     * @param modified whether what the registration says has changed
     */
    StoredProducer describe(boolean modified) {
        try {
            Descriptions.ServiceDescription service = describeRegistered(modified);
            // Lintel lists and approves only those who register.
            boolean isLintel = service.supportedOptions.contains(Descriptions.ServiceDescription.CONSUMER_MADE_COOKIE);
            boolean wanted = (isLintel || !producer.settings().user().isEmpty())
                    && client().services().addresses().containsKey(WsrpPort.REGISTRATION);
            if (producer.registration() == null && (service.requiresRegistration || wanted) && register(service)) {
                service = ask();
            }
            return producer.offering(OfferReader.read(name, service));
        } catch (IOException e) {
            return producer.failing(String.valueOf(e.getMessage()));
        }
    }

    private Descriptions.ServiceDescription describeRegistered(boolean modified) throws IOException {
        if (producer.registration() == null) {
            return ask();
        }
        try {
            return modified ? modifyAndAsk() : ask();
        } catch (WsrpException e) {
            if (e.fault() == WsrpFault.MODIFY_REGISTRATION_REQUIRED && !modified) {
                return modifyAndAsk();
            }
            if (e.fault() != WsrpFault.INVALID_REGISTRATION) {
                throw e;
            }
            producer = producer.registeredAs(null);
            return ask();
        }
    }

    private Descriptions.ServiceDescription ask() throws IOException {
        return client().call(WsrpOperation.GET_SERVICE_DESCRIPTION, new Requests.GetServiceDescription(), cookies);
    }

    private Descriptions.ServiceDescription modifyAndAsk() throws IOException {
        var request = new Requests.ModifyRegistration();
        request.registrationData = registrationData(List.of());
        byte[] state = client().call(WsrpOperation.MODIFY_REGISTRATION, request, cookies).registrationState;
        if (state != null) {
            producer = producer.registeredAs(StoredProducer.Registration.of(
                    requireNonNull(producer.registration()).handle(), state));
        }
        return ask();
    }

    /** @return false if the producer would not, but serves those who have not registered */
    private boolean register(Descriptions.ServiceDescription service) throws IOException {
        List<QName> asked = Stream.ofNullable(service.registrationPropertyDescription)
                .flatMap(model -> model.propertyDescriptions.stream())
                .map(property -> property.name)
                .toList();
        var request = new Requests.Register();
        request.registrationData = registrationData(asked);
        try {
            Contexts.RegistrationContext context = client().call(WsrpOperation.REGISTER, request, cookies);
            producer = producer.registeredAs(
                    StoredProducer.Registration.of(context.registrationHandle, context.registrationState));
            return true;
        } catch (WsrpException e) {
            if (!service.requiresRegistration) {
                return false;
            }
            String wishes = asked.stream()
                    .map(each -> WsrpNames.toLocalName(each).toString())
                    .collect(Collectors.joining(", "));
            throw e.fault()
                    .because("the registration was refused: " + e.reason()
                            + (asked.isEmpty() ? "" : " (the producer asks for the properties " + wishes + ")"));
        }
    }

    /** @param asked the properties that the producer describes, so that an administrator need not type their namespaces */
    private Contexts.RegistrationData registrationData(List<QName> asked) {
        var data = new Contexts.RegistrationData();
        data.consumerName = producer.settings().consumerName();
        data.consumerAgent = AGENT;
        data.methodGetSupported = true;
        data.consumerModes = List.of("wsrp:view", "wsrp:edit", "wsrp:help", "wsrp:preview");
        data.consumerWindowStates = List.of("wsrp:normal", "wsrp:minimized", "wsrp:maximized");
        data.consumerUserScopes = List.of(Responses.CacheControl.PER_USER, Responses.CacheControl.FOR_ALL);
        producer.settings().properties().forEach((given, value) -> {
            boolean qualified = client().services().version() == WsrpVersion.V2 && given.matches("\\{.+}.+");
            QName property = qualified ? WsrpNames.toWsrpName(QName.valueOf(given)) : WsrpNames.propertyOf(given);
            data.registrationProperties.add(Contexts.Property.of(
                    asked.stream()
                            .filter(each -> !qualified && each.getLocalPart().equals(property.getLocalPart()))
                            .findFirst()
                            .orElse(property),
                    value));
        });
        return data;
    }

    private ProducerClient client() {
        return new ProducerClient(transport, producer);
    }
}
