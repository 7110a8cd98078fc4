package io.lintel.skin.css;

import io.lintel.skin.asset.UrlPaths;
import io.lintel.skin.css.Node.Block;
import io.lintel.skin.css.Node.Statement;
import io.lintel.skin.css.Token.Kind;
import java.util.List;
import java.util.Optional;

/**
 * An {@code @import} rule.
 *
 * @param conditions its layer, feature query and media list, as written
 */
record Import(String address, List<Token> conditions) {

    /** Empty when the rule names no sheet. */
    static Optional<Import> of(Statement rule) {
        List<Token> rest = Token.trim(rule.tokens().subList(1, rule.tokens().size()));
        if (rest.isEmpty() || (rest.get(0).kind() != Kind.URL && rest.get(0).kind() != Kind.STRING)) {
            return Optional.empty();
        }
        return Optional.of(new Import(Urls.address(rest.get(0)), Token.trim(rest.subList(1, rest.size()))));
    }

    /** The imported rules inside the blocks that mean the same as the conditions. */
    List<Node> wrap(List<Node> nodes) {
        List<Node> wrapped = nodes;
        List<Token> rest = conditions;
        if (!rest.isEmpty() && rest.get(0).isWord("layer")) {
            int end = endOfFunction(rest);
            wrapped = block("@layer", end == 1 ? List.of() : rest.subList(2, end - 1), wrapped);
            rest = Token.trim(rest.subList(end, rest.size()));
        }
        if (!rest.isEmpty() && rest.get(0).isWord("supports")) {
            int end = endOfFunction(rest);
            wrapped = block("@supports", rest.subList(1, end), wrapped);
            rest = Token.trim(rest.subList(end, rest.size()));
        }
        return rest.isEmpty() ? wrapped : block("@media", rest, wrapped);
    }

    /** Puts another host's import, which cannot stand in a block, under these conditions by way of a data URL. */
    Statement wrap(Statement remote) {
        if (conditions.isEmpty()) {
            return remote;
        }
        String inner = UrlPaths.encode(Token.join(remote.tokens()) + ";");
        return new Statement(
                Tokenizer.tokenize("@import \"data:text/css," + inner + "\" " + Token.join(conditions)), null);
    }

    private static int endOfFunction(List<Token> tokens) {
        return tokens.size() > 1 && tokens.get(1).isSign("(") ? Math.max(1, Brackets.pair(tokens)[1] + 1) : 1;
    }

    private static List<Node> block(String keyword, List<Token> argument, List<Node> children) {
        return List.of(new Block(Token.trim(Tokenizer.tokenize(keyword + " " + Token.join(argument))), children));
    }
}
