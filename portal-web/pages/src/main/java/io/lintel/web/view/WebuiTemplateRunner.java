package io.lintel.web.view;

import io.lintel.compat.request.TemplateRunner;
import java.io.Writer;
import java.util.Map;
import org.exoplatform.webui.core.UIComponent;

/** Draws the templates of a WebUI portlet's components. */
final class WebuiTemplateRunner implements TemplateRunner {
    private final TemplateRenderer renderer;
    private final Writer writer;

    WebuiTemplateRunner(TemplateRenderer renderer) {
        this.renderer = renderer;
        this.writer = renderer.output().writer();
    }

    @Override
    public Writer writer() {
        return writer;
    }

    @Override
    public void draw(String template, UIComponent component, Map<String, ?> variables) {
        renderer.draw(renderer.template(template), component, variables);
    }

    @Override
    public String markup() {
        return renderer.output().toString();
    }

    @Override
    public Object runScript(String path) {
        return renderer.runScript(path).orElseThrow(() -> new IllegalArgumentException("there is no script " + path));
    }
}
