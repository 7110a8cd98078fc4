package io.lintel.container.flow;

import io.lintel.container.host.WindowStatus;
import io.lintel.container.page.RenderedMarkup;
import io.lintel.container.page.RenderedWindow;
import io.lintel.container.window.WindowDefinition;
import java.util.List;
import java.util.function.BooleanSupplier;
import javax.portlet.PortletMode;
import javax.portlet.WindowState;
import org.jspecify.annotations.Nullable;

/** A window whose portlet is not deployed. */
record MissingWindow(WindowDefinition window) implements RenderedWindow {
    @Override
    public WindowStatus status() {
        return WindowStatus.MISSING;
    }

    @Override
    public @Nullable String errorReference() {
        return null;
    }

    @Override
    public String title() {
        return "";
    }

    @Override
    public String markup() {
        return "";
    }

    @Override
    public @Nullable RenderedMarkup content() {
        return null;
    }

    @Override
    public @Nullable BooleanSupplier sharedValidity() {
        return null;
    }

    @Override
    public String mode() {
        return PortletMode.VIEW.toString();
    }

    @Override
    public String state() {
        return WindowState.NORMAL.toString();
    }

    @Override
    public List<Control> modes() {
        return List.of();
    }

    @Override
    public List<Control> states() {
        return List.of();
    }

    @Override
    public boolean refreshesInPlace() {
        return false;
    }
}
