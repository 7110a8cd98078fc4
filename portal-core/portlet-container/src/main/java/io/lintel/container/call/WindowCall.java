package io.lintel.container.call;

import io.lintel.container.application.DeployedPortlet;
import io.lintel.container.application.PortalFeatures;
import io.lintel.container.parameter.ArgumentChecks;
import io.lintel.container.parameter.MutableParameters;
import io.lintel.container.parameter.ParameterMaps;
import io.lintel.container.parameter.ReadOnlyParameters;
import io.lintel.container.url.PageState;
import io.lintel.container.url.WindowNavigation;
import io.lintel.container.window.WindowDefinition;
import java.util.Map;
import javax.portlet.MimeResponse;
import javax.portlet.PortletMode;
import javax.portlet.PortletModeException;
import javax.portlet.WindowState;
import javax.portlet.WindowStateException;
import javax.servlet.http.HttpSession;
import org.jspecify.annotations.Nullable;

/** One window in one state of its page: what a portlet's request, its response and their URLs start from. */
public final class WindowCall {
    private final PageCall page;
    private final WindowDefinition window;
    private final DeployedPortlet portlet;
    private final PageState pageState;
    private final WindowNavigation navigation;
    private final Map<String, String[]> publicValues;
    private volatile boolean usesSession;
    private volatile boolean ended;
    private long endedAt;
    private volatile boolean madeUrl;
    private volatile boolean madeActionUrl;
    private volatile boolean storedPreferences;

    public WindowCall(PageCall page, WindowDefinition window, DeployedPortlet portlet) {
        this.page = page;
        this.window = window;
        this.portlet = portlet;
        this.pageState = page.state();
        this.navigation = pageState.of(window.id());
        this.publicValues = page.urls().publicNames().read(portlet.descriptor().publicParameters(), pageState.shared());
    }

    public PageCall page() {
        return page;
    }

    public WindowDefinition window() {
        return window;
    }

    public DeployedPortlet portlet() {
        return portlet;
    }

    public PageState pageState() {
        return pageState;
    }

    public WindowNavigation navigation() {
        return navigation;
    }

    Map<String, String[]> publicValues() {
        return publicValues;
    }

    /** Private and public. */
    public Map<String, String[]> renderParameters() {
        return ParameterMaps.join(navigation.parameters(), publicValues);
    }

    public boolean allows(PortletMode mode) {
        return portlet.modes().contains(mode)
                && (!PortalFeatures.isAdministrative(mode) || page.preferences().mayEdit(window));
    }

    public boolean allows(WindowState state) {
        return portlet.states().contains(state);
    }

    PortletMode require(@Nullable PortletMode mode) throws PortletModeException {
        if (isVersion3()) {
            ArgumentChecks.required(mode, "mode");
        }
        if (mode == null || !allows(mode)) {
            throw new PortletModeException("the mode " + mode + " is not open to this viewer of " + portlet.id(), mode);
        }
        return mode;
    }

    WindowState require(@Nullable WindowState state) throws WindowStateException {
        if (isVersion3()) {
            ArgumentChecks.required(state, "window state");
        }
        if (state == null || !allows(state)) {
            throw new WindowStateException(
                    "the window state " + state + " is not supported for " + portlet.id(), state);
        }
        return state;
    }

    /** A null mode or state stays as it is. */
    public PageState.Change change(
            @Nullable PortletMode mode, @Nullable WindowState state, ReadOnlyParameters parameters) {
        return new PageState.Change(
                window.id(),
                new WindowNavigation(
                        mode != null ? mode : navigation.mode(),
                        state != null ? state : navigation.state(),
                        parameters.privateValues()),
                page.urls()
                        .publicNames()
                        .write(portlet.descriptor().publicParameters(), pageState.shared(), parameters.publicValues()));
    }

    MutableParameters copyParameters(MimeResponse.Copy option) {
        Map<String, String[]> copied = switch (ArgumentChecks.required(option, "option")) {
            case ALL -> renderParameters();
            case PUBLIC -> publicValues;
            case NONE -> Map.of();
        };
        return new MutableParameters(copied, portlet.publicNames());
    }

    @Nullable
    HttpSession httpSession(boolean create) {
        HttpSession session = page.sessions().of(portlet.application(), create);
        if (session != null) {
            usesSession = true;
        }
        return session;
    }

    boolean usesSession() {
        return usesSession;
    }

    boolean hasEnded() {
        return ended;
    }

    boolean endedBefore(long time) {
        return ended && endedAt - time < 0;
    }

    public void noteEnded() {
        endedAt = System.nanoTime();
        ended = true;
    }

    boolean isVersion3() {
        return portlet.isVersion3();
    }

    public boolean storedPreferences() {
        return storedPreferences;
    }

    void noteStoredPreferences() {
        storedPreferences = true;
    }

    boolean hasOption(String option, String value) {
        return portlet.descriptor().hasOption(option, value);
    }

    /**
     * Whether what it has rendered so far would be the same under any other query that leaves this window alone. A URL
     * would not be, since it carries the state of all windows.
     */
    public boolean isIndependentOfQuery() {
        return portlet.ignoresQuery() && navigation.isInitial() && publicValues.isEmpty() && !madeUrl;
    }

    void noteUrl() {
        madeUrl = true;
    }

    /**
     * An action URL holds the user's token, or none for a visitor, so markup with one cannot be cached for everyone.
     */
    public boolean madeActionUrl() {
        return madeActionUrl;
    }

    @Nullable
    String tokenForActionUrl() {
        madeActionUrl = true;
        return page.user().urlToken();
    }

    /** A JavaScript identifier that no other window of the page has. */
    public String namespace() {
        return page.urls().namespace(window.id());
    }
}
