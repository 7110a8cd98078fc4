package io.lintel.container.flow;

import io.lintel.container.application.PortletApplication;
import io.lintel.container.isolation.Breaker;
import io.lintel.container.isolation.Task;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes an application out of service, without trusting it to let go. */
public final class Retirement {
    private static final Logger LOG = LoggerFactory.getLogger(Retirement.class);

    private Retirement() {}

    public static void retire(PortletApplication application, Engine engine) {
        String name = application.extension().name();
        Duration patience = engine.settings().renderTimeout();
        boolean drained = application
                .pages()
                .close()
                .thenApply(unused -> true)
                .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        if (!drained) {
            LOG.warn("{} is being stopped although requests are still using it", name);
        }
        Task destruction = new Task(new Breaker("the destruction of " + name, patience), patience) {
            @Override
            protected void call() {
                Thread thread = Thread.currentThread();
                ClassLoader before = thread.getContextClassLoader();
                thread.setContextClassLoader(application.extension().classLoader());
                try {
                    application.destroy();
                } finally {
                    thread.setContextClassLoader(before);
                }
            }
        };
        engine.workers().run(List.of(destruction), UnaryOperator.identity());
        engine.cache().clear();
        engine.workers().renew();
    }
}
