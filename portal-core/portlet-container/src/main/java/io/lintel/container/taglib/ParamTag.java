package io.lintel.container.taglib;

import javax.portlet.ActionURL;
import javax.portlet.MutableRenderParameters;
import javax.servlet.jsp.JspException;
import javax.servlet.jsp.tagext.TagSupport;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** {@code <portlet:param>}. */
public final class ParamTag extends TagSupport {
    private static final long serialVersionUID = 1L;

    private String name = "";
    private @Nullable String value;
    private @Nullable String type;

    public void setName(String text) {
        name = text;
    }

    public void setValue(@Nullable String text) {
        value = text;
    }

    /** With {@code render}, an action URL gets a render parameter instead of an action parameter. */
    public void setType(@Nullable String text) {
        type = text;
    }

    @Override
    public int doStartTag() throws JspException {
        UrlTag parent = UrlTag.around(this);
        if ("render".equalsIgnoreCase(type) && parent.url() instanceof ActionURL action) {
            MutableRenderParameters parameters = action.getRenderParameters();
            if (value == null || value.isEmpty()) {
                parameters.removeParameter(name);
            } else {
                parameters.setValues(name, ArrayUtils.add(parameters.getValues(name), value));
            }
        } else {
            parent.addParameter(name, value);
        }
        return SKIP_BODY;
    }
}
