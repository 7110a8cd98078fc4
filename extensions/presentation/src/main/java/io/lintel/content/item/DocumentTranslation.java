package io.lintel.content.item;

import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A document in one language. Scheduling needs no background job: the visible release is worked out from the current
 * time.
 *
 * @param latest what editors work on
 * @param next takes the place of {@code live} when its time comes
 * @param review a writer's request that the draft be published; it lasts until that is done
 */
public record DocumentTranslation(
        DocumentEdition latest,
        @Nullable Release live,
        @Nullable Release next,
        @Nullable Review review) {

    public record Review(String author, Instant time) {}

    public DocumentTranslation {
        // Most documents are published as last saved. All are in memory, where one copy of that edition will do.
        if (live != null && live.edition().equals(latest)) {
            latest = live.edition();
        }
    }

    public DocumentTranslation(DocumentEdition latest, @Nullable Release live, @Nullable Release next) {
        this(latest, live, next, null);
    }

    public record Release(
            DocumentEdition edition, Instant from, @Nullable Instant until) {}

    /** Feeds and browsers cannot write a year of more than four digits, in any time zone. */
    public static boolean isInRange(Instant time) {
        return time.isAfter(Instant.parse("0001-01-01T23:59:59Z"))
                && time.isBefore(Instant.parse("9999-12-31T00:00:00Z"));
    }

    public enum Status {
        DRAFT,
        SCHEDULED,
        PUBLISHED,
        /** Published or scheduled, with a newer draft. */
        CHANGED,
        EXPIRED;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static DocumentTranslation draft(DocumentEdition edition) {
        return new DocumentTranslation(edition, null, null);
    }

    public Optional<Release> current(Instant now) {
        Release release = next != null && !now.isBefore(next.from) ? next : live;
        return Optional.ofNullable(release).filter(found -> found.until == null || now.isBefore(found.until));
    }

    public Optional<Release> scheduled(Instant now) {
        return Optional.ofNullable(next).filter(release -> now.isBefore(release.from));
    }

    public Status status(Instant now) {
        Release newest = scheduled(now).or(() -> current(now)).orElse(null);
        if (newest == null) {
            return live == null && next == null ? Status.DRAFT : Status.EXPIRED;
        }
        if (!newest.edition.hasContentOf(latest)) {
            return Status.CHANGED;
        }
        return scheduled(now).isPresent() ? Status.SCHEDULED : Status.PUBLISHED;
    }

    public DocumentTranslation edited(DocumentEdition edition) {
        return new DocumentTranslation(edition, live, next, review);
    }

    public DocumentTranslation inReview(Review request) {
        return new DocumentTranslation(latest, live, next, request);
    }

    /** @param from null for now. A correction keeps its date, so that it does not jump to the top of lists */
    public DocumentTranslation published(Instant now, @Nullable Instant from, @Nullable Instant until) {
        if (from != null && from.isAfter(now)) {
            return new DocumentTranslation(latest, current(now).orElse(null), new Release(latest, from, until));
        }
        Instant date = from != null ? from : current(now).map(Release::from).orElse(now);
        return new DocumentTranslation(latest, new Release(latest, date, until), null);
    }

    /** The moments at which what readers see changes by itself. */
    public Stream<Instant> scheduledChanges() {
        return Stream.of(
                        live == null ? null : live.until,
                        next == null ? null : next.from,
                        next == null ? null : next.until)
                .filter(Objects::nonNull);
    }
}
