package io.lintel.wsrp.producer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.lintel.api.portlet.LocalPortlet;
import io.lintel.api.portlet.PortletInvocation;
import io.lintel.api.portlet.PortletResult;
import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.Requests;
import io.lintel.wsrp.message.Responses;
import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import io.lintel.wsrp.protocol.EventPayloads;
import io.lintel.wsrp.protocol.FormUploads;
import io.lintel.wsrp.protocol.QueryText;
import io.lintel.wsrp.protocol.RelayedHeaders;
import io.lintel.wsrp.protocol.SigningKey;
import io.lintel.wsrp.protocol.UrlToken;
import io.lintel.wsrp.protocol.WsrpNames;
import io.lintel.wsrp.soap.MimeTypes;
import io.lintel.wsrp.soap.XmlDocuments;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.portlet.CacheControl;
import javax.portlet.ResourceResponse;
import org.jspecify.annotations.Nullable;

/** Renders portlets for consumers, and gives them actions, events and requests for resources. Thread-safe. */
final class MarkupService {
    private static final String HTML = "text/html; charset=UTF-8";
    private static final Pattern ACCEPTS_HTML = Pattern.compile("text/html|text/\\*|\\*/\\*|\\*");

    private static final int MAX_EVENTS = 100;

    private final OfferedPortlets offered;
    private final ConsumerGuard guard;
    private final ResourceAddresses addresses;
    private final SigningKey key;

    MarkupService(OfferedPortlets offered, ConsumerGuard guard, ResourceAddresses addresses, SigningKey key) {
        this.offered = offered;
        this.guard = guard;
        this.addresses = addresses;
        this.key = key;
    }

    private ProducedWindow window(ProducerRequest from, Requests.ForWindow request, Requests.MimeRequest parameters)
            throws WsrpException {
        return new ProducedWindow(from, offered, addresses, key, request, parameters, guard.viewer(from, request));
    }

    Responses.MarkupResponse render(ProducerRequest from, Requests.GetMarkup request) throws IOException {
        Requests.MarkupParams parameters = request.markupParams;
        ProducedWindow window = window(from, request, parameters);
        if (parameters.mimeTypes.stream().map(MimeTypes::bare).noneMatch(ACCEPTS_HTML.asMatchPredicate())) {
            throw WsrpFault.UNSUPPORTED_MIME_TYPE.because("this producer's markup is text/html");
        }
        PortletResult.Markup markup =
                requireNonNull(window.run(new PortletInvocation.Phase.Render(parameters.validateTag), null)
                        .markup());
        CacheControl caching = markup.cacheControl();

        var context = new Responses.MarkupContext();
        if (!window.wroteAddress()) {
            context.cacheControl =
                    cacheControl(caching.getExpirationTime(), caching.isPublicScope(), caching.getETag());
        }
        if (parameters.validateTag != null && caching.useCachedContent()) {
            context.useCachedItem = true;
        } else {
            context.mimeType = HTML;
            // WSRP has no place for the head's elements, and browsers take them in the body too.
            String written = window.urls().signer().keepGenuine(markup.head() + markup.body());
            context.itemString = window.urls().encodeEmbeddedFiles(written);
            context.locale = PortletDescriber.locale(
                            parameters.locales.stream().findFirst().orElse(""))
                    .toLanguageTag();
            context.requiresRewriting = context.itemString.contains(UrlToken.MARK);
            context.preferredTitle = markup.title();
            Stream.ofNullable(markup.nextModes())
                    .flatMap(Set::stream)
                    .map(WsrpNames::toWsrp)
                    .forEach(context.validNewModes::add);
        }
        var response = new Responses.MarkupResponse();
        response.markupContext = context;
        response.sessionContext = window.newSession();
        return response;
    }

    private static Responses.@Nullable CacheControl cacheControl(int seconds, boolean shared, @Nullable String etag) {
        if (seconds == 0 && etag == null) {
            return null;
        }
        var control = new Responses.CacheControl();
        control.expires = Math.max(seconds, -1);
        control.userScope = shared ? Responses.CacheControl.FOR_ALL : Responses.CacheControl.PER_USER;
        control.validateTag = etag;
        return control;
    }

