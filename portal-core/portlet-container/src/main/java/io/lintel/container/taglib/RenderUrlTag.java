package io.lintel.container.taglib;

import java.util.Map;
import javax.portlet.BaseURL;
import javax.portlet.MimeResponse;
import javax.portlet.PortletException;
import javax.portlet.PortletMode;
import javax.portlet.PortletRequest;
import javax.portlet.PortletURL;
import javax.portlet.ResourceRequest;
import javax.portlet.WindowState;
import org.jspecify.annotations.Nullable;

/** {@code <portlet:renderURL>}. */
@SuppressWarnings("deprecation")
public class RenderUrlTag extends UrlTag {
    private static final long serialVersionUID = 1L;

    private @Nullable String mode;
    private @Nullable String state;
    private boolean copy;

    public void setPortletMode(@Nullable String name) {
        mode = name;
    }

    public void setWindowState(@Nullable String name) {
        state = name;
    }

    public void setCopyCurrentRenderParameters(@Nullable String value) {
        copy = Boolean.parseBoolean(value);
    }

    PortletURL createBlank(MimeResponse response) {
        return response.createRenderURL();
    }

    @Override
    final BaseURL create(PortletRequest request, MimeResponse response) throws PortletException {
        PortletURL url = createBlank(response);
        if (mode != null && !mode.isEmpty()) {
            url.setPortletMode(new PortletMode(mode));
        }
        if (state != null && !state.isEmpty()) {
            url.setWindowState(new WindowState(state));
        }
        return url;
    }

    @Override
    final Map<String, String[]> copied(PortletRequest request) {
        if (!copy) {
            return Map.of();
        }
        return request instanceof ResourceRequest resource
                ? resource.getPrivateRenderParameterMap()
                : request.getPrivateParameterMap();
    }
}
