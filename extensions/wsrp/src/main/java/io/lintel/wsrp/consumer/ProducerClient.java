package io.lintel.wsrp.consumer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.lintel.wsrp.message.Requests;
import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import io.lintel.wsrp.message.WsrpOperation;
import io.lintel.wsrp.message.WsrpVersion;
import io.lintel.wsrp.protocol.MessageEncoding;
import io.lintel.wsrp.protocol.MessageLimit;
import io.lintel.wsrp.soap.MimeTypes;
import io.lintel.wsrp.soap.SoapCredentials;
import io.lintel.wsrp.soap.SoapEnvelope;
import io.lintel.wsrp.soap.XmlDocuments;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;

/** Talks to one producer. Thread-safe. */
public record ProducerClient(HttpTransport transport, StoredProducer producer) {
    private static final int MAX_REDIRECTS = 3;
    private static final int MAX_REASON = 500;

    public ProducerOffer offer() {
        return requireNonNull(producer.offer());
    }

    public MessageLimit limit() {
        return transport.limit();
    }

    public ProducerServices services() {
        return requireNonNull(producer.services());
    }

    private ProducerSettings settings() {
        return producer.settings();
    }

    ProducerServices readWsdl() throws IOException {
        try {
            return new WsdlReader(this::readDocument)
                    .read(URI.create(settings().wsdl()), settings().version());
        } catch (WsrpException e) {
            throw cleaned(e);
        }
    }

    /** A redirect is followed on the same host, as from HTTP to HTTPS, but never back. */
    private Element readDocument(URI first) throws IOException {
        URI address = first;
        for (int redirects = 0; ; redirects++) {
            HttpResponse<byte[]> answer =
                    transport.send(authorized(address), settings().timeoutSeconds());
            if (answer.statusCode() == 200) {
                if (MimeTypes.bare(typeOf(answer)).equals("text/html")
                        && !new String(answer.body(), ISO_8859_1).contains("definitions")) {
                    throw WsrpFault.OPERATION_FAILED.because("this is a web page, and no WSDL");
                }
                return XmlDocuments.parse(answer.body(), null);
            }
            URI next = HttpAddresses.resolve(
                            address, answer.headers().firstValue("Location").orElse(":"))
                    .orElse(null);
            if (answer.statusCode() / 100 != 3
                    || next == null
                    || redirects == MAX_REDIRECTS
                    || (ServiceOrigins.isHttps(address) && !ServiceOrigins.isHttps(next))
                    || !next.getHost().equals(first.getHost())) {
                throw WsrpFault.OPERATION_FAILED.because("the server answered with the status " + answer.statusCode());
            }
            address = next;
        }
    }

    private HttpRequest.Builder authorized(URI address) {
        HttpRequest.Builder request = HttpRequest.newBuilder(address);
        if (!settings().wsSecurity()) {
            settings().credentials().ifPresent(credentials -> request.header("Authorization", credentials.toHeader()));
        }
        return request;
    }

    /** @param request gets the registration, if it takes one */
    public <Q, R> R call(WsrpOperation<Q, R> operation, Q request, CookieJar cookies) throws IOException {
        String address = services().addresses().get(operation.port());
        if (address == null) {
            throw WsrpFault.OPERATION_NOT_SUPPORTED.because(
                    "the producer's WSDL has no port for " + operation.port().label());
        }
        if (request instanceof Requests.Registered registered && producer.registration() != null) {
            registered.registrationContext = producer.registration().toContext();
        }
        WsrpVersion version = services().version();
        SoapCredentials token =
                settings().wsSecurity() ? settings().credentials().orElse(null) : null;
        HttpRequest.Builder post = authorized(URI.create(address))
                .header("Content-Type", SoapEnvelope.CONTENT_TYPE)
                .header("SOAPAction", "\"" + version.urn(operation.name()) + "\"")
                .POST(HttpRequest.BodyPublishers.ofByteArray(
                        SoapEnvelope.write(version, operation.name(), operation.request(), request, token)));
        cookies.addTo(post);
        try {
            HttpResponse<byte[]> answer = transport.send(post, settings().timeoutSeconds());
            cookies.takeFrom(answer);
            return read(operation, answer);
        } catch (WsrpException e) {
            throw cleaned(e);
        }
    }

    private <R> R read(WsrpOperation<?, R> operation, HttpResponse<byte[]> answer) throws WsrpException {
        String type = typeOf(answer);
        if (answer.statusCode() != 200 && !(type.contains("xml") && answer.body().length > 0)) {
            throw WsrpFault.OPERATION_FAILED.because(
                    "the producer answered " + operation.name() + " with the status " + answer.statusCode());
        }
        String encoding = answer.headers().firstValue("Content-Encoding").orElse("");
        SoapEnvelope envelope = SoapEnvelope.read(MessageEncoding.decode(answer.body(), encoding, limit()::read), type);
        WsrpException fault = envelope.fault().orElse(null);
        if (fault != null) {
            throw fault;
        }
        if (!envelope.name().equals(new QName(services().version().types(), operation.responseName()))) {
            throw WsrpFault.OPERATION_FAILED.because(
                    "the producer answered " + operation.name() + " with " + envelope.name());
        }
        return envelope.bind(services().version(), operation.response());
    }

    public static String typeOf(HttpResponse<?> answer) {
        return answer.headers().firstValue("Content-Type").orElse("");
    }

    private WsrpException cleaned(WsrpException failure) {
        String reason = settings().withoutSecrets(failure.reason()).replaceAll("[\\p{Cntrl}\\s]+", " ");
        return failure.fault().because(reason.length() > MAX_REASON ? reason.substring(0, MAX_REASON) + "…" : reason);
    }

    /** Whether it is on a server that the WSDL came from or names. */
    public boolean isOwn(URI address) {
        return ServiceOrigins.of(settings(), services()).contains(HttpAddresses.originOf(address));
    }

    /** Without the credentials: an address may come from text that one of the producer's users has typed. */
    public HttpResponse<byte[]> fetch(HttpRequest.Builder request, CookieJar cookies) throws IOException {
        cookies.addTo(request);
        HttpResponse<byte[]> answer = transport.send(request, settings().timeoutSeconds());
        cookies.takeFrom(answer);
        return answer;
    }
}
