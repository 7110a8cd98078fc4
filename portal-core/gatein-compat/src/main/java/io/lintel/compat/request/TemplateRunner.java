package io.lintel.compat.request;

import java.io.Writer;
import java.util.Map;
import org.exoplatform.webui.core.UIComponent;

/** Collects one window's markup, which templates and Java code write in turn. For one thread. */
public interface TemplateRunner {

    Writer writer();

    /** Prints a template to {@link #writer}. */
    void draw(String template, UIComponent component, Map<String, ?> variables);

    String markup();

    /** What the Groovy script at this path returns. */
    Object runScript(String path);
}
