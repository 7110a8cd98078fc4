package io.lintel.content.jcr;

import io.lintel.api.site.PortalSite;
import io.lintel.api.site.Sites;
import io.lintel.api.store.Storage;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.DocumentEdition;
import io.lintel.content.item.DocumentTranslation;
import io.lintel.content.item.StoredItem;
import io.lintel.content.library.FolderIndex;
import io.lintel.content.media.UploadStore;
import io.lintel.content.type.DocumentType;
import io.lintel.content.type.DocumentTypes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the nodes of one file into items. */
final class NodeItemReader {
    private static final Pattern FOLDER_TYPE = Pattern.compile("nt:(folder|unstructured)|exo:(taxonomy|\\w*Folder)");

    /** Each long text is a blob, and a commit for each would take most of an import's time. Other writers wait for one batch. */
    private static final int DOCUMENTS_PER_COMMIT = 100;

    private final Storage storage;
    private final DocumentTypes types;
    private final Sites sites;
    private final NodeEditionReader editions;
    private final String source;
    private final String target;
    private final boolean publishAll;
    private final Instant now;
    private final Map<String, StoredItem> items = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** @param publishAll eXo's {@code cleanupPublication}: whatever state a node names, it is published */
    NodeItemReader(
            Storage storage,
            Sites sites,
            DocumentTypes types,
            NodeEditionReader editions,
            Instant now,
            String source,
            String target,
            boolean publishAll) {
        this.storage = storage;
        this.target = target;
        this.types = types;
        this.sites = sites;
        this.editions = editions;
        this.now = now;
        this.source = source;
        this.publishAll = publishAll;
    }

    /** Each folder comes before what is in it. */
    List<StoredItem> items() {
        return List.copyOf(items.values());
    }

    List<String> warnings() {
        return warnings;
    }

    void add(JcrNode node, String folder) throws IOException {
        try {
            String path = node.name().equals(JcrNode.ROOT) ? folder : freePath(folder, node.name());
            if (isFolder(node)) {
                if (!node.name().equals(JcrNode.ROOT)) {
                    items.put(
                            path,
                            new StoredItem(
                                    path,
                                    StoredItem.FOLDER,
                                    "",
                                    Map.of(),
                                    NodeGrantsReader.of(node).orElse(null),
                                    formerPaths(node),
                                    created(node),
                                    null));
                }
                addChildren(node, path);
            } else if (node.type().equals("exo:symlink")
                    || node.values(JcrNode.MIXINS).contains("exo:jsFile")) {
                warn(node, "links and scripts are not imported");
            } else {
                items.put(path, document(node, path, formerPaths(node)));
            }
        } catch (IllegalArgumentException e) {
            throw new IOException(source + ":" + node.line() + ": " + e.getMessage(), e);
        }
    }

    private static boolean isFolder(JcrNode node) {
        return FOLDER_TYPE.matcher(node.type()).matches();
    }

    private void addChildren(JcrNode parent, String path) throws IOException {
        List<JcrNode> batch = new ArrayList<>();
        for (JcrNode child : parent.children()) {
            // A picture is scaled as it is read, which other writers should not wait for.
            boolean alone = isFolder(child) || child.holdsData();
            if (alone || batch.size() == DOCUMENTS_PER_COMMIT) {
                addTogether(batch, path);
                batch.clear();
            }
            if (alone) {
                add(child, path);
            } else {
                batch.add(child);
            }
        }
        addTogether(batch, path);
    }

