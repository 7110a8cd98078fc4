package io.lintel.wsrp.producer;

import static java.util.Objects.requireNonNullElse;

import io.lintel.api.portlet.LocalPortlet;
import io.lintel.api.portlet.PortletInvocation;
import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.Requests;
import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import io.lintel.wsrp.message.WsrpVersion;
import io.lintel.wsrp.protocol.PublicValues;
import io.lintel.wsrp.protocol.QueryText;
import io.lintel.wsrp.protocol.UrlToken;
import io.lintel.wsrp.protocol.WsrpNames;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.portlet.PortletMode;
import javax.portlet.WindowState;
import javax.xml.namespace.QName;

/**
 * Writes a portlet's URLs as tokens for the consumer to rewrite, and reads the state that comes back. Version 1.0 has no
 * public parameters, so there they are a part of the window's own state.
 *
 * @param resources gives the address of a resource in version 1.0, which has no operation for them
 */
record ProducerUrls(
        WsrpVersion version,
        String origin,
        LocalPortlet portlet,
        TokenSigner signer,
        Function<PortletInvocation.Link.Resource, String> resources)
        implements Function<PortletInvocation.Link, String> {

    /** WSRP's resources must have an id, and a portlet's need not. */
    static final String NO_RESOURCE_ID = "lintel:none";

    /** Links are left alone, since they may lead to a page of its own. */
    private static final Pattern EMBEDDED = Pattern.compile(
            "(?i)(<(?:img|script|link|input|source|video|audio|embed)\\b[^<>]{0,2000}?\\s(?:src|href)\\s*=\\s*)([\"'])(/(?!/)[^\"'<>]{1,2000})\\2");

    @Override
    public String apply(PortletInvocation.Link link) {
        return signer.write(tokenOf(link));
    }

    private UrlToken tokenOf(PortletInvocation.Link link) {
        if (link instanceof PortletInvocation.Link.Render render) {
            return token(UrlToken.RENDER, render.view());
        }
        if (link instanceof PortletInvocation.Link.Action action) {
            return token(UrlToken.ACTION, action.view())
                    .with(UrlToken.INTERACTION_STATE, QueryText.write(action.parameters()));
        }
        if (link instanceof PortletInvocation.Link.Resource resource) {
            return version == WsrpVersion.V1 ? address(resources.apply(resource), true) : token(resource);
        }
        return address(origin + ((PortletInvocation.Link.File) link).path(), false);
    }

    private UrlToken token(String type, PortletInvocation.View view) {
        Contexts.NavigationalContext navigation = navigationOf(view);
        return UrlToken.of(type)
                .with(UrlToken.MODE, WsrpNames.toWsrp(view.mode()))
                .with(UrlToken.WINDOW_STATE, WsrpNames.toWsrp(view.state()))
                .with(UrlToken.NAVIGATIONAL_STATE, navigation.opaqueValue)
                .with(UrlToken.NAVIGATIONAL_VALUES, QueryText.write(QueryText.group(navigation.publicValues)));
    }

    private static UrlToken token(PortletInvocation.Link.Resource resource) {
        String id = resource.id();
        return UrlToken.of(UrlToken.RESOURCE)
                .with(UrlToken.RESOURCE_ID, id == null || id.isEmpty() ? NO_RESOURCE_ID : id)
                .with(UrlToken.RESOURCE_STATE, QueryText.write(resource.parameters()))
                .with(UrlToken.CACHEABILITY, WsrpNames.cacheabilityToWsrp(resource.cacheability()))
                .with(UrlToken.PREFER_OPERATION, "true");
    }

    private static UrlToken address(String url, boolean mayHoldTokens) {
        return UrlToken.of(UrlToken.RESOURCE)
                .with(UrlToken.URL, url)
                .with(UrlToken.REQUIRES_REWRITE, String.valueOf(mayHoldTokens));
    }

    /** Most portlets never pass the paths of their pictures, sheets and scripts to {@code encodeURL}, as they should. */
    String encodeEmbeddedFiles(String markup) {
        return EMBEDDED.matcher(markup)
                .replaceAll(found -> Matcher.quoteReplacement(found.group(1)
                        + found.group(2)
                        + address(origin + found.group(3).replace("&amp;", "&"), false)
                                .toString()
                                .replace("&", "&amp;")
                        + found.group(2)));
    }

    /** A public parameter that has no values is named without one, which removes it. */
    Contexts.NavigationalContext navigationOf(PortletInvocation.View view) {
        var navigation = new Contexts.NavigationalContext();
        Map<String, String[]> own = new LinkedHashMap<>(view.parameters());
        if (version == WsrpVersion.V1) {
            own.putAll(view.publicParameters());
        } else {
            for (String identifier : portlet.publicParameters().keySet()) {
                navigation.publicValues.addAll(Contexts.NamedString.listOf(
                        Map.of(identifier, view.publicParameters().getOrDefault(identifier, new String[] {null}))));
            }
        }
        navigation.opaqueValue = QueryText.write(own);
        return navigation;
    }

    /** @param added parameters that were added to a render URL */
    static PortletInvocation.View viewOf(
            LocalPortlet portlet, Requests.MimeRequest request, Map<String, String[]> added) throws WsrpException {
        var mode = new PortletMode(WsrpNames.toLocal(request.mode));
        var state = new WindowState(WsrpNames.toLocal(request.windowState));
        if (!portlet.modes().contains(mode)) {
            throw WsrpFault.UNSUPPORTED_MODE.because(portlet.id() + " has no mode " + request.mode);
        }
        if (!portlet.windowStates().contains(state)) {
            throw WsrpFault.UNSUPPORTED_WINDOW_STATE.because(
                    portlet.id() + " has no window state " + request.windowState);
        }
        Contexts.NavigationalContext navigation =
                requireNonNullElse(request.navigationalContext, new Contexts.NavigationalContext());
        Map<String, String[]> own = QueryText.readWithinLimits(navigation.opaqueValue);
        own.putAll(added);
        Map<String, String[]> shared = new LinkedHashMap<>();
        portlet.publicParameters().forEach((identifier, names) -> {
            String[] values = own.containsKey(identifier)
                    ? own.remove(identifier)
                    : PublicValues.of(
                                    identifier,
                                    names.stream().map(QName::toString).toList(),
                                    navigation)
                            .orElse(null);
            if (values != null && values.length > 0) {
                shared.put(identifier, values);
            }
        });
        return new PortletInvocation.View(mode, state, own, shared);
    }
}
