package io.lintel.content.jcr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lintel.content.item.Attachment;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Edition;
import io.lintel.content.item.Grants;
import io.lintel.content.item.Item;
import io.lintel.content.item.Translation;
import io.lintel.content.library.Entry;
import io.lintel.content.library.Library;
import io.lintel.content.library.View;
import io.lintel.content.type.DocumentType;
import io.lintel.content.type.DocumentTypes;
import io.lintel.content.type.Field;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Writes items as nodes: in eXo's shapes, with further translations and drafts as children. */
final class ItemNodes {
    private final Library library;
    private final DocumentTypes types;
    private final View view;
    private final SystemView out;
    private final Predicate<String> included;

    /** @param release null for a draft */
    private record Part(String language, String state, Edition edition, Translation.@Nullable Release release) {}

    ItemNodes(Library library, DocumentTypes types, View view, SystemView out, Predicate<String> included) {
        this.library = library;
        this.types = types;
        this.view = view;
        this.out = out;
        this.included = included;
    }

    void write(String path) throws XMLStreamException, IOException {
        Optional<Entry> document = view.tree().document(path);
        if (document.isPresent()) {
            document(document.get());
        } else {
            folder(path);
        }
    }

    private void folder(String path) throws XMLStreamException, IOException {
        out.open(path.isEmpty() ? JcrNode.ROOT : ContentPaths.name(path), "nt:unstructured");
        Item item = view.tree().at(path).map(Entry::item).orElse(null);
        Grants grants = item == null ? null : item.grants();
        if (item != null) {
            formerPaths(item);
        }
        if (grants != null) {
            out.property(JcrNode.READ, "String", grants.read());
            out.property(JcrNode.WRITE, "String", grants.write());
            out.property(JcrNode.PUBLISH, "String", grants.publish());
        }
        for (String child : view.folders().in(path)) {
            if (included.test(child)) {
                folder(child);
            }
        }
        if (included.test(path)) {
            for (Entry entry : view.tree().documentsIn(path).stream()
                    .sorted(Comparator.comparing(Entry::path))
                    .toList()) {
                document(entry);
            }
        }
        out.close();
    }

    private void document(Entry entry) throws XMLStreamException, IOException {
        Item item = entry.item();
        List<Part> parts = Stream.concat(Stream.of(item.language()), item.translations().keySet().stream())
                .distinct()
                .flatMap(tag -> parts(tag, requireNonNull(item.translations().get(tag))).stream())
                .toList();
        boolean sheet = entry.is(DocumentType.STYLE_SHEET);
        out.open(entry.name(), sheet ? DocumentType.FILE : item.type());
        if (sheet) {
            out.property(JcrNode.MIXINS, "Name", List.of(DocumentType.STYLE_SHEET));
        }
        out.time(JcrNode.CREATED, item.created());
        formerPaths(item);
        part(item, parts.get(0));
        for (Part part : parts.subList(1, parts.size())) {
            out.open("lintel:" + part.language + "-" + part.state, JcrNode.EDITION);
            part(item, part);
            out.close();
        }
        out.close();
    }

    /** The newest comes last. */
    private static List<Part> parts(String language, Translation translation) {
        List<Part> parts = new ArrayList<>();
        Optional.ofNullable(translation.live())
                .ifPresent(live -> parts.add(new Part(language, "published", live.edition(), live)));
        Optional.ofNullable(translation.next())
                .ifPresent(next -> parts.add(new Part(language, "staged", next.edition(), next)));
        if (parts.isEmpty() || !parts.get(parts.size() - 1).edition.equals(translation.latest())) {
            parts.add(new Part(language, "draft", translation.latest(), null));
        }
        return parts;
    }

    private void part(Item item, Part part) throws XMLStreamException, IOException {
        Edition edition = part.edition;
        out.text(JcrNode.LANGUAGE, part.language);
        out.text(JcrNode.AUTHOR, edition.author());
        out.time(JcrNode.MODIFIED, edition.time());
        out.text(JcrNode.STATE, part.state);
        if (part.release != null) {
            out.time(part.state.equals("staged") ? JcrNode.START : JcrNode.LIVE_DATE, part.release.from());
            out.time(JcrNode.END, part.release.until());
        }
        String inFile = item.type().equals(DocumentType.WEB_CONTENT)
                ? Edition.TEXT
                : item.type().equals(DocumentType.STYLE_SHEET) ? DocumentType.CSS : "";
        for (String name : edition.values().keySet()) {
            if (!name.equals(inFile)) {
                property(
                        name,
                        types.of(item).field(name).map(Field::kind).orElse(Field.Kind.TEXT),
                        library.texts().of(edition, name));
            }
        }
        content(edition, inFile);
    }

    private void property(String name, Field.Kind kind, String value) throws XMLStreamException {
        switch (kind) {
            case INTEGER -> out.property(name, "Long", List.of(value));
            case DECIMAL -> out.property(name, "Double", List.of(value));
            case BOOLEAN -> out.property(name, "Boolean", List.of(value));
            case DATE -> out.property(name, "Date", List.of(value + "T00:00:00.000Z"));
            default -> out.text(name, value);
        }
    }

    private void content(Edition edition, String inFile) throws XMLStreamException, IOException {
        Attachment file = edition.file();
        var text = new ByteArrayInputStream(library.texts().of(edition, inFile).getBytes(UTF_8));
        if (file != null) {
            try (InputStream bytes = library.blobs().open(file.blob())) {
                out.content(file.mediaType(), bytes);
            }
        } else if (inFile.equals(DocumentType.CSS)) {
            out.content("text/css", text);
        } else if (inFile.equals(Edition.TEXT)) {
            out.open(JcrNode.BODY, DocumentType.FILE);
            out.content("text/html", text);
            out.close();
        }
    }

    private void formerPaths(Item item) throws XMLStreamException {
        if (!item.formerPaths().isEmpty()) {
            out.property(JcrNode.FORMER_PATHS, "String", item.formerPaths());
        }
    }
}
