package io.lintel.skin.css;

import io.lintel.skin.css.Node.Block;
import io.lintel.skin.css.Node.Comment;
import io.lintel.skin.css.Node.Statement;
import io.lintel.skin.css.Token.Kind;
import java.util.List;

/** Writes a tree, readable or minified. Minifying drops only white space and comments that cannot carry meaning. */
final class Printer {
    private final StringBuilder out = new StringBuilder();
    private final boolean readable;

    private Printer(boolean readable) {
        this.readable = readable;
    }

    static String print(List<Node> nodes, boolean readable) {
        var printer = new Printer(readable);
        printer.nodes(nodes, 0);
        return printer.out.toString();
    }

    private void nodes(List<Node> all, int depth) {
        List<Node> nodes = all.stream().filter(this::isKept).toList();
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            indent(depth);
            if (node instanceof Block block) {
                block(block, depth);
            } else if (node instanceof Statement statement) {
                statement(statement);
                out.append(readable || depth == 0 || i + 1 < nodes.size() ? ";" : "");
            } else if (node instanceof Comment comment) {
                out.append(comment.text());
            }
            out.append(readable ? "\n" : "");
        }
    }

    /** By custom an exclamation mark keeps a licence notice. */
    private boolean isKept(Node node) {
        return readable || !(node instanceof Comment comment) || comment.text().startsWith("/*!");
    }

    private void block(Block block, int depth) {
        boolean atRule =
                !block.prelude().isEmpty() && block.prelude().get(0).text().startsWith("@");
        tokens(block.prelude(), atRule ? "," : ",>");
        out.append(readable ? " {\n" : "{");
        nodes(block.children(), depth + 1);
        indent(depth);
        out.append('}');
    }

    private void statement(Statement statement) {
        List<Token> tokens = statement.tokens();
        int colon = statement.colon();
        if (colon < 0 || readable) {
            tokens(tokens, ",");
            return;
        }
        tokens(Token.trim(tokens.subList(0, colon)), "");
        out.append(':');
        List<Token> value = Token.trim(tokens.subList(colon + 1, tokens.size()));
        if (statement.isCustomProperty()) {
            // Scripts can read such a value back as it was written.
            out.append(value.isEmpty() ? " " : Token.join(value));
        } else {
            tokens(value, ",!");
        }
    }

    /** @param tight the signs that need no space on either side */
    private void tokens(List<Token> tokens, String tight) {
        if (readable) {
            out.append(Token.join(tokens));
            return;
        }
        Token previous = null;
        String gap = "";
        for (Token token : tokens) {
            if (token.kind() == Kind.SPACE) {
                gap = " ";
            } else if (token.kind() == Kind.COMMENT) {
                // A comment parts two tokens without being a descendant combinator.
                gap = gap.isEmpty() ? "/**/" : gap;
            } else {
                boolean needed = previous != null
                        && !previous.isSign(tight)
                        && !previous.isSign("(")
                        && !token.isSign(tight)
                        && !token.isSign(")");
                out.append(needed ? gap : "").append(token.text());
                previous = token;
                gap = "";
            }
        }
    }

    private void indent(int depth) {
        out.append(readable ? "  ".repeat(depth) : "");
    }
}
