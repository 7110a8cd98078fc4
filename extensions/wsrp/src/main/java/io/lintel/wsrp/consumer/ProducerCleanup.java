package io.lintel.wsrp.consumer;

import io.lintel.api.component.Lifecycle;
import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.Requests;
import io.lintel.wsrp.message.WsrpOperation;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Tells producers of the sessions and clones that this portal will not use again. Nobody waits for that, and it is not
 * tried twice: a producer also drops a session that is idle, and the clones of a consumer that deregisters. Thread-safe.
 */
public final class ProducerCleanup implements Lifecycle {
    private static final Logger LOG = Logger.getLogger(ProducerCleanup.class.getName());
    private static final int THREADS = 2;
    private static final int MAX_WAITING = 1000;

    private final ProducerRegistry producers;
    private final ThreadPoolExecutor threads = new ThreadPoolExecutor(
            THREADS,
            THREADS,
            1,
            TimeUnit.MINUTES,
            new LinkedBlockingQueue<>(MAX_WAITING),
            task -> {
                var thread = new Thread(task, "lintel-wsrp-cleanup");
                thread.setDaemon(true);
                return thread;
            },
            new ThreadPoolExecutor.DiscardPolicy());

    public ProducerCleanup(ProducerRegistry producers) {
        this.producers = producers;
    }

    @Override
    public void start() {
        threads.allowCoreThreadTimeOut(true);
    }

    /** @param wsdl the producer's when the sessions were opened; if it has another by now, nothing is sent */
    public void releaseSessions(
            String producer, String wsdl, List<String> ids, Contexts.@Nullable UserContext user, CookieJar cookies) {
        var request = new Requests.ReleaseSessions();
        request.sessionIDs.addAll(ids);
        request.userContext = user;
        send(producer, wsdl, WsrpOperation.RELEASE_SESSIONS, request, cookies);
    }

    /** @param wsdl the producer's when the clone was made */
    public void destroyClone(String producer, String wsdl, String handle, CookieJar cookies) {
        var request = new Requests.DestroyPortlets();
        request.portletHandles.add(handle);
        send(producer, wsdl, WsrpOperation.DESTROY_PORTLETS, request, cookies);
    }

    private <Q> void send(String producer, String wsdl, WsrpOperation<Q, ?> operation, Q request, CookieJar cookies) {
        threads.execute(() -> {
            try {
                ProducerClient client = producers.clientOf(producer).orElse(null);
                if (client != null && client.producer().settings().wsdl().equals(wsdl)) {
                    client.call(operation, request, cookies);
                }
            } catch (IOException | RuntimeException e) {
                LOG.fine("The producer " + producer + " failed at " + operation.name() + ": " + e.getMessage());
            }
        });
    }

    /** Without interrupting, which could close the database's file. */
    @Override
    public void stop() {
        threads.shutdown();
        threads.getQueue().clear();
    }
}
