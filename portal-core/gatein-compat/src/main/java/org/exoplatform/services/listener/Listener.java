package org.exoplatform.services.listener;

import org.exoplatform.container.component.BaseComponentPlugin;

/** Receives the events whose name is its plugin's name. */
public abstract class Listener<S, D> extends BaseComponentPlugin {
    public abstract void onEvent(Event<S, D> event) throws Exception;
}
