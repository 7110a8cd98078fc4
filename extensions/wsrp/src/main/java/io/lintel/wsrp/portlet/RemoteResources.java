package io.lintel.wsrp.portlet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.lintel.wsrp.consumer.HttpAddresses;
import io.lintel.wsrp.consumer.ProducerClient;
import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.Requests;
import io.lintel.wsrp.message.Responses;
import io.lintel.wsrp.message.WsrpOperation;
import io.lintel.wsrp.protocol.FormUploads;
import io.lintel.wsrp.protocol.QueryText;
import io.lintel.wsrp.protocol.RelayedHeaders;
import io.lintel.wsrp.protocol.SigningKey;
import io.lintel.wsrp.protocol.UrlToken;
import io.lintel.wsrp.protocol.WsrpNames;
import io.lintel.wsrp.soap.MimeTypes;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.util.List;
import javax.portlet.CacheControl;
import javax.portlet.PortletException;
import javax.portlet.ResourceRequest;
import javax.portlet.ResourceResponse;
import org.jspecify.annotations.Nullable;

/** Serves one resource of a remote portlet: by the producer's operation for that, or from an address on its server. */
record RemoteResources(
        RemoteWindow window,
        RemoteNavigation navigation,
        SigningKey key,
        ResourceRequest request,
        ResourceResponse response) {

    private static final String BYTES = "application/octet-stream";

    /** Where Lintel's own producer of version 1.0 serves resources, and takes added parameters apart from the address. */
    private static final String LINTEL_RESOURCES = "/wsrp-producer/v1/resource";

    void serve() throws PortletException, IOException {
        UrlToken target = MarkupRewriter.targetOf(window, key, request).orElse(null);
        URI address = target == null
                ? null
                : target.get(UrlToken.URL).map(URI::create).orElse(null);
        if (target == null || (address != null && !window.client().isOwn(address))) {
            setStatus(404);
        } else if (address == null) {
            ask(target);
        } else if (!methodsFor(address).contains(request.getMethod())) {
            response.setProperty("Allow", String.join(", ", methodsFor(address)));
            setStatus(405);
        } else {
            fetch(address, target.isSet(UrlToken.REQUIRES_REWRITE));
        }
    }

    /** A plain address may have been typed by a user, so it gets only the methods of links and forms. */
    private static List<String> methodsFor(URI address) {
        return LINTEL_RESOURCES.equals(address.getPath())
                ? List.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE")
                : List.of("GET", "HEAD", "POST");
    }

    private void ask(UrlToken target) throws PortletException, IOException {
        FormUploads form = FormUploads.read(navigation.addedParameters(), window.bodyOf(request));
        var message = new Requests.GetResource();
        Requests.ResourceParams parameters = window.describe(new Requests.ResourceParams(), navigation.current());
        message.resourceParams = parameters;
        parameters.mimeTypes.add("*/*");
        parameters.validateTag = request.getETag();
        parameters.formParameters = form.fields();
        parameters.uploadContexts = form.uploads();
        parameters.resourceID = target.get(UrlToken.RESOURCE_ID).orElseThrow();
        parameters.resourceState = request.getParameter(UrlToken.RESOURCE_STATE);
        parameters.resourceCacheability = WsrpNames.cacheabilityToWsrp(request.getCacheability());
        Responses.ResourceResult result = window.call(WsrpOperation.GET_RESOURCE, message);
        window.remember(result.sessionContext, result.portletContext);

        Responses.ResourceContext resource = result.resourceContext;
        if (RemoteCaching.apply(resource, window, request.getETag(), response.getCacheControl())) {
            return;
        }
        for (Contexts.NamedString header : resource.clientAttributes) {
            String value = requireNonNullElse(header.value, "");
            if (header.name.equals(ResourceResponse.HTTP_STATUS_CODE) && value.matches("[2-5]\\d\\d")) {
                setStatus(Integer.parseInt(value));
            } else if (header.name.equalsIgnoreCase("Location")) {
                HttpAddresses.parse(value).ifPresent(location -> response.setProperty("Location", location.toString()));
            } else if (RelayedHeaders.passesWithResources(header.name)) {
                response.setProperty(header.name, value);
            }
        }
        String type = typeOrBytes(resource.mimeType);
        boolean rewriting = Boolean.TRUE.equals(resource.requiresRewriting) || target.isSet(UrlToken.REQUIRES_REWRITE);
        if (RemotePortlet.cameAsText(resource) || (rewriting && MimeTypes.isText(type))) {
            String text = RemotePortlet.textOf(resource);
            Charset charset = MimeTypes.charset(type);
            send(
                    MimeTypes.bare(type) + ";charset=" + charset,
                    (rewriting ? rewriter().rewrite(text) : text).getBytes(charset));
        } else {
            send(type, requireNonNullElse(resource.itemBinary, new byte[0]));
        }
    }

    private void fetch(URI address, boolean rewriting) throws IOException {
        HttpRequest.Builder asking = requestFor(address);
        // Rewritten text holds URLs of the viewer's page, of which the producer's tag knows nothing.
        String held = rewriting ? null : request.getETag();
        if (held != null && held.matches("[ -~]{1,1000}")) {
            asking.header("If-None-Match", held);
        }
        HttpResponse<byte[]> answer = window.client().fetch(asking, window.cookies());
        if (answer.statusCode() / 100 == 3 && answer.statusCode() != 304) {
            throw new IOException(window.id() + " redirects a resource, and only what its markup names is fetched");
        }
        setStatus(answer.statusCode());
        answer.headers().map().forEach((name, values) -> {
            if (RelayedHeaders.passesWithResources(name)) {
                response.setProperty(name, String.join(", ", values));
            }
        });
        CacheControl caching = response.getCacheControl();
        caching.setExpirationTime(RelayedHeaders.maxAge(
                answer.headers().firstValue("Cache-Control").orElse("")));
        if (!rewriting) {
            answer.headers().firstValue("ETag").ifPresent(caching::setETag);
        }
        if (answer.statusCode() == 304) {
            return;
        }
        String type = typeOrBytes(ProducerClient.typeOf(answer));
        boolean sheet = MimeTypes.bare(type).equals("text/css");
        byte[] body = answer.body();
        if (answer.statusCode() != 206 && (sheet || (rewriting && MimeTypes.isText(type)))) {
            // Tokens and URLs are ASCII, so the other bytes can pass as they are, whatever their encoding.
            String text = new String(body, ISO_8859_1);
            text = sheet ? rewriter().rewriteSheet(text, address) : text;
            body = (rewriting ? rewriter().rewrite(text) : text).getBytes(ISO_8859_1);
        }
        send(type, body);
    }

    /** What the browser adds to the URL is not added to the address, where it could lead elsewhere. */
    private HttpRequest.Builder requestFor(URI address) throws IOException {
        String added = QueryText.write(navigation.addedParameters());
        FormUploads.Body body = window.bodyOf(request);
        boolean post = request.getMethod().equals("POST");
        boolean inQuery = !added.isEmpty() && (!post || body != null) && LINTEL_RESOURCES.equals(address.getPath());
        HttpRequest.Builder fetch = HttpRequest.newBuilder(
                inQuery
                        ? URI.create(address + "&" + UrlToken.ADDED_PARAMETERS + "=" + QueryText.encode(added))
                        : address);
        window.headers().forEach((name, values) -> fetch.header(name, values[0]));
        if (post) {
            fetch.header("Content-Type", body == null ? FormUploads.FORM : typeOrBytes(body.type()))
                    .POST(HttpRequest.BodyPublishers.ofByteArray(body == null ? added.getBytes(UTF_8) : body.bytes()));
        } else if (body != null && !request.getMethod().matches("GET|HEAD")) {
            fetch.header("Content-Type", typeOrBytes(body.type()))
                    .method(request.getMethod(), HttpRequest.BodyPublishers.ofByteArray(body.bytes()));
        } else if (!request.getMethod().equals("HEAD")) {
            fetch.method(request.getMethod(), HttpRequest.BodyPublishers.noBody());
        }
        return fetch;
    }

    private static String typeOrBytes(@Nullable String type) {
        return type != null && type.matches("[\\w.+-]+/[\\w.+-]+\\s*(;[ -~]*)?") ? type : BYTES;
    }

    private MarkupRewriter rewriter() {
        return new MarkupRewriter(window, navigation, key, response);
    }

    private void setStatus(int status) {
        response.setProperty(ResourceResponse.HTTP_STATUS_CODE, String.valueOf(status));
    }

    private void send(String type, byte[] body) throws IOException {
        response.setContentType(type);
        response.getPortletOutputStream().write(body);
    }
}
