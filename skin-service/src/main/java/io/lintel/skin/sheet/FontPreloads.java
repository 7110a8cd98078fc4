package io.lintel.skin.sheet;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.owasp.encoder.Encode;

/**
 * Finds the files of a page's main font, the first family in {@code --lintel-font}. A browser uses a face with
 * {@code font-display: optional} only if it has it when the page is first drawn, so those are asked for in the head.
 */
final class FontPreloads {
    private static final Pattern MAIN_FAMILY = Pattern.compile("--lintel-font:\\s*([^,;}]+)");
    private static final Pattern FACE = Pattern.compile("@font-face\\s*\\{[^}]*}");
    private static final Pattern OPTIONAL = Pattern.compile("font-display:\\s*optional");
    private static final Pattern FILE = Pattern.compile("url\\([\"']?(/[^\"')]*\\.woff2[^\"')]*)");

    private FontPreloads() {}

    /** @param css the page's merged sheets, in their order */
    static String links(String css) {
        return MAIN_FAMILY
                .matcher(css)
                .results()
                .map(found -> found.group(1).strip())
                .reduce((earlier, later) -> later)
                .stream()
                .flatMap(family ->
                        FACE.matcher(css).results().map(MatchResult::group).filter(face -> face.contains(family)))
                .filter(OPTIONAL.asPredicate())
                .flatMap(face -> FILE.matcher(face).results().limit(1))
                .map(file -> "<link rel=\"preload\" as=\"font\" crossorigin href=\""
                        + Encode.forHtmlAttribute(file.group(1)) + "\">\n")
                .distinct()
                .collect(Collectors.joining());
    }
}
