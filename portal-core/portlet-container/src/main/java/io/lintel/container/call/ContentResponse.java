package io.lintel.container.call;

import io.lintel.container.url.Cacheability;
import javax.portlet.ActionURL;
import javax.portlet.MimeResponse;
import javax.portlet.PortletURL;
import javax.portlet.RenderURL;
import javax.portlet.ResourceURL;

/** A response that has content, and so can make URLs and be cached. */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
public abstract class ContentResponse extends BaseResponse implements MimeResponse {
    private final Caching caching;
    private final Cacheability knownState;

    /** @param knownState how much of the page's state the request carried */
    ContentResponse(WindowCall call, Cacheability knownState) {
        super(call);
        this.caching = new Caching(call.portlet().descriptor(), this::cachingChanged);
        this.knownState = knownState;
    }

    void cachingChanged() {}

    @Override
    public final Caching getCacheControl() {
        return caching;
    }

    @Override
    public <T extends PortletURL & RenderURL> T createRenderURL() {
        return (T) createRenderURL(Copy.PUBLIC);
    }

    @Override
    public <T extends PortletURL & ActionURL> T createActionURL() {
        return (T) createActionURL(Copy.PUBLIC);
    }

    @Override
    public RenderURL createRenderURL(Copy option) {
        requirePageState();
        return new RenderUrl(call, option);
    }

    @Override
    public ActionURL createActionURL(Copy option) {
        requirePageState();
        return new ActionUrl(call, option);
    }

    @Override
    public ResourceURL createResourceURL() {
        return new ResourceUrl(call, knownState);
    }

    private void requirePageState() {
        if (knownState != Cacheability.PAGE) {
            throw new IllegalStateException("a resource of cacheability " + knownState
                    + " lacks the page's state, so it can only make resource URLs");
        }
    }
}
