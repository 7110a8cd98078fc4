package io.lintel.container.taglib;

import javax.portlet.BaseURL;
import javax.portlet.MimeResponse;
import javax.portlet.PortletRequest;
import javax.portlet.ResourceURL;
import org.jspecify.annotations.Nullable;

/** {@code <portlet:resourceURL>}. */
public final class ResourceUrlTag extends UrlTag {
    private static final long serialVersionUID = 1L;

    private @Nullable String cacheability;

    public void setCacheability(@Nullable String level) {
        cacheability = level;
    }

    @Override
    BaseURL create(PortletRequest request, MimeResponse response) {
        ResourceURL url = response.createResourceURL();
        url.setResourceID(getId());
        if (cacheability != null) {
            url.setCacheability(cacheability);
        }
        return url;
    }
}
