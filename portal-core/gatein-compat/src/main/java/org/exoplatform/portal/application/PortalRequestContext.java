package org.exoplatform.portal.application;

import static java.util.Objects.requireNonNull;

import io.lintel.api.portal.NodeView;
import io.lintel.api.portal.PortalView;
import io.lintel.api.portal.UserView;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import org.exoplatform.portal.webui.portal.UIPortal;
import org.exoplatform.portal.webui.workspace.UIPortalApplication;
import org.exoplatform.web.application.JavascriptManager;
import org.jspecify.annotations.Nullable;

/** What templates know as {@code _ctx.getRequestContext()}. Strings are HTML-safe. */
public final class PortalRequestContext {
    private static final ThreadLocal<@Nullable PortalRequestContext> CURRENT = new ThreadLocal<>();

    private final PortalView portal;
    private final String skin;
    private final Locale locale;
    private final ResourceBundle texts;
    private final JavascriptManager scripts;

    public PortalRequestContext(
            PortalView portal, String skin, Locale locale, ResourceBundle texts, JavascriptManager scripts) {
        this.portal = portal;
        this.skin = skin;
        this.locale = locale;
        this.texts = texts;
        this.scripts = scripts;
    }

    public static PortalRequestContext getCurrentInstance() {
        return requireNonNull(CURRENT.get(), "the request context is available only while a template runs");
    }

    /** Runs {@code work} with this as the thread's current instance. */
    public void whileCurrent(Runnable work) {
        PortalRequestContext outer = CURRENT.get();
        if (outer == this) {
            work.run();
            return;
        }
        CURRENT.set(this);
        try {
            work.run();
        } finally {
            CURRENT.set(outer);
        }
    }

    public PortalRequestContext getParentAppRequestContext() {
        return this;
    }

    public UIPortalApplication getUIApplication() {
        return new UIPortalApplication(new UIPortal(portal.getSite()), skin, locale);
    }

    public ResourceBundle getApplicationResourceBundle() {
        return texts;
    }

    public JavascriptManager getJavascriptManager() {
        return scripts;
    }

    public Locale getLocale() {
        return locale;
    }

    public @Nullable String getRemoteUser() {
        UserView user = portal.getUser();
        return user == null ? null : user.getName();
    }

    public String getPortalOwner() {
        return portal.getHomeSite().getName();
    }

    public String getSiteName() {
        return portal.getSite().getName();
    }

    public String getPortalContextPath() {
        return "/portal";
    }

    public String getRequestContextPath() {
        return getPortalContextPath();
    }

    /** The current page's URL. */
    public String getRequestURI() {
        List<NodeView> path = portal.getBreadcrumb();
        return Objects.requireNonNullElse(
                path.isEmpty() ? null : path.get(path.size() - 1).getUrl(),
                portal.getSite().getUrl());
    }

    public String getInitialURI() {
        return getRequestURI();
    }
}
