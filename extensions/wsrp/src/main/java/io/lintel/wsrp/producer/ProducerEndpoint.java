package io.lintel.wsrp.producer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.api.component.Components;
import io.lintel.api.component.Settings;
import io.lintel.api.identity.Access;
import io.lintel.api.identity.User;
import io.lintel.api.portlet.LocalPortlet;
import io.lintel.api.web.Call;
import io.lintel.api.web.Refusal;
import io.lintel.api.web.Route;
import io.lintel.api.web.RouteProvider;
import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.Requests;
import io.lintel.wsrp.message.Responses;
import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import io.lintel.wsrp.message.WsrpOperation;
import io.lintel.wsrp.message.WsrpPort;
import io.lintel.wsrp.message.WsrpVersion;
import io.lintel.wsrp.protocol.MessageEncoding;
import io.lintel.wsrp.protocol.MessageLimit;
import io.lintel.wsrp.protocol.SigningKey;
import io.lintel.wsrp.soap.SoapEnvelope;
import io.lintel.wsrp.soap.WsdlWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** Answers at the producer's addresses, which are GateIn's, if the operator has named portlets to offer. Thread-safe. */
public final class ProducerEndpoint implements RouteProvider {
    private static final Logger LOG = Logger.getLogger(ProducerEndpoint.class.getName());

    private final OfferedPortlets offered;
    private final ConsumerGuard guard;
    private final MessageBudget budget;
    private final AddressedResources resources;
    private final Map<String, Handler<?, ?>> handlers = new HashMap<>();

    private interface Service<Q, R> {
        R answer(ProducerRequest from, Q request) throws IOException;
    }

    private record Handler<Q, R>(WsrpOperation<Q, R> operation, Service<Q, R> service) {}

    public ProducerEndpoint(
            Settings settings, SigningKey key, ConsumerRegistry registry, Components components, Access access) {
        var policy = ConsumerGuard.Policy.valueOf(
                settings.text("wsrp.producer.registration").toUpperCase(Locale.ROOT));
        var addresses = new ResourceAddresses(key);
        this.offered = new OfferedPortlets(settings.text("wsrp.producer.portlets"), key);
        this.guard = new ConsumerGuard(policy, registry, components, access);
        this.budget = new MessageBudget(MessageLimit.of(settings));
        this.resources = new AddressedResources(addresses, key, offered, guard, budget);

        var markup = new MarkupService(offered, guard, addresses, key);
        on(WsrpOperation.GET_MARKUP, markup::render);
        on(WsrpOperation.INTERACT, markup::interact);
        on(WsrpOperation.HANDLE_EVENTS, markup::handleEvents);
        on(WsrpOperation.GET_RESOURCE, markup::serve);
        on(WsrpOperation.INIT_COOKIE, markup::initCookie);
        on(WsrpOperation.RELEASE_SESSIONS, markup::releaseSessions);

        var management = new ManagementService(offered, guard);
        on(WsrpOperation.GET_SERVICE_DESCRIPTION, management::describeService);
        on(WsrpOperation.GET_PORTLET_DESCRIPTION, management::describePortlet);
        on(WsrpOperation.CLONE_PORTLET, management::clonePortlet);
        on(WsrpOperation.DESTROY_PORTLETS, management::destroy);
        on(WsrpOperation.GET_PROPERTIES, management::properties);
        on(WsrpOperation.SET_PROPERTIES, management::setProperties);
        on(WsrpOperation.DESCRIBE_PROPERTIES, management::describeProperties);

        on(WsrpOperation.REGISTER, (from, request) -> {
            var context = new Contexts.RegistrationContext();
            context.registrationHandle = registry.register(request.registrationData, from.consumer());
            return context;
        });
        on(WsrpOperation.MODIFY_REGISTRATION, (from, request) -> {
            registry.modify(request.registrationData, from.consumer());
            return new Contexts.RegistrationState();
        });
        on(WsrpOperation.DEREGISTER, (from, request) -> {
            registry.deregister(from.consumer());
            return new Responses.ReturnAny();
        });
    }

    private <Q, R> void on(WsrpOperation<Q, R> operation, Service<Q, R> service) {
        handlers.put(operation.name(), new Handler<>(operation, service));
    }