    private void addTogether(List<JcrNode> documents, String folder) throws IOException {
        if (documents.isEmpty()) {
            return;
        }
        try {
            storage.change(ContentTransfer.AUTHOR, () -> {
                for (JcrNode document : documents) {
                    try {
                        add(document, folder);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }
                return documents;
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Drops former paths outside the target's site, so that an import cannot take over another site's links. */
    private List<String> formerPaths(JcrNode node) {
        Optional<String> site = ContentPaths.siteOf(target);
        return node.values(JcrNode.FORMER_PATHS).stream()
                .filter(former -> site.isEmpty() || site.equals(ContentPaths.siteOf(former)))
                .toList();
    }

    private String freePath(String folder, String name) {
        String path = ContentPaths.normal(folder + "/" + name);
        if (!ContentPaths.isName(name) || !ContentPaths.isPath(path)) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" cannot be the name of a document or folder in " + folder + "/");
        }
        return ContentPaths.free(path, items::containsKey);
    }

    private StoredItem document(JcrNode node, String path, List<String> formerPaths) throws IOException {
        DocumentType type = typeOf(node);
        String language = node.value(JcrNode.LANGUAGE).map(NodeItemReader::tag).orElseGet(() -> siteLanguage(path));
        Map<String, String> defaults = new HashMap<>();
        if (!type.name().equals(DocumentType.FILE)) {
            addEmbedded(node, path, path, type.field(DocumentEdition.IMAGE).isPresent() ? defaults : new HashMap<>());
        }
        Map<String, DocumentTranslation> translations = new HashMap<>();
        for (JcrNode each : Stream.concat(
                        Stream.of(node),
                        node.children().stream().filter(child -> child.type().equals(JcrNode.EDITION)))
                .toList()) {
            String tag = each.value(JcrNode.LANGUAGE).map(NodeItemReader::tag).orElse(language);
            DocumentEdition edition = editions.read(each, node.name(), type, defaults, warning -> warn(each, warning));
            translations.put(
                    tag,
                    withPublication(
                            each,
                            translations
                                    .getOrDefault(tag, DocumentTranslation.draft(edition))
                                    .edited(edition)));
        }
        var item = new StoredItem(path, type.name(), language, translations, null, formerPaths, created(node), null);
        if (NodeGrantsReader.of(node)
                .filter(grants -> !grants.read().contains("Everyone"))
                .isPresent()) {
            warn(node, "it has permissions of its own, which only folders can have, and is imported as a draft");
            return item.unpublished();
        }
        return item;
    }

    private DocumentType typeOf(JcrNode node) {
        boolean sheet = node.values(JcrNode.MIXINS).contains(DocumentType.STYLE_SHEET);
        return types.find(sheet ? DocumentType.STYLE_SHEET : node.type()).orElseGet(() -> {
            warn(node, "no extension declares its type " + node.type() + ", so its fields are taken as plain text");
            return NodeEditionReader.infer(node);
        });
    }

    private DocumentTranslation withPublication(JcrNode node, DocumentTranslation draft) {
        DocumentEdition edition = draft.latest();
        Optional<Instant> start = node.time(JcrNode.START);
        Instant until = node.time(JcrNode.END).orElse(null);
        return switch (publishAll ? "published" : node.value(JcrNode.STATE).orElse("published")) {
            case "published" ->
                new DocumentTranslation(
                        edition,
                        new DocumentTranslation.Release(
                                edition, node.time(JcrNode.LIVE_DATE).orElse(created(node)), until),
                        draft.next());
            case "staged" ->
                start.map(from -> new DocumentTranslation(
                                edition, draft.live(), new DocumentTranslation.Release(edition, from, until)))
                        .orElse(draft);
            default -> draft;
        };
    }

    /** eXo keeps a document's pictures inside it. Here they go beside it, and their old paths still lead to them. */
    private void addEmbedded(JcrNode parent, String oldPath, String document, Map<String, String> fields)
            throws IOException {
        for (JcrNode child : parent.children()) {
            if (child.isCodeIn(parent.name())) {
                // It is read with the document's fields.
                continue;
            }
            UploadStore.StoredBlob data =
                    child.child(JcrNode.CONTENT).map(JcrNode::data).orElse(null);
            boolean code = child.values(JcrNode.MIXINS).stream()
                    .anyMatch(Set.of("exo:jsFile", DocumentType.STYLE_SHEET)::contains);
            if (FOLDER_TYPE.matcher(child.type()).matches()) {
                addEmbedded(child, oldPath + "/" + child.name(), document, fields);
            } else if (data != null && data.size() > 0 && code) {
                warn(child, "scripts and style sheets outside a document's js and css folders are not imported");
            } else if (data != null
                    && data.size() > 0
                    && child.type().equals(DocumentType.FILE)
                    && !child.name().equals(JcrNode.BODY)) {
                String path = freePath(
                        ContentPaths.parent(document) + "/" + FolderIndex.MEDIAS + "/" + ContentPaths.name(document),
                        child.name());
                items.put(path, document(child, path, List.of(oldPath + "/" + child.name())));
                if (child.name().equals("illustration")) {
                    fields.put(DocumentEdition.IMAGE, path);
                }
            }
        }
    }

    private Instant created(JcrNode node) {
        return node.time(JcrNode.CREATED).orElse(now);
    }

    private String siteLanguage(String path) {
        return ContentPaths.siteOf(path)
                .flatMap(sites::find)
                .map(PortalSite::language)
                .orElse(Locale.ENGLISH)
                .toLanguageTag();
    }

    private static String tag(String language) {
        return Locale.forLanguageTag(language.strip().replace('_', '-')).toLanguageTag();
    }

    private void warn(JcrNode node, String message) {
        warnings.add(source + ":" + node.line() + ": " + node.name() + ": " + message);
    }
}
