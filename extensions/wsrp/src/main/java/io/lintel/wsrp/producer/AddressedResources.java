package io.lintel.wsrp.producer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.api.identity.User;
import io.lintel.api.portlet.PortletResult;
import io.lintel.api.web.Call;
import io.lintel.api.web.Refusal;
import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.Requests;
import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import io.lintel.wsrp.message.WsrpVersion;
import io.lintel.wsrp.protocol.FormUploads;
import io.lintel.wsrp.protocol.QueryText;
import io.lintel.wsrp.protocol.RelayedHeaders;
import io.lintel.wsrp.protocol.SigningKey;
import io.lintel.wsrp.protocol.UrlToken;
import io.lintel.wsrp.soap.MimeTypes;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * Serves the resources that {@link ResourceAddresses} names. An address can be copied, so it stands for its user only
 * with the cookie of the session in which it was written. Thread-safe.
 */
record AddressedResources(
        ResourceAddresses addresses,
        SigningKey key,
        OfferedPortlets offered,
        ConsumerGuard guard,
        MessageBudget budget) {

    void serve(Call call, String method) throws IOException {
        ResourceAddresses.Addressed addressed = addresses
                .read(call.parameter(ResourceAddresses.PARAMETER).orElse(""))
                .orElseThrow(() -> new Refusal(404, "not-found", "There is no such resource.", List.of()));
        Requests.GetResource request = addressed.request();
        boolean inSession = ProducerSessions.tokenOf(call, null).equals(addressed.sessionToken());
        try (MessageBudget.Share share = budget.open()) {
            // The consumer may have been revoked since, or its account disabled.
            KnownConsumer consumer = guard.admit(
                    guard.account(addressed.account()).filter(User::enabled).orElse(null),
                    addressed.registration(),
                    true);
            request.runtimeContext.userAuthentication = "wsrp:password";
            request.userContext = new Contexts.UserContext();
            request.userContext.userContextKey = inSession ? addressed.user() : "";
            if (!inSession) {
                request.portletContext = offered.withoutOwnPreferences(call, request.portletContext);
            }
            addInput(call, method, share.read(call.body(), "the request"), request.resourceParams);
            var from = new ProducerRequest(call, WsrpVersion.V1, consumer);
            var window = new ProducedWindow(
                    from, offered, addresses, key, request, request.resourceParams, guard.viewer(from, request));
            send(MarkupService.resourceOf(window, request.resourceParams), call, inSession);
        } catch (WsrpException e) {
            call.send(e.fault() == WsrpFault.OPERATION_FAILED ? 500 : 403, "text/plain; charset=UTF-8")
                    .write(e.reason().getBytes(UTF_8));
        }
    }

    private static void addInput(Call call, String method, byte[] body, Requests.ResourceParams parameters)
            throws IOException {
        String type = call.header("Content-Type").orElse("");
        boolean plain = MimeTypes.bare(type).equals(FormUploads.FORM);
        Map<String, String[]> fields =
                QueryText.read(call.parameter(UrlToken.ADDED_PARAMETERS).orElse(""));
        fields.putAll(QueryText.readWithinLimits(plain ? new String(body, UTF_8) : ""));
        FormUploads form = FormUploads.read(fields, plain ? null : new FormUploads.Body(type, body));
        parameters.formParameters = form.fields();
        parameters.uploadContexts = form.uploads();
        parameters.secureClientCommunication = true;
        parameters.clientData = new Requests.ClientData();
        parameters.clientData.requestVerb = method;
        for (String name : RelayedHeaders.OF_REQUESTS) {
            parameters.clientData.clientAttributes.add(
                    Contexts.NamedString.of(name, call.header(name).orElse(null)));
        }
    }

    private static void send(PortletResult.Resource resource, Call call, boolean inSession) throws IOException {
        resource.headers().forEach((name, values) -> {
            if (RelayedHeaders.passesWithResources(name) || name.equalsIgnoreCase("Cache-Control")) {
                call.setHeader(name, String.join(", ", values));
            }
        });
        if (!inSession) {
            // A browser may have been sent here, with an address whose parameters and preferences a stranger chose.
            call.setHeader("Content-Security-Policy", "sandbox");
        }
        String type = resource.headers()
                .getOrDefault("Content-Type", List.of("application/octet-stream"))
                .get(0);
        call.send(resource.status(), type).write(resource.body());
    }
}
