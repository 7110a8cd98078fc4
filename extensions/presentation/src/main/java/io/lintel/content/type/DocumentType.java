package io.lintel.content.type;

import io.lintel.content.item.Edition;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A kind of document. Its first field is always the title. */
public record DocumentType(String name, List<Field> fields) {
    public static final String ARTICLE = "exo:article";
    public static final String WEB_CONTENT = "exo:webContent";
    public static final String FILE = "nt:file";
    public static final String STYLE_SHEET = "exo:cssFile";
    public static final String ACTIVE = "exo:active";
    public static final String PRIORITY = "exo:priority";
    public static final String CSS = "exo:css";

    static final Field TITLE = new Field(Edition.TITLE, null, Field.Kind.TEXT, true, "", List.of());

    private static final Field SUMMARY = Field.optional(Edition.SUMMARY, Field.Kind.LINES, "");
    private static final Field IMAGE = Field.optional(Edition.IMAGE, Field.Kind.IMAGE, "");
    private static final Field TEXT = Field.optional(Edition.TEXT, Field.Kind.HTML, "");

    static final List<DocumentType> BUILT_IN = List.of(
            new DocumentType(ARTICLE, List.of(TITLE, SUMMARY, TEXT, IMAGE)),
            new DocumentType(WEB_CONTENT, List.of(TITLE, TEXT, SUMMARY, IMAGE)),
            new DocumentType(FILE, List.of(TITLE, SUMMARY)),
            new DocumentType(
                    STYLE_SHEET,
                    List.of(
                            TITLE,
                            Field.optional(CSS, Field.Kind.CODE, ""),
                            Field.optional(ACTIVE, Field.Kind.BOOLEAN, "true"),
                            Field.optional(PRIORITY, Field.Kind.INTEGER, "0"))));

    public Optional<Field> field(String fieldName) {
        return fields.stream().filter(field -> field.name().equals(fieldName)).findFirst();
    }

    public boolean isTranslatable() {
        return !name.equals(FILE) && !name.equals(STYLE_SHEET);
    }

    /** For a document whose type no extension declares: what it holds can still be read and edited. */
    public static DocumentType inferred(String name, Map<String, Field.Kind> kinds) {
        return new DocumentType(
                name,
                Stream.concat(
                                Stream.of(TITLE),
                                kinds.entrySet().stream()
                                        .filter(each -> !each.getKey().equals(Edition.TITLE))
                                        .map(each -> Field.optional(each.getKey(), each.getValue(), "")))
                        .toList());
    }
}
