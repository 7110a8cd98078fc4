package io.lintel.model.store;

import java.util.Set;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;

/** The embedded database belongs to one process. */
final class NoPeers implements Peers {
    @Override
    public void tell(Handle transaction, String topic, Set<String> keys) {}

    @Override
    public void settle(Handle handle) {
        handle.execute("checkpoint sync");
    }

    @Override
    public boolean isReachable() {
        return true;
    }

    @Override
    public void doubt() {}

    @Override
    public <R> R exclusively(String name, Supplier<R> work) {
        return work.get();
    }

    @Override
    public void close() {}
}
