package io.lintel.content.jcr;

import io.lintel.api.site.SiteListener;
import io.lintel.api.store.DocumentStore;
import io.lintel.api.store.Storage;
import io.lintel.api.web.Refusal;
import io.lintel.content.item.ContentException;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.DocumentEdition;
import io.lintel.content.item.DocumentTranslation;
import io.lintel.content.item.Grants;
import io.lintel.content.item.StoredItem;
import io.lintel.content.library.ContentEntry;
import io.lintel.content.library.ContentLibrary;
import io.lintel.content.library.ContentTree;
import io.lintel.content.library.FieldValueStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a copied site its own content: every document and folder of the original's, with drafts, translations
 * and permissions, but without history or trash. Files are shared by their hash, so they take no more room. Thread-safe.
 */
public final class SiteContentCopier implements SiteListener {
    private static final String PORTAL_PREFIX = "portal::";
    private static final String GROUP_PREFIX = "group::";

    private final ContentLibrary library;
    private final FieldValueStore fieldValues;
    private final DocumentStore<TemplateContent> templates;

    /** A saved template's content. It is in no folder, so that nobody reads or edits it there. */
    public record TemplateContent(String site, List<StoredItem> items) {}

    public SiteContentCopier(ContentLibrary library, FieldValueStore fieldValues, Storage storage) {
        this.library = library;
        this.fieldValues = fieldValues;
        this.templates = storage.documents("content.template", TemplateContent.class);
    }

    @Override
    public void copied(String original, String copy, List<String> readers, String author) {
        TemplateContent content = contentOf(original).orElse(null);
        if (content == null || content.items().isEmpty()) {
            return;
        }
        if (copy.startsWith(TEMPLATE_PREFIX)) {
            library.join(author, change -> {
                templates.put(copy, content, DocumentStore.NEW);
                return copy;
            });
        }
        siteWithFolder(copy).ifPresent(site -> store(content, site, readers, author));
    }

    @Override
    public String relocate(String preferenceValue, String original, String copy) {
        return siteWithFolder(original)
                .filter(from -> preferenceValue.contains(ContentPaths.SITES))
                .flatMap(from ->
                        siteWithFolder(copy).map(to -> new SiteReferences(from, to).inPreference(preferenceValue)))
                .orElse(preferenceValue);
    }

    @Override
    public void templateDeleted(String template, String author) {
        DocumentStore.Version<TemplateContent> stored = templates.all().get(template);
        if (stored != null) {
            library.join(author, change -> {
                templates.put(template, null, stored.revision());
                return template;
            });
        }
    }

    /** The site's name or the group's path. The folder of a site called {@code shared} is everybody's. */
    private static Optional<String> siteWithFolder(String key) {
        if (key.startsWith(GROUP_PREFIX)) {
            return Optional.of(key.substring(GROUP_PREFIX.length()));
        }
        return Optional.of(key)
                .filter(each -> each.startsWith(PORTAL_PREFIX))
                .map(each -> each.substring(PORTAL_PREFIX.length()))
                .filter(site -> !ContentPaths.ofSite(site).equals(ContentPaths.SHARED));
    }

    private Optional<TemplateContent> contentOf(String key) {
        if (key.startsWith(TEMPLATE_PREFIX)) {
            return Optional.ofNullable(templates.all().get(key)).map(DocumentStore.Version::value);
        }
        ContentTree tree = library.tree();
        return siteWithFolder(key)
                .map(site -> new TemplateContent(
                        site,
                        Stream.concat(
                                        tree.at(ContentPaths.ofSite(site)).stream(),
                                        tree.below(ContentPaths.ofSite(site)).stream())
                                .map(ContentEntry::item)
                                .toList()));
    }

    /**
     * It replaces what a deleted portal site of the same name has left at the same paths. What a group's site has left
     * was moved away earlier in this transaction.
     */
    private void store(TemplateContent content, String site, List<String> readers, String author) {
        var references = new SiteReferences(content.site(), site);
        try {
            library.joinAsWritten(ContentPaths.ofSite(site), author, change -> {
                List<StoredItem> items = content.items().stream()
                        .map(item ->
                                copyOf(item, references).withGrants(grantsOfCopy(item, content.site(), site, readers)))
                        .toList();
                return new ContentImport(library, items, List.of(), true)
                        .store(change, author, ContentImport.Mode.MERGE);
            });
        } catch (ContentException e) {
            throw new Refusal(
                    409,
                    "content-not-copied",
                    "The content cannot be copied to " + ContentPaths.ofSite(site) + " (" + e.getMessage()
                            + "). Choose another name.",
                    List.of());
        }
    }

    /** A group's content is for its members, whoever may see its site. */
    private static @Nullable Grants grantsOfCopy(StoredItem item, String original, String copy, List<String> readers) {
        Grants own = item.grants();
        if (own == null) {
            return null;
        }
        return ContentPaths.isGroup(copy)
                ? own.withGroupReplaced(original, copy).limitedTo(List.of("*:" + copy))
                : own.limitedTo(readers);
    }

    private StoredItem copyOf(StoredItem item, SiteReferences references) {
        Map<String, DocumentTranslation> translations = new HashMap<>(item.translations());
        translations.replaceAll((language, translation) -> new DocumentTranslation(
                copyOf(translation.latest(), references),
                copyOf(translation.live(), references),
                copyOf(translation.next(), references)));
        return new StoredItem(
                references.inPath(item.path()),
                item.type(),
                item.language(),
                translations,
                item.grants(),
                item.formerPaths().stream()
                        .filter(references::isOriginals)
                        .map(references::inPath)
                        .toList(),
                item.created(),
                null);
    }

    private DocumentTranslation.@Nullable Release copyOf(
            DocumentTranslation.@Nullable Release release, SiteReferences references) {
        return release == null
                ? null
                : new DocumentTranslation.Release(
                        copyOf(release.edition(), references), release.from(), release.until());
    }

    private DocumentEdition copyOf(DocumentEdition edition, SiteReferences references) {
        Map<String, DocumentEdition.Value> values = new HashMap<>(edition.values());
        values.replaceAll((field, value) -> {
            String text = fieldValues.of(value);
            String changed = references.inField(text);
            return changed.equals(text) ? value : fieldValues.store(changed, value.html());
        });
        return new DocumentEdition(values, edition.file(), edition.author(), edition.time(), edition.credit());
    }
}
