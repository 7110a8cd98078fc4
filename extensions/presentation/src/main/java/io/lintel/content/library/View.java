package io.lintel.content.library;

import java.util.Locale;
import java.util.Optional;

/** One tree for one user. Whatever shows content to readers gets it from here, so that drafts cannot slip through. */
public record View(Tree tree, Folders folders, Rights rights) {
    /** The published edition, if there is one and the user may read it. */
    public Optional<Shown> read(Entry entry, Locale language) {
        return rights.mayRead(entry.folder()) ? tree.published(entry, language) : Optional.empty();
    }

    public Optional<Shown> read(String path, Locale language) {
        return tree.document(path).flatMap(entry -> read(entry, language));
    }

    /** The same, but those who may write it get the draft of what is not published. */
    public Optional<Shown> readOrDraft(String path, Locale language) {
        return tree.document(path).flatMap(entry -> read(entry, language).or(() -> draft(entry, language)));
    }

    public Optional<Shown> draft(Entry entry, Locale language) {
        return rights.mayWrite(entry.folder()) ? Optional.of(Shown.latest(entry, language)) : Optional.empty();
    }

    /** A reader learns of a folder only once it holds something published, as its name may give a draft away. */
    public boolean shows(String folder) {
        return rights.mayWrite(folder)
                || tree.below(folder).stream()
                        .anyMatch(entry -> entry.item().holdsItems()
                                ? rights.mayWrite(entry.path())
                                : read(entry, Locale.ROOT).isPresent());
    }
}
