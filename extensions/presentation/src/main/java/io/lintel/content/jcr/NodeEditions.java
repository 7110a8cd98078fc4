package io.lintel.content.jcr;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.content.edit.FieldInput;
import io.lintel.content.html.PlainText;
import io.lintel.content.item.Attachment;
import io.lintel.content.item.Edition;
import io.lintel.content.item.FileUrls;
import io.lintel.content.library.Library;
import io.lintel.content.media.Uploads;
import io.lintel.content.type.DocumentType;
import io.lintel.content.type.Field;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads the fields and the file of one node, in eXo's shapes. */
final class NodeEditions {
    private static final Pattern SYSTEM =
            Pattern.compile("(jcr|publication|mix|metadata|lintel):.*|exo:(?!title$|summary$|text$|image$).*");
    private static final int MAX_TEXT_BYTES = 8 * 1024 * 1024;

    private final Library library;
    private final Uploads uploads;
    private final Instant now;

    NodeEditions(Library library, Uploads uploads, Instant now) {
        this.library = library;
        this.uploads = uploads;
        this.now = now;
    }

    /** For a type that nobody declares, so that its words are not lost. */
    static DocumentType infer(JcrNode node) {
        Map<String, Field.Kind> kinds = new TreeMap<>();
        node.properties().keySet().stream()
                .filter(SYSTEM.asMatchPredicate().negate())
                .forEach(name -> kinds.put(name, name.equals(Edition.TEXT) ? Field.Kind.HTML : Field.Kind.LINES));
        return DocumentType.inferred(node.type(), kinds);
    }

    /**
     * @param defaults for the fields that the node lacks
     * @param warn is told of each value that is left out
     */
    Edition read(JcrNode node, String name, DocumentType type, Map<String, String> defaults, Consumer<String> warn)
            throws IOException {
        Map<String, String> given = new HashMap<>(defaults);
        for (Field field : type.fields()) {
            String text = String.join("\n", node.values(field.name()));
            if (!text.isBlank()) {
                given.put(field.name(), adapt(field, text));
            }
        }
        Optional<JcrNode> content = node.child(JcrNode.CONTENT);
        Optional<JcrNode> body = node.child(JcrNode.BODY).flatMap(file -> file.child(JcrNode.CONTENT));
        if (body.isPresent() && type.field(Edition.TEXT).isPresent()) {
            given.put(Edition.TEXT, FileUrls.fromExo(text(body.get())));
        }
        if (content.isPresent() && type.name().equals(DocumentType.STYLE_SHEET)) {
            given.put(DocumentType.CSS, FileUrls.fromExo(text(content.get())));
        }
        given.putIfAbsent(
                Edition.TITLE, content.flatMap(found -> found.value("dc:title")).orElse(name));
        FieldInput.Checked checked = new FieldInput(library.texts()).check(type, given);
        checked.errors()
                .forEach((field, reason) -> warn.accept("the field " + field + " is left empty ("
                        + reason.code().replace('-', ' ') + ")"));
        return new Edition(
                checked.values(),
                type.name().equals(DocumentType.FILE)
                        ? file(
                                content.orElseThrow(() -> new IllegalArgumentException("a file needs a jcr:content")),
                                name)
                        : null,
                node.value(JcrNode.AUTHOR).or(() -> node.value("exo:owner")).orElse(Transfer.AUTHOR),
                node.time(JcrNode.MODIFIED).orElse(now));
    }

    private static String adapt(Field field, String text) {
        return switch (field.kind()) {
            case DATE -> text.replaceFirst("T.*", "");
            case HTML -> FileUrls.fromExo(text);
            // eXo's summaries are HTML.
            case LINES ->
                field.name().equals(Edition.SUMMARY) && text.matches("(?s)\\s*<(p|div)\\b.*</(p|div)>\\s*")
                        ? PlainText.of(text)
                        : text;
            default -> text;
        };
    }

    private Attachment file(JcrNode content, String name) throws IOException {
        Uploads.Received data = content.data();
        return uploads.attach(
                data != null
                        ? data
                        : uploads.receive(new ByteArrayInputStream(text(content).getBytes(UTF_8))),
                name,
                content.value(JcrNode.MEDIA_TYPE).orElse(""));
    }

    private String text(JcrNode content) throws IOException {
        Uploads.Received data = content.data();
        if (data == null) {
            return content.value(JcrNode.DATA).orElse("");
        }
        try (InputStream in = library.blobs().open(data.blob())) {
            return new String(
                    in.readNBytes(MAX_TEXT_BYTES),
                    content.value("jcr:encoding")
                            .filter(Charset::isSupported)
                            .map(Charset::forName)
                            .orElse(UTF_8));
        }
    }
}
