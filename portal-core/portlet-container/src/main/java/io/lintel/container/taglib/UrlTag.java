package io.lintel.container.taglib;

import static java.util.Objects.requireNonNull;

import io.lintel.container.descriptor.RuntimeOptions;
import io.lintel.container.parameter.ParameterMaps;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.portlet.BaseURL;
import javax.portlet.MimeResponse;
import javax.portlet.PortletConfig;
import javax.portlet.PortletException;
import javax.portlet.PortletRequest;
import javax.servlet.jsp.JspException;
import javax.servlet.jsp.tagext.BodyTagSupport;
import javax.servlet.jsp.tagext.Tag;
import org.jspecify.annotations.Nullable;

/** What the tags that make URLs have in common. The JSP engine reuses tags, so each use starts afresh. */
@SuppressWarnings("deprecation")
public abstract class UrlTag extends BodyTagSupport {
    private static final long serialVersionUID = 1L;

    private final transient Map<String, List<String>> parameters = new LinkedHashMap<>();
    private transient @Nullable BaseURL url;
    private @Nullable String variable;
    private @Nullable String secure;
    private @Nullable String escapeXml;

    public void setVar(@Nullable String name) {
        variable = name;
    }

    public void setSecure(@Nullable String value) {
        secure = value;
    }

    public void setEscapeXml(@Nullable String value) {
        escapeXml = value;
    }

    abstract BaseURL create(PortletRequest request, MimeResponse response) throws PortletException;

    /** The values that follow those of the tag's own {@code param} children. */
    Map<String, String[]> copied(PortletRequest request) {
        return Map.of();
    }

    /** The 1.0 library escapes nothing, and takes an empty value as it is. */
    boolean isVersion1() {
        return false;
    }

    static UrlTag around(Tag child) throws JspException {
        if (findAncestorWithClass(child, UrlTag.class) instanceof UrlTag parent) {
            return parent;
        }
        throw new JspException("this tag belongs inside actionURL, renderURL or resourceURL");
    }

    final BaseURL url() {
        return requireNonNull(url);
    }

    /** An empty value removes the parameter. */
    final void addParameter(@Nullable String name, @Nullable String value) {
        if (name == null || name.isEmpty()) {
            throw new IllegalArgumentException("a parameter needs a name");
        }
        List<String> values = parameters.computeIfAbsent(name, unused -> new ArrayList<>());
        if (value == null || (value.isEmpty() && !isVersion1())) {
            values.clear();
        } else {
            values.add(value);
        }
    }

    @Override
    public int doStartTag() throws JspException {
        parameters.clear();
        PortletObjects portlet = PortletObjects.of(pageContext);
        if (!(portlet.response() instanceof MimeResponse response)) {
            throw new JspException("URLs cannot be made during an action or an event");
        }
        try {
            url = create(portlet.request(), response);
            if (secure != null) {
                url.setSecure(Boolean.parseBoolean(secure));
            }
        } catch (PortletException | IllegalArgumentException | IllegalStateException e) {
            throw new JspException(e.getMessage(), e);
        }
        return EVAL_BODY_BUFFERED;
    }

    @Override
    public int doEndTag() throws JspException {
        PortletObjects portlet = PortletObjects.of(pageContext);
        applyParameters(copied(portlet.request()));
        var text = new StringWriter();
        try {
            url().write(text, escapes(portlet.config()));
            if (variable == null) {
                pageContext.getOut().write(text.toString());
            } else {
                pageContext.setAttribute(variable, text.toString());
            }
        } catch (IOException e) {
            throw new JspException(e);
        }
        url = null;
        return EVAL_PAGE;
    }

    private void applyParameters(Map<String, String[]> copied) {
        copied.forEach(url()::setParameter);
        parameters.forEach((name, values) -> {
            if (values.isEmpty()) {
                url().setParameter(name, (String) null);
            } else {
                url().setParameter(
                                name,
                                Stream.concat(values.stream(), Arrays.stream(copied.getOrDefault(name, new String[0])))
                                        .toArray(String[]::new));
            }
        });
    }

    private boolean escapes(PortletConfig config) {
        if (escapeXml != null) {
            return Boolean.parseBoolean(escapeXml);
        }
        String option = ParameterMaps.first(config.getContainerRuntimeOptions().get(RuntimeOptions.ESCAPE_XML));
        return option == null ? !isVersion1() : Boolean.parseBoolean(option);
    }
}
