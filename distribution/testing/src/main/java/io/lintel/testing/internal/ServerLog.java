package io.lintel.testing.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a server has printed so far, and the parts of it that explain a failure. */
public record ServerLog(Path file) {
    private static final Pattern ENTRY_START =
            Pattern.compile("(?m)^(?=\\d\\d:\\d\\d:\\d\\d [A-Z]+ |Lintel is running)");
    private static final Pattern PROBLEM = Pattern.compile("\\S+ (WARN|ERROR) ");
    private static final Pattern REFERENCE = Pattern.compile("\\[reference (\\w+)]");

    /** The portal's own frames stand between a reader and the line of theirs that threw. */
    private static final Pattern SERVER_FRAME =
            Pattern.compile("\\s+at (java\\.base/|org\\.apache\\.(catalina|coyote|tomcat)\\."
                    + "|org\\.codehaus\\.groovy\\.|io\\.lintel\\.(compat|container|server|web)\\."
                    + "|org\\.(exoplatform|gatein)\\.\\S+(whileCurrent|\\$carry)).*");

    private static final int MAX_ENTRIES = 10;

    public String text() {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The last warnings and errors from this place in {@link #text} on; empty if there are none. */
    public String problemsFrom(int offset) {
        List<String> problems = ENTRY_START
                .splitAsStream(text().substring(offset))
                .filter(entry -> PROBLEM.matcher(entry).lookingAt())
                .toList();
        return shorten(problems.subList(Math.max(0, problems.size() - MAX_ENTRIES), problems.size()));
    }

    /** The entries whose references this text of a page quotes; empty if there are none. */
    public String causesQuotedIn(String shown) {
        return shorten(ENTRY_START
                .splitAsStream(text())
                .filter(entry -> REFERENCE.matcher(entry).results().anyMatch(found -> shown.contains(found.group(1))))
                .toList());
    }

    private static String shorten(List<String> entries) {
        return entries.stream()
                .flatMap(String::lines)
                .filter(line -> !line.isBlank() && !SERVER_FRAME.matcher(line).matches())
                .collect(Collectors.joining("\n"));
    }
}
