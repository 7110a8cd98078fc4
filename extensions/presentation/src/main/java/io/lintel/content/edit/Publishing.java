package io.lintel.content.edit;

import io.lintel.api.identity.User;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Edition;
import io.lintel.content.item.FileUrls;
import io.lintel.content.item.Item;
import io.lintel.content.item.Rejection;
import io.lintel.content.item.Translation;
import io.lintel.content.library.Changes;
import io.lintel.content.library.Entry;
import io.lintel.content.library.Library;
import io.lintel.content.library.Rights;
import io.lintel.content.library.View;
import io.lintel.content.type.DocumentType;
import io.lintel.content.type.DocumentTypes;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides, for one user, what readers see and when. */
public final class Publishing {
    private final Library library;
    private final DocumentTypes types;
    private final User user;

    public Publishing(Library library, DocumentTypes types, User user) {
        this.library = library;
        this.types = types;
        this.user = user;
    }

    /**
     * Publishes the draft, and with it the files that it shows and readers could not yet see.
     *
     * @param language null for the original's
     * @param from null for now
     */
    public Entry publish(Target target, @Nullable String language, @Nullable Instant from, @Nullable Instant until) {
        checkRange("from", from);
        checkRange("until", until);
        Instant now = Instant.now();
        if (until != null && !(until.isAfter(now) && (from == null || until.isAfter(from)))) {
            throw Rejection.invalid("until", "ends-early");
        }
        return library.change(user.name(), changes -> {
            View view = library.view(user);
            Entry entry = publishable(view, target);
            String tag = language == null ? entry.item().language() : language;
            Translation translation = translation(entry, tag);
            filesOf(view, entry.item(), translation.latest())
                    .filter(file -> view.rights().over(file).includes(Rights.Level.PUBLISH))
                    .forEach(file -> bringAlong(changes, file, now, from));
            return changes.replace(entry, entry.item().with(tag, translation.published(now, from, until)));
        });
    }

    /** @param language null for every translation */
    public Entry unpublish(Target target, @Nullable String language) {
        return library.change(user.name(), changes -> {
            Entry entry = publishable(library.view(user), target);
            Item item = entry.item();
            return changes.replace(
                    entry,
                    language == null
                            ? item.unpublished()
                            : item.with(
                                    language,
                                    Translation.draft(
                                            translation(entry, language).latest())));
        });
    }

    private static void checkRange(String field, @Nullable Instant time) {
        if (time != null && !Translation.isInRange(time)) {
            throw Rejection.invalid(field, "not-date");
        }
    }

    private static Entry publishable(View view, Target target) {
        Entry entry = target.document(view);
        view.rights().require(Rights.Level.PUBLISH, entry.folder());
        return entry;
    }

    private static Translation translation(Entry entry, String language) {
        return Optional.ofNullable(entry.item().translations().get(language))
                .orElseThrow(() -> Rejection.invalid("language", "no-translation", language));
    }

    private Stream<Entry> filesOf(View view, Item item, Edition edition) {
        return types.of(item).fields().stream()
                .flatMap(field -> switch (field.kind()) {
                    case IMAGE -> Stream.of(edition.shortText(field.name()));
                    case HTML -> FileUrls.pathsIn(library.texts().of(edition, field.name()));
                    default -> Stream.<String>empty();
                })
                .flatMap(path -> view.tree().document(ContentPaths.normal(path)).stream())
                .filter(entry -> entry.is(DocumentType.FILE))
                .distinct();
    }

    private static void bringAlong(Changes changes, Entry file, Instant now, @Nullable Instant from) {
        Translation original = file.item().original();
        boolean inTime = original.scheduled(now)
                .filter(release -> from != null && !release.from().isAfter(from))
                .isPresent();
        if (original.current(now).isEmpty() && !inTime) {
            changes.replace(file, file.item().with(file.item().language(), original.published(now, from, null)));
        }
    }
}
