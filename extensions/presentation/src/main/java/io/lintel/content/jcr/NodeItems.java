package io.lintel.content.jcr;

import io.lintel.api.site.PortalSite;
import io.lintel.api.site.Sites;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Edition;
import io.lintel.content.item.Item;
import io.lintel.content.item.Translation;
import io.lintel.content.library.Folders;
import io.lintel.content.library.Library;
import io.lintel.content.media.Uploads;
import io.lintel.content.type.DocumentType;
import io.lintel.content.type.DocumentTypes;
import java.io.IOException;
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
final class NodeItems {
    private static final Pattern FOLDER_TYPE = Pattern.compile("nt:(folder|unstructured)|exo:(taxonomy|\\w*Folder)");

    private final DocumentTypes types;
    private final Library library;
    private final NodeEditions editions;
    private final String source;
    private final String target;
    private final boolean publishAll;
    private final Instant now = Instant.now();
    private final Map<String, Item> items = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** @param publishAll eXo's {@code cleanupPublication}: whatever state a node names, it is published */
    NodeItems(Library library, DocumentTypes types, Uploads uploads, String source, String target, boolean publishAll) {
        this.target = target;
        this.types = types;
        this.library = library;
        this.editions = new NodeEditions(library, uploads, now);
        this.source = source;
        this.publishAll = publishAll;
    }

    /** Each folder comes before what is in it. */
    List<Item> items() {
        return List.copyOf(items.values());
    }

    List<String> warnings() {
        return warnings;
    }

    void add(JcrNode node, String folder) throws IOException {
        try {
            String path = node.name().equals(JcrNode.ROOT) ? folder : place(folder, node.name());
            if (FOLDER_TYPE.matcher(node.type()).matches()) {
                if (!node.name().equals(JcrNode.ROOT)) {
                    items.put(
                            path,
                            new Item(
                                    path,
                                    Item.FOLDER,
                                    "",
                                    Map.of(),
                                    NodeGrants.of(node).orElse(null),
                                    formerPaths(node),
                                    created(node),
                                    null));
                }
                for (JcrNode child : node.children()) {
                    add(child, path);
                }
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

    /** A site's editor cannot make its documents answer for another site's. */
    private List<String> formerPaths(JcrNode node) {
        Optional<String> site = ContentPaths.siteOf(target);
        return node.values(JcrNode.FORMER_PATHS).stream()
                .filter(former -> site.isEmpty() || site.equals(ContentPaths.siteOf(former)))
                .toList();
    }

    private String place(String folder, String name) {
        String path = ContentPaths.normal(folder + "/" + name);
        if (!ContentPaths.isName(name) || !ContentPaths.isPath(path)) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" cannot be the name of a document or folder in " + folder + "/");
        }
        return ContentPaths.free(path, items::containsKey);
    }

    private Item document(JcrNode node, String path, List<String> formerPaths) throws IOException {
        DocumentType type = typeOf(node);
        String language = node.value(JcrNode.LANGUAGE).map(NodeItems::tag).orElseGet(() -> siteLanguage(path));
        Map<String, String> defaults = new HashMap<>();
        if (!type.name().equals(DocumentType.FILE)) {
            addEmbedded(node, path, path, type.field(Edition.IMAGE).isPresent() ? defaults : new HashMap<>());
        }
        Map<String, Translation> translations = new HashMap<>();
        for (JcrNode each : Stream.concat(
                        Stream.of(node),
                        node.children().stream().filter(child -> child.type().equals(JcrNode.EDITION)))
                .toList()) {
            String tag = each.value(JcrNode.LANGUAGE).map(NodeItems::tag).orElse(language);
            Edition edition = editions.read(each, node.name(), type, defaults, warning -> warn(each, warning));
            translations.put(
                    tag,
                    released(
                            each,
                            translations
                                    .getOrDefault(tag, Translation.draft(edition))
                                    .edited(edition)));
        }
        var item = new Item(path, type.name(), language, translations, null, formerPaths, created(node), null);
        if (NodeGrants.of(node)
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
            return NodeEditions.infer(node);
        });
    }

    private Translation released(JcrNode node, Translation draft) {
        Edition edition = draft.latest();
        Optional<Instant> start = node.time(JcrNode.START);
        Instant until = node.time(JcrNode.END).orElse(null);
        return switch (publishAll ? "published" : node.value(JcrNode.STATE).orElse("published")) {
            case "published" ->
                new Translation(
                        edition,
                        new Translation.Release(
                                edition, node.time(JcrNode.LIVE_DATE).orElse(created(node)), until),
                        draft.next());
            case "staged" ->
                start.map(from -> new Translation(edition, draft.live(), new Translation.Release(edition, from, until)))
                        .orElse(draft);
            default -> draft;
        };
    }

    /** eXo keeps a document's pictures inside it. Here they go beside it, and their old paths still lead to them. */
    private void addEmbedded(JcrNode parent, String oldPath, String document, Map<String, String> fields)
            throws IOException {
        for (JcrNode child : parent.children()) {
            Uploads.Received data =
                    child.child(JcrNode.CONTENT).map(JcrNode::data).orElse(null);
            boolean code = child.values(JcrNode.MIXINS).stream()
                    .anyMatch(Set.of("exo:jsFile", DocumentType.STYLE_SHEET)::contains);
            if (FOLDER_TYPE.matcher(child.type()).matches()) {
                addEmbedded(child, oldPath + "/" + child.name(), document, fields);
            } else if (data != null && data.size() > 0 && code) {
                warn(child, "a document's own scripts and style sheets are not imported");
            } else if (data != null
                    && data.size() > 0
                    && child.type().equals(DocumentType.FILE)
                    && !child.name().equals(JcrNode.BODY)) {
                String path = place(
                        ContentPaths.parent(document) + "/" + Folders.MEDIAS + "/" + ContentPaths.name(document),
                        child.name());
                items.put(path, document(child, path, List.of(oldPath + "/" + child.name())));
                if (child.name().equals("illustration")) {
                    fields.put(Edition.IMAGE, path);
                }
            }
        }
    }

    private Instant created(JcrNode node) {
        return node.time(JcrNode.CREATED).orElse(now);
    }

    private String siteLanguage(String path) {
        Sites sites = library.sites();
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
