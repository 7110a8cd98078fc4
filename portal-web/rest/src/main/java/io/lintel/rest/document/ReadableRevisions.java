package io.lintel.rest.document;

import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.Paging;
import io.lintel.rest.call.Paging.Listing;
import io.lintel.rest.summary.ChangeSummary;
import io.lintel.store.DocumentRepository;
import io.lintel.store.RevisionSummary;
import io.lintel.store.StoredDocument;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The revisions of one document that the caller may read. */
public final class ReadableRevisions<K, V> {
    private final DocumentRepository<K, V> store;
    private final K key;
    private final ChangeSummary changeSummary;
    private final Supplier<List<RevisionSummary>> readable;

    /** @param readable gives them newest first, or refuses a caller who may read none */
    ReadableRevisions(
            DocumentRepository<K, V> store,
            K key,
            ChangeSummary changeSummary,
            Supplier<List<RevisionSummary>> readable) {
        this.store = store;
        this.key = key;
        this.changeSummary = changeSummary;
        this.readable = readable;
    }

    public record RevisionJson(
            long revision,
            long change,
            String author,
            @Nullable String origin,
            Instant time,
            String action,
            List<String> changes) {}

    Listing<RevisionJson> list(Paging paging) {
        return paging.of(
                readable.get(),
                entry -> new RevisionJson(
                        entry.revision(),
                        entry.change(),
                        entry.by().author(),
                        entry.by().origin(),
                        entry.time(),
                        entry.action().label(),
                        changeSummary.between(
                                store.at(key, entry.revision() - 1).orElse(null),
                                store.at(key, entry.revision()).orElse(null))));
    }

    /** The revision that a draft started from. The caller names it, so it must be one that they may read. */
    Optional<V> baseVersion(long base, StoredDocument<V> current) {
        return base == current.revision()
                ? Optional.of(current.value())
                : store.at(key, base)
                        .filter(found -> readable.get().stream().anyMatch(entry -> entry.revision() == base));
    }

    V version(long revision) {
        return store.at(key, revisionWithContent(revision))
                .orElseThrow(() -> ApiException.notFound(key + " #" + revision));
    }

    /** For the revision of a deletion, this is the one that was deleted. */
    long revisionWithContent(long revision) {
        return readable.get().stream()
                .filter(entry -> entry.revision() == revision)
                .findFirst()
                .map(entry -> entry.action() == RevisionSummary.Action.DELETED ? revision - 1 : revision)
                .orElseThrow(() -> ApiException.notFound(key + " #" + revision));
    }
}