    Responses.BlockingInteractionResponse interact(ProducerRequest from, Requests.PerformBlockingInteraction request)
            throws IOException {
        Requests.InteractionParams interaction = request.interactionParams;
        ProducedWindow window = window(from, request, request.markupParams);
        var form = new FormUploads(interaction.formParameters, interaction.uploadContexts);
        FormUploads.Body body = form.body().orElse(null);
        PortletResult result = window.run(
                new PortletInvocation.Phase.Action(
                        input(verbOf(request.markupParams, "POST"), form, interaction.interactionState, body)),
                body == null ? null : body.type());

        Responses.UpdateResponse update = window.update(interaction.portletStateChange, result.events());
        var response = new Responses.BlockingInteractionResponse();
        response.updateResponse = update;
        String redirect = Optional.ofNullable(result.redirect())
                .map(window.urls().signer()::keepGenuine)
                .orElse(null);
        UrlToken token = redirect == null ? null : UrlToken.at(redirect).orElse(null);
        if (token != null && token.type().equals(UrlToken.RENDER)) {
            token.applyTo(update);
        } else if (redirect != null) {
            response.redirectURL = token != null
                    ? token.get(UrlToken.URL).orElse(redirect)
                    : redirect.matches("/(?!/).*") ? from.call().origin() + redirect : redirect;
            // The specification wants only one of the two, but what the portlet has stored would be lost.
            response.updateResponse = update.portletContext == null ? null : update;
        }
        return response;
    }

    private static String verbOf(Requests.MimeRequest parameters, String usual) {
        String verb = parameters.clientData == null ? null : parameters.clientData.requestVerb;
        return verb != null && verb.matches("[A-Za-z]{3,10}") ? verb.toUpperCase(Locale.ROOT) : usual;
    }

    /** As on a page, what the user has entered comes before what the URL carried over. */
    private static PortletInvocation.Input input(
            String verb, FormUploads form, @Nullable String state, FormUploads.@Nullable Body body)
            throws WsrpException {
        List<Contexts.NamedString> all = new ArrayList<>();
        form.parameters()
                .forEach(field -> all.add(Contexts.NamedString.of(field.name, requireNonNullElse(field.value, ""))));
        all.addAll(Contexts.NamedString.listOf(QueryText.readWithinLimits(state)));
        return new PortletInvocation.Input(verb, QueryText.group(all), body == null ? new byte[0] : body.bytes());
    }

    Responses.HandleEventsResponse handleEvents(ProducerRequest from, Requests.HandleEvents request)
            throws IOException {
        List<Contexts.Event> events = request.eventParams.events;
        if (events.size() > MAX_EVENTS) {
            throw WsrpFault.OPERATION_FAILED.because("one request may have at most " + MAX_EVENTS + " events");
        }
        ProducedWindow window = window(from, request, request.markupParams);
        var response = new Responses.HandleEventsResponse();
        List<PortletInvocation.Phase.Event> published = new ArrayList<>();
        for (int i = 0; i < events.size(); i++) {
            var event = new PortletInvocation.Phase.Event(
                    WsrpNames.toLocalName(events.get(i).name), EventPayloads.valueOf(events.get(i)));
            try {
                published.addAll(window.run(event, null).events());
            } catch (WsrpException e) {
                var failed = new Responses.HandleEventsFailed();
                failed.blame(e.fault(), e.reason());
                failed.index.add(BigInteger.valueOf(i));
                response.failedEvents.add(failed);
            }
        }
        response.updateResponse = window.update(request.eventParams.portletStateChange, published);
        return response;
    }

    Responses.ResourceResult serve(ProducerRequest from, Requests.GetResource request) throws IOException {
        ProducedWindow window = window(from, request, request.resourceParams);
        PortletResult.Resource resource = resourceOf(window, request.resourceParams);
        var response = new Responses.ResourceResult();
        response.resourceContext = toContext(resource);
        response.sessionContext = window.newSession();
        response.portletContext = window.changedPortlet(request.resourceParams.portletStateChange);
        return response;
    }

