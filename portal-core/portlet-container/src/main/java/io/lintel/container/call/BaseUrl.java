package io.lintel.container.call;

import io.lintel.container.parameter.ArgumentChecks;
import io.lintel.container.parameter.MutableParameters;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import javax.portlet.BaseURL;
import javax.portlet.PortletSecurityException;
import javax.portlet.PortletURLGenerationListener;
import org.jspecify.annotations.Nullable;
import org.owasp.encoder.Encode;

/** What a portlet's three kinds of URL have in common. */
@SuppressWarnings("deprecation")
abstract class BaseUrl implements BaseURL {
    private static final String LANGUAGE_PROPERTY = "gtn:lang";

    final WindowCall call;
    private String language = "";
    private boolean secure;
    private boolean filtering;

    BaseUrl(WindowCall call) {
        this.call = call;
        call.noteUrl();
    }

    /** The parameters that the methods of Portlet 2.0 work on. */
    abstract MutableParameters parameters();

    /** The path and query. */
    abstract String encode();

    abstract void notifyListener(PortletURLGenerationListener<RenderUrl, ActionUrl> listener);

    @Override
    public void setParameter(String name, @Nullable String value) {
        parameters().setOrRemove(name, value);
    }

    @Override
    public void setParameter(String name, String @Nullable ... values) {
        parameters().setValues(name, ArgumentChecks.required(values, "values"));
    }

    @Override
    public void setParameters(Map<String, String[]> replacement) {
        parameters().replace(replacement);
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        return parameters().setSince(call.publicValues());
    }

    @Override
    public void setSecure(boolean wanted) throws PortletSecurityException {
        if (wanted && call.page().secureOrigin() == null) {
            throw new PortletSecurityException("the portal is not served over TLS");
        }
        secure = wanted;
    }

    @Override
    public void addProperty(String key, @Nullable String value) {
        setProperty(key, value);
    }

    /** Only the property with which GateIn's portlets link to the page in another language has a meaning here. */
    @Override
    public void setProperty(String key, @Nullable String value) {
        if (LANGUAGE_PROPERTY.equals(ArgumentChecks.required(key, "key"))) {
            language = value != null && value.matches("[A-Za-z0-9_-]{2,35}") ? value : "";
        }
    }

    @Override
    public String toString() {
        filter();
        String url = language.isEmpty() ? encode() : call.page().inLanguage(encode(), language);
        return secure && !call.page().origin().secure() ? call.page().secureOrigin() + url : url;
    }

    @SuppressWarnings("unchecked")
    private void filter() {
        List<PortletURLGenerationListener<?, ?>> listeners =
                call.portlet().application().urlListeners();
        // A listener may itself print the URL.
        if (!listeners.isEmpty() && !filtering) {
            filtering = true;
            try {
                listeners.forEach(
                        listener -> notifyListener((PortletURLGenerationListener<RenderUrl, ActionUrl>) listener));
            } finally {
                filtering = false;
            }
        }
    }

    @Override
    public void write(Writer out) throws IOException {
        append(out);
    }

    @Override
    public void write(Writer out, boolean escapeXml) throws IOException {
        append(out, escapeXml);
    }

    @Override
    public Appendable append(Appendable out) throws IOException {
        return append(out, true);
    }

    @Override
    public Appendable append(Appendable out, boolean escapeXml) throws IOException {
        return out.append(escapeXml ? Encode.forXml(toString()) : toString());
    }
}
