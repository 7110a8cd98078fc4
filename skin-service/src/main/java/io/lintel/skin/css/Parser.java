package io.lintel.skin.css;

import io.lintel.kernel.problem.Problems;
import io.lintel.skin.css.Node.Block;
import io.lintel.skin.css.Node.Comment;
import io.lintel.skin.css.Node.Statement;
import io.lintel.skin.css.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds one file's tree. Damage costs the declaration or rule that it is in, and never reaches the next file. */
final class Parser {
    private static final int MAX_DEPTH = 64;
    private static final Pattern ANNOTATION = Pattern.compile("/\\*\\s*orientation=(lt|rt)\\s*\\*/");
    private static final Pattern AUTOMATIC = Pattern.compile("/\\*\\s*orientation=auto\\s*\\*/");

    private final List<Token> tokens;
    private final int[] closers;
    private final Problems problems;
    private int at;
    private boolean annotated;

    /**
     * @param annotated whether any declaration is for one orientation only
     * @param asksForMirroring whether the file holds the annotation {@code orientation=auto}
     */
    record Parsed(List<Node> nodes, boolean annotated, boolean asksForMirroring) {}

    private Parser(String css, Problems problems) {
        this.tokens = Tokenizer.tokenize(css);
        this.closers = Brackets.pair(tokens);
        this.problems = problems;
    }

    static Parsed parse(String css, Problems problems) {
        var parser = new Parser(css, problems);
        List<Node> nodes = parser.nodes(parser.tokens.size(), 0);
        boolean automatic = nodes.stream()
                .anyMatch(node -> node instanceof Comment comment
                        && AUTOMATIC.matcher(comment.text()).matches());
        return new Parsed(nodes, parser.annotated, automatic);
    }

    private List<Node> nodes(int end, int depth) {
        List<Node> nodes = new ArrayList<>();
        while (at < end) {
            Token token = tokens.get(at);
            if (token.kind() == Kind.COMMENT) {
                comment(tokens.get(at++), nodes);
            } else if (token.isSign("}")) {
                problems.warning(tokens.get(at++).line(), "this } closes nothing and is ignored");
            } else if (token.isBlank() || token.isSign(";")) {
                at++;
            } else {
                item(end, depth, nodes);
            }
        }
        return nodes;
    }

    private void comment(Token comment, List<Node> nodes) {
        if (comment.text().length() < 4 || !comment.text().endsWith("*/")) {
            problems.warning(comment.line(), "this comment is never closed, so it hides the rest of the file");
        } else if (annotation(comment) != null) {
            problems.warning(
                    comment.line(), "this annotation has no effect: it must follow a declaration on the same line");
        } else {
            nodes.add(new Comment(comment.text()));
        }
    }

    private void item(int end, int depth, List<Node> nodes) {
        int start = at;
        boolean sound = skipToEnd(end, depth > 0 && tokens.get(at).text().startsWith("--"));
        List<Token> head = tokens.subList(start, at);
        if (at < end && tokens.get(at).isSign("{")) {
            block(Token.trim(head), end, depth, sound ? nodes : new ArrayList<>());
            return;
        }
        Orientation only = annotationAfter(head, end);
        annotated |= only != null;
        if (sound && depth == 0 && !head.get(0).text().startsWith("@")) {
            problems.warning(
                    head.get(0).line(), "\"" + head.get(0).text() + "\" stands outside any rule and is ignored");
        } else if (sound) {
            nodes.add(new Statement(Token.trim(head), only));
        }
    }

    /** Moves to the sign that ends a declaration or a prelude; false when the text on the way is damaged. */
    private boolean skipToEnd(int end, boolean customProperty) {
        int start = at;
        String damage = null;
        for (; at < end && !tokens.get(at).isSign(customProperty ? ";}" : ";{}"); at++) {
            if (closers[at] != Brackets.UNPAIRED) {
                at = closers[at];
            } else if (tokens.get(at).isSign("()[]{")) {
                damage = "this " + tokens.get(at).text() + " has no partner";
            }
        }
        if (tokens.subList(start, at).stream().anyMatch(token -> token.kind() == Kind.BROKEN)) {
            damage = "a string or url() does not end properly";
        }
        if (damage != null) {
            problems.warning(tokens.get(start).line(), damage + ", so the declaration or rule is ignored");
        }
        return damage == null;
    }

    private void block(List<Token> prelude, int end, int depth, List<Node> nodes) {
        int line = tokens.get(at).line();
        boolean closed = closers[at] != Brackets.UNPAIRED;
        int close = closed ? closers[at] : end;
        at++;
        if (depth == MAX_DEPTH) {
            problems.warning(line, "rules nested deeper than the limit of " + MAX_DEPTH + " levels are ignored");
        } else if (closed) {
            nodes.add(new Block(prelude, nodes(close, depth + 1)));
        } else {
            problems.warning(line, "this { is never closed");
            addUnclosed(prelude, nodes(close, depth + 1), nodes);
        }
        at = closed ? close + 1 : close;
    }

    /** The rules after a forgotten brace were not meant to be nested, so a style rule ends where the next one starts. */
    private static void addUnclosed(List<Token> prelude, List<Node> children, List<Node> nodes) {
        boolean atRule = !prelude.isEmpty() && prelude.get(0).text().startsWith("@");
        int own = atRule
                ? children.size()
                : (int) children.stream()
                        .takeWhile(node -> !(node instanceof Block))
                        .count();
        nodes.add(new Block(prelude, children.subList(0, own)));
        children.stream().skip(own).filter(node -> !(node instanceof Statement)).forEach(nodes::add);
    }

    /** The annotation behind the semicolon on the same line, or at the end of a declaration that has none. */
    private @Nullable Orientation annotationAfter(List<Token> head, int end) {
        if (at < end && tokens.get(at).isSign(";")) {
            int next = at + 1 < end && tokens.get(at + 1).kind() == Kind.SPACE ? at + 2 : at + 1;
            Orientation only =
                    next < end && tokens.get(next).line() == tokens.get(at).line()
                            ? annotation(tokens.get(next))
                            : null;
            at = only == null ? at + 1 : next + 1;
            return only;
        }
        return head.stream()
                .skip(Token.trim(head).size())
                .map(Parser::annotation)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Orientation annotation(Token token) {
        Matcher annotation = ANNOTATION.matcher(token.text());
        return annotation.matches() ? Orientation.valueOf(annotation.group(1).toUpperCase(Locale.ROOT)) : null;
    }
}