    static PortletResult.Resource resourceOf(ProducedWindow window, Requests.ResourceParams parameters)
            throws IOException {
        var form = new FormUploads(parameters.formParameters, parameters.uploadContexts);
        FormUploads.Body body = form.body().orElse(null);
        var phase = new PortletInvocation.Phase.Resource(
                parameters.resourceID.equals(ProducerUrls.NO_RESOURCE_ID) ? null : parameters.resourceID,
                WsrpNames.cacheabilityToLocal(parameters.resourceCacheability),
                input(verbOf(parameters, body == null ? "GET" : "POST"), form, parameters.resourceState, body));
        PortletResult.Resource resource = requireNonNull(
                window.run(phase, body == null ? null : body.type()).resource());
        return withGenuineTokens(resource, window.urls().signer());
    }

    private static PortletResult.Resource withGenuineTokens(PortletResult.Resource resource, TokenSigner signer) {
        String type = String.join(", ", resource.headers().getOrDefault("Content-Type", List.of()));
        if (!MimeTypes.isText(type)) {
            return resource;
        }
        // Tokens are ASCII, so in most encodings the other bytes can pass as they are.
        Charset declared = MimeTypes.charset(type);
        Charset charset = declared.name().matches(".*UTF-(16|32).*") ? declared : ISO_8859_1;
        String text = new String(resource.body(), charset);
        return text.contains(UrlToken.MARK)
                ? new PortletResult.Resource(
                        resource.status(),
                        resource.headers(),
                        signer.keepGenuine(text).getBytes(charset))
                : resource;
    }

    private static Responses.ResourceContext toContext(PortletResult.Resource resource) {
        Function<String, String> header =
                name -> String.join(", ", resource.headers().getOrDefault(name, List.of()));

        String etag = header.apply("ETag").replaceAll("^(W/)?\"|\"$", "");

        var context = new Responses.ResourceContext();
        context.cacheControl = cacheControl(
                RelayedHeaders.maxAge(header.apply("Cache-Control")),
                header.apply("Cache-Control").contains("public"),
                etag.isEmpty() ? null : etag);
        if (resource.status() == 304) {
            context.useCachedItem = true;
            return context;
        }
        String type = header.apply("Content-Type");
        context.mimeType = type.isEmpty() ? "application/octet-stream" : type;
        String text = MimeTypes.isText(type) ? new String(resource.body(), MimeTypes.charset(type)) : null;
        // Bytes that are not the text which they claim to be must arrive as they are.
        if (text != null && text.indexOf('\uFFFD') < 0 && XmlDocuments.canHold(text)) {
            context.itemString = text;
        } else {
            context.itemBinary = resource.body();
        }
        context.requiresRewriting = text != null && text.contains(UrlToken.MARK);
        resource.headers().keySet().stream()
                .filter(name -> RelayedHeaders.passesWithResources(name) || name.equalsIgnoreCase("Location"))
                .forEach(name -> context.clientAttributes.add(Contexts.NamedString.of(name, header.apply(name))));
        if (resource.status() != 200) {
            context.clientAttributes.add(
                    Contexts.NamedString.of(ResourceResponse.HTTP_STATUS_CODE, String.valueOf(resource.status())));
        }
        return context;
    }

    Responses.ReturnAny initCookie(ProducerRequest from, Requests.InitCookie request) {
        ProducerSessions.sendCookie(from.call(), SigningKey.random());
        return new Responses.ReturnAny();
    }

    Responses.ReturnAny releaseSessions(ProducerRequest from, Requests.ReleaseSessions request) {
        List<LocalPortlet> portlets = offered.all(from.call());
        request.sessionIDs.stream()
                .filter(ProducerSessions::isId)
                .forEach(id -> portlets.forEach(portlet -> portlet.endSession(id)));
        return new Responses.ReturnAny();
    }
}