    @Override
    public List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        if (offered.isOn()) {
            for (WsrpVersion version : WsrpVersion.values()) {
                for (WsrpPort port : WsrpPort.values()) {
                    routes.add(route("GET", base(version) + port.service(), call -> describe(call, version)));
                    routes.add(route("POST", base(version) + port.service(), call -> receive(call, version)));
                }
            }
            Stream.of("GET", "POST", "PUT", "PATCH", "DELETE")
                    .forEach(method ->
                            routes.add(route(method, ResourceAddresses.PATH, call -> resources.serve(call, method))));
        }
        return routes;
    }

    private interface Sender {
        void send(Call call) throws IOException;
    }

    private static Route route(String method, String path, Sender sender) {
        return Route.of(method, path, "A service of the WSRP producer", call -> {
                    sender.send(call);
                    return null;
                })
                .forServers();
    }

    /** Empty while the producer is off. */
    public Optional<String> wsdl(Call call) {
        return Optional.of(call.origin() + base(WsrpVersion.V2) + WsrpPort.MARKUP.service() + "?wsdl")
                .filter(unused -> offered.isOn());
    }

    public List<String> offeredIds(Call call) {
        return offered.all(call).stream().map(LocalPortlet::id).toList();
    }

    private static String base(WsrpVersion version) {
        return "/wsrp-producer/" + version.label() + "/";
    }

    private static void describe(Call call, WsrpVersion version) throws IOException {
        String document = new WsdlWriter(version, call.origin() + base(version))
                .write(call.parameter("part").orElse(""))
                .orElseThrow(() -> new Refusal(404, "not-found", "The WSDL has no such part.", List.of()));
        call.send(200, SoapEnvelope.CONTENT_TYPE).write(document.getBytes(UTF_8));
    }

    private void receive(Call call, WsrpVersion version) throws IOException {
        try (MessageBudget.Share share = budget.open()) {
            dispatch(call, version, share);
        }
    }

    /** Each of a version's addresses takes all its operations, as some consumers expect. */
    private void dispatch(Call call, WsrpVersion version, MessageBudget.Share share) throws IOException {
        SoapEnvelope envelope;
        try {
            envelope = SoapEnvelope.read(
                    MessageEncoding.decode(
                            share.read(call.body(), "the message"),
                            call.header("Content-Encoding").orElse(""),
                            share::read),
                    call.header("Content-Type").orElse(""));
        } catch (WsrpException unreadable) {
            send(call, 500, SoapEnvelope.writeSoapFault("Client", unreadable.reason()));
            return;
        }
        WsrpOperation<?, ?> operation = WsrpOperation.of(version).stream()
                .filter(each -> envelope.name().equals(new QName(version.types(), each.name())))
                .findFirst()
                .orElse(null);
        Optional<String> header = envelope.unknownHeader();
        if (operation == null) {
            send(
                    call,
                    500,
                    SoapEnvelope.writeSoapFault(
                            "Client", "WSRP " + version.label() + " has no operation " + envelope.name()));
        } else if (header.isPresent()) {
            send(
                    call,
                    500,
                    SoapEnvelope.writeSoapFault(
                            "MustUnderstand", "this producer does not know the header " + header.get()));
        } else {
            perform(call, version, operation, envelope);
        }
    }

    private void perform(Call call, WsrpVersion version, WsrpOperation<?, ?> operation, SoapEnvelope envelope)
            throws IOException {
        try {
            Handler<?, ?> handler = handlers.get(operation.name());
            if (handler == null) {
                throw WsrpFault.OPERATION_NOT_SUPPORTED.because("this producer does not support " + operation.name());
            }
            send(call, 200, answer(call, version, handler, envelope));
        } catch (WsrpException e) {
            WsrpFault fault = operation.faults().contains(e.fault()) ? e.fault() : WsrpFault.OPERATION_FAILED;
            send(call, 500, SoapEnvelope.writeFault(version, fault, e.reason()));
        } catch (RuntimeException e) {
            LOG.log(Level.SEVERE, "The WSRP operation " + operation.name() + " failed", e);
            send(
                    call,
                    500,
                    SoapEnvelope.writeFault(version, WsrpFault.OPERATION_FAILED, "the producer's log has the cause"));
        }
    }

    private <Q, R> byte[] answer(Call call, WsrpVersion version, Handler<Q, R> handler, SoapEnvelope envelope)
            throws IOException {
        WsrpOperation<Q, R> operation = handler.operation;
        User account = guard.authenticate(call, envelope);
        Q request = envelope.bind(version, operation.request());
        String handle = request instanceof Requests.Registered registered && registered.registrationContext != null
                ? registered.registrationContext.registrationHandle.strip()
                : "";
        boolean aboutRegistering = operation.port() == WsrpPort.REGISTRATION
                || (operation.port() == WsrpPort.SERVICE_DESCRIPTION && handle.isEmpty());
        KnownConsumer consumer =
                guard.admit(account, handle.isEmpty() ? "" : ConsumerRegistry.idOf(handle), !aboutRegistering);
        R response = handler.service.answer(new ProducerRequest(call, version, consumer), request);
        return SoapEnvelope.write(version, operation.responseName(), operation.response(), response, null);
    }

    private static void send(Call call, int status, byte[] envelope) throws IOException {
        call.setHeader("Content-Length", String.valueOf(envelope.length));
        call.send(status, SoapEnvelope.CONTENT_TYPE).write(envelope);
    }
}
