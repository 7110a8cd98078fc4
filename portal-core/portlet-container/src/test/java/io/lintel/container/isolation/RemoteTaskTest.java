package io.lintel.container.isolation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class RemoteTaskTest {
    private static final class RemoteTask extends IsolatedTask {
        RemoteTask() {
            super(new CircuitBreaker("a remote window", Duration.ofMinutes(1)), Duration.ofMinutes(1));
        }

        @Override
        protected void call() {}

        @Override
        protected boolean isRemote() {
            return true;
        }
    }

    @Test
    void eachGetsAWorkerWithoutBeingFoundWaiting() throws InterruptedException {
        var workers = new CountDownLatch(3);
        try (var executor = new PortletExecutor()) {
            executor.run(List.of(new RemoteTask(), new RemoteTask(), new RemoteTask()), work -> () -> {
                workers.countDown();
                work.run();
            });

            assertThat(workers.await(10, TimeUnit.SECONDS)).isTrue();
        }
    }
}
