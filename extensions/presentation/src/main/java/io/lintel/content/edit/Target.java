package io.lintel.content.edit;

import io.lintel.content.item.Rejection;
import io.lintel.content.library.Entry;
import io.lintel.content.library.View;
import org.jspecify.annotations.Nullable;

/**
 * What an edit is aimed at.
 *
 * @param revision the one that the editor saw; null for whichever is there
 */
public record Target(String path, @Nullable Long revision) {
    /** @throws Rejection unless it is a document that the user may write, at that revision */
    Entry document(View view) {
        Entry entry = Documents.writable(view, path);
        requireRevision(entry.revision());
        return entry;
    }

    void requireRevision(long actual) {
        if (revision != null && revision != actual) {
            throw Rejection.of(412, "stale");
        }
    }
}
