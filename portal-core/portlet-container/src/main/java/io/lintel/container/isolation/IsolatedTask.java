package io.lintel.container.isolation;

import io.lintel.container.host.WindowStatus;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One call into a portlet, which its caller can abandon. Whichever of the two threads ends it first decides the result. */
public abstract class IsolatedTask {
    private static final int CONGESTED_TIMEOUT_DIVISOR = 5;

    private final CircuitBreaker breaker;
    private final long limitNanos;
    private CircuitBreaker.Admission admission = CircuitBreaker.Admission.ORDINARY;
    private long admittedAt;
    private long startedAt;
    private long endedAt;
    private @Nullable Thread thread;
    private @Nullable CallFailure failure;
    private volatile boolean ended;

    protected IsolatedTask(CircuitBreaker breaker, Duration limit) {
        this.breaker = breaker;
        this.limitNanos = limit.toNanos();
    }

    /** Runs on a worker. Its results may be read only if {@link #failure()} is null. */
    protected abstract void call() throws Exception;

    /** The moment from which the time limit counts; for a task that streams, the time of its last transfer. */
    protected long lastActivity(long start) {
        return start;
    }

    /** Whether it is likely to wait for another server, so that the tasks after it should not wait for it. */
    protected boolean isRemote() {
        return false;
    }

    public final synchronized @Nullable CallFailure failure() {
        return failure;
    }

    public final synchronized long nanos() {
        return endedAt - startedAt;
    }

    final boolean hasEnded() {
        return ended;
    }

    /** A thread that waits for a socket counts as runnable, but it is in native code. */
    final synchronized boolean isWaiting() {
        if (ended || thread == null) {
            return false;
        }
        if (thread.getState() != Thread.State.RUNNABLE) {
            return true;
        }
        StackTraceElement[] stack = thread.getStackTrace();
        return stack.length > 0 && stack[0].isNativeMethod();
    }

    final synchronized void admit(long now) {
        admittedAt = now;
        startedAt = now;
        try {
            admission = breaker.admit(now, limitNanos);
        } catch (LoggedFailureException suspended) {
            end(suspended.failure(), now);
        }
    }

    final synchronized long deadline() {
        long deadline = lastActivity(admittedAt) + limitNanos;
        if (admission != CircuitBreaker.Admission.CONGESTED) {
            return deadline;
        }
        long stalled = lastActivity(breaker.lastProgress()) + limitNanos / CONGESTED_TIMEOUT_DIVISOR;
        return stalled - deadline < 0 ? stalled : deadline;
    }

    final void run() {
        synchronized (this) {
            if (ended) {
                return;
            }
            thread = Thread.currentThread();
            startedAt = System.nanoTime();
        }
        CallFailure result = attempt();
        synchronized (this) {
            // Neither our own interrupt nor one that the portlet left may reach the next task.
            Thread.interrupted();
            if (ended) {
                breaker.returnedLate();
            } else {
                end(result, System.nanoTime());
                breaker.returned(admission, endedAt);
            }
        }
    }

    private @Nullable CallFailure attempt() {
        try {
            call();
            return null;
        } catch (LoggedFailureException known) {
            return known.failure();
        } catch (Throwable e) {
            // Errors too: a missing class or a stack overflow in one portlet is no reason to lose the page.
            return ended ? null : CallFailure.log(WindowStatus.FAILED, "Failure in " + breaker.subject(), e);
        }
    }

    final synchronized void abandon(long now) {
        if (ended) {
            return;
        }
        String message = "Time-out after " + (now - admittedAt) / 1_000_000 + " ms in " + breaker.subject();
        if (thread == null) {
            end(CallFailure.log(WindowStatus.TIMEOUT, message + ": no thread was free", null), now);
            breaker.neverRan();
            return;
        }
        var stackTrace = new TimeoutException("the portlet was here, on " + thread.getName());
        stackTrace.setStackTrace(thread.getStackTrace());
        CallFailure timeout = CallFailure.log(WindowStatus.TIMEOUT, message, stackTrace);
        end(timeout, now);
        breaker.timedOut(timeout, now);
        thread.interrupt();
    }

    private void end(@Nullable CallFailure result, long now) {
        failure = result;
        endedAt = now;
        ended = true;
    }
}
