package io.lintel.web.compose;

import io.lintel.container.application.DeployedPortlet;
import io.lintel.container.host.WindowStatus;
import io.lintel.container.page.RenderedWindow;
import io.lintel.web.plan.PlanItem;
import io.lintel.web.template.TemplateOutput;
import io.lintel.web.view.PortletFailureText;
import io.lintel.web.view.TemplateRenderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.owasp.encoder.Encode;

/** The {@code uicomponent} of a window's template and of its placeholder. */
public final class WindowView extends ItemView {
    private static final String PLACEHOLDER = "system:/groovy/portal/webui/application/UIPlaceholder.gtmpl";

    private static final String ACTION_FAILURE = "system:/groovy/portal/webui/application/UIActionFailure.gtmpl";

    private static final TemplateOutput.Fixed OPENED = new TemplateOutput.Fixed("\">");
    private static final TemplateOutput.Fixed OPENED_TO_REFRESH = new TemplateOutput.Fixed("\" data-refresh>");
    private static final TemplateOutput.Fixed CLOSED = new TemplateOutput.Fixed("</div>");

    private static final TemplateOutput.Fixed CLOSED_EMPTY = new TemplateOutput.Fixed("\" hidden></div>");

    private final PageComposer composer;
    private final PlanItem.WindowItem windowItem;
    private final RenderedWindow window;

    /** A link that switches a window's mode or state. */
    public record Control(String name, String label, String url) {}

    WindowView(PageComposer composer, PlanItem.WindowItem windowItem, RenderedWindow window) {
        super(windowItem);
        this.composer = composer;
        this.windowItem = windowItem;
        this.window = window;
    }

    /** The outermost element is written here, so that no template can lose its attributes. */
    @Override
    protected void render() {
        TemplateRenderer renderer = composer.renderer();
        if (hasNothingToShow()) {
            renderer.output().append(windowItem.opening()).append(getStatus()).append(CLOSED_EMPTY);
            return;
        }
        renderer.output()
                .append(windowItem.opening())
                .append(getStatus())
                .append(window.refreshesInPlace() ? OPENED_TO_REFRESH : OPENED);
        String content = window.status() == WindowStatus.OK
                ? composer.markupOf(window)
                : explanation(renderer) + window.markup();
        renderer.draw(windowItem.template(), this, Map.of("portletContent", content));
        renderer.output().append(CLOSED);
    }

    /** An empty frame stays for those who can fill it: its editors, and users whom it offers its edit mode. */
    private boolean hasNothingToShow() {
        if (window.status() != WindowStatus.OK
                || !window.markup().isBlank()
                || !window.state().equals("normal")
                || !window.mode().equals("view")
                || composer.mayEdit(windowItem)) {
            return false;
        }
        if (!getShowInfoBar()) {
            // In a site's layout, or with a height, it may be there to keep a space.
            return windowItem.owner() == PlanItem.WindowItem.Owner.PAGE
                    && windowItem.source().height() == null;
        }
        return composer.renderer().visit().user() == null
                || getModes().stream().noneMatch(mode -> mode.name().equals("edit"));
    }

    private String explanation(TemplateRenderer renderer) {
        String template = window.markup().isEmpty() ? PLACEHOLDER : ACTION_FAILURE;
        return renderer.capture(() -> renderer.draw(renderer.template(template), this, Map.of()))
                + causeForDeveloper(renderer);
    }

    private String causeForDeveloper(TemplateRenderer renderer) {
        Throwable cause = window.errorCause();
        DeployedPortlet portlet = window.window().portlet();
        return cause == null || portlet == null || !renderer.isDevelopment()
                ? ""
                : "<pre class=\"portlet-msg-error\" dir=\"ltr\">"
                        + Encode.forHtml(PortletFailureText.of(cause, portlet.application())) + "</pre>";
    }

    /** The window's own title, else the portlet's; so a tab that holds a window always has one. */
    @Override
    public String getTitle() {
        String own = super.getTitle();
        return own != null
                ? own
                : Encode.forHtml(
                        window.title().isEmpty() ? windowItem.source().content().name() : window.title());
    }

    public String getDisplayTitle() {
        return getTitle();
    }

    public @Nullable String getIcon() {
        return safe(windowItem.source().icon());
    }

    public String getSuitedTheme() {
        return getSuitedTheme(null);
    }

    public String getSuitedTheme(@Nullable String skin) {
        return Encode.forHtml(windowItem
                .source()
                .themeFor(skin == null ? composer.renderer().visit().skin() : skin));
    }

    public boolean getShowInfoBar() {
        return windowItem.source().showInfoBar();
    }

    public boolean getShowWindowState() {
        return windowItem.source().showState();
    }

    public boolean getShowPortletMode() {
        return windowItem.source().showMode();
    }

    public String getCurrentWindowState() {
        return Encode.forHtml(window.state());
    }

    public String getCurrentPortletMode() {
        return Encode.forHtml(window.mode());
    }

    public List<Control> getStates() {
        return getShowWindowState() ? controls("lintel.state.", window.states()) : List.of();
    }

    public List<Control> getModes() {
        return getShowPortletMode() ? controls("lintel.mode.", window.modes()) : List.of();
    }

    public boolean getRefreshesInPlace() {
        return window.refreshesInPlace();
    }

    public String getStatus() {
        return window.status().label();
    }

    public @Nullable String getReference() {
        return safe(window.errorReference());
    }

    /** Which portlet is at fault; only for those who can do something about it. */
    public @Nullable String getDetail() {
        return composer.mayEdit(windowItem) || composer.renderer().isDevelopment()
                ? Encode.forHtml(windowItem.source().content().id())
                : null;
    }

    private List<Control> controls(String keyPrefix, List<RenderedWindow.Control> offered) {

        List<Control> controls = new ArrayList<>(offered.size());
        for (RenderedWindow.Control control : offered) {
            String name = Encode.forHtml(control.name());
            String label =
                    control.label() != null ? Encode.forHtml(control.label()) : composer.controlLabel(keyPrefix, name);
            controls.add(new Control(name, label, Encode.forHtml(control.url())));
        }
        return controls;
    }
}
