package io.lintel.e2e.wsrp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Stands between a consumer and a producer, and checks each message against OASIS's schemas if those are at hand. */
final class ValidatingRelay implements AutoCloseable {
    private static final Set<String> HEADERS = Set.of(
            "content-type",
            "soapaction",
            "authorization",
            "cookie",
            "set-cookie",
            "content-disposition",
            "content-security-policy",
            "etag",
            "if-none-match",
            "cache-control");

    final List<String> problems = new CopyOnWriteArrayList<>();

    /** As {@code v2 getMarkup}. */
    final List<String> messages = new CopyOnWriteArrayList<>();

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String producer;
    private final Schema schema;

    /** @param schemas null to check nothing */
    ValidatingRelay(String producer, Path schemas) throws IOException, SAXException {
        this.producer = producer;
        this.schema = schemas == null ? null : load(schemas);
        server.setExecutor(threads);
        server.createContext("/", this::relay);
        server.start();
    }

    /** With {@code xml.xsd} first, the others' imports of it are not followed. None may leave this machine. */
    private static Schema load(Path folder) throws SAXException {
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
        return factory.newSchema(Stream.of("xml.xsd", "wsrp-2.0-types.xsd", "wsrp_v1_types.xsd", "wsrp-2.0-extra.xsd")
                .map(name -> new StreamSource(folder.resolve(name).toFile()))
                .toArray(StreamSource[]::new));
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void relay(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] sent = exchange.getRequestBody().readAllBytes();
            var request = HttpRequest.newBuilder(URI.create(producer + exchange.getRequestURI()))
                    .method(exchange.getRequestMethod(), HttpRequest.BodyPublishers.ofByteArray(sent));
            exchange.getRequestHeaders().forEach((name, values) -> {
                if (HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
                    values.forEach(value -> request.header(name, value));
                }
            });
            HttpResponse<byte[]> answer = client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            if (exchange.getRequestHeaders().containsKey("SOAPAction")) {
                check(sent);
                check(answer.body());
            }
            answer.headers().map().forEach((name, values) -> {
                if (HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
                    exchange.getResponseHeaders().put(name, values);
                }
            });
            byte[] body = new String(answer.body(), ISO_8859_1)
                    .replace(producer, url())
                    .replace(URLEncoder.encode(producer, UTF_8), URLEncoder.encode(url(), UTF_8))
                    .getBytes(ISO_8859_1);
            exchange.sendResponseHeaders(answer.statusCode(), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void check(byte[] envelope) {
        try {
            // The first element of WSRP's is the message, or a fault's detail.
            NodeList all = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(envelope))
                    .getElementsByTagName("*");
            Node message = IntStream.range(0, all.getLength())
                    .mapToObj(all::item)
                    .filter(element -> String.valueOf(element.getNamespaceURI()).startsWith("urn:oasis:names:tc:wsrp:"))
                    .findFirst()
                    .orElseThrow();
            messages.add(message.getNamespaceURI().split(":")[5] + " " + message.getLocalName());
            if (schema != null) {
                schema.newValidator().validate(new DOMSource(message));
            }
        } catch (Exception e) {
            problems.add(e + " in " + new String(envelope, UTF_8));
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
