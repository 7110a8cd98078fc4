package io.lintel.content.library;

import static java.util.Objects.requireNonNull;

import io.lintel.content.item.Edition;
import io.lintel.content.item.Item;
import java.time.Instant;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The edition of a document that someone gets to see.
 *
 * @param date of its publication; for a draft, of its last change
 */
public record Shown(Entry entry, String language, Edition edition, Instant date) {
    public String title() {
        return edition.title().isEmpty() ? entry.name() : edition.title();
    }

    /** What editors work on, in the reader's language if there is such a translation. */
    public static Shown latest(Entry entry, Locale reader) {
        String tag = languages(entry.item(), reader).findFirst().orElseThrow();
        Edition edition = requireNonNull(entry.item().translations().get(tag)).latest();
        return new Shown(entry, tag, edition, edition.time());
    }

    /** The item's translations, the best for the reader first. */
    static Stream<String> languages(Item item, Locale reader) {
        Set<String> tags = item.translations().keySet();
        return tags.size() == 1
                ? tags.stream()
                : Stream.concat(Stream.of(reader.toLanguageTag(), reader.getLanguage(), item.language()), tags.stream())
                        .filter(tags::contains);
    }
}
