package io.lintel.web.template;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A template as a Groovy script.
 *
 * @param texts the literal parts, which the script prints by number
 * @param lines the template's line for each line of the script
 */
record GroovySource(String location, String code, List<String> texts, List<Integer> lines) {
    static final String PRINT_TEXT = "printText";
    static final String PRINT_VALUE = "printValue";

    private static final Pattern FINAL_SEMICOLONS = Pattern.compile("[;\\s]+$");

    static GroovySource of(String location, String template) {
        var code = new StringBuilder();
        List<String> texts = new ArrayList<>();
        List<Integer> lines = new ArrayList<>();
        for (TemplateParser.Part part : TemplateParser.parse(location, template)) {
            String groovy = switch (part.kind()) {
                case TEXT -> {
                    texts.add(part.content());
                    yield PRINT_TEXT + "(" + (texts.size() - 1) + ");";
                }
                case EXPRESSION ->
                    printing(FINAL_SEMICOLONS.matcher(part.content()).replaceFirst(""));
                case STATEMENTS -> part.content();
            };
            // Each part ends its line, so that a trailing // comment cannot swallow the next one.
            code.append(groovy).append('\n');
            int breaks = (int) groovy.chars().filter(c -> c == '\n').count();
            IntStream.rangeClosed(0, breaks).forEach(offset -> lines.add(part.line() + offset));
        }
        return new GroovySource(
                location, UnusedImports.removeFrom(code.toString()), List.copyOf(texts), List.copyOf(lines));
    }

    private static String printing(String expression) {
        return expression.isBlank() ? "" : PRINT_VALUE + "(" + expression + ");";
    }

    int lineOf(int scriptLine) {
        return scriptLine < 1 || lines.isEmpty() ? 0 : lines.get(Math.min(scriptLine, lines.size()) - 1);
    }

    TemplateException failure(int scriptLine, String reason, @Nullable Throwable cause) {
        return new TemplateException(location, lineOf(scriptLine), reason, cause);
    }
}
