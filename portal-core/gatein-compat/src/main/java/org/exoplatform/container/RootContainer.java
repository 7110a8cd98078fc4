package org.exoplatform.container;

import org.gatein.wci.WebAppEvent;
import org.gatein.wci.WebAppListener;
import org.gatein.wci.authentication.AuthenticationEvent;
import org.gatein.wci.authentication.AuthenticationListener;
import org.jspecify.annotations.Nullable;

/** Finds the portal container by name. It sees the same components. */
public class RootContainer extends ExoContainer implements WebAppListener, AuthenticationListener, TopExoContainer {
    private static final long serialVersionUID = 1L;

    private static final RootContainer INSTANCE = new RootContainer();

    private RootContainer() {
        super(() -> PortalContainer.getInstance().components());
    }

    public static RootContainer getInstance() {
        return INSTANCE;
    }

    /** Every name gives the server's one portal container. */
    public PortalContainer getPortalContainer(String name) {
        return PortalContainer.getInstance();
    }

    public static @Nullable Object getComponent(Class<?> type) {
        return INSTANCE.getComponentInstanceOfType(type);
    }

    /** Has no effect: the server follows deployments itself. */
    @Override
    public void onEvent(WebAppEvent event) {}

    /** Has no effect: the server ends an application's sessions itself. */
    @Override
    public void onEvent(AuthenticationEvent event) {}
}
