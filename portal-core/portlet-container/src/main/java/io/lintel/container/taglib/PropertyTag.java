package io.lintel.container.taglib;

import javax.servlet.jsp.JspException;
import javax.servlet.jsp.tagext.TagSupport;
import org.jspecify.annotations.Nullable;

/** {@code <portlet:property>}. */
public final class PropertyTag extends TagSupport {
    private static final long serialVersionUID = 1L;

    private String name = "";
    private @Nullable String value;

    public void setName(String text) {
        name = text;
    }

    public void setValue(@Nullable String text) {
        value = text;
    }

    @Override
    public int doStartTag() throws JspException {
        UrlTag.around(this).url().addProperty(name, value);
        return SKIP_BODY;
    }
}
