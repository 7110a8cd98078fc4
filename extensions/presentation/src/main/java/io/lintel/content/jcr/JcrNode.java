package io.lintel.content.jcr;

import io.lintel.content.item.DocumentTranslation;
import io.lintel.content.media.UploadStore;
import io.lintel.content.type.DocumentType;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A node of a JCR export.
 *
 * @param data its {@code jcr:data}, which is too large to hold
 */
record JcrNode(
        String name,
        int line,
        Map<String, List<String>> properties,
        UploadStore.@Nullable StoredBlob data,
        List<JcrNode> children) {
    static final String TYPE = "jcr:primaryType";
    static final String MIXINS = "jcr:mixinTypes";
    static final String CONTENT = "jcr:content";
    static final String DATA = "jcr:data";
    static final String MEDIA_TYPE = "jcr:mimeType";
    static final String ROOT = "jcr:root";
    static final String BODY = "default.html";
    static final String CSS_FOLDER = "css";
    static final String SCRIPT_FOLDER = "js";
    static final String LANGUAGE = "exo:language";
    static final String CREATED = "exo:dateCreated";
    static final String MODIFIED = "exo:dateModified";
    static final String AUTHOR = "exo:lastModifier";
    static final String OWNER = "exo:owner";
    static final String STATE = "publication:currentState";
    static final String LIVE_DATE = "publication:liveDate";
    static final String START = "publication:startPublishedDate";
    static final String END = "publication:endPublishedDate";

    /** The type of the children that hold a document's other translations and its draft. */
    static final String EDITION = "lintel:edition";

    static final String FORMER_PATHS = "lintel:formerPaths";
    static final String READ = "lintel:read";
    static final String WRITE = "lintel:write";
    static final String PUBLISH = "lintel:publish";
    static final String SYSTEM_VIEW = "http://www.jcp.org/jcr/sv/1.0";

    boolean holdsData() {
        return data != null || children.stream().anyMatch(JcrNode::holdsData);
    }

    List<String> values(String property) {
        return properties.getOrDefault(property, List.of());
    }

    Optional<String> value(String property) {
        return values(property).stream().filter(value -> !value.isBlank()).findFirst();
    }

    Optional<Instant> time(String property) {
        String message = property + " is not a date such as 2031-05-04T09:30:00Z";
        try {
            Optional<Instant> time = value(property)
                    .map(text -> OffsetDateTime.parse(text.strip()).toInstant());
            if (!time.stream().allMatch(DocumentTranslation::isInRange)) {
                throw new IllegalArgumentException(message);
            }
            return time;
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(message, e);
        }
    }

    /** The active files in a web content's folder of style sheets or of scripts, by ascending priority. */
    List<JcrNode> codeFiles(String folder) {
        return child(folder).stream()
                .flatMap(found -> found.children.stream())
                .filter(file -> file.isCodeIn(folder)
                        && !file.values(DocumentType.ACTIVE).contains("false"))
                .sorted(Comparator.comparing(file -> file.priority().orElse(0L)))
                .toList();
    }

    /** Whether it is a style sheet in the folder {@code css}, or a script in {@code js}. */
    boolean isCodeIn(String folder) {
        return (folder.equals(CSS_FOLDER) || folder.equals(SCRIPT_FOLDER))
                && child(CONTENT).isPresent()
                && (name.endsWith("." + folder) || values(MIXINS).contains("exo:" + folder + "File"));
    }

    Optional<Long> priority() {
        return value(DocumentType.PRIORITY)
                .map(String::strip)
                .filter(text -> text.matches("-?\\d{1,18}"))
                .map(Long::valueOf);
    }

    String type() {
        return value(TYPE).orElse("nt:unstructured").strip();
    }

    Optional<JcrNode> child(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).findFirst();
    }
}
