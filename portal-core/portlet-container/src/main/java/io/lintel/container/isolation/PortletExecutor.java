package io.lintel.container.isolation;

import io.lintel.kernel.classpath.ServerThreadFactory;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;

/**
 * The threads that run portlets, so that a request's own thread stays free to give up on them.
 *
 * <p>A page's tasks go to one worker, which takes them in order: all the fast windows together cost one hand-off
 * between threads. If one of them is found waiting for something, those that have not started each get a worker of
 * their own. While they are only computing, more threads would mostly add to the machine's load, so the extra workers
 * start after a longer delay. A task that will wait for another server adds a worker from the start.
 */
public final class PortletExecutor implements AutoCloseable {
    private static final long FAN_OUT_NANOS = TimeUnit.MILLISECONDS.toNanos(25);
    private static final long BUSY_FAN_OUT_NANOS = TimeUnit.MILLISECONDS.toNanos(150);
    private static final int MAX_THREADS = 2048;

    private final AtomicInteger threadNumber = new AtomicInteger();
    private volatile PortletThreadPool pool = newPool();

    /** Returns when each task has ended or been abandoned. */
    public void run(List<? extends IsolatedTask> tasks, UnaryOperator<Runnable> threadContext) {
        long now = System.nanoTime();
        boolean anyAdmitted = false;
        int remote = 0;
        for (IsolatedTask task : tasks) {
            task.admit(now);
            anyAdmitted |= !task.hasEnded();
            remote += task.isRemote() ? 1 : 0;
        }
        if (anyAdmitted) {
            var batch = new Batch(tasks);
            Runnable work = threadContext.apply(batch);
            for (int i = Math.min(remote + 1, tasks.size()); i > 0; i--) {
                start(work);
            }
            await(batch, work, now);
        }
    }

    private void await(Batch batch, Runnable work, long start) {
        boolean interrupted = false;
        long wakeAt = start + FAN_OUT_NANOS;
        while (!batch.hasEnded()) {
            long now = System.nanoTime();
            if (now - wakeAt < 0) {
                LockSupport.parkNanos(this, wakeAt - now);
                interrupted |= Thread.interrupted();
                continue;
            }
            int unclaimed = batch.unclaimed();
            if (unclaimed > 0 && (now - start >= BUSY_FAN_OUT_NANOS || batch.isWaiting())) {
                for (int i = 0; i < unclaimed; i++) {
                    start(work);
                }
            }
            long untilDeadline = batch.abandonOverdue(now);
            wakeAt = now + (unclaimed > 0 ? Math.min(untilDeadline, FAN_OUT_NANOS) : untilDeadline);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Runs work on a portlet thread without waiting for it. If no thread is to be had, it is dropped. */
    public void start(Runnable work) {
        pool.offer(work);
    }

    /** Replaces the threads, whose thread-locals could otherwise keep a retired application's classes alive. */
    public synchronized void renew() {
        PortletThreadPool old = pool;
        if (!old.isShutdown()) {
            pool = newPool();
            old.shutdown();
        }
    }

    @Override
    public synchronized void close() {
        pool.interrupt();
    }

    private PortletThreadPool newPool() {
        return new PortletThreadPool(MAX_THREADS, this::newThread);
    }

    private Thread newThread(Runnable work) {
        return ServerThreadFactory.daemon("portlet-" + threadNumber.incrementAndGet(), work);
    }

    private static final class Batch implements Runnable {
        private final List<? extends IsolatedTask> tasks;
        private final Thread caller = Thread.currentThread();
        private final AtomicInteger next = new AtomicInteger();

        Batch(List<? extends IsolatedTask> tasks) {
            this.tasks = tasks;
        }

        @Override
        public void run() {
            for (int i = next.getAndIncrement(); i < tasks.size(); i = next.getAndIncrement()) {
                tasks.get(i).run();
            }
            if (hasEnded()) {
                LockSupport.unpark(caller);
            }
        }

        boolean hasEnded() {
            for (IsolatedTask task : tasks) {
                if (!task.hasEnded()) {
                    return false;
                }
            }
            return true;
        }

        boolean isWaiting() {
            return tasks.stream().anyMatch(IsolatedTask::isWaiting);
        }

        int unclaimed() {
            return tasks.size() - next.get();
        }

        /** Returns the time until the next deadline. */
        long abandonOverdue(long now) {
            long nearest = TimeUnit.HOURS.toNanos(1);
            for (IsolatedTask task : tasks) {
                if (!task.hasEnded()) {
                    long left = task.deadline() - now;
                    if (left <= 0) {
                        task.abandon(now);
                    } else {
                        nearest = Math.min(nearest, left);
                    }
                }
            }
            return nearest;
        }
    }
}
