package io.lintel.container.flow;

import io.lintel.container.call.WindowCall;
import io.lintel.container.descriptor.RuntimeOptions;
import io.lintel.container.host.WindowStatus;
import io.lintel.container.isolation.CallFailure;
import io.lintel.container.page.RenderedMarkup;
import io.lintel.container.page.RenderedWindow;
import io.lintel.container.url.PageState;
import io.lintel.container.url.WindowNavigation;
import io.lintel.container.window.WindowDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import javax.portlet.PortletMode;
import javax.portlet.WindowState;
import org.jspecify.annotations.Nullable;

/** A window with its content, with the reason why it has none, or with both if it rendered after a failed action. */
record PortletWindow(
        WindowCall call,
        @Nullable RenderedMarkup content,
        @Nullable BooleanSupplier sharedValidity,
        @Nullable CallFailure failure)
        implements RenderedWindow {
    @Override
    public WindowDefinition window() {
        return call.window();
    }

    @Override
    public WindowStatus status() {
        return failure == null ? WindowStatus.OK : failure.status();
    }

    @Override
    public @Nullable String errorReference() {
        return failure == null ? null : failure.reference();
    }

    @Override
    public @Nullable Throwable errorCause() {
        return failure == null ? null : failure.cause();
    }

    @Override
    public String title() {
        return content != null
                ? content.title()
                : call.portlet().title(call.page().locale());
    }

    @Override
    public String markup() {
        return content == null ? "" : content.body();
    }

    @Override
    public String mode() {
        return call.navigation().mode().toString();
    }

    @Override
    public String state() {
        return call.navigation().state().toString();
    }

    @Override
    public List<Control> modes() {
        Set<PortletMode> wanted = content == null ? null : content.nextModes();
        List<Control> controls = new ArrayList<>(0);
        for (PortletMode mode : call.portlet().modes()) {
            if (!mode.equals(call.navigation().mode())
                    && (wanted == null || wanted.contains(mode))
                    && call.allows(mode)) {
                controls.add(new Control(
                        mode.toString(),
                        call.portlet().label(mode, call.page().locale()),
                        link(call.navigation().in(mode))));
            }
        }
        return controls;
    }

    @Override
    public List<Control> states() {
        List<Control> controls = new ArrayList<>(2);
        for (WindowState state : call.portlet().states()) {
            if (!state.equals(call.navigation().state())) {
                controls.add(new Control(
                        state.toString(), null, link(call.navigation().in(state))));
            }
        }
        return controls;
    }

    private String link(WindowNavigation next) {
        PageState page = call.pageState();
        return call.page().urls().control(page, new PageState.Change(window().id(), next, page.shared()));
    }

    @Override
    public boolean refreshesInPlace() {
        return call.portlet().descriptor().hasOption(RuntimeOptions.REFRESH_IN_PLACE, "true");
    }
}
