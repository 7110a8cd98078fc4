package io.lintel.model.store;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one way to change documents: a transaction that adds revisions and then tells the caches. Thread-safe. */
public final class Revisions {
    private static final Logger LOG = LoggerFactory.getLogger(Revisions.class);
    private static final int ATTEMPTS = 20;

    private final Database database;
    private final List<Consumer<Set<DocumentId>>> listeners = new CopyOnWriteArrayList<>();

    private record Outcome<R>(R result, Set<DocumentId> changed) {}

    public Revisions(Database database) {
        this.database = database;
    }

    public Database database() {
        return database;
    }

    /**
     * Stores all of the work or none of it. When this returns, every read sees it. Commits do not nest.
     *
     * @throws ConflictException if a document is no longer at the revision that the work named as its base
     */
    public <R> R commit(Authorship by, Function<Change, R> work) {
        Outcome<R> outcome = database.write(handle -> {
            var change = new Change(handle, by);
            return new Outcome<>(work.apply(change), change.changed());
        });
        if (!outcome.changed.isEmpty()) {
            announce(outcome.changed);
        }
        return outcome.result;
    }

    /** For work that reads its own bases through the {@link Change}: after a conflict it simply runs again. */
    public <R> R commitOnLatest(Authorship by, Function<Change, R> work) {
        for (int attempt = 1; ; attempt++) {
            try {
                return commit(by, work);
            } catch (ConflictException e) {
                if (attempt == ATTEMPTS) {
                    throw e;
                }
            }
        }
    }

    /** The listener runs on the committing thread after each commit, and after the stores that were made before it. */
    public void onChange(Consumer<Set<DocumentId>> listener) {
        listeners.add(listener);
    }

    private void announce(Set<DocumentId> changed) {
        for (Consumer<Set<DocumentId>> listener : listeners) {
            try {
                listener.accept(changed);
            } catch (RuntimeException e) {
                LOG.error("A listener failed after a change was stored", e);
            }
        }
    }
}
