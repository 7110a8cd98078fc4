package io.lintel.web.view;

import io.lintel.web.route.PortalUrls;
import java.util.HashMap;
import java.util.Map;
import org.exoplatform.webui.application.WebuiRequestContext;
import org.exoplatform.webui.core.UIComponent;
import org.exoplatform.webui.core.UIComponentDecorator;
import org.exoplatform.webui.core.UIContainer;
import org.jspecify.annotations.Nullable;

/** A template's {@code _ctx}. */
public final class TemplateContext {
    private final TemplateRenderer renderer;
    private final UIComponent component;
    private final Map<String, ?> variables;

    TemplateContext(TemplateRenderer renderer, UIComponent component, Map<String, ?> variables) {
        this.renderer = renderer;
        this.component = component;
        this.variables = variables;
    }

    /** A missing key gives the part after its last dot. */
    public String appRes(String key) {
        return renderer.text(key);
    }

    public WebuiRequestContext getRequestContext() {
        return renderer.context();
    }

    public String getContextPath() {
        return renderer.contextPath();
    }

    public String getPortalContextPath() {
        return PortalUrls.ROOT;
    }

    /** Prints another template, with the same variables. */
    public void include(String path) {
        renderer.draw(renderer.template(path), component, variables);
    }

    /** Prints another template, with these variables too. */
    public void include(String path, Map<String, ?> more) {
        Map<String, Object> all = new HashMap<>(variables);
        all.putAll(more);
        renderer.draw(renderer.template(path), component, all);
    }

    public UIComponent getUIComponent() {
        return component;
    }

    public void renderChildren() throws Exception {
        if (component instanceof ComponentView view) {
            view.renderChildren();
        } else if (component instanceof UIComponentDecorator decorator) {
            decorator.renderChildren();
        } else if (component instanceof UIContainer container) {
            container.renderChildren(renderer.context());
        }
    }

    public void renderChild(int index) throws Exception {
        if (component instanceof ComponentView view) {
            view.renderChild(index);
        } else if (component instanceof UIContainer container) {
            renderUIComponent(container.getChild(index));
        }
    }

    public void renderChild(String id) throws Exception {
        if (component instanceof ComponentView view) {
            view.renderChild(id);
        } else if (component instanceof UIContainer container) {
            renderUIComponent(container.getChildById(id));
        }
    }

    public void renderUIComponent(@Nullable UIComponent child) throws Exception {
        if (child != null) {
            child.processRender(renderer.context());
        }
    }
}
