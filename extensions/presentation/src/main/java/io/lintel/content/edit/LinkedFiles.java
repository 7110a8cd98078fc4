package io.lintel.content.edit;

import io.lintel.api.identity.UserStore;
import io.lintel.api.store.DocumentStore;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.DocumentEdition;
import io.lintel.content.item.FileUrls;
import io.lintel.content.item.Readers;
import io.lintel.content.item.StoredItem;
import io.lintel.content.library.ContentEntry;
import io.lintel.content.library.ContentLibrary;
import io.lintel.content.library.FieldValueStore;
import io.lintel.content.library.UserContentView;
import io.lintel.content.library.VisibleEdition;
import io.lintel.content.type.DocumentType;
import io.lintel.content.type.DocumentTypes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the files that may be published along with a document. A link counts only if whoever made it may see the file's
 * draft. Otherwise a writer could name any file, and have a publisher with more rights release it unawares.
 */
public final class LinkedFiles {
    private final ContentLibrary library;
    private final FieldValueStore fieldValues;
    private final DocumentTypes types;
    private final UserStore users;

    public LinkedFiles(ContentLibrary library, FieldValueStore fieldValues, DocumentTypes types, UserStore users) {
        this.library = library;
        this.fieldValues = fieldValues;
        this.types = types;
        this.users = users;
    }

    /** @param wanted leaves out the files that need no publishing, for which the history is then not read */
    List<ContentEntry> publishableWith(
            UserContentView view, ContentEntry document, DocumentEdition edition, Predicate<ContentEntry> wanted) {
        Set<ContentEntry> untraced = linkedIn(view, document.item(), edition)
                .filter(wanted)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<ContentEntry> publishable = new ArrayList<>();
        if (untraced.isEmpty()) {
            return publishable;
        }
        List<DocumentStore.Version<StoredItem>> history = library.history(document);
        for (DocumentStore.Version<StoredItem> version : history) {
            // The links in the oldest version that is left may come from an erased one.
            boolean authorKnown = version.revision() == 1
                    || version.revision() > history.get(0).revision();
            StoredItem item = version.value();
            List<ContentEntry> linked = item.translations().values().stream()
                    .flatMap(translation -> linkedIn(view, item, translation.latest()))
                    .toList();
            for (ContentEntry file : linked) {
                if (untraced.remove(file) && maySeeDraft(view, version, authorKnown, file)) {
                    publishable.add(file);
                }
            }
            if (untraced.isEmpty()) {
                break;
            }
        }
        return publishable;
    }

    /** For an import, a deleted user or an unknown author, the document's folder says what they could do. */
    private boolean maySeeDraft(
            UserContentView view, DocumentStore.Version<StoredItem> linking, boolean authorKnown, ContentEntry file) {
        String folder = ContentPaths.parent(linking.value().path());
        return users.find(linking.author())
                .filter(author -> authorKnown)
                .map(author -> library.view(author).rights().mayWrite(file.folder()))
                .orElseGet(() -> ContentPaths.siteOf(folder).equals(ContentPaths.siteOf(file.folder()))
                        && view.rights().grants(folder).equals(view.rights().grants(file.folder())));
    }

    /**
     * The paths that an edition names and at which this user knows of no file that all its readers get. A missing
     * file and one that the user may not see are alike here, so that links cannot be used to find out which files exist.
     */
    List<String> withheldFrom(
            UserContentView view, StoredItem item, DocumentEdition edition, Predicate<ContentEntry> unpublished) {
        List<String> readers =
                view.rights().grants(ContentPaths.parent(item.path())).read();
        return pathsIn(item, edition)
                .distinct()
                .filter(path -> view.readOrDraft(path, Locale.ROOT)
                        .map(VisibleEdition::entry)
                        .filter(file -> file.is(DocumentType.FILE) && !unpublished.test(file))
                        .filter(file -> Readers.includeAll(view.rights().readers(file.folder()), readers))
                        .isEmpty())
                .toList();
    }

    private Stream<ContentEntry> linkedIn(UserContentView view, StoredItem item, DocumentEdition edition) {
        return pathsIn(item, edition)
                .flatMap(path -> view.tree().document(path).stream())
                .filter(entry -> entry.is(DocumentType.FILE));
    }

    private Stream<String> pathsIn(StoredItem item, DocumentEdition edition) {
        return types.of(item).fields().stream()
                .flatMap(field -> switch (field.kind()) {
                    case IMAGE -> Stream.of(edition.shortText(field.name()));
                    case FILES -> fieldValues.of(edition, field.name()).lines();
                    case HTML -> FileUrls.pathsIn(fieldValues.of(edition, field.name()));
                    default -> Stream.<String>empty();
                })
                .map(ContentPaths::normal)
                .filter(path -> !path.isEmpty());
    }
}
