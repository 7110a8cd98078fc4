package io.lintel.container.flow;

import static java.util.Objects.requireNonNull;

import io.lintel.container.application.DeployedPortlet;
import io.lintel.container.bean.BeanScopes;
import io.lintel.container.cache.MarkupCache;
import io.lintel.container.call.ActionScopes;
import io.lintel.container.call.HeaderPhaseRequest;
import io.lintel.container.call.HeaderPhaseResponse;
import io.lintel.container.call.MarkupResponse;
import io.lintel.container.call.RenderPhaseRequest;
import io.lintel.container.call.RenderPhaseResponse;
import io.lintel.container.call.ResponseCacheControl;
import io.lintel.container.call.ResponseHeaders;
import io.lintel.container.call.WindowCall;
import io.lintel.container.descriptor.LifecyclePhase;
import io.lintel.container.descriptor.RuntimeOptions;
import io.lintel.container.page.RenderedMarkup;
import io.lintel.container.page.UnchangedMarkup;
import io.lintel.container.url.GetFormRewriter;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javax.portlet.PortletException;
import javax.portlet.PortletRequest;
import org.jspecify.annotations.Nullable;

/** Gets one window's markup from its portlet: the header phase of Portlet 3.0, then the render phase, which in 2.0 may have two parts. */
final class RenderTask extends PortletTask {
    private final MarkupCache.@Nullable Slot slot;
    private final MarkupCache.@Nullable Entry expired;
    private final List<ResponseHeaders> headers = new ArrayList<>(0);
    private final UnchangedMarkup unchanged;
    private MarkupCache.@Nullable Entry kept;
    private @Nullable RenderedMarkup markup;
    private @Nullable ResponseCacheControl cacheControl;

    /** @param slot null if the markup is not kept here */
    RenderTask(
            WindowCall call,
            Duration limit,
            MarkupCache.@Nullable Slot slot,
            MarkupCache.@Nullable Entry expired,
            UnchangedMarkup unchanged) {
        super(call, LifecyclePhase.RENDER, limit);
        this.slot = slot;
        this.expired = expired;
        this.unchanged = unchanged;
    }

    RenderedMarkup markup() {
        return requireNonNull(markup);
    }

    ResponseCacheControl cacheControl() {
        return requireNonNull(cacheControl);
    }

    @Nullable
    BooleanSupplier sharedValidity() {
        return slot == null || kept == null || !headers.isEmpty() ? null : slot.sharedValidity(kept);
    }

    List<ResponseHeaders> headers() {
        return headers;
    }

    @Override
    void invoke(DeployedPortlet portlet) throws PortletException, IOException {
        UnchangedMarkup.Render hostCache = unchanged.beginRender(call.window());
        String etag = expired == null ? null : expired.etag();
        var request = new RenderPhaseRequest(call, etag);
        var response = new RenderPhaseResponse(call);
        ActionScopes.resume(request);
        HeaderPhaseResponse header = portlet.isVersion3() ? renderHeader(portlet, request) : null;
        if (header == null && portlet.descriptor().hasOption(RuntimeOptions.RENDER_HEADERS, "true")) {
            renderInTwoParts(portlet, request, response);
        } else {
            portlet.invoke(phase, request, response);
        }
        keepHeaders(response);
        cacheControl = response.getCacheControl();
        if (slot == null) {
            markup = assemble(header, response);
            if (headers.isEmpty()) {
                hostCache.end(markup, call.isIndependentOfQuery());
            }
        } else if (expired != null && cacheControl.useCachedContent()) {
            markup = expired.markup();
            kept = slot.keep(
                    markup,
                    cacheControl,
                    cacheControl.getETag() != null ? cacheControl.getETag() : etag,
                    expired.personal());
        } else {
            markup = assemble(header, response);
            kept = slot.keep(markup, cacheControl, cacheControl.getETag(), call.madeActionUrl());
        }
    }

    private void renderInTwoParts(DeployedPortlet portlet, RenderPhaseRequest request, RenderPhaseResponse response)
            throws PortletException, IOException {
        BeanScopes scopes = portlet.openScopes(request, response);
        BeanScopes.Binding binding = scopes.bind();
        try (binding) {
            try {
                request.setAttribute(PortletRequest.RENDER_PART, PortletRequest.RENDER_HEADERS);
                portlet.invoke(phase, request, response, scopes);
                response.endHeadersPart();
                request.setAttribute(PortletRequest.RENDER_PART, PortletRequest.RENDER_MARKUP);
                portlet.invoke(phase, request, response, scopes);
            } finally {
                scopes.end();
            }
        }
    }

    private HeaderPhaseResponse renderHeader(DeployedPortlet portlet, RenderPhaseRequest render)
            throws PortletException, IOException {
        var request = new HeaderPhaseRequest(call, render.getETag());
        var response = new HeaderPhaseResponse(call);
        ActionScopes.resume(request);
        portlet.invoke(LifecyclePhase.HEADER, request, response);
        render.continueFrom(request);
        keepHeaders(response);
        return response;
    }

    private void keepHeaders(MarkupResponse response) {
        if (!response.headers().isEmpty()) {
            headers.add(response.headers());
        }
    }

    private RenderedMarkup assemble(@Nullable HeaderPhaseResponse header, RenderPhaseResponse response) {
        // GenericPortlet sets the default title in every render, which must not undo the header phase's choice.
        String title = header != null && header.title() != null ? header.title() : response.title();
        return new RenderedMarkup(
                GetFormRewriter.complete(response.markup(), call.page().urls().path()),
                title != null ? title : call.portlet().title(call.page().locale()),
                header == null
                        ? response.headElements()
                        : header.headElements() + header.markup() + response.headElements(),
                header == null ? Map.of() : header.dependencies(),
                response.nextModes());
    }
}
