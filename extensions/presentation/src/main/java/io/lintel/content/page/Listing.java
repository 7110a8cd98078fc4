package io.lintel.content.page;

import io.lintel.content.library.Entry;
import io.lintel.content.library.Shown;
import io.lintel.content.library.Tree;
import io.lintel.content.library.View;
import io.lintel.content.type.DocumentType;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The published documents of a list, in its order. */
public final class Listing {
    private record Key(String folder, ListSettings.Order order, Locale language) {}

    private Listing() {}

    public static List<Shown> of(View view, ListSettings list, Optional<String> folder, Locale language) {
        if (list.handPicked()) {
            return list.paths().stream()
                    .flatMap(path -> view.read(path, language).stream())
                    .toList();
        }
        return folder.filter(view.rights()::mayRead)
                .map(path -> sorted(view.tree(), new Key(path, list.order(), language)))
                .orElse(List.of());
    }

    private static List<Shown> sorted(Tree tree, Key key) {
        List<Entry> entries = tree.documentsIn(key.folder);
        if (entries.isEmpty()) {
            return List.of();
        }
        return tree.remember(key, () -> {
            Comparator<Shown> order = comparator(key.order.by(), key.language)
                    .thenComparing(shown -> shown.entry().name());
            return entries.stream()
                    .filter(entry -> !entry.is(DocumentType.STYLE_SHEET))
                    .flatMap(entry -> tree.published(entry, key.language).stream())
                    .sorted(key.order.descending() ? order.reversed() : order)
                    .toList();
        });
    }

    private static Comparator<Shown> comparator(String by, Locale language) {
        Collator words = Collator.getInstance(language);
        return switch (by) {
            case "publication:liveDate" -> Comparator.comparing(Shown::date);
            case "exo:dateCreated" ->
                Comparator.comparing(shown -> shown.entry().item().created());
            case "exo:dateModified", "exo:lastModifiedDate" ->
                Comparator.comparing(shown -> shown.edition().time());
            case "exo:name" -> Comparator.comparing(shown -> shown.entry().name(), words);
            default ->
                Comparator.<Shown>comparingDouble(
                                shown -> number(shown.edition().shortText(by)))
                        .thenComparing(shown -> shown.edition().shortText(by), words);
        };
    }

    /** Numbers sort by their value, and before words. */
    private static double number(String text) {
        return text.matches("-?\\d+(\\.\\d+)?") ? Double.parseDouble(text) : Double.POSITIVE_INFINITY;
    }
}
