package io.lintel.navigation.transfer;

import io.lintel.model.store.DocumentId;
import io.lintel.model.store.Step;
import org.jspecify.annotations.Nullable;

/** How one document changes. A null version is a document that does not exist. */
public record Difference(
        DocumentId document,
        @Nullable Object before,
        @Nullable Object after) {
    public Step.Action action() {
        return Step.Action.of(before != null, after != null);
    }
}
