package io.lintel.content.search;

import io.lintel.content.item.AttachedFile;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.DocumentEdition;
import io.lintel.content.library.ContentEntry;
import io.lintel.content.library.ContentTree;
import io.lintel.content.library.FieldValueStore;
import io.lintel.content.library.VisibleEdition;
import io.lintel.content.search.file.FileTextCache;
import io.lintel.content.search.index.TextCatalog;
import io.lintel.content.type.DocumentType;
import io.lintel.content.type.DocumentTypes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the published documents for the index. Thread-safe. */
public final class DocumentCatalog {
    private final FieldValueStore fieldValues;
    private final DocumentTypes types;
    private final FileTextCache fileTexts;
    private @Nullable State current;

    record State(
            ContentTree tree,
            long fileVersion,
            Function<VisibleEdition, String> bodies,
            TextCatalog<DocumentText> texts) {}

    public DocumentCatalog(FieldValueStore fieldValues, DocumentTypes types, FileTextCache fileTexts) {
        this.fieldValues = fieldValues;
        this.types = types;
        this.fileTexts = fileTexts;
    }

    @SuppressWarnings("ReferenceEquality") // The tree is the same instance until the content changes.
    synchronized TextCatalog<DocumentText> of(ContentTree tree) {
        if (current == null || current.tree != tree || current.fileVersion != fileTexts.version()) {
            var next = new State(tree, fileTexts.version(), this::body, new TextCatalog<>("documents"));
            fill(next);
            current = next;
        }
        return current.texts;
    }

    /** Whether the latest catalog lacks no file's text that is still to come. */
    synchronized boolean hasAllFileTexts() {
        return current != null && fileTexts.isIdleSince(current.fileVersion);
    }

    private void fill(State state) {
        Map<DocumentText.Siblings, DocumentText.Siblings> shared = new HashMap<>();
        Set<String> blobs = new HashSet<>();
        for (ContentEntry entry : state.tree.below(ContentPaths.ROOT)) {
            DocumentText.Siblings siblings = shared.computeIfAbsent(
                    new DocumentText.Siblings(entry.folder(), entry.is(DocumentType.FILE)), Function.identity());
            boolean translated = entry.item().translations().size() > 1;
            entry.item().translations().forEach((language, translation) -> {
                keep(translation.latest(), blobs);
                state.tree
                        .published(entry, language)
                        .filter(DocumentCatalog::isSearchable)
                        .ifPresent(shown -> {
                            keep(shown.edition(), blobs);
                            add(state, new DocumentText(state, shown, entry.path(), siblings, translated));
                        });
            });
        }
        fileTexts.retainOnly(blobs);
    }

    private static void keep(DocumentEdition edition, Set<String> blobs) {
        AttachedFile file = edition.file();
        if (file != null) {
            blobs.add(file.blob());
        }
    }

    private void add(State state, DocumentText text) {
        DocumentEdition edition = text.shown().edition();
        AttachedFile file = edition.file();
        state.texts.add(
                text,
                text.entry().key(),
                text.entry().name(),
                Long.toString(edition.time().toEpochMilli()),
                Integer.toString(edition.values().hashCode()),
                file != null && fileTexts.prepare(file, text.path()) ? file.blob() : "");
    }

    private static boolean isSearchable(VisibleEdition shown) {
        AttachedFile file = shown.edition().file();
        return !shown.entry().is(DocumentType.STYLE_SHEET) && (file == null || !file.showsAsImage());
    }

    private String body(VisibleEdition shown) {
        DocumentEdition edition = shown.edition();
        AttachedFile file = edition.file();
        return Stream.concat(
                        types.of(shown.entry().item()).fields().stream()
                                .filter(field ->
                                        field.kind().isProse() && !field.name().equals(DocumentEdition.TITLE))
                                .map(field -> fieldValues.plainText(edition, field.name())),
                        Stream.of(String.join(", ", edition.tags()), file == null ? "" : fileTexts.text(file)))
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
