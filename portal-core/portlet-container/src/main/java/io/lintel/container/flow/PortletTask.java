package io.lintel.container.flow;

import io.lintel.container.application.DeployedPortlet;
import io.lintel.container.call.WindowCall;
import io.lintel.container.descriptor.LifecyclePhase;
import io.lintel.container.isolation.IsolatedTask;
import java.io.IOException;
import java.time.Duration;
import javax.portlet.PortletException;
import javax.portlet.PortletSecurityException;

/** A call into one window's portlet, under its application's class loader. */
abstract class PortletTask extends IsolatedTask {
    final WindowCall call;
    final LifecyclePhase phase;

    PortletTask(WindowCall call, LifecyclePhase phase, Duration limit) {
        super(call.portlet().breaker(phase), limit);
        this.call = call;
        this.phase = phase;
    }

    abstract void invoke(DeployedPortlet portlet) throws PortletException, IOException;

    @Override
    protected final void call() throws PortletException, IOException {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(call.portlet().application().extension().classLoader());
        try {
            if (call.portlet().descriptor().confidential()
                    && !call.page().origin().secure()) {
                throw new PortletSecurityException(
                        "its transport guarantee demands TLS, and this request came without");
            }
            invoke(call.portlet());
        } finally {
            call.noteEnded();
            thread.setContextClassLoader(before);
        }
    }

    @Override
    protected final boolean isRemote() {
        return call.portlet().application().extension().isProvided();
    }

    /** An upload or a download has no time limit as long as bytes are being transferred. */
    @Override
    protected final long lastActivity(long start) {
        return call.page().exchange().lastActivity(start);
    }
}
