package io.lintel.content.edit;

import io.lintel.api.identity.User;
import io.lintel.content.item.ContentException;
import io.lintel.content.item.DocumentTranslation;
import io.lintel.content.item.StoredItem;
import io.lintel.content.library.ContentEntry;
import io.lintel.content.library.ContentLibrary;
import io.lintel.content.library.FolderRights;
import io.lintel.content.library.UserContentView;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Publishes, schedules and unpublishes documents on behalf of one user. */
public final class DocumentPublisher {
    private final ContentLibrary library;
    private final LinkedFiles linkedFiles;
    private final User user;

    public DocumentPublisher(ContentLibrary library, LinkedFiles linkedFiles, User user) {
        this.library = library;
        this.linkedFiles = linkedFiles;
        this.user = user;
    }

    /**
     * Publishes the draft, and with it the {@link LinkedFiles} that readers could not yet see.
     *
     * @param language null for the original's
     * @param from null for now
     */
    public ContentEntry publish(
            EditTarget target, @Nullable String language, @Nullable Instant from, @Nullable Instant until) {
        checkRange("from", from);
        checkRange("until", until);
        Instant now = Instant.now();
        if (until != null && !(until.isAfter(now) && (from == null || until.isAfter(from)))) {
            throw ContentException.invalid("until", "ends-early");
        }
        return library.change(user.name(), change -> {
            UserContentView view = library.view(user);
            ContentEntry entry = requirePublishable(view, target);
            String tag = language == null ? entry.item().language() : language;
            DocumentTranslation translation = translation(entry, tag);
            Predicate<ContentEntry> wanted = file -> needsPublishing(file, now, from)
                    && view.rights().levelFor(file).includes(FolderRights.Level.PUBLISH);
            for (ContentEntry file : linkedFiles.publishableWith(view, entry, translation.latest(), wanted)) {
                StoredItem item = file.item();
                change.replace(file, item.with(item.language(), item.original().published(now, from, null)));
            }
            return change.replace(entry, entry.item().with(tag, translation.published(now, from, until)));
        });
    }

    /**
     * The paths of the files that a translation names, but that its readers will not get.
     *
     * @param published what {@link #publish} gave for the same language and time
     */
    public List<String> withheldFiles(ContentEntry published, @Nullable String language, @Nullable Instant from) {
        StoredItem item = published.item();
        DocumentTranslation translation = translation(published, language == null ? item.language() : language);
        Instant now = Instant.now();
        return linkedFiles.withheldFrom(
                library.view(user), item, translation.latest(), file -> needsPublishing(file, now, from));
    }

    /** @param language null for every translation */
    public ContentEntry unpublish(EditTarget target, @Nullable String language) {
        return library.change(user.name(), change -> {
            ContentEntry entry = requirePublishable(library.view(user), target);
            StoredItem item = entry.item();
            return change.replace(
                    entry,
                    language == null
                            ? item.unpublished()
                            : item.with(
                                    language,
                                    DocumentTranslation.draft(
                                            translation(entry, language).latest())));
        });
    }

    private static void checkRange(String field, @Nullable Instant time) {
        if (time != null && !DocumentTranslation.isInRange(time)) {
            throw ContentException.invalid(field, "not-date");
        }
    }

    private static ContentEntry requirePublishable(UserContentView view, EditTarget target) {
        ContentEntry entry = target.document(view);
        view.rights().require(FolderRights.Level.PUBLISH, entry.folder());
        return entry;
    }

    private static DocumentTranslation translation(ContentEntry entry, String language) {
        return Optional.ofNullable(entry.item().translations().get(language))
                .orElseThrow(() -> ContentException.invalid("language", "no-translation", language));
    }

    private static boolean needsPublishing(ContentEntry file, Instant now, @Nullable Instant from) {
        DocumentTranslation original = file.item().original();
        boolean scheduledEarlyEnough = original.scheduled(now)
                .filter(release -> from != null && !release.from().isAfter(from))
                .isPresent();
        return original.current(now).isEmpty() && !scheduledEarlyEnough;
    }
}
