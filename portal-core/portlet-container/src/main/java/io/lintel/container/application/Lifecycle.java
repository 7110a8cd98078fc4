package io.lintel.container.application;

import io.lintel.container.descriptor.Phase;
import io.lintel.container.descriptor.PortletDescriptor;
import io.lintel.container.host.WindowStatus;
import io.lintel.container.isolation.Failure;
import io.lintel.container.isolation.KnownFailure;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import javax.portlet.Portlet;
import javax.portlet.PortletConfig;
import javax.portlet.PortletException;
import javax.portlet.PortletPreferences;
import javax.portlet.PortletRequest;
import javax.portlet.PortletResponse;
import javax.portlet.PreferencesValidator;
import javax.portlet.UnavailableException;
import javax.portlet.ValidatorException;
import javax.portlet.filter.PortletFilter;
import org.jspecify.annotations.Nullable;

/** Starts one portlet, keeps it out of service while it is unavailable, and destroys it. Thread-safe. */
final class Lifecycle {
    private final PortletApplication application;
    private final PortletDescriptor descriptor;
    private final PortletConfig config;
    private final String id;
    private final Duration retryDelay;
    private final ReentrantLock starting = new ReentrantLock();
    private final Usage calls = new Usage();
    private final AtomicReference<@Nullable Instance> instance = new AtomicReference<>();
    private volatile @Nullable Outage outage;
    private volatile boolean destroyed;

    private record Instance(
            Portlet portlet,
            Map<Phase, List<PortletFilter>> filters,
            @Nullable PreferencesValidator validator) {}

    private record Outage(Failure failure, boolean permanent, long until) {
        boolean lasts() {
            return permanent || until - System.nanoTime() > 0;
        }
    }

    Lifecycle(
            PortletApplication application,
            PortletDescriptor descriptor,
            PortletConfig config,
            String id,
            Duration retryDelay) {
        this.application = application;
        this.descriptor = descriptor;
        this.config = config;
        this.id = id;
        this.retryDelay = retryDelay;
    }

    void invoke(Phase phase, PortletRequest request, PortletResponse response) throws PortletException, IOException {
        boolean entered = calls.enter();
        try {
            requireService();
            Instance running = instance.get();
            running = running != null ? running : start();
            new Chain(running.portlet(), running.filters().getOrDefault(phase, List.of()), 0)
                    .call(phase, request, response);
        } catch (UnavailableException e) {
            throw e.isPermanent() || e.getUnavailableSeconds() > 0
                    ? new KnownFailure(suspend(" is unavailable", e))
                    : new KnownFailure(Failure.log(WindowStatus.FAILED, id + " is unavailable", e));
        } finally {
            if (entered) {
                calls.leave();
            }
        }
    }

    private void requireService() {
        Outage current = outage;
        if (current != null && current.lasts()) {
            throw new KnownFailure(current.failure());
        }
    }

    private Instance start() throws InterruptedIOException {
        try {
            starting.lockInterruptibly();
        } catch (InterruptedException e) {
            throw new InterruptedIOException(id + " is still starting");
        }
        try {
            requireService();
            Instance running = instance.get();
            if (running == null) {
                if (destroyed) {
                    throw new IllegalStateException(id + " has been taken out of service");
                }
                running = create();
                instance.set(running);
            }
            return running;
        } finally {
            starting.unlock();
        }
    }

    private Instance create() {
        Components components = application.components();
        try {
            components.startUrlListeners();
            Map<Phase, List<PortletFilter>> filters = components.startFilters(descriptor.filters());
            PreferencesValidator validator = descriptor.validator() == null
                    ? null
                    : components.create(descriptor.validator(), PreferencesValidator.class);
            Portlet portlet = components.create(descriptor.className(), Portlet.class);
            portlet.init(config);
            return new Instance(portlet, filters, validator);
        } catch (PortletException | RuntimeException | Error e) {
            throw new KnownFailure(suspend(" failed to start", e));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private Failure suspend(String what, Throwable cause) {
        boolean permanent = cause instanceof UnavailableException unavailable && unavailable.isPermanent();
        Duration pause = cause instanceof UnavailableException unavailable && unavailable.getUnavailableSeconds() > 0
                ? Duration.ofSeconds(unavailable.getUnavailableSeconds())
                : retryDelay;
        String outlook = permanent
                ? " and stays out of service until it is deployed again"
                : " and is tried again in " + pause.toSeconds() + " s";
        Failure failure = Failure.log(WindowStatus.FAILED, id + what + outlook, cause);
        synchronized (this) {
            Outage current = outage;
            if (current == null || !current.permanent()) {
                outage = new Outage(failure, permanent, System.nanoTime() + pause.toNanos());
            }
        }
        if (permanent) {
            calls.close().thenRun(this::destroy);
        }
        return failure;
    }

    void validate(PortletPreferences preferences) throws ValidatorException {
        Instance running = instance.get();
        if (running != null && running.validator() != null) {
            running.validator().validate(preferences);
        }
    }

    void destroy() {
        destroyed = true;
        Instance running = instance.getAndSet(null);
        if (running != null) {
            application.quietly("the portlet " + descriptor.name(), running.portlet()::destroy);
        }
    }
}
