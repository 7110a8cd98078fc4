package io.lintel.model.store;

import java.util.Set;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;

/** The other nodes that have the same database open. */
interface Peers extends AutoCloseable {
    /** Tells them, if and when the transaction commits. */
    void tell(Handle transaction, String topic, Set<String> keys);

    /** Runs a write, as soon as the database can take it. */
    <R> R inTurn(Supplier<R> write);

    /** Makes sure that a commit outlasts a power cut. */
    void settle(Handle handle);

    /** While this is false, a statement would only wait for a time-out. */
    boolean isReachable();

    /** A connection has failed, perhaps in the middle of a commit that did succeed. */
    void doubt();

    /** Waits until no other node runs work of this name. */
    <R> R exclusively(String name, Supplier<R> work);

    @Override
    void close();
}
