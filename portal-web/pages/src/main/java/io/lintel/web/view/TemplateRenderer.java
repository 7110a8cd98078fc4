package io.lintel.web.view;

import io.lintel.compat.request.RequestThread;
import io.lintel.kernel.resource.Extension;
import io.lintel.model.locale.Orientation;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.template.TemplateChain;
import io.lintel.web.template.TemplateOutput;
import io.lintel.web.template.TemplateResolver;
import io.lintel.web.template.TemplateScope;
import io.lintel.web.template.TemplateTraits;
import io.lintel.web.visit.SiteVisit;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.exoplatform.web.application.JavascriptManager;
import org.exoplatform.webui.application.WebuiRequestContext;
import org.exoplatform.webui.core.UIComponent;
import org.jspecify.annotations.Nullable;

/** Runs templates into one piece of markup: a page, or one portlet's content. For one thread. */
public final class TemplateRenderer {
    private final TemplateResolver templates;
    private final VisitView portal;
    private final @Nullable Extension application;
    private final WebuiRequestContext context;
    private final TemplateOutput output = new TemplateOutput();
    private final Set<Object> failed = new HashSet<>();
    private TemplateTraits traits = TemplateTraits.NONE;

    /** @param application whose files {@code app:} paths mean; null outside a portlet */
    TemplateRenderer(
            TemplateResolver templates,
            VisitView portal,
            @Nullable Extension application,
            WebuiRequestContext context) {
        this.templates = templates;
        this.portal = portal;
        this.application = application;
        this.context = context;
    }

    public TemplateOutput output() {
        return output;
    }

    public boolean isDevelopment() {
        return templates.isDevelopment();
    }

    String text(String key) {
        return portal.text(context.getApplicationResourceBundle(), key);
    }

    public SiteVisit visit() {
        return portal.visit();
    }

    Optional<Object> runScript(String path) {
        return templates.scripts().run(path, application);
    }

    public TemplateChain template(String path) {
        return templates.find(path, visit().brand(), application);
    }

    /** @param variables the template's own, beside the standard ones; a value may be null */
    public void draw(TemplateChain template, UIComponent component, Map<String, ?> variables) {
        TemplateTraits outer = traits;
        try {
            RequestThread.runTemplate(context, () -> template.render(new Scope(component, variables), failed));
        } finally {
            traits = outer;
        }
    }

    /** What {@code printer} prints, taken back out of the output. */
    public TemplateOutput capture(Runnable printer) {
        int start = output.mark();
        TemplateOutput drawn;
        try {
            printer.run();
        } finally {
            drawn = output.cut(start);
        }
        return drawn;
    }

    /** Those of the template that is running. */
    TemplateTraits traits() {
        return traits;
    }

    public WebuiRequestContext context() {
        return context;
    }

    String contextPath() {
        return application == null ? PortalUrls.ROOT : application.contextPath();
    }

    private final class Scope implements TemplateScope {
        private final UIComponent component;
        private final Map<String, ?> variables;

        Scope(UIComponent component, Map<String, ?> variables) {
            this.component = component;
            this.variables = variables;
        }

        @Override
        public @Nullable Object variable(String name) {
            if (variables.containsKey(name)) {
                return variables.get(name);
            }
            Orientation orientation = visit().language().orientation();
            return switch (name) {
                case "uicomponent" -> component;
                case "portal" -> portal;
                case "_ctx" -> new TemplateContext(TemplateRenderer.this, component, variables);
                case "locale" -> locale();
                case "orientation" -> orientation;
                case "dir" -> orientation.dir();
                case "isLT" -> orientation == Orientation.LT;
                case "isRT" -> orientation == Orientation.RT;
                default -> UNKNOWN;
            };
        }

        @Override
        @SuppressWarnings("ReferenceEquality")
        public void using(@Nullable Extension owner) {
            if (owner == null || !(owner.isBundled() || owner == application)) {
                portal.noteOverridingTemplate();
            }
        }

        @Override
        public void starting(TemplateTraits expected) {
            traits = expected;
            if (expected.browserFunctions()) {
                context.getJavascriptManager().loadScriptResource(JavascriptManager.BROWSER_FUNCTIONS);
            }
        }

        @Override
        public TemplateOutput output() {
            return output;
        }

        @Override
        public Locale locale() {
            return visit().locale();
        }
    }
}
