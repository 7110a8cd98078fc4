package io.lintel.model.lent;

import io.lintel.model.store.Change;
import io.lintel.model.store.DocumentId;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The change that each thread has open for extensions. */
final class OpenChanges {
    @SuppressWarnings("ThreadLocalUsage") // Each database has its own transactions.
    private final ThreadLocal<Open> open = new ThreadLocal<>();

    /** @param keys of what has been written, which other threads cannot see yet */
    record Open(Change change, Consumer<LentStorage.Written> listener, Set<DocumentId> keys) {}

    Optional<Open> current() {
        return Optional.ofNullable(open.get());
    }

    <R> R lend(Change change, Consumer<LentStorage.Written> listener, Supplier<R> work) {
        open.set(new Open(change, listener, new HashSet<>()));
        try {
            return work.get();
        } finally {
            open.remove();
        }
    }
}
