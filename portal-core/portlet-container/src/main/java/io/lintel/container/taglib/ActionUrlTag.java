package io.lintel.container.taglib;

import javax.portlet.ActionRequest;
import javax.portlet.MimeResponse;
import javax.portlet.PortletURL;
import org.jspecify.annotations.Nullable;

/** {@code <portlet:actionURL>}. */
@SuppressWarnings("deprecation")
public class ActionUrlTag extends RenderUrlTag {
    private static final long serialVersionUID = 1L;

    private @Nullable String action;

    public void setName(@Nullable String name) {
        action = name;
    }

    @Override
    final PortletURL createBlank(MimeResponse response) {
        PortletURL url = response.createActionURL();
        if (action != null) {
            addParameter(ActionRequest.ACTION_NAME, action);
        }
        return url;
    }
}
